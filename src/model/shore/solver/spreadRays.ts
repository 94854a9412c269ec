import { fraction, normalQuantile, TWO_PI } from "../../math.js";
import type { Dispersion, JobTrain, Rays, Water } from "./job.js";
import { bordersOf, Cursor, finestStep } from "./nodes.js";

/** Rays launched for each cell's width of an edge. */
const RAYS_PER_CELL = 14;
/** Even a regular wave gets this spread, which stands for the diffraction that softens its caustics. */
const LEAST_SPREAD = 0.08;
/** The energy is averaged over this share of a wavelength, or over `LEAST_BLUR` cells. */
const BLUR = 0.2;
const LEAST_BLUR = 2.5;
/** Short of a cell, so that no ray steps over a wall. */
const STEP = 0.9;
// Irrational steps spread the rays' directions, and the lengths of their first steps, evenly.
const GOLDEN = 0.6180339887;
const PLASTIC = 0.7548776662;

/** Two a node: the gradient of ln k, which bends rays. Land does not. */
function bendingOf({ us, vs, isDry }: Water, wavenumber: Float32Array): Float32Array {
  const columns = us.length;
  const logs = wavenumber.map(Math.log);
  const bending = new Float32Array(2 * logs.length);
  for (let row = 0, node = 0; row < vs.length; row++) {
    for (let column = 0; column < columns; column++, node++) {
      const left = column > 0 ? 1 - isDry[node - 1] : 0;
      const right = column < columns - 1 ? 1 - isDry[node + 1] : 0;
      const below = row > 0 ? 1 - isDry[node - columns] : 0;
      const above = row < vs.length - 1 ? 1 - isDry[node + columns] : 0;
      bending[2 * node] = (logs[node + right] - logs[node - left]) / (us[column + right] - us[column - left] || 1);
      bending[2 * node + 1] = (logs[node + above * columns] - logs[node - below * columns]) / (vs[row + above] - vs[row - below] || 1);
    }
  }
  return bending;
}

/** A two-sided exponential filter that does not reach across land or breakers. */
function blurWater({ us, vs }: Water, flux: Float32Array, wavenumber: Float32Array, limits: Float32Array): void {
  const columns = us.length;
  const pull = (node: number, from: number, gap: number): void => {
    if (limits[node] < 1 || limits[from] < 1) return;
    const reach = Math.max((BLUR * TWO_PI) / (wavenumber[node] * gap), LEAST_BLUR);
    flux[node] += (reach / (1 + reach)) * (flux[from] - flux[node]);
  };
  for (let start = 0; start < flux.length; start += columns) {
    for (let column = 1; column < columns; column++) pull(start + column, start + column - 1, us[column] - us[column - 1]);
    for (let column = columns - 2; column >= 0; column--) pull(start + column, start + column + 1, us[column + 1] - us[column]);
  }
  for (let row = 1; row < vs.length; row++) {
    for (let node = row * columns; node < (row + 1) * columns; node++) pull(node, node - columns, vs[row] - vs[row - 1]);
  }
  for (let row = vs.length - 2; row >= 0; row--) {
    for (let node = row * columns; node < (row + 1) * columns; node++) pull(node, node + columns, vs[row + 1] - vs[row]);
  }
}

/**
 * The energy flux at each node of a grid, from thousands of rays over all of a train's directions (Bouws and Battjes 1982). Rays that
 * cross add up, so shoals focus and shadows close. Land stops a ray, and shallows leave it no more than `limits`.
 */
export function spreadRays(water: Water, train: JobTrain, dispersion: Dispersion, rays: Rays, limits: Float32Array): Float32Array {
  const { us, vs } = water;
  const { wavenumber, openWavenumber } = dispersion;
  const columns = us.length;
  const rows = vs.length;
  const [alongBorders, acrossBorders] = [bordersOf(us), bordersOf(vs)];
  const bending = bendingOf(water, wavenumber);
  const flux = new Float32Array(columns * rows);

  function follow(u: number, v: number, column: number, row: number, angle: number, width: number, strength: number, pace: number): void {
    let along = Math.sin(angle);
    let across = Math.cos(angle);
    // A ray that is trapped round an island must end too.
    for (let steps = 3 * (columns + rows); steps > 0 && strength > 0; steps--) {
      const node = row * columns + column;
      const cellAlong = alongBorders[column + 1] - alongBorders[column];
      const cellAcross = acrossBorders[row + 1] - acrossBorders[row];
      const step = pace / Math.max(Math.abs(along) / cellAlong, Math.abs(across) / cellAcross);
      if (limits[node] < strength) strength = limits[node];
      flux[node] += (strength * width * step) / (cellAlong * cellAcross);
      const turn = step * (bending[2 * node] * across - bending[2 * node + 1] * along);
      const turned = along + turn * across;
      const scale = 1 / Math.sqrt(1 + turn * turn);
      across = (across - turn * along) * scale;
      along = turned * scale;
      u += step * along;
      v += step * across;
      if (u < us[0] || u > us[columns - 1] || v < vs[0] || v > vs[rows - 1]) return;
      while (u < alongBorders[column]) column--;
      while (u > alongBorders[column + 1]) column++;
      while (v < acrossBorders[row]) row--;
      while (v > acrossBorders[row + 1]) row++;
      pace = STEP;
    }
  }

  const isGiven = new Set(train.inflow.nodes);
  const spread = Math.max(train.spread, LEAST_SPREAD);
  for (let edge = 0; edge < 4; edge++) {
    const isRow = edge < 2;
    const inwards = edge % 2 === 0 ? 1 : -1;
    const positions = isRow ? us : vs;
    const fixed = inwards > 0 ? 0 : (isRow ? rows : columns) - 1;
    const length = positions[positions.length - 1] - positions[0];
    const count = Math.ceil(RAYS_PER_CELL * Math.min(length / finestStep(positions), 3 * positions.length));
    const cursor = new Cursor(positions);
    for (let ray = 0; ray < count; ray++) {
      const position = positions[0] + ((ray + 0.5) * length) / count;
      cursor.moveTo(position);
      const nearest = cursor.node + Math.round(cursor.share);
      const [column, row] = isRow ? [nearest, fixed] : [fixed, nearest];
      const node = row * columns + column;
      const isInflow = isGiven.has(node);
      const mean = isInflow
        ? Math.atan2(rays.direction[2 * node], rays.direction[2 * node + 1])
        : Math.atan2(train.alongShare, train.acrossShare);
      // Refraction narrows a spread.
      const angle = mean + spread * Math.min(openWavenumber / wavenumber[node], 1) * normalQuantile(fraction(0.5 + ray * GOLDEN));
      const width = (inwards * (isRow ? Math.cos(angle) : Math.sin(angle)) * length) / count;
      if (width <= 0) continue;
      const [u, v] = isRow ? [position, vs[row]] : [us[column], position];
      follow(u, v, column, row, angle, width, isInflow ? rays.flux[node] : 1, STEP * fraction(0.5 + ray * PLASTIC));
    }
  }
  blurWater(water, flux, wavenumber, limits);
  return flux;
}
