import { BoxGrid, boxRound } from "../boxGrid.js";
import { clamp, type XYZ } from "../math.js";
import type { ClosedMesh } from "./closeMesh.js";

/** For each triangle: x and z of its corners in order of z; which way it faces; nothing; and its plane, y = a x + b z + c. */
export const TRIANGLE_FLOATS = 12;
const MOST_CELLS = 96;

const crosses = (ax: number, az: number, bx: number, bz: number, x: number, z: number): boolean =>
  az <= z && z < bz && (bx - ax) * (z - az) > (bz - az) * (x - ax);

/**
 * Tells whether a point is inside a closed mesh, by counting the triangles above it. They are filed in columns, and the shaders read
 * the same numbers (shaders/dry/dryVolumes.glsl). Two triangles work out the edge that they share alike, so no point falls between them.
 */
export class ColumnGrid {
  public readonly triangles: Float32Array;
  public readonly grid = new BoxGrid();
  public readonly minY: number;
  public readonly maxY: number;
  public readonly isOriented: boolean;
  /** The height of the nearest triangle under the point last asked about. */
  public floor = 0.5;

  public constructor({ corners, isOriented }: ClosedMesh) {
    const cornerAt = (at: number): XYZ => ({ x: corners[at], y: corners[at + 1], z: corners[at + 2] });
    const areaOf = ([a, b, c]: XYZ[]): number => (b.x - a.x) * (c.z - a.z) - (c.x - a.x) * (b.z - a.z);
    const all = Array.from({ length: corners.length / 9 }, (_, index) => [0, 3, 6].map((at) => cornerAt(9 * index + at)));
    // An upright triangle is over no point.
    const faces = all.filter((face) => areaOf(face) !== 0);
    this.isOriented = isOriented;
    this.minY = all.flat().reduce((least, { y }) => Math.min(least, y), Infinity);
    this.maxY = all.flat().reduce((most, { y }) => Math.max(most, y), -Infinity);
    this.triangles = Float32Array.from(
      faces.flatMap((face) => {
        const [a, b, c] = face;
        const area = areaOf(face);
        const byX = ((b.y - a.y) * (c.z - a.z) - (c.y - a.y) * (b.z - a.z)) / area;
        const byZ = ((c.y - a.y) * (b.x - a.x) - (b.y - a.y) * (c.x - a.x)) / area;
        const sorted = [...face].sort((first, second) => first.z - second.z);
        return [
          ...sorted.flatMap(({ x, z }) => [x, z]),
          Math.sign(area),
          0,
          byX,
          byZ,
          a.y + byX * (sorted[0].x - a.x) + byZ * (sorted[0].z - a.z),
          0,
        ];
      }),
    );
    const touches = (index: number, x: number, z: number): boolean =>
      faces[index].every((from, corner, face) => {
        const [alongX, alongZ] = [face[(corner + 1) % 3].x - from.x, face[(corner + 1) % 3].z - from.z];
        const inwards = Math.sign(areaOf(face)) * (alongX * (z - from.z) - alongZ * (x - from.x));
        return inwards > -0.51 * this.grid.cellSize * (Math.abs(alongX) + Math.abs(alongZ));
      });
    this.grid.build(
      faces.map((face) => boxRound(face)),
      clamp(Math.round(2 * Math.sqrt(faces.length)), 4, MOST_CELLS),
      touches,
    );
  }

  public contains(point: XYZ): boolean {
    const { grid, triangles: t } = this;
    const { x, y, z } = point;
    const cell = y < this.minY || y > this.maxY ? -1 : grid.cellAt(point);
    if (cell < 0) return false;
    let winding = 0;
    this.floor = this.minY;
    for (let entry = grid.starts[cell]; entry < grid.starts[cell + 1]; entry++) {
      const at = TRIANGLE_FLOATS * grid.entries[entry];
      const isOverShort =
        crosses(t[at], t[at + 1], t[at + 2], t[at + 3], x, z) || crosses(t[at + 2], t[at + 3], t[at + 4], t[at + 5], x, z);
      if (isOverShort === crosses(t[at], t[at + 1], t[at + 4], t[at + 5], x, z)) continue;
      const height = t[at + 8] * (x - t[at]) + t[at + 9] * (z - t[at + 1]) + t[at + 10];
      if (height > y) winding += t[at + 6];
      else this.floor = Math.max(this.floor, height);
    }
    return this.isOriented ? winding !== 0 : winding % 2 !== 0;
  }
}
