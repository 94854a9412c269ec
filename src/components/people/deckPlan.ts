import type { XYZ } from "../../model/math.js";

/** In metres. */
const CELL = 1;

/** A ship's triangles, filed by their place in plan, for finding its floors and walls. */
export class DeckPlan {
  private readonly _cells = new Map<number, number[]>();

  /** Nine numbers for each triangle, with y up. */
  public constructor(private readonly _points: Float32Array) {
    for (let at = 0; at < _points.length; at += 9) {
      const [xs, zs] = [0, 2].map((axis) => [0, 3, 6].map((corner) => Math.floor(_points[at + corner + axis] / CELL)));
      for (let column = Math.min(...xs); column <= Math.max(...xs); column++) {
        for (let row = Math.min(...zs); row <= Math.max(...zs); row++) {
          const key = column * 2 ** 16 + row;
          if (!this._cells.get(key)?.push(at)) this._cells.set(key, [at]);
        }
      }
    }
  }

  /** The height of the first surface that is straight below a point, within `reach`. NaN if there is none. */
  public floorBelow(from: XYZ, reach: number): number {
    return from.y - reach * this.trace(from, 0, -reach, 0);
  }

  /** The share of a short move at which it first meets a triangle, by Möller and Trumbore's test. NaN if it meets none. */
  public trace(from: XYZ, x: number, y: number, z: number): number {
    const { _points: p } = this;
    let nearest = Infinity;
    for (let column = Math.floor((from.x + Math.min(x, 0)) / CELL); column * CELL <= from.x + Math.max(x, 0); column++) {
      for (let row = Math.floor((from.z + Math.min(z, 0)) / CELL); row * CELL <= from.z + Math.max(z, 0); row++) {
        for (const at of this._cells.get(column * 2 ** 16 + row) ?? []) {
          const [ax, ay, az] = [p[at + 3] - p[at], p[at + 4] - p[at + 1], p[at + 5] - p[at + 2]];
          const [bx, by, bz] = [p[at + 6] - p[at], p[at + 7] - p[at + 1], p[at + 8] - p[at + 2]];
          const [sx, sy, sz] = [from.x - p[at], from.y - p[at + 1], from.z - p[at + 2]];
          const [hx, hy, hz] = [y * bz - z * by, z * bx - x * bz, x * by - y * bx];
          const [qx, qy, qz] = [sy * az - sz * ay, sz * ax - sx * az, sx * ay - sy * ax];
          const scale = 1 / (ax * hx + ay * hy + az * hz);
          const first = scale * (sx * hx + sy * hy + sz * hz);
          const second = scale * (x * qx + y * qy + z * qz);
          const share = scale * (bx * qx + by * qy + bz * qz);
          if (Math.min(first, second, 1 - first - second) > -1e-6 && share >= 0 && share <= 1) nearest = Math.min(nearest, share);
        }
      }
    }
    return nearest < Infinity ? nearest : NaN;
  }
}
