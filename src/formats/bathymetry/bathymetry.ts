import type { OptionSchema } from "../../model/options/optionSchema.js";
import { fileError } from "../text/fileBytes.js";

export type HorizontalUnit = "metres" | "feet" | "degrees";

/** A sea bed as a map: the first row is the northern one, and each row runs from west to east. */
export interface Bathymetry {
  columns: number;
  rows: number;
  /** Metres, positive up. Cells with no data are NaN. */
  elevations: Float32Array;
  /** Metres between columns (x) and between rows (z). */
  cellSize: { x: number; z: number };
  /** The middle of the grid in the file's own coordinates: easting and northing, or longitude and latitude. */
  centre: { east: number; north: number };
  /** What those coordinates were taken to be in. */
  horizontalUnit: HorizontalUnit;
}

/** For what a file does not say, or says wrongly. */
export interface BathymetryOptions {
  /** By default from the file's keys or column names, or else from the size of its coordinates and cells. */
  horizontalUnit?: HorizontalUnit;
  /** By default from the file's keys or column names, or else metres. */
  verticalUnit?: "metres" | "feet";
  /** "down" for depths. By default "up", unless a column named "depth" is mostly positive. */
  positive?: "up" | "down";
  /** One more value that marks a gap. */
  noData?: number;
}

export const BATHYMETRY_OPTIONS: OptionSchema = {
  horizontalUnit: { kind: "choice", choices: ["metres", "feet", "degrees"], description: "Of the coordinates." },
  verticalUnit: { kind: "choice", choices: ["metres", "feet"], description: "Of the heights." },
  positive: { kind: "choice", choices: ["up", "down"], description: "Whether the values are heights or depths." },
  noData: { kind: "number", min: -Number.MAX_VALUE, max: Number.MAX_VALUE, description: "Marks a gap." },
};

export const BATHYMETRY_FILE = "bathymetry file";
export const MAX_CELLS = 4096 * 4096;
export const FOOT = 0.3048;
/** No place on Earth is this far from sea level, so such values are gap markers like -32768. */
const MAX_ELEVATION = 12_000;

/** No map has coordinates this large, in any unit, and sums of much larger ones overflow. */
const MAX_COORDINATE = 1e10;

export function requireCoordinates(values: readonly number[], kind = BATHYMETRY_FILE): void {
  const stray = values.find((value) => !(Math.abs(value) <= MAX_COORDINATE));
  if (stray !== undefined) throw fileError(kind, `it reaches a coordinate of ${stray}, which is on no map`);
}

export function requireGridSize(columns: number, rows: number, line?: number): void {
  if (columns * rows > MAX_CELLS) {
    throw fileError(BATHYMETRY_FILE, `${columns} by ${rows} cells is over the limit of ${MAX_CELLS} (4096 by 4096). Crop it or use larger cells`, line);
  }
}

/** Turns a value in the file into metres up, or NaN. */
export function elevationReader({ verticalUnit, positive, noData }: BathymetryOptions): (value: number) => number {
  const factor = (verticalUnit === "feet" ? FOOT : 1) * (positive === "down" ? -1 : 1);
  const gap = Math.fround(noData ?? NaN);
  return (value) => (Math.abs(value * factor) < MAX_ELEVATION && Math.fround(value) !== gap ? value * factor + 0 : NaN);
}

/** The ways that files spell a gap in words. */
export function isGapWord(word: string): boolean {
  return /^([-+]?nan|n\/?a|null|none|nodata|[-*?])?$/i.test(word);
}

/** The least and the greatest, leaving out NaN. */
export function rangeOf(values: ArrayLike<number>): [number, number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > greatest) greatest = values[i];
  }
  return [least, greatest];
}
