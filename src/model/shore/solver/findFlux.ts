import { smoothstep, TWO_PI } from "../../math.js";
import { blur } from "./blur.js";
import { diffract } from "./diffract.js";
import type { Dispersion, JobTrain, Rays, Water } from "./job.js";
import { finestStep, upstream } from "./nodes.js";
import { spreadRays } from "./spreadRays.js";

/** No more gets past a shallow than waves of this rms height over its depth. It is generous: `breakWaves` takes off the rest. */
const SATURATION = 0.65;
/** Behind a breakwater's end, Sommerfeld's solution leaves about 1 / (this × wavelengths from the end) of the energy. */
const SHADOW_DECAY = 16;

/** For each node, the most flux that can pass it. */
function fluxLimits({ elevations, level, isDry, inside, depths, trains }: Water, { groupSpeed, openGroupSpeed }: Dispersion): Float32Array {
  const openSquare = trains.reduce((sum, { amplitude }) => sum + 4 * amplitude ** 2, 0);
  return depths.map((felt, node) => {
    const depth = inside[node] < 1 ? felt : Math.max(level - elevations[node], 0);
    return isDry[node] === 1 ? 0 : ((SATURATION * depth) ** 2 * groupSpeed[node]) / (openSquare * openGroupSpeed);
  });
}

/** Puts in the parabolic equation's answer where its angles and its points are fine enough. Returns its share at each node. */
function addDiffraction(
  water: Water,
  train: JobTrain,
  dispersion: Dispersion,
  rays: Rays,
  limits: Float32Array,
  flux: Float32Array,
): Float32Array {
  const diffraction = diffract(water, train, dispersion, limits);
  const shares = new Float32Array(flux.length).fill(1);
  for (const node of rays.order) {
    const cosine = rays.direction[2 * node] * train.alongShare + rays.direction[2 * node + 1] * train.acrossShare;
    const fit = smoothstep(0.5, 0.75, cosine) * smoothstep(1.6, 1, dispersion.wavenumber[node] * diffraction.step);
    shares[node] = Math.min(fit, upstream(rays, shares, node) + (rays.path[node] * dispersion.wavenumber[node]) / (4 * TWO_PI));
    flux[node] += shares[node] * (diffraction.flux[node] / Math.max(cosine, 0.6) - flux[node]);
  }
  return shares;
}

/**
 * Replaces `rays.flux` on a grid. Breakers and land keep the flux that reaches them, since a wave's stage is told by the height that
 * it would have had. Returns, for each node, the share of that flux that is left as it falls back to the true one behind them.
 */
export function findGridFlux(water: Water, train: JobTrain, dispersion: Dispersion, rays: Rays): Float32Array {
  const limits = fluxLimits(water, dispersion);
  const flux = spreadRays(water, train, dispersion, rays, limits);
  const diffracted = train.isRegular && !water.isJoined ? addDiffraction(water, train, dispersion, rays, limits, flux) : null;
  const left = new Float32Array(flux.length).fill(1);
  const isBehindBreakers = new Uint8Array(flux.length);
  for (let i = 0; i < flux.length; i++) {
    const node = rays.order[i];
    // The open sea round the grid is known exactly.
    flux[node] += (1 - Math.min(2 * water.inside[node], 1)) * (1 - flux[node]);
    if (rays.path[node] === 0) continue;
    const before = upstream(rays, flux, node);
    if (limits[node] < Math.max(before, 1)) {
      flux[node] = Math.max(flux[node], before);
      isBehindBreakers[node] = 1;
      continue;
    }
    const isBehind = isBehindBreakers[rays.fromAlong[node]] | isBehindBreakers[rays.fromAcross[node]];
    const decayed = before / (1 + (before * SHADOW_DECAY * rays.path[node] * dispersion.wavenumber[node]) / TWO_PI);
    if (decayed <= flux[node]) continue;
    flux[node] += (isBehind === 1 || !diffracted ? 1 : 1 - diffracted[node]) * (decayed - flux[node]);
    isBehindBreakers[node] = isBehind;
    if (isBehind === 1) left[node] = flux[node] / before;
  }
  rays.flux = flux;
  return left;
}

/** On a straight beach the first arrival's rays are enough. Directional spread and diffraction soften the shadows of its bars. */
export function findBeachFlux(
  { us }: Water,
  train: JobTrain,
  { openWavenumber }: Dispersion,
  { flux }: Rays,
  exposure: Float32Array,
): void {
  const spread = flux.slice();
  blur(spread, 0, 1, us.length, ((train.isRegular ? 0.15 : 0.5) * TWO_PI) / openWavenumber / finestStep(us), 0);
  blur(flux, 0, 1, us.length, 2, 0);
  for (let node = 0; node < flux.length; node++) {
    flux[node] = 0.5 * (flux[node] + spread[node]) * (train.onshoreShare + (1 - train.onshoreShare) * exposure[node]);
  }
}
