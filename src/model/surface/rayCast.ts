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
/** Inside an unbounded patch, a step covers at most this share of its radius in plan. */
const PATCH_STEP = 1 / 128;
const MIN_PATCH_STEP = 0.001;

/** A circle in which nothing is known of the surface's height or slope. */
export interface UnboundedPatch {
  readonly circle: { readonly x: number; readonly z: number; readonly radius: number };
  /** Brings `circle` up to date. False if it is empty. */
  readCircle(): boolean;
}

const NO_PATCHES: readonly UnboundedPatch[] = [];
/** For each patch that the ray crosses: the distances at which it enters and leaves, and the longest step in between. */
const crossings: number[] = [];

/** Fills in `crossings`, and returns how many of its numbers are in use. */
function findCrossings(patches: readonly UnboundedPatch[], { origin, direction }: RayLike): number {
  const size = Math.sqrt(direction.x ** 2 + direction.y ** 2 + direction.z ** 2);
  const run = Math.sqrt(direction.x ** 2 + direction.z ** 2);
  let count = 0;
  for (let index = 0; index < patches.length; index++) {
    if (!patches[index].readCircle()) continue;
    const { circle } = patches[index];
    const toX = circle.x - origin.x;
    const toZ = circle.z - origin.z;
    const ahead = run > 0 ? (toX * direction.x + toZ * direction.z) / run : 0;
    const aside = run > 0 ? (toX * direction.z - toZ * direction.x) / run : Math.sqrt(toX * toX + toZ * toZ);
    const halfChord = Math.sqrt(circle.radius ** 2 - aside ** 2);
    if (!(halfChord > 0 && ahead + halfChord > 0)) continue;
    // A vertical ray never leaves.
    const distancePerRun = size / run;
    crossings[count++] = Math.max((ahead - halfChord) * distancePerRun, 0);
    crossings[count++] = (ahead + halfChord) * distancePerRun;
    crossings[count++] = PATCH_STEP * circle.radius * distancePerRun;
  }
  return count;
}

/** Finds where a ray first crosses, from either side, a surface that lies between `lowest` and `highest` outside the patches. */
export function castRay(field: HeightField, lowest: number, highest: number, ray: RayLike, result: XYZ, patches = NO_PATCHES): boolean {
  const { origin, direction, length = Infinity } = ray;
  const size = Math.sqrt(direction.x ** 2 + direction.y ** 2 + direction.z ** 2);
  requireFinite("ray.origin", origin.x + origin.y + origin.z);
  if (!(size > 0 && size < Infinity)) throw invalidValue("ray.direction", "a finite vector longer than zero", size);
  if (!(length >= 0)) throw invalidValue("ray.length", "a number from 0 to Infinity", length);
  const x = direction.x / size;
  const y = direction.y / size;
  const z = direction.z / size;

  const isBeside = y === 0 && (origin.y < lowest || origin.y > highest);
  let start = y === 0 ? 0 : Math.max(((y < 0 ? highest : lowest) - origin.y) / y, 0);
  let end = y === 0 ? Infinity : ((y < 0 ? lowest : highest) - origin.y) / y;
  if (isBeside || start > end) {
    start = Infinity;
    end = -Infinity;
  }
  const crossed = patches.length === 0 ? 0 : findCrossings(patches, ray);
  for (let at = 0; at < crossed; at += 3) {
    start = Math.min(start, crossings[at]);
    end = Math.max(end, crossings[at + 1]);
  }
  end = Math.min(end, length, MAX_DISTANCE);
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
    for (let at = 0; at < crossed; at += 3) {
      if (near < crossings[at + 1]) far = Math.min(far, Math.max(near, crossings[at]) + Math.max(crossings[at + 2], MIN_PATCH_STEP));
    }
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
