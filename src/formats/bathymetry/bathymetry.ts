import { numberOption, type OptionSchema, required } from "../../model/options/optionSchema.js";
import { invalidValue } from "../../model/options/readOptions.js";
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

/** The scale of a PNG or RAW height map, which holds none. */
export interface HeightMapOptions {
  /** Metres between pixels. */
  cellSize: number;
  /** The elevation of black, or 0. */
  lowest: number;
  /** The elevation of white, or 65535. */
  highest: number;
  /** By default "north". Unity's RAW files start in the south. */
  firstRow?: "north" | "south";
  /** Of a RAW file that is not square. */
  columns?: number;
  /** Of a RAW file. By default the one that gives the smoother ground. */
  byteOrder?: "little" | "big";
}

/** What a file says of its values. */
export interface VerticalAxis {
  /** In one of its units. */
  metres: number;
  isDown: boolean;
}

/** For what a file does not say, or says wrongly. */
export interface BathymetryOptions {
  /** By default from the file's keys or column names, or else from the size of its coordinates and cells. */
  horizontalUnit?: HorizontalUnit;
  /** By default from the file's keys or column names, or else metres. */
  verticalUnit?: "metres" | "feet";
  /** "down" for depths. By default "up", unless the file says otherwise, or what it names "depth" is mostly positive. */
  positive?: "up" | "down";
  /** One more value that marks a gap. */
  noData?: number;
  /** The grid to read from a netCDF file. By default the one named as an elevation or a depth. */
  variable?: string;
  /** Needed for a PNG. With it, a file in no other format is read as RAW. */
  heightMap?: HeightMapOptions;
}

export const BATHYMETRY_OPTIONS: OptionSchema = {
  horizontalUnit: { kind: "choice", choices: ["metres", "feet", "degrees"], description: "Of the coordinates." },
  verticalUnit: { kind: "choice", choices: ["metres", "feet"], description: "Of the heights." },
  positive: { kind: "choice", choices: ["up", "down"], description: "Whether the values are heights or depths." },
  noData: { kind: "number", min: -Number.MAX_VALUE, max: Number.MAX_VALUE, description: "Marks a gap." },
  variable: {
    kind: "custom",
    takes: "a name",
    description: "The grid to read from a netCDF file.",
    read(value, path) {
      if (typeof value !== "string") throw invalidValue(path, "a name", value);
      return value;
    },
  },
  heightMap: {
    kind: "group",
    description: "The scale of a PNG or RAW height map.",
    fields: {
      cellSize: required(numberOption(1e-6, 1e5, "m", "Between pixels.")),
      lowest: required(numberOption(-40_000, 40_000, "m", "The elevation of black.")),
      highest: required(numberOption(-40_000, 40_000, "m", "The elevation of white.")),
      firstRow: { kind: "choice", choices: ["north", "south"], description: "Where the file starts." },
      columns: { ...numberOption(1, 2 ** 24, "", "Of a RAW file that is not square."), integer: true },
      byteOrder: { kind: "choice", choices: ["little", "big"], description: "Of a RAW file." },
    },
  },
};

export const BATHYMETRY_FILE = "bathymetry file";

export const bathymetryError = (cause: string): Error => fileError(BATHYMETRY_FILE, cause);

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
    throw fileError(
      BATHYMETRY_FILE,
      `${columns} by ${rows} cells is over the limit of ${MAX_CELLS} (4096 by 4096). Crop it or use larger cells`,
      line,
    );
  }
}

/** Runs a library's decoder, and gives its faults as the file's. */
export async function decoded<T>(format: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    const detail = String((cause as Error)?.message ?? cause);
    if (detail.startsWith("babylon-ocean:")) throw cause;
    const reason = detail.trim().split("\n").at(-1)!.trim();
    const error = bathymetryError(`the ${format} is damaged or cut short, or uses a feature that cannot be read (${reason})`);
    throw Object.assign(error, { cause });
  }
}

const NAMED_UNITS: [RegExp, number][] = [
  [/\b(ft(us)?|foot|feet)\b/i, FOOT],
  [/\b(fathoms?|ftm|fm)\b/i, 6 * FOOT],
  [/\b(km|kilomet(er|re)s?)\b/i, 1000],
  [/\b(dm|decimet(er|re)s?)\b/i, 0.1],
  [/\b(cm|centimet(er|re)s?)\b/i, 0.01],
  [/\b(mm|millimet(er|re)s?)\b/i, 0.001],
  [/\b(m|met(er|re)s?)\b(?!\/| s)/i, 1],
];

export function metresInNamedUnit(name: unknown): number | undefined {
  return NAMED_UNITS.find(([pattern]) => pattern.test(String(name).replaceAll("_", " ")))?.[1];
}

/** Turns a value in the file into metres up, or NaN. The options win over what the file says. */
export function elevationReader({ verticalUnit, positive, noData }: BathymetryOptions, said?: VerticalAxis): (value: number) => number {
  const metres = verticalUnit ? (verticalUnit === "feet" ? FOOT : 1) : (said?.metres ?? 1);
  const factor = (positive ? positive === "down" : said?.isDown) ? -metres : metres;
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
