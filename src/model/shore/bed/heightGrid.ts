import { numberOption, required, type OptionSchema } from "../../options/optionSchema.js";
import { invalidValue, isRecord, readOption, readOptions } from "../../options/readOptions.js";

/** Heights on a grid that is centred on the coast's origin. At a direction of 0, columns run towards +X and rows towards +Z. */
export interface HeightGrid {
  columns: number;
  rows: number;
  /** Between neighbouring heights. */
  cellSize: number | { x: number; z: number };
  /** World Y, row by row. NaN marks a hole, which is filled from its surroundings. */
  elevations: ArrayLike<number>;
}

/** A function that is sampled once, over a rectangle centred on the coast's origin. */
export interface HeightFunction {
  /** The ground's world Y at (x, z), counted from the origin along the coast's own axes. */
  elevationAt: (x: number, z: number) => number;
  size: number | { x: number; z: number };
  /** By default 4 m, or more where that would give over 512 cells a side. */
  cellSize?: number;
}

export interface CheckedGrid extends HeightGrid {
  cellSize: { x: number; z: number };
  elevations: Float32Array;
}

export const MAX_GRID_SIDE = 2048;
export const MAX_GRID_CELLS = MAX_GRID_SIDE * MAX_GRID_SIDE;
const MAX_ELEVATION = 1e5;
/** Files mark holes with numbers such as -32768, far below any sea bed. */
const DEEPEST_BED = -12_000;

const side = required({ ...numberOption(2, 1e9, "", "Heights along this side."), integer: true });
const length = numberOption(0.01, 1e6, "m", "A length.");
const anything = { kind: "custom", takes: "", description: "", read: (value: unknown): unknown => value } as const;
const GRID_FIELDS: OptionSchema = { columns: side, rows: side, cellSize: anything, elevations: anything };
const FUNCTION_FIELDS: OptionSchema = { elevationAt: anything, size: anything, cellSize: length };

function readPair(value: unknown, path: string): { x: number; z: number } {
  if (isRecord(value)) return readOptions({ x: required(length), z: required(length) }, value, `${path}.`);
  const both = readOption<number>(length, value, path);
  return { x: both, z: both };
}

function requireSize(columns: number, rows: number, path: string): void {
  if (Math.max(columns, rows) <= MAX_GRID_SIDE) return;
  throw new RangeError(
    `babylon-ocean: "${path}" has ${columns} by ${rows} heights, but the limit is ${MAX_GRID_SIDE} a side. Use larger cells.`,
  );
}

/** Fills holes ring by ring from their rims, each height with the mean of its neighbours that have one. */
function fillHoles({ columns, elevations }: CheckedGrid, path: string): void {
  const count = elevations.length;
  const neighbours = (at: number): number[] =>
    [at - columns, at + columns, at % columns > 0 ? at - 1 : -1, (at + 1) % columns > 0 ? at + 1 : -1].filter(
      (other) => other >= 0 && other < count,
    );
  const known = (at: number): number[] =>
    neighbours(at)
      .map((other) => elevations[other])
      .filter((height) => !Number.isNaN(height));
  if (elevations.every(Number.isNaN)) throw new RangeError(`babylon-ocean: "${path}" is all holes: none of its heights is a number.`);
  let ring: number[] = [];
  for (let at = 0; at < count; at++) if (Number.isNaN(elevations[at]) && known(at).length > 0) ring.push(at);
  while (ring.length > 0) {
    const means = ring.map(known).map((heights) => heights.reduce((sum, height) => sum + height) / heights.length);
    ring.forEach((at, index) => (elevations[at] = means[index]));
    ring = [...new Set(ring.flatMap(neighbours).filter((at) => Number.isNaN(elevations[at])))];
  }
}

function readHeights(
  columns: number,
  rows: number,
  cellSize: CheckedGrid["cellSize"],
  heightAt: (at: number) => unknown,
  path: string,
): CheckedGrid {
  const elevations = new Float32Array(columns * rows);
  for (let at = 0; at < elevations.length; at++) {
    const height = heightAt(at) ?? NaN;
    if (typeof height !== "number") {
      throw invalidValue(`${path} (column ${at % columns}, row ${Math.floor(at / columns)})`, "a number", height);
    }
    elevations[at] = height > DEEPEST_BED && height < MAX_ELEVATION ? height : NaN;
  }
  const grid = { columns, rows, cellSize, elevations };
  fillHoles(grid, path);
  return grid;
}

function sampleFunction(value: unknown, path: string): CheckedGrid {
  const given = readOptions<HeightFunction>(FUNCTION_FIELDS, value, `${path}.`);
  if (typeof given.elevationAt !== "function") throw invalidValue(`${path}.elevationAt`, "a function of x and z", given.elevationAt);
  const size = readPair(given.size, `${path}.size`);
  const step = given.cellSize ?? Math.max(Math.max(size.x, size.z) / 511, Math.min(4, Math.max(size.x, size.z) / 64));
  const [columns, rows] = [size.x, size.z].map((extent) => Math.max(Math.round(extent / step), 1) + 1);
  requireSize(columns, rows, path);
  const cell = { x: size.x / (columns - 1), z: size.z / (rows - 1) };
  const heightAt = (at: number): number =>
    given.elevationAt((at % columns) * cell.x - size.x / 2, Math.floor(at / columns) * cell.z - size.z / 2);
  return readHeights(columns, rows, cell, heightAt, `${path}.elevationAt`);
}

/** Checks a grid or samples a function, and returns a grid of its own with no holes. */
export function readBathymetry(value: unknown, path: string): CheckedGrid {
  if (!isRecord(value)) throw invalidValue(path, "an object { columns, rows, cellSize, elevations } or { elevationAt, size }", value);
  if ("elevationAt" in value) return sampleFunction(value, path);
  const { columns, rows, cellSize, elevations } = readOptions<HeightGrid>(GRID_FIELDS, value, `${path}.`);
  requireSize(columns, rows, path);
  if (elevations?.length !== columns * rows) {
    throw invalidValue(`${path}.elevations`, `a list of ${columns * rows} heights (columns times rows)`, elevations?.length ?? elevations);
  }
  return readHeights(columns, rows, readPair(cellSize, `${path}.cellSize`), (at) => elevations[at], `${path}.elevations`);
}

/** Little-endian 32-bit floats in base64: a quarter of the size of a JSON list, and exact. */
export function packHeights(heights: ArrayLike<number>): string {
  const view = new DataView(new ArrayBuffer(4 * heights.length));
  for (let i = 0; i < heights.length; i++) view.setFloat32(4 * i, heights[i], true);
  const bytes = new Uint8Array(view.buffer);
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

export function unpackHeights(packed: unknown, path: string): Float32Array {
  let text: string;
  try {
    text = atob(packed as string);
  } catch {
    throw invalidValue(path, "heights in base64", packed);
  }
  const view = new DataView(Uint8Array.from(text, (character) => character.charCodeAt(0)).buffer);
  return Float32Array.from({ length: text.length >> 2 }, (_, i) => view.getFloat32(4 * i, true));
}
