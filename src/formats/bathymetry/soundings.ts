import { bathymetryError, MAX_CELLS, rangeOf, requireCoordinates } from "./bathymetry.js";
import { looksLikeDegrees, metresPerUnit } from "./geography.js";
import type { PointTable } from "./pointTable.js";
import type { Raster } from "./raster.js";
import { gridScattered } from "./scattered.js";

type Soundings = Required<Pick<PointTable, "x" | "y" | "z">> & Pick<PointTable, "unit">;

/** The even spacing that all the values keep to, within rounding, if there is one. */
function findSpacing(values: number[]): { first: number; step: number; count: number } | undefined {
  const sorted = Float64Array.from(new Set(values)).sort();
  const span = sorted[sorted.length - 1] - sorted[0];
  const gaps = sorted.slice(1).map((value, i) => value - sorted[i]).filter((gap) => gap > 1e-6 * span);
  const [least] = rangeOf(gaps);
  const steps = gaps.reduce((sum, gap) => sum + Math.round(gap / least), 0);
  const step = span / steps;
  const isOnLattice = (value: number): boolean => Math.abs((value - sorted[0]) / step - Math.round((value - sorted[0]) / step)) < 0.15;
  return sorted.every(isOnLattice) ? { first: sorted[0], step, count: steps + 1 } : undefined;
}

/** Puts points that lie on an east-north lattice into its cells, in whatever order they come. Repeats are averaged. */
function gridLattice({ x, y, z, unit }: Soundings): Raster | undefined {
  const [east, north] = [findSpacing(x), findSpacing(y)];
  if (!east || !north || east.count * north.count > Math.min(MAX_CELLS, 100 * x.length)) return undefined;
  const cells = x.map((_, i) => Math.round((y[i] - north.first) / north.step) * east.count + Math.round((x[i] - east.first) / east.step));
  const isListed = new Uint8Array(east.count * north.count);
  for (const cell of cells) isListed[cell] = 1;
  // A turned grid, or scattered points in whole metres, fit some fine lattice too, but leave the cells beside them empty.
  const hasNeighbours = (step: number): boolean => cells.filter((cell) => isListed[cell + step] || isListed[cell - step]).length >= cells.length / 2;
  if (!hasNeighbours(1) || !hasNeighbours(east.count)) return undefined;
  const elevations = new Float32Array(isListed.length).fill(NaN);
  const counts = new Uint32Array(isListed.length);
  cells.forEach((cell, i) => {
    if (!Number.isNaN(z[i])) elevations[cell] = ++counts[cell] === 1 ? z[i] : elevations[cell] + (z[i] - elevations[cell]) / counts[cell];
  });
  const first = [east.first, north.first] as const;
  return { columns: east.count, rows: north.count, elevations, first, columnStep: [east.step, 0], rowStep: [0, north.step], unit };
}

/** Settles the unit, puts longitude first, and joins a survey that crosses the 180th meridian. */
function georeference({ x, y, z, unit }: Soundings): Required<Soundings> {
  const joined = (longitudes: number[]): number[] => {
    const isAcross = longitudes.some((value) => value > 0) && longitudes.every((value) => Math.abs(value) > 170 && Math.abs(value) <= 180);
    return isAcross ? longitudes.map((value) => (value < 0 ? value + 360 : value)) : longitudes;
  };
  const isDegrees = (longitudes: number[], latitudes: number[]): boolean => {
    const [east, north] = [rangeOf(joined(longitudes)), rangeOf(latitudes)];
    if (unit !== undefined) return unit === "degrees" && north.every((latitude) => Math.abs(latitude) <= 90);
    return looksLikeDegrees(east, north, Math.sqrt(((east[1] - east[0]) * (north[1] - north[0])) / z.length), z);
  };
  if (isDegrees(x, y)) return { x: joined(x), y, z, unit: "degrees" };
  if (isDegrees(y, x)) return { x: joined(y), y: x, z, unit: "degrees" };
  return { x, y, z, unit: unit ?? "metres" };
}

export async function gridSoundings(table: Soundings): Promise<Raster> {
  for (const values of [table.x, table.y]) requireCoordinates(values);
  const isFlat = [table.x, table.y].some((values) => values.every((value) => value === values[0]));
  if (isFlat) throw bathymetryError("its points lie on one line. For a profile, keep two columns: distance and elevation");
  const soundings = georeference(table);
  const [south, north] = rangeOf(soundings.y);
  const metres = metresPerUnit(soundings.unit, (south + north) / 2);
  return gridLattice(soundings) ?? { ...(await gridScattered(soundings, Math.abs(metres[0] / metres[1]))), unit: soundings.unit };
}
