import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Node } from "@babylonjs/core/node.js";
import { localMatrixOf } from "../../babylon/meshes.js";
import { closeMesh, MAX_DRY_TRIANGLES } from "../../model/dry/closeMesh.js";
import { DrySpace } from "../../model/dry/drySpace.js";
import { FLOODED_OPTION, MATRIX_OPTION, storedMatrix } from "../../model/inland/inlandSnapshot.js";
import { flagOption, type OptionSchema } from "../../model/options/optionSchema.js";
import { invalidValue, readOption } from "../../model/options/readOptions.js";
import { packHeights, unpackHeights } from "../../model/shore/bed/heightGrid.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { freshWorldMatrix } from "../shipMotion/hullFrame.js";
import type { ShipMotion } from "../shipMotion/shipMotion.js";
import { shipsByNode } from "../shipMotion/shipsByNode.js";
import { warnOfLostNode } from "../warnOfLostNode.js";
import { InlandComponent, type InlandRecipe } from "./inlandComponent.js";
import { cornersOf } from "./readMeshes.js";

export interface DryVolumeOptions {
  /** The m³ of water in it, which lie level. 0 by default. */
  flooded?: number;
  /** True by default: if the mesh is on a ship's node, it holds its share of that ship's `floodedVolume` too. */
  floodsWithShip?: boolean;
}

export const DRY_VOLUME_OPTIONS: OptionSchema = {
  flooded: FLOODED_OPTION,
  floodsWithShip: flagOption("Whether it holds its share of the water in the ship that carries it. Default true."),
};

/** @internal What a replica makes its own mesh from. `matrix` is relative to the carrier, if there is one. */
export interface SharedShape {
  triangles: string;
  carrier: TransformNode | null;
  matrix: number[] | null;
}

const relative = /* @__PURE__ */ new Matrix();

function spaceOf(mesh: AbstractMesh): DrySpace {
  if (typeof mesh?.getVerticesData !== "function") throw invalidValue("mesh", "a mesh", mesh);
  const toWorld = (point: number[]): number[] => Vector3.TransformCoordinates(Vector3.FromArray(point), mesh.getWorldMatrix()).asArray();
  const space = new DrySpace(closeMesh(cornersOf(mesh, false, MAX_DRY_TRIANGLES), mesh.name, toWorld));
  space.place(Matrix.IdentityReadOnly.m);
  if (!(space.capacity > 0)) throw new RangeError(`babylon-ocean: the mesh "${mesh.name}" is not closed round anything: it is flat.`);
  return space;
}

/** No water inside this closed mesh, which may move: a hold, a submarine, a dry dock. It goes when the mesh does. */
export class DryVolume extends InlandComponent<DryVolumeOptions> {
  // Each of these is described in DryVolumeOptions.
  declare public flooded: number;
  declare public floodsWithShip: boolean;
  /** @internal */
  declare public _part: DrySpace;
  private _placedFlag = NaN;
  private _wasEnabled = true;
  private _triangles: string | undefined;
  private _shared: SharedShape | undefined;
  private _isStandIn = false;

  /** The mesh's shape is read once, and its place at every query. A mesh with no vertices stands for its children. */
  public constructor(
    name: string,
    ocean: OceanSystem,
    public readonly mesh: AbstractMesh,
    options: DryVolumeOptions = {},
  ) {
    const defaults = { flooded: 0, floodsWithShip: true };
    const recipe = {
      type: "DryVolume",
      noun: "dry volume",
      kind: "spaces",
      schema: DRY_VOLUME_OPTIONS,
      defaults,
      build: () => spaceOf(mesh),
    };
    super(name, ocean, { ...recipe, shapeless: Object.keys(defaults) } as InlandRecipe<DryVolumeOptions>, options);
    this._part.refresh = () => this._refresh();
    this._part.belongsTo = (source) => mesh === source || mesh.isDescendantOf(source as Node);
    this._refresh();
    const subscription = mesh.onDisposeObservable.add(() => this.dispose());
    this.onDisposeObservable.add(() => (subscription.remove(true), this._isStandIn && !mesh.isDisposed() && mesh.dispose()));
  }

  /** @internal Makes an unseen mesh for a volume that another machine has described. */
  public static _FromShared(name: string, ocean: OceanSystem, { shape, ...options }: { shape: SharedShape }): DryVolume {
    const positions = unpackHeights(shape?.triangles, "shape.triangles");
    const mesh = Object.assign(new Mesh(name, ocean.getScene()), { isVisible: false, isPickable: false });
    try {
      mesh.setVerticesData("position", positions);
      const volume = new DryVolume(name, ocean, mesh, options);
      volume._isStandIn = true;
      volume._placeShared(shape);
      return volume;
    } catch (error) {
      mesh.dispose();
      throw error;
    }
  }

  /** The m³ that it would hold. */
  public get capacity(): number {
    this._refresh();
    return this._part.capacity;
  }

  /** World Y of the water in it, or null while it is empty. */
  public get floodLevel(): number | null {
    this._refresh();
    return this._part.flooded > 0 ? Math.min(this._part.floodLevel, this._part.maxY) : null;
  }

  /** @internal The same object for as long as it keeps its place on its ship, or in the world. */
  public get _sharedShape(): SharedShape {
    const carrier = this._ship?.node ?? null;
    // The product of the local matrices is exact, where a quotient of world matrices would jitter.
    Matrix.IdentityToRef(relative);
    for (let node: Node | null = this.mesh; node && node !== carrier; node = node.parent) {
      node.computeWorldMatrix(true);
      relative.multiplyToRef(localMatrixOf(node), relative);
    }
    const matrix = this.mesh.isEnabled() ? storedMatrix(relative.m) : null;
    const triangles = (this._triangles ??= packHeights(this._part.mesh.corners));
    if (this._shared?.carrier !== carrier || `${this._shared.matrix}` !== `${matrix}`) this._shared = { triangles, carrier, matrix };
    return this._shared;
  }

  /** @internal Undefined where the mesh is its own, and is stored as a shape. */
  public get _node(): AbstractMesh | undefined {
    return this._isStandIn ? undefined : this.mesh;
  }

  /** @internal */
  public override _storedOptions(): object {
    return { ...this._settings, shape: this._isStandIn ? this._sharedShape : undefined };
  }

  /** @internal */
  public _placeShared({ carrier, matrix }: SharedShape): void {
    const checked = readOption<number[] | null>(MATRIX_OPTION, matrix, "shape.matrix");
    this.mesh.parent = carrier;
    this.mesh.setEnabled(checked !== null);
    if (checked) this.mesh.setPreTransformMatrix(Matrix.FromArray(checked));
  }

  /** @internal Hulls and the drawing do not ask for themselves. */
  public _follow(): void {
    this._refresh();
  }

  /** @internal */
  public _prepareFrame(): void {
    this._refresh();
  }

  private get _ship(): ShipMotion | undefined {
    for (let node: Node | null = this.mesh; node; node = node.parent) {
      const ship = shipsByNode.get(node);
      if (ship) return ship;
    }
    return undefined;
  }

  private _refresh(): void {
    const { mesh, _part: space } = this;
    const isEnabled = mesh.isEnabled();
    let isMoved = false;
    for (let node: Node | null = mesh; node && !isMoved; node = node.parent) isMoved = !node.isSynchronized();
    const { updateFlag, m } = isMoved ? freshWorldMatrix(mesh) : mesh.getWorldMatrix();
    if (updateFlag !== this._placedFlag || isEnabled !== this._wasEnabled) space.place(isEnabled ? m : []);
    if (!Number.isFinite(m[0] + m[12] + m[13] + m[14])) warnOfLostNode(mesh, "Its dry volume is nowhere until it is one.");
    this._placedFlag = updateFlag;
    this._wasEnabled = isEnabled;
    space.flooded = this._settings.flooded! + this._shareOfShip();
  }

  /** The volumes of one ship fill together. */
  private _shareOfShip(): number {
    const ship = this._settings.floodsWithShip ? this._ship : undefined;
    if (!ship || ship.floodedVolume === 0) return 0;
    const holds = this.ocean.model._inland!.parts.spaces.filter(
      (space) => (space.look as DryVolumeOptions).floodsWithShip && space.belongsTo(ship.node),
    );
    return (ship.floodedVolume * this._part.capacity) / holds.reduce((sum, { capacity }) => sum + capacity, 1e-9) || 0;
  }
}
