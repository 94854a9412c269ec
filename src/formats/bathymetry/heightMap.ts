import { startsWith } from "../text/fileBytes.js";
import { bathymetryError, type BathymetryOptions, decoded, elevationReader, type HeightMapOptions, requireGridSize } from "./bathymetry.js";
import type { Raster } from "./raster.js";

/** From 0 to `top`, or NaN where the picture is clear. */
interface Levels {
  columns: number;
  rows: number;
  top: number;
  at(cell: number): number;
}

export const isPng = (bytes: Uint8Array): boolean => startsWith(bytes, 0x89, 0x50, 0x4e, 0x47);

async function readPng(bytes: Uint8Array): Promise<Levels> {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length >= 24) requireGridSize(header.getUint32(16), header.getUint32(20));
  const { decode, convertIndexedToRgb } = await import("fast-png");
  const png = await decoded("PNG", async () => decode(bytes, { checkCrc: true }));
  if (png.depth < 8 && !png.palette) throw bathymetryError(`the PNG has ${png.depth} bits to a pixel. A height map needs 8 or 16`);
  const data = png.palette ? await decoded("PNG", async () => convertIndexedToRgb(png)) : png.data;
  const channels = png.palette?.[0].length ?? png.channels;
  if (data.length < png.width * png.height * channels) throw bathymetryError("the PNG is cut short");
  const at = (cell: number): number => {
    const first = cell * channels;
    const level = data[first];
    if ((channels % 2 === 0 && data[first + channels - 1] === 0) || (!png.palette && level === png.transparency?.[0])) return NaN;
    if (channels > 2 && (data[first + 1] !== level || data[first + 2] !== level))
      throw bathymetryError("the PNG is a colour picture, not a grey height map");
    return level;
  };
  return { columns: png.width, rows: png.height, top: png.depth === 16 ? 65535 : 255, at };
}

/** Unsigned 16-bit values with no header, as Unity, Unreal, World Machine and Gaea write them. */
function readRaw(bytes: Uint8Array, { columns: given, byteOrder }: HeightMapOptions): Levels {
  const count = bytes.length / 2;
  const columns = given ?? Math.sqrt(count);
  const rows = count / columns;
  if (!Number.isInteger(columns) || !Number.isInteger(rows) || rows === 0) {
    const shape = given ? `rows of ${given} 16-bit values` : "a square of 16-bit values. If it is not square, give heightMap.columns";
    throw bathymetryError(`as a RAW height map, its ${bytes.length} bytes do not make ${shape}`);
  }
  requireGridSize(columns, rows);
  // Ground is smooth, so the high byte is the one that changes less from cell to cell.
  const change = [0, 0];
  for (let i = 2; i < bytes.length; i++) change[i % 2] += Math.abs(bytes[i] - bytes[i - 2]);
  const isLittleEndian = byteOrder ? byteOrder === "little" : change[1] <= change[0];
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return { columns, rows, top: 65535, at: (cell) => view.getUint16(2 * cell, isLittleEndian) };
}

/** A PNG, or else RAW. Neither says how large or how high it is, so the options must. */
export async function readHeightMap(bytes: Uint8Array, options: BathymetryOptions): Promise<Raster> {
  const map = options.heightMap;
  if (!map) throw bathymetryError("a PNG height map has no scale. Give the option heightMap: { cellSize, lowest, highest }");
  const { cellSize, lowest, highest } = map;
  if (!(highest > lowest)) throw bathymetryError(`heightMap.highest, ${highest}, must be above heightMap.lowest, ${lowest}`);
  const { columns, rows, top, at } = isPng(bytes) ? await readPng(bytes) : readRaw(bytes, map);
  const toElevation = elevationReader({ ...options, noData: undefined });
  const elevations = new Float32Array(columns * rows).map((_, cell) => {
    const level = at(cell);
    return level === options.noData ? NaN : toElevation(lowest + ((highest - lowest) * level) / top);
  });
  const step = map.firstRow === "south" ? cellSize : -cellSize;
  const first = [((1 - columns) * cellSize) / 2, ((1 - rows) * step) / 2] as const;
  return { columns, rows, elevations, first, columnStep: [cellSize, 0], rowStep: [0, step], unit: options.horizontalUnit ?? "metres" };
}
