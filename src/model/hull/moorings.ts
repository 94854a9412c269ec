import { GRAVITY, type XYZ } from "../math.js";
import type { Vessel } from "./vessel.js";

/** A rope or chain, from a point of the hull's frame to one in the world. */
export interface Line {
  from: XYZ;
  to: XYZ;
  length: number;
  /** At the last step, in newtons. */
  tension: number;
}

/** A taut line makes a hull swing at this many times √(g / L), in rad/s, with this share of critical damping. */
const FREQUENCY = 1;
const DAMPING = 0.6;
/** It pulls by no more than this share of the hull's weight. */
const STRONGEST = 1;

/** Adds the pull of anchor and mooring lines to the next step's loads. Each is a damped spring that cannot push. */
export function pullLines({ lines, hull, body, theory }: Vessel): void {
  const { origin, side, up, bow, spin, velocity } = body;
  const { centre, mass } = hull;
  const frequency = Math.min(FREQUENCY * Math.sqrt(GRAVITY / hull.hydrostatics.length), 0.2 / theory.seconds / Math.sqrt(lines.length));
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const { from, to } = line;
    const x = to.x - (origin.x + from.x * side.x + from.y * up.x + from.z * bow.x);
    const y = to.y - (origin.y + from.x * side.y + from.y * up.y + from.z * bow.y);
    const z = to.z - (origin.z + from.x * side.z + from.y * up.z + from.z * bow.z);
    const span = Math.sqrt(x * x + y * y + z * z);
    line.tension = 0;
    if (span <= line.length) continue;
    // The torque of a unit pull, in the hull's axes.
    const sideways = (x * side.x + y * side.y + z * side.z) / span;
    const upward = (x * up.x + y * up.y + z * up.z) / span;
    const forward = (x * bow.x + y * bow.y + z * bow.z) / span;
    const turnX = (from.y - centre.y) * forward - (from.z - centre.z) * upward;
    const turnY = (from.z - centre.z) * sideways - (from.x - centre.x) * forward;
    const turnZ = (from.x - centre.x) * upward - (from.y - centre.y) * sideways;
    const closing = (velocity.x * x + velocity.y * y + velocity.z * z) / span + spin.x * turnX + spin.y * turnY + spin.z * turnZ;
    const pull = mass * frequency * (frequency * (span - line.length) - 2 * DAMPING * closing);
    const tension = (line.tension = Math.min(Math.max(pull, 0), STRONGEST * mass * GRAVITY));
    theory.force.x += (tension * x) / span;
    theory.force.y += (tension * y) / span;
    theory.force.z += (tension * z) / span;
    theory.torque.x += tension * turnX;
    theory.torque.y += tension * turnY;
    theory.torque.z += tension * turnZ;
  }
}
