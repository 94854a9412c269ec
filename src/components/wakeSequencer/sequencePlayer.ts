import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import type { Node } from "@babylonjs/core/node.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { flagOption, type OptionSchema } from "../../model/options/optionSchema.js";
import { disposedError, invalidValue, isRecord, readOptions, requireFinite } from "../../model/options/readOptions.js";
import { SequencePointer } from "../../model/wake/sequencePointer.js";
import { defineLiveOptions } from "../liveOptions.js";
import { notifySafely } from "../notifySafely.js";
import { BLEND_OPTION, RATE_OPTION } from "./wakeOptions.js";

/** Nodes, of which one is enabled at a time, or sets of vertex positions for one mesh. */
export type ShapeSequence = readonly Node[] | { mesh: Mesh; positions: readonly ArrayLike<number>[] };

/** Options of `SequencePlayer`. Each is also a live property. */
export interface SequencePlayerOptions {
  /** Shapes a second; 15 by default. */
  rate?: number;
  /** False by default. True blends positions, and fades one mesh into the next. */
  blend?: boolean;
  /** True by default. False stops on the last shape. */
  loop?: boolean;
  /** True by default: it follows the scene's frames. False: it moves by `step` alone. */
  autoUpdate?: boolean;
}

export const PLAYER_OPTIONS: OptionSchema = {
  rate: RATE_OPTION,
  blend: BLEND_OPTION,
  loop: /* @__PURE__ */ flagOption("Whether it starts again after the last shape."),
  autoUpdate: /* @__PURE__ */ flagOption("Whether it follows the scene's frames."),
};

/** Shows shape `index`, and `share` of shape `next`. */
type Show = (index: number, next: number, share: number) => void;

function showNodes(nodes: readonly Node[]): Show {
  const stranger = nodes.findIndex((node) => typeof node?.setEnabled !== "function");
  if (stranger >= 0) throw invalidValue(`shapes[${stranger}]`, "a Babylon node", nodes[stranger]);
  const meshes = nodes.map((node) =>
    [node as AbstractMesh, ...node.getChildMeshes()].filter((mesh) => "visibility" in mesh && !mesh.isAnInstance),
  );
  const visibilities = meshes.map((list) => list.map((mesh) => mesh.visibility));
  return (index, next, share) => {
    for (let shape = 0; shape < nodes.length; shape++) {
      // One node may stand for several shapes.
      const weight = (nodes[shape] === nodes[index] ? 1 - share : 0) + (nodes[shape] === nodes[next] ? share : 0);
      if (nodes[shape].isEnabled(false) !== weight > 0) nodes[shape].setEnabled(weight > 0);
      for (let part = 0; part < meshes[shape].length; part++) meshes[shape][part].visibility = visibilities[shape][part] * (weight || 1);
    }
  };
}

function showPositions(mesh: Mesh, given: readonly ArrayLike<number>[]): Show {
  const length = 3 * mesh.getTotalVertices();
  const shapes = given.map((shape, index) => {
    if (shape?.length === length && Array.from(shape).every(Number.isFinite)) return Float32Array.from(shape);
    throw invalidValue(`shapes.positions[${index}]`, `${length} finite numbers, three for each vertex of the mesh`, shape);
  });
  const positions = new Float32Array(length);
  const normals = mesh.isVerticesDataPresent(VertexBuffer.NormalKind) ? new Float32Array(length) : null;
  mesh.setVerticesData(VertexBuffer.PositionKind, positions, true);
  if (normals) mesh.setVerticesData(VertexBuffer.NormalKind, normals, true);
  const options = { useRightHandedSystem: mesh.getScene().useRightHandedSystem };
  return (index, next, share) => {
    for (let at = 0; at < length; at++) positions[at] = shapes[index][at] + (shapes[next][at] - shapes[index][at]) * share;
    mesh.updateVerticesData(VertexBuffer.PositionKind, positions, true);
    if (!normals) return;
    VertexData.ComputeNormals(positions, mesh.getIndices(), normals, options);
    mesh.updateVerticesData(VertexBuffer.NormalKind, normals);
  };
}

/** Animation by substitution, as the bow wave has it: a pointer steps through shapes at a set rate. It needs no ocean. */
export class SequencePlayer {
  /** Raised with the index of each shape that the pointer reaches. */
  public readonly onStepObservable = new Observable<number>();
  /** Raised with the number of whole cycles, at the end of each. */
  public readonly onCycleObservable = new Observable<number>();

  // Each of these is described in SequencePlayerOptions.
  declare public rate: number;
  declare public blend: boolean;
  declare public loop: boolean;
  declare public autoUpdate: boolean;

  private readonly _pointer: SequencePointer;
  private readonly _show: Show;
  private readonly _subscriptions: { remove(defer?: boolean): void }[];
  private _shown = NaN;
  private _hasEnded = false;

  public constructor(
    public readonly name: string,
    scene: Scene,
    shapes: ShapeSequence,
    options: SequencePlayerOptions = {},
  ) {
    if (typeof scene?.getEngine !== "function") throw invalidValue("scene", "a Babylon Scene", scene);
    const settings = {
      rate: 15,
      blend: false,
      loop: true,
      autoUpdate: true,
      ...readOptions<SequencePlayerOptions>(PLAYER_OPTIONS, options),
    };
    const mesh = isRecord(shapes) && typeof (shapes.mesh as Mesh)?.setVerticesData === "function" ? (shapes.mesh as Mesh) : null;
    const list: unknown = mesh ? (shapes as { positions: unknown }).positions : shapes;
    if (!Array.isArray(list) || list.length === 0) {
      throw invalidValue("shapes", "a list of nodes, or { mesh, positions }, with at least one shape", shapes);
    }
    this._show = mesh ? showPositions(mesh, list) : showNodes([...list]);
    this._pointer = new SequencePointer(list.length, {
      step: (index) => notifySafely(this.onStepObservable, index),
      cycle: (cycles) => notifySafely(this.onCycleObservable, cycles),
    });
    defineLiveOptions(this, PLAYER_OPTIONS, settings, () => {
      this._requireAlive();
      this._update();
    });
    this._subscriptions = [
      scene.onBeforeRenderObservable.add(
        () => this.autoUpdate && this.step(scene.useConstantAnimationDeltaTime ? 0.016 : scene.getEngine().getDeltaTime() / 1000),
      ),
      scene.onDisposeObservable.add(() => this.dispose()),
      ...(mesh ? [mesh.onDisposeObservable.add(() => this.dispose())] : []),
    ];
    this._update();
  }

  /** The shape that the pointer is on. Setting it jumps, raises no events, and restarts a sequence that has ended. */
  public get index(): number {
    return this._pointer.index;
  }

  public set index(index: number) {
    this._requireAlive();
    const { count } = this._pointer;
    if (!Number.isInteger(index) || index < 0 || index >= count) {
      throw invalidValue("index", `a whole number from 0 to ${count - 1}`, index);
    }
    this._pointer.position = index;
    this._hasEnded = false;
    this._update();
  }

  public getClassName(): string {
    return "SequencePlayer";
  }

  /** Moves the pointer on by so many seconds, and raises its events. */
  public step(seconds: number): void {
    this._requireAlive();
    const { _pointer: pointer } = this;
    requireFinite("seconds", seconds);
    const steps = seconds * this.rate;
    if (this.loop || pointer.position + steps < pointer.count - 1e-9) {
      this._hasEnded = false;
      pointer.advance(this.loop ? steps : Math.max(steps, -pointer.position));
    } else if (!this._hasEnded) {
      this._hasEnded = true;
      pointer.advance(pointer.count - 1e-6 - pointer.position);
      notifySafely(this.onCycleObservable, ++pointer.cycles);
    }
    this._update();
  }

  /** Leaves the shapes as they are. */
  public dispose(): void {
    for (const subscription of this._subscriptions.splice(0)) subscription.remove(true);
    this.onStepObservable.clear();
    this.onCycleObservable.clear();
  }

  private _requireAlive(): void {
    if (this._subscriptions.length === 0) throw disposedError("player", this.name);
  }

  private _update(): void {
    const { index, position, count } = this._pointer;
    const shown = this.blend && (this.loop || index < count - 1) ? position : index;
    if (shown !== this._shown && this._subscriptions.length > 0) this._show(index, (index + 1) % count, shown - index);
    this._shown = shown;
  }
}
