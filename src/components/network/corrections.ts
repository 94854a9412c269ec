import type { TickedVessel } from "../../model/hull/vessel.js";
import { wrapAngle } from "../../model/math.js";
import type { SharedScene } from "./sharedScene.js";
import { CHECK_NUMBERS, POSE_NUMBERS, type OceanUpdate } from "./updateFormat.js";

/** In metres and radians. A smaller difference may be the rounding of the message. */
const PLACE_TOLERANCE = 0.002;
const HEADING_TOLERANCE = 2e-5;

/** Moves each ship that has strayed to where its host has it. The ships must be shown at the update's time. */
export function correctShips(shared: SharedScene, { checks = [], poses = [], time }: OceanUpdate): void {
  for (let at = 0; at < checks.length; at += CHECK_NUMBERS) {
    const ship = shared.shipOf(checks[at])?._simulated;
    if (!ship?.isSteered) continue;
    const vessel = ship.vessel as TickedVessel;
    const [x, z, turn] = [
      checks[at + 1] - vessel.pose.x,
      checks[at + 2] - vessel.pose.z,
      wrapAngle(checks[at + 3] - vessel.pose.rotationY),
    ];
    if (Math.hypot(x, z) < PLACE_TOLERANCE && Math.abs(turn) < HEADING_TOLERANCE) continue;
    const { heading } = vessel.settings;
    vessel.displace(x, z, turn);
    vessel.settings.heading = heading;
    ship.show(0);
  }
  for (let at = 0; at < poses.length; at += POSE_NUMBERS)
    shared.shipOf(poses[at])?._simulated.followBody(poses.slice(at + 1, at + POSE_NUMBERS), time);
}
