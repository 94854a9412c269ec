import { boxRound, type Box, type XZ } from "../boxGrid.js";
import { angleOption, type CustomOption } from "../options/optionSchema.js";
import { invalidValue, isRecord, readOption } from "../options/readOptions.js";
import { packHeights, readBathymetry, unpackHeights, type CheckedGrid, type HeightGrid } from "../shore/bed/heightGrid.js";
import { readPlace } from "./outline.js";

/** The heights of some ground, centred on `origin` and turned by `direction`, as a surf zone's `bathymetry` is. */
export interface GroundHeights extends HeightGrid {
  origin?: { x: number; z: number };
  direction?: number;
}

/** A grid of heights, placed in the world. */
export class GroundGrid implements CheckedGrid, GroundHeights {
  public readonly columns: number;
  public readonly rows: number;
  public readonly cellSize: XZ;
  public readonly elevations: Float32Array;
  public readonly box: Box;
  /** Where `find` last put a point, in cells. */
  public column = 0.5;
  public row = 0.5;
  private readonly _cos: number;
  private readonly _sin: number;

  public constructor(
    grid: CheckedGrid,
    public readonly origin: XZ,
    public readonly direction: number,
  ) {
    ({ columns: this.columns, rows: this.rows, cellSize: this.cellSize, elevations: this.elevations } = grid);
    this._cos = Math.cos(direction);
    this._sin = Math.sin(direction);
    const { columns, rows } = this;
    this.box = boxRound([0, columns - 1, columns * (rows - 1), columns * rows - 1].map((node) => this.placeOf(node)));
  }

  public placeOf(node: number): XZ {
    return this._placeAt(node % this.columns, Math.floor(node / this.columns));
  }

  /** Sets `column` and `row`. False off the grid. */
  public find(point: XZ): boolean {
    const x = point.x - this.origin.x;
    const z = point.z - this.origin.z;
    this.column = (x * this._cos - z * this._sin) / this.cellSize.x + (this.columns - 1) / 2;
    this.row = (x * this._sin + z * this._cos) / this.cellSize.z + (this.rows - 1) / 2;
    return this.column >= 0 && this.row >= 0 && this.column <= this.columns - 1 && this.row <= this.rows - 1;
  }

  /** The nearest to the point that was last found. */
  public get node(): number {
    return Math.round(this.row) * this.columns + Math.round(this.column);
  }

  /** Of some values for each node, at the point that was last found. */
  public blend(values: Float32Array): number {
    const column = Math.min(Math.floor(this.column), this.columns - 2);
    const row = Math.min(Math.floor(this.row), this.rows - 2);
    const at = row * this.columns + column;
    const near = values[at] + (values[at + 1] - values[at]) * (this.column - column);
    const far = values[at + this.columns] + (values[at + this.columns + 1] - values[at + this.columns]) * (this.column - column);
    return near + (far - near) * (this.row - row);
  }

  public isOnRim(node: number): boolean {
    return node < this.columns || node >= this.columns * (this.rows - 1) || (node + 1) % this.columns < 2;
  }

  /** The part that holds the marked nodes, with so many cells round them. */
  public crop(marks: Uint8Array, margin: number): GroundGrid {
    let [left, right, near, far] = [Infinity, 0, Infinity, 0];
    for (let node = 0; node < marks.length; node++) {
      if (!marks[node]) continue;
      left = Math.min(left, node % this.columns);
      right = Math.max(right, node % this.columns);
      near = Math.min(near, (far = Math.floor(node / this.columns)));
    }
    [left, near] = [Math.max(left - margin, 0), Math.max(near - margin, 0)];
    [right, far] = [Math.min(right + margin, this.columns - 1), Math.min(far + margin, this.rows - 1)];
    const [columns, rows] = [right - left + 1, far - near + 1];
    const elevations = new Float32Array(columns * rows);
    for (let row = 0; row < rows; row++) {
      const start = (near + row) * this.columns + left;
      elevations.set(this.elevations.subarray(start, start + columns), row * columns);
    }
    const origin = this._placeAt((left + right) / 2, (near + far) / 2);
    return new GroundGrid({ columns, rows, cellSize: this.cellSize, elevations }, origin, this.direction);
  }

  public toJSON(): unknown {
    const { columns, rows, cellSize, origin, direction } = this;
    return { columns, rows, cellSize, origin, direction, elevations: packHeights(this.elevations) };
  }

  private _placeAt(column: number, row: number): XZ {
    const u = (column - (this.columns - 1) / 2) * this.cellSize.x;
    const v = (row - (this.rows - 1) / 2) * this.cellSize.z;
    return { x: this.origin.x + u * this._cos + v * this._sin, z: this.origin.z + v * this._cos - u * this._sin };
  }
}

/** Takes heights as numbers, or packed as they are stored. */
export function groundOption(description: string, takesNull = false): CustomOption {
  const takes = `an object { columns, rows, cellSize, elevations, origin, direction }${takesNull ? ", or null" : ""}`;
  const read = (value: unknown, path: string): GroundGrid | null => {
    if (value instanceof GroundGrid || (value === null && takesNull)) return value;
    if (!isRecord(value)) throw invalidValue(path, takes, value);
    const { origin = { x: 0, z: 0 }, direction = 0, ...grid } = value;
    if (typeof grid.elevations === "string") grid.elevations = unpackHeights(grid.elevations, `${path}.elevations`);
    const turn = readOption<number>(angleOption(""), direction, `${path}.direction`);
    return new GroundGrid(readBathymetry(grid, path), readPlace(origin, `${path}.origin`), turn);
  };
  return { kind: "custom", takes, description, read };
}
