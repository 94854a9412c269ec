import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { sheerOf } from "../../../model/hull/hullOutlines.js";
import type { SurveyedHull } from "../../../model/hull/measureHull.js";
import type { HullFrame } from "../hullFrame.js";
import { meshesOf, trianglesOf } from "../measureNode.js";
import { Ghost } from "./ghost.js";

/** Triangles across the hull from gunwale to gunwale, in the node's local space. */
export function lidOf(hull: SurveyedHull, frame: HullFrame): Float32Array {
  const ribs = sheerOf(hull);
  const edges = ribs.map(({ left, right, y, z }) =>
    [left, right].map((x) => Vector3.TransformNormal(new Vector3(x, y, z), frame.fromHull)),
  );
  // A face across a step, as from a transom up to an outboard motor, would stand in the open air.
  const isStep = (index: number): boolean => ribs[index].z === ribs[index + 1].z;
  const corners = edges
    .slice(1)
    .flatMap(([left, right], index) => (isStep(index) ? [] : [...edges[index], left, left, edges[index][1], right]));
  return Float32Array.from(corners.flatMap((corner) => corner.asArray()));
}

/**
 * An unseen lid over a hull, drawn into the depth buffer. What is in the boat has been drawn by then, so it shows, and the sea
 * behind the lid does not. A wave in front of the boat still hides it.
 */
export class SeaMask extends Ghost {
  private readonly _hidden: AbstractMesh[];

  public constructor(sea: Mesh, node: TransformNode, lid: Float32Array | Mesh) {
    const given = lid instanceof Float32Array ? [] : meshesOf(lid);
    super("sea mask", sea, node, lid instanceof Float32Array ? lid : trianglesOf(given, node, Matrix.Identity()));
    this.material.forceDepthWrite = true;
    this._hidden = given.filter((part) => part.isVisible);
    for (const part of this._hidden) part.isVisible = false;
  }

  public override dispose(): void {
    for (const part of this._hidden) part.isVisible = true;
    super.dispose();
  }
}
