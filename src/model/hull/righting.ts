import type { Vessel } from "./vessel.js";

/** A hull that may not capsize is pushed back from this tilt on. */
const RIGHTING_TILT = 0.7;

/** Adds that push to the next step's loads. */
export function keepFromCapsizing({ hull, body, theory }: Vessel): void {
  const { side, up, bow, spin } = body;
  if (up.y > Math.cos(RIGHTING_TILT)) return;
  const tilt = Math.acos(Math.max(up.y, -1));
  const rate = Math.min(4 * hull.topFrequency, 0.7 / theory.seconds);
  const stiffness = (rate ** 2 * (tilt - RIGHTING_TILT)) / Math.max(Math.sin(tilt), 0.1);
  const damping = rate * Math.min(5 * (tilt - RIGHTING_TILT), 1);
  theory.torque.x += hull.inertia.x * (stiffness * bow.y - damping * spin.x);
  theory.torque.z -= hull.inertia.z * (stiffness * side.y + damping * spin.z);
}
