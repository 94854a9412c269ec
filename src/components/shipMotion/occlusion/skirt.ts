import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { outlineAt } from "../../../model/hull/hullOutlines.js";
import type { SurveyedHull } from "../../../model/hull/measureHull.js";
import type { SeaModel } from "../../../model/seaModel.js";
import { freshWorldMatrix, type HullFrame } from "../hullFrame.js";
import { createFitting } from "./fitting.js";

/** Every so many slices of the survey give the outline a corner, and all do near its ends. */
const SLICES_PER_CORNER = 4;

/** A wall that hangs from a model's waterline to just under the sea: a wedge, where the ship pitches. */
export class Skirt {
  public readonly mesh: Mesh;
  private readonly _material: Material;
  /** The top and then the foot of each corner, in the node's local space. */
  private readonly _positions: Float32Array;
  /** One metre down the hull, in the same space. */
  private readonly _down: Vector3;
  private readonly _size: number;
  private readonly _point = new Vector3();
  private readonly _worldDown = new Vector3();

  public constructor(
    private readonly _model: SeaModel,
    node: TransformNode,
    hull: SurveyedHull,
    frame: HullFrame,
  ) {
    const outline = outlineAt(hull, frame.origin.y);
    const ribs = outline.filter(
      (_, index) => index % SLICES_PER_CORNER === 0 || Math.min(index, outline.length - 1 - index) < SLICES_PER_CORNER,
    );
    const ring = [
      ...ribs.map(({ right, y, z }) => new Vector3(right, y, z)),
      ...ribs.map(({ left, y, z }) => new Vector3(left, y, z)).reverse(),
    ];
    const normals = ring.flatMap((_, index) => {
      const tangent = ring[(index + 1) % ring.length].subtract(ring.at(index - 1)!);
      const normal = Vector3.TransformNormal(new Vector3(tangent.z, 0, -tangent.x), frame.toHull.transpose())
        .normalize()
        .asArray();
      return [...normal, ...normal];
    });
    const corners = ring.map((corner) => Vector3.TransformNormal(corner, frame.fromHull).asArray());
    this._positions = Float32Array.from(corners.flatMap((corner) => [...corner, ...corner]));
    this._down = Vector3.TransformNormal(Vector3.Down(), frame.fromHull);
    this._size = hull.survey.slices.end - hull.survey.slices.start;

    const { mesh, material } = createFitting("skirt", node);
    this.mesh = mesh;
    this._material = material;
    // The dark red of antifouling paint.
    material.diffuseColor.set(0.3, 0.09, 0.07);
    material.emissiveColor.set(0.05, 0.015, 0.012);
    material.specularColor.set(0.1, 0.1, 0.1);
    mesh.alwaysSelectAsActiveMesh = true;
    mesh.setVerticesData(VertexBuffer.PositionKind, this._positions, true);
    mesh.setVerticesData(VertexBuffer.NormalKind, normals);
    const wall = ring.flatMap((_, index) => [0, 2, 1, 1, 2, 3].map((corner) => (2 * index + corner) % (2 * ring.length)));
    mesh.setIndices(wall);
  }

  /** Lowers each corner's foot to the water under it. */
  public reachWater(): void {
    const { _positions: positions, _point: point, _down: down, _worldDown: worldDown, _model: model } = this;
    if (!this.mesh.isEnabled()) return;
    const world = freshWorldMatrix(this.mesh.parent!);
    Vector3.TransformNormalToRef(down, world, worldDown);
    // Enough for a trough between two corners, and for the coarser sea that is drawn far away.
    const margin = 0.01 * this._size + 0.35 * model.conditions.significantHeight;
    for (let at = 0; at < positions.length; at += 6) {
      Vector3.TransformCoordinatesFromFloatsToRef(positions[at], positions[at + 1], positions[at + 2], world, point);
      const gap = point.y - model.getHeightAt(point.x, point.z);
      const length = Math.max((1.1 * gap + margin) / Math.max(-worldDown.y, 0.5), 0);
      positions[at + 3] = positions[at] + length * down.x;
      positions[at + 4] = positions[at + 1] + length * down.y;
      positions[at + 5] = positions[at + 2] + length * down.z;
    }
    this.mesh.updateVerticesData(VertexBuffer.PositionKind, positions);
  }

  public dispose(): void {
    this.mesh.dispose();
    this._material.dispose();
  }
}
