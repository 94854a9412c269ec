import { clamp, smoothstep } from "../../math.js";
import type { CoastOptions } from "../coastOptions.js";
import { Axis } from "./axis.js";
import { Bed } from "./bed.js";
import type { CheckedGrid } from "./heightGrid.js";

/** A coarse grid's cells are split towards this size, as far as this many nodes allow. */
const WANTED_STEP = 4;
const REFINED_NODES = 400_000;
const MAX_REFINED_SIDE = 2048;

/** Any coast, from a grid of heights centred on the origin. */
export class GridBed extends Bed {
  public readonly isBeach = false;
  public readonly endsAtOpenDepth = false;
  public readonly halfLength: number;
  public readonly halfWidth: number;
  public readonly margin: number;
  public readonly lowest: number;
  public readonly highest: number;
  public readonly along: Axis;
  public readonly across: Axis;

  public constructor(
    { origin = { x: 0, z: 0 }, direction = 0 }: CoastOptions,
    private readonly _grid: CheckedGrid,
  ) {
    super(origin.x, origin.z, direction);
    const { columns, rows, cellSize, elevations } = _grid;
    this.halfLength = ((columns - 1) * cellSize.x) / 2;
    this.halfWidth = ((rows - 1) * cellSize.z) / 2;
    this.margin = clamp(Math.max(this.halfLength, this.halfWidth) / 2, 200, 2000);
    this.lowest = elevations.reduce((least, elevation) => Math.min(least, elevation));
    this.highest = elevations.reduce((most, elevation) => Math.max(most, elevation));
    const affordable = Math.sqrt(REFINED_NODES / (columns * rows));
    const axis = (count: number, size: number, half: number): Axis => {
      const split = Math.max(Math.floor(Math.min(size / WANTED_STEP + 0.5, affordable, MAX_REFINED_SIDE / count)), 1);
      return new Axis(-half, size / split, (count - 1) * split, 0.2, this.margin, this.margin);
    };
    this.along = axis(columns, cellSize.x, this.halfLength);
    this.across = axis(rows, cellSize.z, this.halfWidth);
  }

  public insideAt(u: number, v: number): number {
    return smoothstep(this.margin, 0, Math.abs(u) - this.halfLength) * smoothstep(this.margin, 0, Math.abs(v) - this.halfWidth);
  }

  protected _read(): void {
    const { columns, rows, cellSize, elevations } = this._grid;
    const x = Math.min(Math.max((this.u + this.halfLength) / cellSize.x, 0), columns - 1);
    const z = Math.min(Math.max((this.v + this.halfWidth) / cellSize.z, 0), rows - 1);
    const column = Math.min(x | 0, columns - 2);
    const row = Math.min(z | 0, rows - 2);
    const at = row * columns + column;
    const near = elevations[at] + (x - column) * (elevations[at + 1] - elevations[at]);
    const far = elevations[at + columns] + (x - column) * (elevations[at + columns + 1] - elevations[at + columns]);
    this.elevation = near + (z - row) * (far - near);
  }
}
