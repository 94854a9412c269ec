import { interpolate, type XYZ } from "./math.js";
import type { Weather } from "./surface/weather.js";

// By the mean significant height of sea states 0 to 7. A lower sun gives more contrast, a faster one more agitation. Chosen by eye.
const HEIGHTS = [0, 0.05, 0.3, 0.88, 1.88, 3.25, 5, 7.5];
const ELEVATIONS = [90, 82, 72, 60, 48, 40, 33, 27].map((degrees) => (degrees * Math.PI) / 180);
const ROTATION_RATES = [0, 0.5, 0.7, 0.9, 1.2, 1.5, 1.8, 2.2];

export function presetElevation({ windSea }: Weather): number {
  return interpolate(HEIGHTS, ELEVATIONS, windSea.significantHeight);
}

export function presetRotationRate({ windSea }: Weather): number {
  return interpolate(HEIGHTS, ROTATION_RATES, windSea.significantHeight);
}

/** The unit vector towards a sun that stands over the bearing `azimuth`. */
export function sunVectorToRef<T extends XYZ>(elevation: number, azimuth: number, result: T): T {
  result.x = Math.cos(elevation) * Math.sin(azimuth);
  result.y = Math.sin(elevation);
  result.z = Math.cos(elevation) * Math.cos(azimuth);
  return result;
}
