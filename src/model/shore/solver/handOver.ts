import { smoothstep } from "../../math.js";
import { blur } from "./blur.js";
import type { Dispersion, Rays, Water } from "./job.js";
import { upstream } from "./nodes.js";

/**
 * For each node, how far the carriers have replaced the open sea's waves. They take over where the bed starts to shorten the waves or
 * the land has turned them, and keep them from there on. A regular wave is handed over sooner, while the two are still in step.
 */
export function findHandover({ us, trains, depths, inside, isBeach }: Water, dispersions: Dispersion[], rays: Rays): Float32Array {
  const count = depths.length;
  const handover = new Float32Array(count);
  trains.forEach((train, index) => {
    const { wavenumber, openWavenumber } = dispersions[index];
    const start = train.isRegular ? 0.001 : 0.025;
    const full = train.isRegular ? 0.008 : 0.1;
    for (let node = 0; node < count; node++) {
      const shortened = (Math.abs(wavenumber[node] / openWavenumber - 1) - start) / (full - start);
      const nearBreaking = 1.4 - depths[node] / (5 * train.amplitude);
      handover[node] = Math.max(handover[node], shortened, nearBreaking);
    }
  });
  const { order, fromAlong, fromAcross, alongWeight, path, direction } = rays;
  const rampLength = (3 * Math.PI) / dispersions[0].openWavenumber;
  // Before a steep coast, that would take less than a wavelength.
  for (let i = count - 1; i >= 0; i--) {
    const node = order[i];
    const before = alongWeight[node] > 0.5 ? fromAlong[node] : fromAcross[node];
    handover[before] = Math.max(handover[before], Math.min(handover[node], 1.5) - path[node] / rampLength);
  }
  const [{ alongShare, acrossShare, isRegular }] = trains;
  for (let i = 0; i < count; i++) {
    const node = order[i];
    const before = upstream(rays, handover, node);
    const carried = isRegular ? before : Math.min(before, 1) - path[node] / (4 * rampLength);
    const turned = isBeach ? 0 : (0.985 - direction[2 * node] * alongShare - direction[2 * node + 1] * acrossShare) / 0.1;
    handover[node] = Math.min(Math.max(handover[node], carried, turned), 1, (isBeach ? 4 : 1.3) * inside[node]);
  }
  if (!isRegular) blur(handover, 0, 1, us.length, 2, isBeach ? 0 : 2);
  return handover.map((share) => smoothstep(0, 1, share));
}
