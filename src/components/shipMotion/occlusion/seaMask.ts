import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { sheerOf } from "../../../model/hull/hullOutlines.js";
import type { SurveyedHull } from "../../../model/hull/measureHull.js";
import type { HullFrame } from "../hullFrame.js";
import { meshesOf, trianglesOf } from "../measureNode.js";
import { createFitting } from "./fitting.js";

const READY_POLL_MILLISECONDS = 10;

/** Triangles across the hull from gunwale to gunwale, in the node's local space. */
export function lidOf(hull: SurveyedHull, frame: HullFrame): Float32Array {
  const edges = sheerOf(hull).map(({ left, right, y, z }) => [left, right].map((x) => Vector3.TransformNormal(new Vector3(x, y, z), frame.fromHull)));
  const corners = edges.slice(1).flatMap(([left, right], index) => [...edges[index], left, left, edges[index][1], right]);
  return Float32Array.from(corners.flatMap((corner) => corner.asArray()));
}

/**
 * An unseen lid over a hull. It is drawn into the depth buffer after the opaque meshes and just before the sea, so what is in
 * the boat shows and the sea behind the lid does not. A wave in front of the boat still hides it.
 */
export class SeaMask {
  private readonly _mesh: Mesh;
  private readonly _material: Material;
  private readonly _hidden: AbstractMesh[];
  private readonly _subscription: { remove(): void };

  public constructor(sea: Mesh, node: TransformNode, lid: Float32Array | Mesh) {
    const given = lid instanceof Float32Array ? [] : meshesOf(lid);
    const positions = lid instanceof Float32Array ? lid : trianglesOf(given, node, Matrix.Identity());
    const { mesh, material } = createFitting("sea mask", node);
    this._mesh = mesh;
    this._material = material;
    this._hidden = given.filter((part) => part.isVisible);
    for (const part of [mesh, ...this._hidden]) part.isVisible = false;
    material.disableLighting = material.disableColorWrite = material.forceDepthWrite = true;
    material.fogEnabled = false;
    mesh.setVerticesData(VertexBuffer.PositionKind, positions);
    mesh.setIndices(Array.from({ length: positions.length / 3 }, (_, index) => index));
    this._subscription = sea.onBeforeRenderObservable.add(() => this._draw());
  }

  public async whenReadyAsync(): Promise<void> {
    while (!this._mesh.isDisposed() && !this._mesh.isReady(true)) await new Promise((resolve) => setTimeout(resolve, READY_POLL_MILLISECONDS));
  }

  public dispose(): void {
    this._subscription.remove();
    for (const part of this._hidden) part.isVisible = true;
    this._mesh.dispose();
    this._material.dispose();
  }

  private _draw(): void {
    const mesh = this._mesh;
    if (!mesh.isEnabled() || !mesh.subMeshes?.length) return;
    mesh.computeWorldMatrix();
    if (mesh.isInFrustum(mesh.getScene().frustumPlanes)) mesh.render(mesh.subMeshes[0], false);
  }
}
