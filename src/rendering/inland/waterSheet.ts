import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { sharePassMaterials } from "../../babylon/meshes.js";
import { ShaderInputs } from "../../blocks/linking/shaderInputs.js";
import type { Box } from "../../model/boxGrid.js";
import type { DrySpace } from "../../model/dry/drySpace.js";
import type { InlandWater } from "../../model/inland/inlandWater.js";
import { clamp, type XYZ } from "../../model/math.js";
import { setWaterUniforms, type WaterOptics } from "../appearance.js";
import type { DrawnWater } from "../drawnWater.js";
import type { PatchExtent } from "../patchSelection.js";
import { accompany, createOwnedMesh, setPatchGeometry } from "../seaMesh.js";
import type { SeaRenderer } from "../seaRenderer.js";
import type { SeaView } from "../seaView.js";

/** In metres: how far waves and wakes may take the surface out of its bounds. */
const BOUNDS_MARGIN = 1.5;
const corners = [new Vector3(), new Vector3()];

/** The mesh of one water besides the sea. It takes the sea's materials, in every pass. */
export abstract class WaterSheet implements DrawnWater, PatchExtent {
  public readonly mesh: Mesh;
  /** Its own values for the uniforms that `setWaterUniforms` sets. */
  public readonly optics = new ShaderInputs();
  /** It has a flow of its own. */
  public isRunning = false;
  /** It is drawn. */
  public isShown = true;
  public abstract readonly source: InlandWater | DrySpace;
  public abstract readonly low: number;
  public abstract readonly high: number;
  public abstract readonly largestCell: number;
  /** About its width, in metres. */
  public abstract readonly size: number;
  protected _textures: RawTexture[] = [];
  private _cells = 0;
  private readonly _look: Partial<WaterOptics> = {};

  protected constructor(protected readonly _renderer: SeaRenderer) {
    const { mesh: sea } = _renderer;
    const mesh = (this.mesh = createOwnedMesh(`${sea.name} inland water`, sea.getScene()));
    sharePassMaterials(mesh, sea);
    mesh.alwaysSelectAsActiveMesh = false;
    mesh.freezeWorldMatrix();
    _renderer.setDrawStates(mesh);
  }

  public get extent(): PatchExtent {
    return this;
  }

  public get attenuation(): ArrayLike<number> {
    return this.optics.components("oceanWaterAttenuation");
  }

  public abstract covers(x: number, z: number, size: number): boolean;

  public abstract levelNear(point: XYZ): number;

  /** Sets the inputs of shaders/inland. */
  public abstract bind(inputs: ShaderInputs, view: SeaView): void;

  public distanceTo(point: XYZ): number {
    const { minX, minZ, maxX, maxZ } = this.source.box;
    return Math.hypot(point.x - clamp(point.x, minX, maxX), point.y - this.levelNear(point), point.z - clamp(point.z, minZ, maxZ));
  }

  /** Takes up the sea's state for a frame. */
  public follow(): void {
    const { mesh, _look: look } = this;
    const { mesh: sea, tier, appearance } = this._renderer;
    if (tier.patchCells !== this._cells) {
      setPatchGeometry(mesh, (this._cells = tier.patchCells));
      this._fitBounds(this.source.box);
    }
    accompany(mesh, sea);
    mesh.isVisible &&= this.isShown;
    if (mesh.material !== sea.material) mesh.material = sea.material;
    if (mesh.receiveShadows !== sea.receiveShadows) mesh.receiveShadows = sea.receiveShadows;
    const { waterType = appearance.waterType, waterColor = appearance.waterColor } = (this.source.look ?? {}) as Partial<WaterOptics>;
    if (waterType === look.waterType && waterColor === look.waterColor && appearance.crestGlow === look.crestGlow) return;
    setWaterUniforms(this.optics, Object.assign(look, { waterType, waterColor, crestGlow: appearance.crestGlow, whitecaps: 0 }));
  }

  public dispose(): void {
    this.mesh.dispose();
    for (const texture of this._textures) texture.dispose();
  }

  protected _fitBounds({ minX, minZ, maxX, maxZ }: Box): void {
    const least = corners[0].set(minX - BOUNDS_MARGIN, this.low - BOUNDS_MARGIN, minZ - BOUNDS_MARGIN);
    const most = corners[1].set(maxX + BOUNDS_MARGIN, this.high + BOUNDS_MARGIN, maxZ + BOUNDS_MARGIN);
    this.mesh.getBoundingInfo().reConstruct(least, most);
  }
}
