// Coasts whose answers follow from geometry. The unit tests hold them, and `npm run validate -- --only=surfLaws` prints them.
import { Coast, SeaModel } from "babylon-ocean/model";
import { record } from "./measureSea.js";
import { beach, range, regularSea, transect, waveHeights } from "./measureSurf.js";
import { rms, standardDeviation } from "./statistics.js";

export const swell = (significantHeight, peakPeriod, direction, spread) => ({ swells: [{ significantHeight, peakPeriod, direction, spread }] });
export const significantHeights = (sea, points, count = 400) => record(sea, points, count, 3.53).map((heights) => 4 * standardDeviation(heights));

/** The share of a swell's height that is left at some distances behind an island 400 m across. */
export function behindIsland(distances) {
  const elevationAt = (x, z) => (Math.hypot(x, z + 4000) < 200 ? 20 : -500);
  const options = swell(2, 12, 0, 0.35);
  const points = distances.flatMap((distance) => [0, distance - 3800]);
  const open = significantHeights(new SeaModel({ beaufort: 0, ...options }), points);
  return significantHeights(beach(options, { bathymetry: { size: 10_000, cellSize: 80, elevationAt } }), points).map((height, i) => height / open[i]);
}

/** The significant height in a walled basin 300 m across, and in the open sea. */
export function inBasin(options, depth) {
  const elevationAt = (x, z) => (Math.abs(Math.max(Math.abs(x), Math.abs(z)) - 162) < 12 ? 6 : -depth);
  const [inside, open] = significantHeights(beach(options, { bathymetry: { size: 600, cellSize: 6, elevationAt } }), [0, 0, 0, -5000]);
  return { inside, open };
}

/** Healy's reflection coefficient, from the highest and lowest of the standing waves before a wall at z = 0. */
export function reflectionOf(coast, direction = 0) {
  const heights = waveHeights(beach({ ...regularSea(0.8, 8, direction), depth: 10 }, coast), transect(range(12, 100, 45)), 8);
  const [most, least] = [Math.max(...heights), Math.min(...heights)];
  return (most - least) / (most + least);
}

/** The rms and the largest change of height across 2 m of the line x = 0, in the surf of a plane beach that is made of `coasts`. */
export function stepAtJoin(options, coasts) {
  const sea = new SeaModel({ beaufort: 0, ...options });
  for (const coast of coasts) new Coast(sea, coast);
  const series = record(sea, range(20, 280, 27).flatMap((distance) => [-1, -distance, 1, -distance]), 240, 0.53);
  const steps = series.flatMap((heights, i) => (i % 2 === 0 ? heights.map((height, frame) => Math.abs(height - series[i + 1][frame])) : []));
  return { rms: rms(steps), largest: Math.max(...steps), height: 4 * rms(series.map(standardDeviation)) };
}

/** A stretch of that beach, whose shoreline is at z = 0. */
export const tile = (x, width, cellSize = 6) => ({
  origin: { x, z: -240 },
  bathymetry: { size: { x: width, z: 600 }, cellSize, elevationAt: (_, z) => (z - 240) / 30 },
});
