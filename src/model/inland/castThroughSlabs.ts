import type { WaterColumn } from "../layers/waterColumn.js";
import type { XYZ } from "../math.js";
import type { RayLike } from "../surface/rayCast.js";
import type { Slab } from "./inlandWater.js";

/** In metres: more than the standing waves of a river. */
const LEAST_REACH = 0.3;

/** Casts a ray through each slab that it crosses, since a step fit for the sea would pass over a pool. Returns the least range. */
export function castThroughSlabs(
  slabs: readonly Slab[],
  waveReach: number,
  column: WaterColumn,
  ray: RayLike,
  range: number,
  result: XYZ,
): number {
  const { origin, direction } = ray;
  const size = Math.hypot(direction.x, direction.y, direction.z);
  const reach = waveReach + LEAST_REACH;
  for (const { box, low, high } of slabs) {
    let [near, far] = [0, Math.min(range, ray.length ?? Infinity)];
    for (const [axis, least, most] of [
      ["x", box.minX, box.maxX],
      ["y", low - reach, high + reach],
      ["z", box.minZ, box.maxZ],
    ] as const) {
      const [first, second] = [least, most].map((side) => ((side - origin[axis]) * size) / direction[axis]);
      near = Math.max(near, Math.min(first, second));
      far = Math.min(far, Math.max(first, second));
    }
    if (near < far) range = Math.min(range, column.castBetween(ray, near, far, low, high, reach, result));
  }
  return range;
}
