import { bathymetryError, rangeOf } from "./bathymetry.js";
import type { Raster } from "./raster.js";

/** A triangle this many times longer than most spans a gap in the survey. */
const GAP_LENGTH = 4;
const MAX_SIDE = 2048;

/** Grids points by straight interpolation within their Delaunay triangles. `aspect` is the length of a unit of x in units of y. */
export async function gridScattered({ x, y, z }: Record<"x" | "y" | "z", number[]>, aspect: number): Promise<Raster> {
  const { default: Delaunator } = await import("delaunator");
  const [[west, east], [south, north]] = [rangeOf(x), rangeOf(y)];
  const [u, v] = [x.map((value) => (value - west) * aspect), y.map((value) => value - south)];
  const { triangles: corners } = new Delaunator(Float64Array.from({ length: 2 * u.length }, (_, i) => (i % 2 ? v : u)[i >> 1]));
  if (corners.length === 0) throw bathymetryError("its points lie on one line. For a profile, keep two columns: distance and elevation");

  const triangles = Array.from({ length: corners.length / 3 }, (_, i) => [corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]]);
  const distance = (a: number, b: number): number => Math.hypot(u[a] - u[b], v[a] - v[b]);
  const lengths = Float64Array.from(triangles, ([a, b, c]) => Math.max(distance(a, b), distance(b, c), distance(c, a)));
  const longest = GAP_LENGTH * lengths.slice().sort()[lengths.length >> 1];
  const surveyed = triangles.filter((_, i) => lengths[i] <= longest);
  const doubleArea = (a: number, b: number, pu: number, pv: number): number => (u[b] - u[a]) * (pv - v[a]) - (v[b] - v[a]) * (pu - u[a]);
  // Two triangles to a point, so this gives about one cell to a point.
  const spacing = Math.sqrt(surveyed.reduce((sum, [a, b, c]) => sum + Math.abs(doubleArea(a, b, u[c], v[c])), 0) / surveyed.length);
  const [width, height] = [(east - west) * aspect, north - south];
  const [columns, rows] = [width, height].map((extent) => Math.min(Math.max(Math.round(extent / spacing), 1) + 1, MAX_SIDE));
  const [du, dv] = [width / (columns - 1), height / (rows - 1)];

  const elevations = new Float32Array(columns * rows).fill(NaN);
  for (const [a, b, c] of surveyed) {
    const whole = doubleArea(a, b, u[c], v[c]);
    const [[left, right], [bottom, top]] = [rangeOf([u[a], u[b], u[c]]), rangeOf([v[a], v[b], v[c]])];
    for (let row = Math.ceil(bottom / dv - 1e-6); row <= top / dv + 1e-6; row++) {
      for (let column = Math.ceil(left / du - 1e-6); column <= right / du + 1e-6; column++) {
        const shareA = doubleArea(b, c, column * du, row * dv) / whole;
        const shareB = doubleArea(c, a, column * du, row * dv) / whole;
        const shareC = 1 - shareA - shareB;
        const elevation = shareA * z[a] + shareB * z[b] + shareC * z[c];
        if (Math.min(shareA, shareB, shareC) > -1e-6 && !Number.isNaN(elevation)) elevations[row * columns + column] = elevation;
      }
    }
  }
  return { columns, rows, elevations, first: [west, south], columnStep: [du / aspect, 0], rowStep: [0, dv] };
}
