import type { Hull } from "./hull.js";
import type { RigidBody } from "./rigidBody.js";
import { BED, BED_ACROSS, ENTRIES, HEIGHT, SLOPE_ACROSS, type WaterPatch } from "./waterPatch.js";

/** Puts the body at rest on the plane that best fits the water under it, or on the bed if that is higher. True if it is on the bed. */
export function fitRestPose({ strips }: Hull, { to, isShallow }: WaterPatch, body: RigidBody): boolean {
  const rests = strips.map(({ section, waterplaneArea }, index) => {
    const onBed = isShallow ? to[index * ENTRIES + BED] - section.keel : -Infinity;
    const afloat = to[index * ENTRIES + HEIGHT];
    const slope = to[index * ENTRIES + (onBed > afloat ? BED_ACROSS : SLOPE_ACROSS)];
    return { z: section.z, weight: waterplaneArea, height: Math.max(onBed, afloat), onBed, slope };
  });
  const area = rests.reduce((sum, { weight }) => sum + weight, 0);
  const mean = (of: (rest: (typeof rests)[number]) => number): number =>
    rests.reduce((sum, rest) => sum + rest.weight * of(rest), 0) / area;
  const centre = mean(({ z }) => z);
  const gradient = mean(({ z, height }) => (z - centre) * height) / (mean(({ z }) => (z - centre) ** 2) + 1e-9);
  const fitted = mean(({ height }) => height) - gradient * centre;
  const clear = Math.max(...rests.map(({ z, onBed }) => onBed - gradient * z));
  body.place(Math.max(fitted, clear), -Math.atan(gradient), Math.atan(mean(({ slope }) => slope)));
  return clear >= fitted - 1e-6;
}
