import { emptyBox, isInBox } from "../boxGrid.js";
import { fraction, Triple, type XYZ } from "../math.js";
import type { ClosedMesh } from "./closeMesh.js";
import { ColumnGrid } from "./columnGrid.js";

/** Points that stand for the volume when it is partly filled. */
const PROBES = 4096;
/** Steps of Roberts's (2018) R3 sequence, which fills a box evenly. */
const R3 = [0.8191725133961645, 0.6710436067037893, 0.5497004779019703];

/** The inside of a closed mesh, which may move, and which has no water but what has flooded it. */
export class DrySpace {
  public readonly columns: ColumnGrid;
  /** Rows of x, y, z and 1, for each axis of the result. */
  public readonly toWorld = new Float64Array(12);
  public readonly toLocal = new Float64Array(12);
  public readonly box = emptyBox();
  public minY = Infinity;
  public maxY = -Infinity;
  /** Brings the placement up to date, where something outside the model moves it. */
  public refresh: (() => void) | null = null;
  /** Tells whether the source that a query leaves out carries this space. */
  public belongsTo: (source: object) => boolean = () => false;
  /** What draws it, which the model does not read. */
  public look: object | null = null;
  private readonly _local = new Triple();
  private _flooded = 0;
  private _floodLevel = NaN;
  private _probes: { points: number[]; heights: Float64Array } | null = null;

  public constructor(public readonly mesh: ClosedMesh) {
    this.columns = new ColumnGrid(mesh);
  }

  /** The m³ of water in it. */
  public get flooded(): number {
    return this._flooded;
  }

  public set flooded(volume: number) {
    if (volume !== this._flooded) this._floodLevel = NaN;
    this._flooded = volume;
  }

  /** In m³, to about 1 %. */
  public get capacity(): number {
    const { grid, minY, maxY } = this.columns;
    const share = this._findProbes().heights.length / PROBES;
    return share === 0 ? 0 : share * (grid.maxX - grid.minX) * (maxY - minY) * (grid.maxZ - grid.minZ) * Math.abs(this._determinant);
  }

  /** World Y of the water in it: -Infinity when it is empty, and Infinity when it is full. */
  public get floodLevel(): number {
    if (this._flooded <= 0) return -Infinity;
    if (Number.isNaN(this._floodLevel)) this._floodLevel = this._findFloodLevel();
    return this._floodLevel;
  }

  /** World Y of the floor under the point that it last contained. */
  public get floor(): number {
    const { toWorld: m, _local: local } = this;
    return m[4] * local.x + m[5] * this.columns.floor + m[6] * local.z + m[7];
  }

  /** Takes 16 numbers in Babylon's order. One that is no number, or that flattens the mesh, leaves it nowhere. */
  public place(matrix: ArrayLike<number>): void {
    const { toWorld: m, toLocal: inverse, box } = this;
    const { grid, minY, maxY } = this.columns;
    for (let at = 0; at < 12; at++) m[at] = matrix[4 * (at & 3) + (at >> 2)];
    this._floodLevel = NaN;
    box.minX = box.minZ = this.minY = Infinity;
    box.maxX = box.maxZ = this.maxY = -Infinity;
    const { _determinant: determinant } = this;
    if (!Number.isFinite(1 / determinant + determinant + m[3] + m[7] + m[11])) return;
    for (let row = 0; row < 3; row++) {
      for (let column = 0; column < 3; column++) inverse[4 * row + column] = this._cofactor(column, row) / determinant;
      inverse[4 * row + 3] = -(inverse[4 * row] * m[3] + inverse[4 * row + 1] * m[7] + inverse[4 * row + 2] * m[11]);
    }
    for (let corner = 0; corner < 8; corner++) {
      const x = corner & 1 ? grid.maxX : grid.minX;
      const y = corner & 2 ? maxY : minY;
      const z = corner & 4 ? grid.maxZ : grid.minZ;
      box.minX = Math.min(box.minX, m[0] * x + m[1] * y + m[2] * z + m[3]);
      box.maxX = Math.max(box.maxX, m[0] * x + m[1] * y + m[2] * z + m[3]);
      this.minY = Math.min(this.minY, m[4] * x + m[5] * y + m[6] * z + m[7]);
      this.maxY = Math.max(this.maxY, m[4] * x + m[5] * y + m[6] * z + m[7]);
      box.minZ = Math.min(box.minZ, m[8] * x + m[9] * y + m[10] * z + m[11]);
      box.maxZ = Math.max(box.maxZ, m[8] * x + m[9] * y + m[10] * z + m[11]);
    }
  }

  public contains(point: XYZ): boolean {
    const { toLocal: m, _local: local } = this;
    if (!(point.y >= this.minY && point.y <= this.maxY && isInBox(this.box, point))) return false;
    local.x = m[0] * point.x + m[1] * point.y + m[2] * point.z + m[3];
    local.y = m[4] * point.x + m[5] * point.y + m[6] * point.z + m[7];
    local.z = m[8] * point.x + m[9] * point.y + m[10] * point.z + m[11];
    return this.columns.contains(local);
  }

  private get _determinant(): number {
    return this.toWorld[0] * this._cofactor(0, 0) + this.toWorld[1] * this._cofactor(0, 1) + this.toWorld[2] * this._cofactor(0, 2);
  }

  private _cofactor(row: number, column: number): number {
    const { toWorld: m } = this;
    const first = 4 * ((row + 1) % 3);
    const second = 4 * ((row + 2) % 3);
    return m[first + ((column + 1) % 3)] * m[second + ((column + 2) % 3)] - m[first + ((column + 2) % 3)] * m[second + ((column + 1) % 3)];
  }

  private _findProbes(): NonNullable<DrySpace["_probes"]> {
    if (this._probes) return this._probes;
    const { grid, minY, maxY } = this.columns;
    const points = Array.from({ length: PROBES }, (_, index) => R3.map((step) => fraction(0.5 + step * index)))
      .map(([x, y, z]) => [grid.minX + x * (grid.maxX - grid.minX), minY + y * (maxY - minY), grid.minZ + z * (grid.maxZ - grid.minZ)])
      .filter(([x, y, z]) => this.columns.contains({ x, y, z }));
    return (this._probes = { points: points.flat(), heights: new Float64Array(points.length) });
  }

  /** The level that has as large a share of the probes under it as is flooded. */
  private _findFloodLevel(): number {
    const { toWorld: m } = this;
    const { points, heights } = this._findProbes();
    const rank = (this._flooded / this.capacity) * (heights.length - 1);
    if (!(rank < heights.length - 1)) return Infinity;
    for (let at = 0; at < heights.length; at++) heights[at] = m[4] * points[3 * at] + m[5] * points[3 * at + 1] + m[6] * points[3 * at + 2];
    heights.sort();
    return m[7] + heights[rank | 0] + (heights[(rank | 0) + 1] - heights[rank | 0]) * (rank % 1);
  }
}
