import type { XYZ } from "../math.js";
import { invalidValue, requireFinite } from "../options/readOptions.js";

/** Babylon's `Ray` is one. */
export interface RayLike {
  origin: XYZ;
  direction: XYZ;
  /** How far to look, in metres; without limit by default. */
  length?: number;
}

export interface HeightField {
  getHeightAt(x: number, z: number): number;
}

/** Steps assume that the surface is no steeper than this. */
const MAX_SLOPE = 1;
const MIN_STEP = 0.05;
/** Least step per metre travelled, which bounds the work for a ray that skims the waves. */
const STEP_GROWTH = 0.002;
const MAX_DISTANCE = 1e7;
const BISECTIONS = 24;

/** Finds where a ray first crosses, from either side, a surface that lies between `lowest` and `highest`. */
export function castRay(field: HeightField, lowest: number, highest: number, ray: RayLike, result: XYZ): boolean {
  const { origin, direction, length = Infinity } = ray;
  const size = Math.sqrt(direction.x ** 2 + direction.y ** 2 + direction.z ** 2);
  requireFinite("ray.origin", origin.x + origin.y + origin.z);
  if (!(size > 0 && size < Infinity)) throw invalidValue("ray.direction", "a finite vector longer than zero", size);
  if (!(length >= 0)) throw invalidValue("ray.length", "a number from 0 to Infinity", length);
  const x = direction.x / size;
  const y = direction.y / size;
  const z = direction.z / size;

  if (y === 0 && (origin.y < lowest || origin.y > highest)) return false;
  const start = y === 0 ? 0 : Math.max(((y < 0 ? highest : lowest) - origin.y) / y, 0);
  const end = Math.min(y === 0 ? Infinity : ((y < 0 ? lowest : highest) - origin.y) / y, length, MAX_DISTANCE);
  if (start > end) return false;

  const closingRate = Math.abs(y) + MAX_SLOPE * Math.sqrt(x * x + z * z);
  let near = start;
  let far = start;
  let gap = origin.y + y * far - field.getHeightAt(origin.x + x * far, origin.z + z * far);
  const side = Math.sign(gap);
  while (gap * side > 0) {
    if (far >= end) return false;
    near = far;
    far = Math.min(far + Math.max(Math.abs(gap) / closingRate, MIN_STEP, STEP_GROWTH * (far - start)), end);
    gap = origin.y + y * far - field.getHeightAt(origin.x + x * far, origin.z + z * far);
  }
  for (let i = 0; i < BISECTIONS && far - near > 1e-5; i++) {
    const middle = (near + far) / 2;
    gap = origin.y + y * middle - field.getHeightAt(origin.x + x * middle, origin.z + z * middle);
    if (gap * side > 0) near = middle;
    else far = middle;
  }
  result.x = origin.x + x * far;
  result.y = origin.y + y * far;
  result.z = origin.z + z * far;
  return true;
}
