import { smoothstep } from "../../math.js";
import { blur } from "./blur.js";
import { breakWaves, type Breaking } from "./breakWaves.js";
import { Channel, CHANNELS } from "./channels.js";
import { disperse } from "./disperse.js";
import { findBeachFlux, findGridFlux } from "./findFlux.js";
import { findHandover } from "./handOver.js";
import type { Dispersion, JobTrain, Rays, SurfFields, SurfJob, Water } from "./job.js";
import { marchFronts } from "./marchFronts.js";
import { reflect } from "./reflect.js";
import { findRipCurrents } from "./ripCurrents.js";
import { traceRays } from "./traceRays.js";
import { washBanks } from "./washBanks.js";
import { findWindFetch, type WindFetch } from "./windFetch.js";

/** The strongest trains, whose reflections are kept. */
export const MAX_REFLECTIONS = 2;
/** No water is stiller than this share of the open sea's flux. */
const LEAST_FLUX = 4e-4;
/** A rip this fast, in m/s, carries out this much foam, as a share of waves that break. */
const RIP_SPEED = 0.6;
const RIP_FOAM = 0.45;

function describeWater(job: SurfJob): Water {
  const { elevations, inside, level, openDepth, trains } = job;
  const swashDepth = Math.max(
    Math.sqrt(trains.reduce((sum, train) => sum + (train.isRegular ? 0.4 : 0.9) * train.amplitude ** 2, 0)),
    1e-3,
  );
  const depths = new Float32Array(elevations.length);
  const isDry = new Uint8Array(elevations.length);
  for (let node = 0; node < depths.length; node++) {
    const still = Math.min(Math.max(level - elevations[node], 0), job.endsAtOpenDepth ? openDepth : Infinity);
    const depth = still < 2 * swashDepth ? swashDepth + (still * still) / (4 * swashDepth) : still;
    depths[node] = 1 / (inside[node] / depth + (1 - inside[node]) / openDepth);
    isDry[node] = still === 0 && inside[node] > 0.02 ? 1 : 0;
  }
  const openHeight = Math.sqrt(trains.reduce((sum, train) => sum + (train.isRegular ? 4 : 8) * train.amplitude ** 2, 0));
  return { ...job, depths, isDry, openHeight };
}

/** Where two fronts meet, their rays' labels are far apart. Smoothing their bend away from the open sea's hides the join. */
function smoothLabels({ us, vs, isBeach }: Water, train: JobTrain, { field }: Rays): void {
  const columns = us.length;
  const addPlain = (sign: number): void => {
    for (let node = 0; 4 * node < field.length; node++) {
      field[4 * node + 2] += sign * (train.acrossShare * us[node % columns] - train.alongShare * vs[(node / columns) | 0]);
    }
  };
  const unsmoothed = Float32Array.from(train.inflow.nodes, (node) => field[4 * node + 2]);
  addPlain(-1);
  blur(field, 2, 4, columns, 8, isBeach ? 0 : 8);
  addPlain(1);
  train.inflow.nodes.forEach((node, index) => (field[4 * node + 2] = unsmoothed[index]));
}

/** Sets each train's unbroken amplitude, and the chop's gain as far as the depth decides it. */
function shoal(water: Water, rays: Rays[], dispersions: Dispersion[], wind: WindFetch, handover: Float32Array, shared: Float32Array): void {
  const { trains, elevations, level, chopVariance } = water;
  const variance = trains.reduce((sum, train) => sum + train.amplitude ** 2 / 2, 0);
  const chopDepth = 14 * Math.sqrt(chopVariance) + 1e-6;
  for (let node = 0; node < handover.length; node++) {
    const depth = Math.max(level - elevations[node], 0) / chopDepth;
    shared[CHANNELS * node + Channel.chopGain] = 1 + handover[node] * (depth / Math.sqrt(1 + depth * depth) - 1);
  }
  trains.forEach(({ amplitude, isRegular, isWindSea }, index) => {
    const { flux, field } = rays[index];
    const { groupSpeed, openGroupSpeed } = dispersions[index];
    for (let node = 0; node < flux.length; node++) {
      // The wind makes up the chop first, and then its longer waves.
      const raised = isWindSea ? Math.max(wind.variance[node] - (1 - wind.open[node]) * chopVariance, 0) / (amplitude ** 2 / 2) : 0;
      flux[node] = Math.max(flux[node] + Math.min(raised, Math.max(1 - flux[node], 0)), LEAST_FLUX);
      // Chop that fades in the shallows leaves its energy to the carriers.
      const inherited = isRegular ? 0 : Math.min(chopVariance / variance, 0.25) * (1 - shared[CHANNELS * node + Channel.chopGain] ** 2);
      field[4 * node + 3] = amplitude * Math.sqrt(((1 + inherited) * flux[node] * openGroupSpeed) / groupSpeed[node]);
    }
  });
}

/** Blends so as to keep the variance. Random seas are unrelated; a regular wave is in step with its open-sea self. */
function blend(
  water: Water,
  rays: Rays[],
  dispersions: Dispersion[],
  wind: WindFetch,
  handover: Float32Array,
  { kept, fade }: Breaking,
  shared: Float32Array,
): void {
  const { us, vs, trains, chopVariance, windSpeed } = water;
  const variance = trains.reduce((sum, train) => sum + train.amplitude ** 2 / 2, 0);
  for (let row = 0, node = 0; row < vs.length; row++) {
    for (let column = 0; column < us.length; column++, node++) {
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
      const chop = windSpeed > 0 ? wind.open[node] + wind.variance[node] / (chopVariance + 1e-12) : gain * gain;
      shared[CHANNELS * node + Channel.openGain] = (1 - share) * norm * gain;
      shared[CHANNELS * node + Channel.chopGain] *= Math.sqrt(Math.min(chop, 1)) * (0.4 + 0.6 * Math.min(kept[node] / fade[node], 1));
      for (let index = 0; index < trains.length; index++) rays[index].field[4 * node + 3] *= share * norm * fade[node];
    }
  }
}

/** Standing waves get higher than others before they break. */
function makeRoomFor(reflection: Float32Array, shared: Float32Array): void {
  for (let node = 0; 4 * node < reflection.length; node++) {
    const at = CHANNELS * node;
    const total = Math.sqrt(shared[at + Channel.amplitude] ** 2 + reflection[4 * node + 3] ** 2);
    shared[at + Channel.capRatio] *= 1 + (0.6 * reflection[4 * node + 3]) / total;
    shared[at + Channel.amplitude] = total;
  }
}

/** The first dry nodes in a lee were reached over the land. They take the waves of the water beside them instead. */
function faceTheLee({ us, isDry }: Water, field: Float32Array, shared: Float32Array | null): void {
  const strides = [1, -1, us.length, -us.length];
  for (let node = 0; node < isDry.length; node++) {
    if (isDry[node] === 0) continue;
    let lee = -1;
    for (let side = 0; side < 4; side++) {
      const other = node + strides[side];
      if (isDry[other] !== 0 || (side < 2 && Math.floor(other / us.length) !== Math.floor(node / us.length))) continue;
      if (lee < 0 || field[4 * other] < field[4 * lee]) lee = other;
    }
    if (lee < 0 || field[4 * lee] <= field[4 * node]) continue;
    field.copyWithin(4 * node, 4 * lee, 4 * lee + 4);
    for (let channel = 0; shared && channel < CHANNELS; channel++) {
      if (channel !== Channel.ground) shared[CHANNELS * node + channel] = shared[CHANNELS * lee + channel];
    }
  }
}

/** Solves one coast for one weather. `report` is told the share that is done. */
export function solveSurf(job: SurfJob, report: (share: number) => void): SurfFields {
  const { us, trains, elevations, isBeach } = job;
  const columns = us.length;
  const shared = new Float32Array(CHANNELS * elevations.length);
  for (let node = 0; node < elevations.length; node++) shared[CHANNELS * node + Channel.ground] = elevations[node];
  if (trains.length === 0) return { shared, trains: [], reflections: [], fluxes: [], flow: null };

  let stepsDone = 0;
  const step = <Result>(result: Result): Result => {
    report(++stepsDone / (2 * trains.length + 3));
    return result;
  };
  const water = describeWater(job);
  const wind = findWindFetch(water);
  const dispersions = trains.map((train) => disperse(train.omega, water.depths, job.openDepth));
  const rays = trains.map((train, index) =>
    step(traceRays(water, train, dispersions[index], marchFronts(water, train, dispersions[index]))),
  );
  const [left] = trains.map((train, index) => {
    if (!train.isRegular && columns > 2) smoothLabels(water, train, rays[index]);
    if (!isBeach) return step(findGridFlux(water, train, dispersions[index], rays[index]));
    findBeachFlux(water, train, dispersions[index], rays[index], wind.exposure);
    return step(null);
  });
  const handover = findHandover(water, dispersions, rays[0]);
  shoal(water, rays, dispersions, wind, handover, shared);
  const breaking = step(breakWaves(water, rays, dispersions[0], handover, left, shared));
  blur(shared, Channel.setUp, CHANNELS, columns, 4, isBeach ? 0 : 2);
  blur(shared, Channel.breakingShare, CHANNELS, columns, 3, 2);
  blend(water, rays, dispersions, wind, handover, breaking, shared);

  const reflections = trains.slice(0, MAX_REFLECTIONS).map((train, i) => reflect(water, train, dispersions[i], rays[i], breaking.energy));
  for (const reflection of step(reflections)) if (reflection) makeRoomFor(reflection, shared);
  washBanks(water, shared);
  const flow = findRipCurrents(water, rays[0], breaking.push);
  for (let node = 0; flow && node < elevations.length; node++) {
    const seaward = -flow[2 * node] * rays[0].direction[2 * node] - flow[2 * node + 1] * rays[0].direction[2 * node + 1];
    const at = CHANNELS * node + Channel.breakingShare;
    shared[at] = Math.max(shared[at], RIP_FOAM * smoothstep(0.3 * RIP_SPEED, RIP_SPEED, seaward));
  }
  const fields = rays.map(({ field }) => field);
  fields.forEach((field, index) => faceTheLee(water, field, index === 0 ? shared : null));
  for (const reflection of isBeach ? [] : reflections) if (reflection) faceTheLee(water, reflection, null);
  return { shared, trains: fields, reflections, fluxes: rays.map(({ flux }) => flux), flow };
}
