import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { XYZ } from "../../model/math.js";
import type { SourceMap } from "./sourceMap.js";

/** A mesh with more is cut again only when it or the level has moved by so many metres, and one with very many is passed over. */
const LIGHT_TRIANGLES = 3000;
const HEAVY_TOLERANCE = 0.08;
const MOST_TRIANGLES = 1e6;
/** Of its speed through the water, and of its sinking: the rate at which a mesh pushes the water beside it up. Both are by eye. */
const SIDEWAYS_GAIN = 0.7;
const SINKING_GAIN = 0.9;

const before = /* @__PURE__ */ new Vector3();

/** Where one mesh cuts the surface, and how that is moving. */
export class Waterline {
  /** The step at which it was last seen near the camera. */
  public seenAt = NaN;
  /** Of its lowest point over the water then. */
  public clearance = NaN;
  /** For each piece: both ends, in the mesh's own space, and the level part of its normal in the world. */
  private readonly _pieces: number[] = [];
  private readonly _last = new Matrix();
  private readonly _cutPlane = [NaN, NaN, NaN, NaN];
  private readonly _ends = [new Vector3(), new Vector3()];

  public constructor(private readonly _mesh: AbstractMesh) {}

  /** Remembers where the mesh is, for its velocity at the next `paint`. */
  public notePlace(): void {
    this._last.copyFrom(this._mesh.getWorldMatrix());
  }

  /** `flow` is the water's velocity, or null for a mesh that only reflects. `shift` takes the world to the water's rest positions. */
  public paint(map: SourceMap, level: number, flow: XYZ | null, seconds: number, shiftX: number, shiftZ: number): void {
    const world = this._mesh.getWorldMatrix();
    const { _pieces: pieces, _ends: ends } = this;
    this._cut(world, level);
    for (let at = 0; at < pieces.length; at += 8) {
      for (let end = 0; end < 2; end++) Vector3.TransformCoordinatesToRef(before.fromArray(pieces, at + 3 * end), world, ends[end]);
      let rate = 0;
      if (flow) {
        Vector3.TransformCoordinatesToRef(before, this._last, before);
        const outwards =
          ((ends[1].x - before.x) / seconds - flow.x) * pieces[at + 6] + ((ends[1].z - before.z) / seconds - flow.z) * pieces[at + 7];
        rate = SIDEWAYS_GAIN * outwards - SINKING_GAIN * ((ends[1].y - before.y) / seconds - flow.y);
      }
      map.addLine(ends[0].x + shiftX, ends[0].z + shiftZ, ends[1].x + shiftX, ends[1].z + shiftZ, rate || 0);
    }
  }

  private _cut(world: Matrix, level: number): void {
    const { _mesh: mesh, _pieces: pieces, _cutPlane: plane } = this;
    const { m } = world;
    const triangles = (mesh.getTotalIndices() || mesh.getTotalVertices()) / 3;
    const { x, y, z } = mesh.getBoundingInfo().boundingBox.extendSize;
    const moved =
      Math.abs(m[1] - plane[0]) * x + Math.abs(m[5] - plane[1]) * y + Math.abs(m[9] - plane[2]) * z + Math.abs(m[13] - level - plane[3]);
    const isLight = triangles <= LIGHT_TRIANGLES;
    const isPosed = isLight && Boolean(mesh.skeleton);
    if (triangles > MOST_TRIANGLES || (moved < (isLight ? 1e-3 : HEAVY_TOLERANCE) && !isPosed)) return;
    [plane[0], plane[1], plane[2], plane[3]] = [m[1], m[5], m[9], m[13] - level];
    const positions = (isPosed ? mesh.getPositionData(true, true) : mesh.getVerticesData("position")) ?? [];
    const indices = mesh.getTotalIndices() ? mesh.getIndices() : null;
    const heightOf = (at: number): number => positions[at] * m[1] + positions[at + 1] * m[5] + positions[at + 2] * m[9] + plane[3];
    const cornerOf = (index: number): number => 3 * (indices ? indices[index] : index);
    // Babylon's faces wind clockwise, unless the mesh is mirrored.
    const side = Math.sign(world.determinant());
    pieces.length = 0;
    for (let first = 0; first < 3 * triangles; first += 3) {
      const isOver = heightOf(cornerOf(first)) > 0;
      if (heightOf(cornerOf(first + 1)) > 0 === isOver && heightOf(cornerOf(first + 2)) > 0 === isOver) continue;
      const start = pieces.length;
      for (let corner = 0; corner < 3; corner++) {
        const [from, to] = [cornerOf(first + corner), cornerOf(first + ((corner + 1) % 3))];
        const [low, high] = [heightOf(from), heightOf(to)];
        if (low > 0 === high > 0) continue;
        const at = start + (low > 0 ? 0 : 3);
        for (let axis = 0; axis < 3; axis++)
          pieces[at + axis] = positions[from + axis] + ((positions[to + axis] - positions[from + axis]) * low) / (low - high);
      }
      before.set(pieces[start + 3] - pieces[start], pieces[start + 4] - pieces[start + 1], pieces[start + 5] - pieces[start + 2]);
      Vector3.TransformNormalToRef(before, world, before).normalize();
      pieces.push(side * before.z, -side * before.x);
    }
  }
}
