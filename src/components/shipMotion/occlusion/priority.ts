import { Constants } from "@babylonjs/core/Engines/constants.js";
import { MaterialStencilState } from "@babylonjs/core/Materials/materialStencilState.js";
import type { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { meshesOf } from "../measureNode.js";

/** The top bit of the stencil buffer. Babylon's highlight layer and outlines use the lowest. */
const SHIP_BIT = 0x80;

function stencilState(func: number, writeMask: number): MaterialStencilState {
  const state = new MaterialStencilState();
  state.enabled = true;
  state.func = state.backFunc = func;
  state.funcRef = state.funcMask = SHIP_BIT;
  state.mask = writeMask;
  state.opStencilDepthPass = state.backOpStencilDepthPass = Constants.REPLACE;
  return state;
}

/**
 * Draws a ship over the sea, and over nothing else that is in front of it. The ship marks its pixels in the stencil buffer, and
 * the sea skips them. The state is swapped for each draw, so no material of the game's is changed.
 */
export class Priority {
  private readonly _subscriptions: { remove(): void }[];

  public constructor(sea: Mesh, node: TransformNode) {
    const engine = sea.getEngine();
    if (!engine.isStencilEnable) Logger.Warn('babylon-ocean: "priority" needs a stencil buffer. Create the engine with { stencil: true }.');
    const use = (mesh: Mesh, state: MaterialStencilState): { remove(): void } =>
      mesh.onBeforeBindObservable.add(() => void (engine.stencilStateComposer.stencilMaterial = state));
    const sources = new Set(meshesOf(node).map((mesh) => (mesh as InstancedMesh).sourceMesh ?? (mesh as Mesh)));
    const drawn = [...sources].flatMap((mesh) => [mesh, ...mesh.getLODLevels().flatMap((level) => level.mesh ?? [])]);
    const mark = stencilState(Constants.ALWAYS, SHIP_BIT);
    this._subscriptions = [use(sea, stencilState(Constants.NOTEQUAL, 0)), ...drawn.map((mesh) => use(mesh, mark))];
  }

  public dispose(): void {
    for (const subscription of this._subscriptions) subscription.remove();
  }
}
