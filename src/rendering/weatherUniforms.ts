import type { ShaderInputs } from "../blocks/linking/shaderInputs.js";
import { smoothstep } from "../model/math.js";
import { coxMunkSlopeVariance, monahanCover } from "../model/spectrum/windSea.js";
import { CASCADE_SHAPES } from "../model/surface/lattice.js";
import type { OpenSea } from "../model/surface/openSea.js";
import { LAST_BREAKING_CASCADE } from "../model/surface/whitecaps.js";
import { SLOPE_SPAN } from "./coreFeature.js";

/** How the slope variance that the cascades leave of Cox and Munk's is shared out: two ripple tiles, and all that is finer. */
const COARSE_RIPPLE_SHARE = 0.46;
const FINE_RIPPLE_SHARE = 0.42;
/** Of the noise, across the foam's tile. It puts streaks about 7 m apart. */
const STREAK_REPEATS = 6;
/** Monahan's law was not measured in winds that would give more. */
const MOST_COVER = 0.3;

/** The standard deviation of the whole surface. */
export function surfaceDeviation({ cascades, trains }: OpenSea): number {
  let variance = trains.variance;
  for (let i = 0; i < cascades.length; i++) variance += cascades[i].variance;
  return Math.sqrt(variance);
}

/** What the model's waves leave of Cox and Munk's slope variance, for the drawing to add. */
export function remainingSlopeVariance(windSpeed: number, modelled: number): number {
  // With no wind the water is glassy, whatever the law's constant term says.
  const total = coxMunkSlopeVariance(windSpeed) * smoothstep(0, 1.5, windSpeed);
  return Math.max(total - modelled, 0.15 * total);
}

/** Returns their slope variance. */
function setCascadeUniforms(inputs: ShaderInputs, { cascades }: OpenSea): number {
  let slopeVariance = 0;
  let steepest = 1e-9;
  for (let index = 0; index < cascades.length; index++) steepest = Math.max(steepest, Math.sqrt(cascades[index].slopeVariance));
  for (let index = 0; index < cascades.length; index++) {
    const cascade = cascades[index];
    const slope = Math.sqrt(cascade.slopeVariance);
    slopeVariance += cascade.slopeVariance;
    // A cascade too gentle to see is left out, which saves the pixel shader a read.
    inputs.components("oceanCascadeSlopes")[index] = slope * smoothstep(0.18, 0.25, slope / steepest);
    inputs.components("oceanCascadeSetDown")[index] = cascade.setDown;
    inputs.components("oceanCascadeAxesX")[index] = cascade.lattice.cos;
    inputs.components("oceanCascadeAxesZ")[index] = cascade.lattice.sin;
    inputs.components("oceanSlopeScales")[index] = 1 / (SLOPE_SPAN * slope + 1e-9);
    inputs.components("oceanStrainScales")[index] = 1 / (SLOPE_SPAN * Math.sqrt(cascade.strainVariance) + 1e-9);
  }
  return slopeVariance;
}

export function setWeatherUniforms(inputs: ShaderInputs, sea: OpenSea): void {
  const { windSpeed, windDirection } = sea.conditions;
  const deviation = surfaceDeviation(sea);
  inputs.set("oceanDeviation", deviation);

  const left = remainingSlopeVariance(windSpeed, setCascadeUniforms(inputs, sea));
  inputs.set("oceanRippleSlopes", Math.sqrt(left * COARSE_RIPPLE_SHARE), Math.sqrt(left * FINE_RIPPLE_SHARE));
  inputs.set("oceanFinestSlopeVariance", left * (1 - COARSE_RIPPLE_SHARE - FINE_RIPPLE_SHARE));
  inputs.set("oceanGustDepth", 0.45 + 0.9 * (1 - smoothstep(2, 9, windSpeed)));

  const cover = Math.min(monahanCover(windSpeed), MOST_COVER) * smoothstep(0, 0.05, deviation);
  const galeCover = smoothstep(10, 15, windSpeed) * cover;
  const windOnTile = windDirection + CASCADE_SHAPES[LAST_BREAKING_CASCADE].rotation;
  inputs.set("oceanWhitecapCover", cover);
  inputs.set("oceanGaleFoam", 0.45 * galeCover);
  inputs.set("oceanStreakFoam", 1.35 * Math.sqrt(galeCover));
  inputs.set("oceanStreakRepeats", Math.round(STREAK_REPEATS * Math.cos(windOnTile)), Math.round(-STREAK_REPEATS * Math.sin(windOnTile)));
}
