import { type Bathymetry, bathymetryError, type HorizontalUnit, MAX_CELLS, rangeOf, requireCoordinates } from "./bathymetry.js";
import { groundScale, looksLikeDegrees, metresPerUnit, type Pair, type Projection } from "./geography.js";

/** A grid as a file lays it out, in any row order or rotation. Pairs are east and north, in the file's coordinates. */
export interface Raster {
  columns: number;
  rows: number;
  elevations: Float32Array;
  /** The centre of the first cell. */
  first: Pair;
  columnStep: Pair;
  rowStep: Pair;
  /** Guessed if it is not given. */
  unit?: HorizontalUnit;
  /** Only if it is far from true. */
  projection?: Projection;
}

/** The height at a fractional column and row, from the neighbours that have one. NaN if the nearest has none. */
function sample({ columns, rows, elevations }: Raster, column: number, row: number): number {
  const at = (i: number, j: number): number => (i >= 0 && i < columns && j >= 0 && j < rows ? elevations[j * columns + i] : NaN);
  const closest = at(Math.round(column), Math.round(row));
  if (Number.isNaN(closest) || Math.abs(column - Math.round(column)) + Math.abs(row - Math.round(row)) < 1e-4) return closest;
  let [sum, total] = [0, 0];
  for (let corner = 0; corner < 4; corner++) {
    const [i, j] = [Math.floor(column) + (corner & 1), Math.floor(row) + (corner >> 1)];
    const weight = (1 - Math.abs(column - i)) * (1 - Math.abs(row - j));
    if (Number.isNaN(at(i, j))) continue;
    sum += weight * at(i, j);
    total += weight;
  }
  return sum / total;
}

/** Turns a raster north up. One that is only flipped or turned by right angles keeps its values exactly. */
export function toBathymetry(raster: Raster): Bathymetry {
  const { first, columnStep, rowStep, projection } = raster;
  const determinant = columnStep[0] * rowStep[1] - columnStep[1] * rowStep[0];
  if (!Number.isFinite(first[0] + first[1] + determinant + 1 / determinant)) throw bathymetryError("its cells have no size or no position");
  if (raster.elevations.every(Number.isNaN)) throw bathymetryError("every cell is marked as having no data");

  const [east, north] = [0, 1].map((axis) => {
    const [along, down] = [(raster.columns - 1) * columnStep[axis], (raster.rows - 1) * rowStep[axis]];
    return rangeOf([0, along, down, along + down].map((offset) => first[axis] + offset));
  });
  const steps = [0, 1].map((axis) => Math.hypot(columnStep[axis], rowStep[axis]));
  requireCoordinates([...east, ...north, ...steps]);
  const counts = (growth: number): number[] =>
    [east, north].map(([from, to], axis) => Math.round((to - from) / (steps[axis] * growth)) + 1);
  let growth = 1;
  while (counts(growth)[0] * counts(growth)[1] > MAX_CELLS) growth *= 1.05;
  const [columns, rows] = counts(growth);
  const [stepEast, stepNorth] = steps.map((step) => step * growth);
  const centre = { east: (east[0] + east[1]) / 2, north: (north[0] + north[1]) / 2 };

  const elevations = new Float32Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    const y = centre.north - first[1] + ((rows - 1) / 2 - row) * stepNorth;
    for (let column = 0; column < columns; column++) {
      const x = centre.east - first[0] + (column - (columns - 1) / 2) * stepEast;
      const sourceColumn = (x * rowStep[1] - y * rowStep[0]) / determinant;
      const sourceRow = (y * columnStep[0] - x * columnStep[1]) / determinant;
      elevations[row * columns + column] = sample(raster, sourceColumn, sourceRow);
    }
  }

  const horizontalUnit = raster.unit ?? (looksLikeDegrees(east, north, Math.max(...steps), elevations) ? "degrees" : "metres");
  if (horizontalUnit === "degrees" && Math.abs(centre.north) >= 90) {
    throw bathymetryError(`its coordinates are not degrees: the latitude would be ${centre.north}`);
  }
  const metres = metresPerUnit(horizontalUnit, centre.north);
  const ground = projection && horizontalUnit !== "degrees" ? groundScale(projection, centre.north * metres[1]) : [1, 1];
  const cellSize = { x: stepEast * metres[0] * ground[0], z: stepNorth * metres[1] * ground[1] };
  if (!(cellSize.x > 0 && cellSize.x < Infinity)) throw bathymetryError("its projection gives its cells no size");
  return { columns, rows, elevations, cellSize, centre, horizontalUnit };
}
