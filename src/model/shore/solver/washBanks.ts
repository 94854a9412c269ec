import { smoothstep } from "../../math.js";
import { blur } from "./blur.js";
import { Channel, CHANNELS } from "./channels.js";
import type { Water } from "./job.js";
import { finestStep } from "./nodes.js";

/** The Iribarren number at a steep bank. The shaders draw wash from 4, where waves surge, and all of it at this. */
const FULL_WASH = 12;
/** The wash reaches out this many wave heights. */
const REACH = 2.2;

/** Waves surge round rocks and at the foot of cliffs, so the Iribarren number of such a bank holds for a little way out from it. */
export function washBanks({ us, vs, isDry, elevations, inside, openHeight }: Water, shared: Float32Array): void {
  const columns = us.length;
  const wash = new Float32Array(isDry.length);
  let hasBanks = false;
  for (let node = columns; node < isDry.length - columns; node++) {
    if (isDry[node] === 1 || inside[node] < 1 || isDry[node - 1] + isDry[node + 1] + isDry[node - columns] + isDry[node + columns] === 0)
      continue;
    const [column, row] = [node % columns, Math.floor(node / columns)];
    const gaps = [us[column] - us[column - 1], us[column + 1] - us[column], vs[row] - vs[row - 1], vs[row + 1] - vs[row]];
    [node - 1, node + 1, node - columns, node + columns].forEach((other, side) => {
      const steepness =
        isDry[other] === 1 && gaps[side] > 0 ? smoothstep(0.3, 0.6, (elevations[other] - elevations[node]) / gaps[side]) : 0;
      wash[node] = Math.max(wash[node], steepness);
      wash[other] = Math.max(wash[other], steepness);
      hasBanks ||= steepness > 0;
    });
  }
  if (!hasBanks) return;
  const [along, across] = [us, vs].map((positions) => (REACH * openHeight) / finestStep(positions));
  blur(wash, 0, 1, columns, along, across);
  for (let node = 0; node < wash.length; node++) {
    const at = CHANNELS * node + Channel.iribarren;
    shared[at] += Math.max(FULL_WASH - shared[at], 0) * smoothstep(0.02, 0.6, wash[node] * (1 + across));
  }
}
