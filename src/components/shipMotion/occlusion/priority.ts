import { Constants } from "@babylonjs/core/Engines/constants.js";
import { MaterialStencilState } from "@babylonjs/core/Materials/materialStencilState.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { boundsOf } from "../../../model/hull/hullSurvey.js";
import type { HullFrame } from "../hullFrame.js";
import { meshesOf, trianglesOf } from "../measureNode.js";
import { Ghost } from "./ghost.js";

/** The top bit of the stencil buffer. Babylon's highlight layer and outlines use the lowest. */
const SHIP_BIT = 0x80;

/** The corners of a box's triangles. A corner's three bits choose the greater x, y and z. */
const BOX = [0, 1, 2, 1, 2, 3, 4, 5, 6, 5, 6, 7, 0, 1, 4, 1, 4, 5, 2, 3, 6, 3, 6, 7, 0, 2, 4, 2, 4, 6, 1, 3, 5, 3, 5, 7];

function setStencil(state: MaterialStencilState, func: number, reference: number, writeMask: number): MaterialStencilState {
  state.enabled = true;
  state.func = state.backFunc = func;
  state.funcRef = reference;
  state.funcMask = SHIP_BIT;
  state.mask = writeMask;
  state.opStencilDepthPass = state.backOpStencilDepthPass = Constants.REPLACE;
  return state;
}

/** A box round what the model has under its waterline, in the node's local space. Null if it has nothing there. */
function underwaterBox(node: TransformNode, frame: HullFrame): Float32Array | null {
  const { min, max } = boundsOf(trianglesOf(meshesOf(node), node, frame.toHull));
  const margin = 0.002 * (max.z - min.z);
  if (!(min.y < frame.origin.y - margin)) return null;
  const [xs, ys, zs] = [
    [min.x - margin, max.x + margin],
    [min.y - margin, frame.origin.y],
    [min.z - margin, max.z + margin],
  ];
  const corners = BOX.map((bits) => new Vector3(xs[bits & 1], ys[(bits >> 1) & 1], zs[bits >> 2]));
  return Float32Array.from(corners.flatMap((corner) => Vector3.TransformNormal(corner, frame.fromHull).asArray()));
}

/**
 * Draws what a ship has above its own waterline over the sea, and over nothing else that is in front of it. The ship marks its
 * pixels in the stencil buffer, a box round its underwater body clears those again, and the sea skips the rest.
 * The state is swapped for each draw, so no material of the game's is changed.
 */
export class Priority {
  private readonly _subscriptions: { remove(): void }[];
  private readonly _box: Ghost | null;

  /** Unless `isSeenFromAbove`, the surface hides the ship as usual. */
  public constructor(sea: Mesh, node: TransformNode, frame: HullFrame, isSeenFromAbove: () => boolean) {
    const engine = sea.getEngine();
    if (!engine.isStencilEnable) {
      Logger.Warn("babylon-ocean: a ship's priority needs a stencil buffer. Create the engine with { stencil: true }.", 1);
    }
    const use = (mesh: Mesh, state: MaterialStencilState): { remove(): void } =>
      mesh.onBeforeBindObservable.add(() => {
        if (mesh !== sea || isSeenFromAbove()) engine.stencilStateComposer.stencilMaterial = state;
      });
    const sources = new Set(meshesOf(node).map((mesh) => (mesh as InstancedMesh).sourceMesh ?? (mesh as Mesh)));
    const drawn = [...sources].flatMap((mesh) => [mesh, ...mesh.getLODLevels().flatMap((level) => level.mesh ?? [])]);
    const mark = setStencil(new MaterialStencilState(), Constants.ALWAYS, SHIP_BIT, SHIP_BIT);
    this._subscriptions = [
      use(sea, setStencil(new MaterialStencilState(), Constants.NOTEQUAL, SHIP_BIT, 0)),
      ...drawn.map((mesh) => use(mesh, mark)),
    ];

    const box = underwaterBox(node, frame);
    this._box = box && new Ghost("underwater box", sea, node, box);
    if (!this._box) return;
    this._box.material.disableDepthWrite = true;
    setStencil(this._box.material.stencil, Constants.ALWAYS, 0, SHIP_BIT);
  }

  public async whenReadyAsync(): Promise<void> {
    await this._box?.whenReadyAsync();
  }

  public dispose(): void {
    for (const subscription of this._subscriptions) subscription.remove();
    this._box?.dispose();
  }
}
