import type { XYZ } from "../math.js";

export const SLICES = 128;
export const LEVELS = 96;
const COLUMNS = 64;

export interface Bounds {
  min: XYZ;
  max: XYZ;
}

/** Of triangles given as nine numbers each. */
export function boundsOf(triangles: ArrayLike<number>): Bounds {
  const min = { x: Infinity, y: Infinity, z: Infinity };
  const max = { x: -Infinity, y: -Infinity, z: -Infinity };
  for (let i = 0; i < triangles.length; i += 3) {
    min.x = Math.min(min.x, triangles[i]);
    min.y = Math.min(min.y, triangles[i + 1]);
    min.z = Math.min(min.z, triangles[i + 2]);
    max.x = Math.max(max.x, triangles[i]);
    max.y = Math.max(max.y, triangles[i + 1]);
    max.z = Math.max(max.z, triangles[i + 2]);
  }
  return { min, max };
}

/** Evenly spaced cells along one axis. */
export class Axis {
  public readonly step: number;

  public constructor(
    public readonly start: number,
    public readonly end: number,
    public readonly count: number,
  ) {
    this.step = (end - start) / count;
  }

  public centre(cell: number): number {
    return this.start + (cell + 0.5) * this.step;
  }

  /** The first cell whose centre is at or past `position`; `count` if there is none. */
  public firstFrom(position: number): number {
    return Math.min(Math.max(Math.ceil((position - this.start) / this.step - 0.5), 0), this.count);
  }
}

/**
 * A table of offsets, taken from triangles in any order and winding. A point counts as inside when there is a surface to its
 * left, one to its right and one below it. That needs no closed mesh, fills an open boat, and leaves the tunnel of a twin hull empty.
 */
export class HullSurvey {
  public readonly slices: Axis;
  public readonly levels: Axis;
  /** For each slice and level: the outermost surfaces, and how much of the span between them is inside. */
  public readonly left = new Float64Array(SLICES * LEVELS).fill(Infinity);
  public readonly right = new Float64Array(SLICES * LEVELS).fill(-Infinity);
  public readonly width = new Float64Array(SLICES * LEVELS);
  /** The lowest point of each slice. */
  public readonly keels = new Float64Array(SLICES).fill(Infinity);
  /** Of each level. */
  public readonly planAreas = new Float64Array(LEVELS);

  private readonly _columns: Axis;
  private readonly _lowest = new Float64Array(SLICES * COLUMNS).fill(Infinity);

  public constructor(triangles: ArrayLike<number>, { min, max }: Bounds) {
    this.slices = new Axis(min.z, max.z, SLICES);
    this.levels = new Axis(min.y, max.y, LEVELS);
    this._columns = new Axis(min.x, max.x, COLUMNS);
    for (let at = 0; at < triangles.length; at += 9) this._addTriangle(triangles, at);
    this._fillWidths();
    for (let cell = 0; cell < this.width.length; cell++) this.planAreas[cell % LEVELS] += this.width[cell] * this.slices.step;
  }

  /** The span between the outermost surfaces. */
  public span(slice: number, level: number): number {
    return Math.max(this.right[slice * LEVELS + level] - this.left[slice * LEVELS + level], 0);
  }

  /** The highest level, up to `limit`, at which a slice has this share of its greatest span. -1 for an empty slice. */
  public topOfSide(slice: number, limit: number, share: number): number {
    let widest = 0;
    let top = -1;
    for (let level = 0; level <= limit; level++) {
      const span = this.span(slice, level);
      widest = Math.max(widest, span);
      if (span > 0 && span >= share * widest) top = level;
    }
    return top;
  }

  private _addTriangle(points: ArrayLike<number>, at: number): void {
    const { slices } = this;
    const end = slices.firstFrom(Math.max(points[at + 2], points[at + 5], points[at + 8]));
    const cut = [0, 0, 0, 0];
    for (let slice = slices.firstFrom(Math.min(points[at + 2], points[at + 5], points[at + 8])); slice < end; slice++) {
      const z = slices.centre(slice);
      let found = 0;
      for (let edge = 0; edge < 3; edge++) {
        const from = at + 3 * edge;
        const to = at + 3 * ((edge + 1) % 3);
        if (points[from + 2] > z === points[to + 2] > z) continue;
        const share = (z - points[from + 2]) / (points[to + 2] - points[from + 2]);
        cut[found++] = points[from] + share * (points[to] - points[from]);
        cut[found++] = points[from + 1] + share * (points[to + 1] - points[from + 1]);
      }
      if (found === 4) this._addSegment(slice, cut);
    }
  }

  private _addSegment(slice: number, [x0, y0, x1, y1]: number[]): void {
    const { levels, _columns: columns } = this;
    this.keels[slice] = Math.min(this.keels[slice], y0, y1);
    for (let level = levels.firstFrom(Math.min(y0, y1)), end = levels.firstFrom(Math.max(y0, y1)); level < end; level++) {
      const x = x0 + ((x1 - x0) * (levels.centre(level) - y0)) / (y1 - y0);
      const cell = slice * LEVELS + level;
      this.left[cell] = Math.min(this.left[cell], x);
      this.right[cell] = Math.max(this.right[cell], x);
    }
    for (let column = columns.firstFrom(Math.min(x0, x1)), end = columns.firstFrom(Math.max(x0, x1)); column < end; column++) {
      const cell = slice * COLUMNS + column;
      this._lowest[cell] = Math.min(this._lowest[cell], y0 + ((y1 - y0) * (columns.centre(column) - x0)) / (x1 - x0));
    }
  }

  private _fillWidths(): void {
    const { levels, _columns: columns, width } = this;
    let inside = 0;
    let enclosed = 0;
    for (let cell = 0; cell < width.length; cell++) {
      const slice = Math.floor(cell / LEVELS);
      const span = this.span(slice, cell % LEVELS);
      if (span === 0) continue;
      const y = levels.centre(cell % LEVELS);
      const first = columns.firstFrom(this.left[cell]);
      const end = columns.firstFrom(this.right[cell]);
      let open = 0;
      for (let column = first; column < end; column++) if (this._lowest[slice * COLUMNS + column] > y) open++;
      width[cell] = open > 0 ? span * (1 - open / (end - first)) : span;
      // The lowest levels tell whether the model has a bottom.
      if (cell % LEVELS > LEVELS / 8) continue;
      inside += width[cell];
      enclosed += span;
    }
    if (inside > 0.12 * enclosed) return;
    for (let cell = 0; cell < width.length; cell++) width[cell] = this.span(Math.floor(cell / LEVELS), cell % LEVELS);
  }
}
