import { smoothstep } from "../../math.js";
import { blur } from "./blur.js";
import { breakWaves } from "./breakWaves.js";
import { Channel, CHANNELS } from "./channels.js";
import { disperse } from "./disperse.js";
import type { SurfFields, SurfJob } from "./job.js";
import { marchFronts } from "./marchFronts.js";
import { orderNodes } from "./orderNodes.js";
import { traceRays } from "./traceRays.js";

/** The depth that waves feel at each node. On land they run on at the speed of swash. */
function waveDepths(job: SurfJob): { depths: Float32Array; inside: Float32Array } {
  const { elevations, openUs, openVs, level, openDepth } = job;
  const swashDepth = Math.max(
    Math.sqrt(job.trains.reduce((sum, train) => sum + (train.isRegular ? 0.4 : 0.9) * train.amplitude ** 2, 0)),
    1e-3,
  );
  const depths = new Float32Array(elevations.length);
  const inside = new Float32Array(elevations.length);
  for (let row = 0, node = 0; row < openVs.length; row++) {
    for (let column = 0; column < openUs.length; column++, node++) {
      const still = Math.min(Math.max(level - elevations[node], 0), job.endsAtOpenDepth ? openDepth : Infinity);
      const depth = still < 2 * swashDepth ? swashDepth + (still * still) / (4 * swashDepth) : still;
      const share = (inside[node] = (1 - openUs[column]) * (1 - openVs[row]));
      depths[node] = !job.isBeach ? depth : 1 / (share / depth + (1 - share) / openDepth);
    }
  }
  return { depths, inside };
}

function finestStep(positions: Float64Array): number {
  return positions.reduce((least, at, i) => (i > 0 ? Math.min(least, at - positions[i - 1]) : least), Infinity);
}

/** Solves one coast for one weather. */
export function solveSurf(job: SurfJob): SurfFields {
  const { us, vs, trains, elevations, level, chopVariance } = job;
  const columns = us.length;
  const count = elevations.length;
  const shared = new Float32Array(CHANNELS * count);
  for (let node = 0; node < count; node++) shared[CHANNELS * node + Channel.ground] = elevations[node];
  if (trains.length === 0) return { shared, trains: [] };

  const { depths, inside } = waveDepths(job);
  const dispersions = trains.map((train) => disperse(train.omega, depths, job.openDepth));
  const rays = trains.map((train, index) => {
    const fronts = marchFronts(job, train, dispersions[index]);
    return traceRays(job, train, dispersions[index], fronts, orderNodes(fronts.phase, columns, train));
  });

  // The shore takes over where the bed starts to shorten the waves, and keeps them from there on. A regular
  // wave is handed over sooner, while the two are still in step.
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
  const { order, fromAlong, fromAcross, alongWeight, path } = rays[0];
  const rampLength = (3 * Math.PI) / dispersions[0].openWavenumber;
  // Before a steep coast, that would take less than a wavelength.
  for (let i = count - 1; i >= 0; i--) {
    const node = order[i];
    const before = alongWeight[node] > 0.5 ? fromAlong[node] : fromAcross[node];
    handover[before] = Math.max(handover[before], Math.min(handover[node], 1) - path[node] / rampLength);
  }
  for (let i = 0; i < count; i++) {
    const node = order[i];
    const before = alongWeight[node] * handover[fromAlong[node]] + (1 - alongWeight[node]) * handover[fromAcross[node]];
    const carried = trains[0].isRegular ? before : Math.min(before, 1) - path[node] / (4 * rampLength);
    handover[node] = Math.min(Math.max(handover[node], carried), 1, (job.isBeach ? 4 : 1.3) * inside[node]);
  }
  if (!trains[0].isRegular) blur(handover, 0, 1, columns, 2, 0);

  const variance = trains.reduce((sum, train) => sum + train.amplitude ** 2 / 2, 0);
  const chopDepth = 14 * Math.sqrt(chopVariance) + 1e-6;
  for (let node = 0; node < count; node++) {
    const depth = Math.max(level - elevations[node], 0) / chopDepth;
    handover[node] = smoothstep(0, 1, handover[node]);
    shared[CHANNELS * node + Channel.chopGain] = 1 + handover[node] * (depth / Math.sqrt(1 + depth * depth) - 1);
  }
  trains.forEach((train, index) => {
    const { flux, field } = rays[index];
    const { groupSpeed, openGroupSpeed } = dispersions[index];
    if (!train.isRegular && columns > 2) {
      // Where two fronts meet, their rays' labels are far apart. Smoothing their bend away from the open sea's hides the join.
      const addPlain = (sign: number): void => {
        for (let node = 0; node < count; node++) {
          field[4 * node + 2] += sign * (train.acrossShare * us[node % columns] - train.alongShare * vs[(node / columns) | 0]);
        }
      };
      addPlain(-1);
      blur(field, 2, 4, columns, 8, job.isBeach ? 0 : 8);
      addPlain(1);
    }
    // Directional spread and diffraction soften the shadows that rays cast.
    const spread = flux.slice();
    const reach = ((train.isRegular ? 0.15 : 0.5) * 2 * Math.PI) / dispersions[index].openWavenumber;
    blur(spread, 0, 1, columns, reach / finestStep(us), job.isBeach ? 0 : reach / finestStep(vs));
    blur(flux, 0, 1, columns, 2, job.isBeach ? 0 : 2);
    for (let node = 0; node < count; node++) {
      flux[node] = Math.max(0.5 * (flux[node] + spread[node]) * (1 + handover[node] * (train.onshoreShare - 1)), 0.008);
      // Chop that fades in the shallows leaves its energy to the carriers.
      const inherited = train.isRegular
        ? 0
        : Math.min(chopVariance / variance, 0.25) * (1 - shared[CHANNELS * node + Channel.chopGain] ** 2);
      field[4 * node + 3] = train.amplitude * Math.sqrt(((1 + inherited) * flux[node] * openGroupSpeed) / groupSpeed[node]);
    }
  });

  const kept = breakWaves(job, rays, dispersions[0], handover, shared);
  blur(shared, Channel.setUp, CHANNELS, columns, 4, job.isBeach ? 0 : 2);
  blur(shared, Channel.breakingShare, CHANNELS, columns, 3, 2);

  // Blend so as to keep the variance. Random seas are unrelated; a regular wave is in step with its open-sea self.
  for (let row = 0, node = 0; row < vs.length; row++) {
    for (let column = 0; column < columns; column++, node++) {
      const share = handover[node];
      let correlation = 0;
      for (let index = 0; index < trains.length && share > 0 && share < 1; index++) {
        const { alongShare, acrossShare, originPhase, amplitude, isRegular } = trains[index];
        if (!isRegular) continue;
        const openPhase = dispersions[index].openWavenumber * (alongShare * us[column] + acrossShare * vs[row]);
        correlation +=
          (Math.max(Math.cos(2 * Math.PI * (rays[index].field[4 * node] - originPhase) - openPhase), 0) * amplitude ** 2) / (2 * variance);
      }
      const norm = 1 / Math.sqrt(1 - 2 * share * (1 - share) * (1 - correlation));
      const gain = shared[CHANNELS * node + Channel.amplitude] / Math.sqrt(2 * variance);
      shared[CHANNELS * node + Channel.openGain] = (1 - share) * norm * gain;
      shared[CHANNELS * node + Channel.chopGain] *= Math.min(0.45 + 0.6 * gain, 1) * (0.4 + 0.6 * kept[node]);
      for (let index = 0; index < trains.length; index++) rays[index].field[4 * node + 3] *= share * norm;
    }
  }
  return { shared, trains: rays.map(({ field }) => field) };
}
