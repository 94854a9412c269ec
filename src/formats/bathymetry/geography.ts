import { FOOT, type HorizontalUnit, rangeOf } from "./bathymetry.js";

export type Pair = readonly [number, number];

/** WGS 84. */
const EARTH_RADIUS = 6_378_137;
const ECCENTRICITY_SQUARED = 0.00669437999;

/** Metres to a unit of the coordinates, eastward and northward. For degrees, on the ellipsoid at latitude `north`. */
export function metresPerUnit(unit: HorizontalUnit, north: number): Pair {
  if (unit !== "degrees") return unit === "feet" ? [FOOT, FOOT] : [1, 1];
  const latitude = (north * Math.PI) / 180;
  const flattening = 1 - ECCENTRICITY_SQUARED * Math.sin(latitude) ** 2;
  const primeVertical = (EARTH_RADIUS * Math.PI) / 180 / Math.sqrt(flattening);
  return [primeVertical * Math.cos(latitude), (primeVertical * (1 - ECCENTRICITY_SQUARED)) / flattening];
}

/** A map projection that stretches distances far from the equator. */
export interface Projection {
  kind: "mercator" | "webMercator" | "equirectangular";
  /** The latitude at which it is true, in degrees. */
  parallel?: number;
  /** Map distance over ground distance at that latitude. */
  scale?: number;
  /** In metres. */
  falseNorthing?: number;
}

/** Ground distance over map distance, eastward and northward, at a northing in metres (Snyder 1987, chapters 7 and 12). */
export function groundScale({ kind, parallel = 0, scale = 1, falseNorthing = 0 }: Projection, northing: number): Pair {
  const squared = kind === "mercator" ? ECCENTRICITY_SQUARED : 0;
  const radiusOfParallel = (latitude: number): number => Math.cos(latitude) / Math.sqrt(1 - squared * Math.sin(latitude) ** 2);
  const equator = scale * radiusOfParallel((parallel * Math.PI) / 180);
  const north = (northing - falseNorthing) / EARTH_RADIUS;
  if (kind === "equirectangular") return [Math.abs(Math.cos(north)) / equator, 1];
  const conformal = Math.atan(Math.sinh(north / equator));
  const ratio = radiusOfParallel(conformal + (squared / 2) * Math.sin(2 * conformal)) / equator;
  return [ratio, ratio];
}

/** Coordinates are degrees if they lie on the globe and, taken as metres, would give cells under a centimetre or a bed like a wall. */
export function looksLikeDegrees(east: Pair, north: Pair, cellSize: number, values: ArrayLike<number>): boolean {
  if (east.some((x) => Math.abs(x) > 361) || north.some((y) => Math.abs(y) > 90.5)) return false;
  const [lowest, highest] = rangeOf(values);
  return cellSize < 0.01 || (cellSize <= 0.5 && highest - lowest > 20 * Math.max(east[1] - east[0], north[1] - north[0]));
}
