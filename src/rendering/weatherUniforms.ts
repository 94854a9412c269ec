import type { ShaderInputs } from "../blocks/linking/shaderInputs.js";
import { fraction, smoothstep } from "../model/math.js";
import { coxMunkSlopeVariance, monahanCover } from "../model/spectrum/windSea.js";
import { CASCADE_SHAPES } from "../model/surface/lattice.js";
import type { OpenSea } from "../model/surface/openSea.js";
import { LAST_BREAKING_CASCADE } from "../model/surface/whitecaps.js";
import { CUSP_GAINS, SLOPE_SPAN } from "./coreFeature.js";

/**
 * How the slope variance that the cascades leave of Cox and Munk's is shared out: two ripple tiles, and all that is finer.
 * Waves of about a metre are saturated in any fresh wind (Phillips 1958), so what a gale adds goes to the shortest.
 */
const COARSE_RIPPLE_SHARE = 0.4;
const FINE_RIPPLE_SHARE = 0.42;
const SATURATED_COARSE_VARIANCE = 0.018;
const SATURATED_FINE_VARIANCE = 0.035;
/** Of the noise, across the foam's tile. It puts streaks about 7 m apart. */
const STREAK_REPEATS = 6;
/** Likewise for the fine streaks, across the wind and along it, and the angle between their directions. */
const COMB_ACROSS = 18;
const COMB_ALONG = 3;
const COMB_STEP = Math.PI / 12;
/** Monahan's law was not measured in winds that would give more. */
const MOST_COVER = 0.3;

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
    // To second order, a slope over 1 + s has 1 + 3 s² times the variance. The shader's limit on the steepest takes some back.
    const slope = Math.sqrt(cascade.slopeVariance * (1 + 2.5 * Math.min((CUSP_GAINS[index] ** 2 - 1) * cascade.strainVariance, 0.3)));
    slopeVariance += slope * slope;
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

/** The pattern of fine streaks has only a few directions, each with whole numbers of repeats. It fades between the two nearest the wind. */
function setCombUniforms(inputs: ShaderInputs, windOnTile: number): void {
  const steps = windOnTile / COMB_STEP;
  inputs.set("oceanCombBlend", fraction(steps));
  const repeats = inputs.list("oceanCombRepeats", 2);
  for (let side = 0; side < 2; side++) {
    const angle = COMB_STEP * (Math.floor(steps) + side);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    repeats.set([COMB_ACROSS * cos, -COMB_ACROSS * sin, COMB_ALONG * sin, COMB_ALONG * cos].map(Math.round), 4 * side);
  }
}

export function setWeatherUniforms(inputs: ShaderInputs, sea: OpenSea): void {
  const { windSpeed, windDirection } = sea.conditions;
  const deviation = sea.deviation;
  inputs.set("oceanDeviation", deviation);

  const left = remainingSlopeVariance(windSpeed, setCascadeUniforms(inputs, sea));
  const coarse = SATURATED_COARSE_VARIANCE * Math.tanh((left * COARSE_RIPPLE_SHARE) / SATURATED_COARSE_VARIANCE);
  const fine = SATURATED_FINE_VARIANCE * Math.tanh((left * FINE_RIPPLE_SHARE) / SATURATED_FINE_VARIANCE);
  inputs.set("oceanRippleSlopes", Math.sqrt(coarse), Math.sqrt(fine));
  inputs.set("oceanFinestSlopeVariance", left - coarse - fine);
  inputs.set("oceanDownwind", Math.sin(windDirection), Math.cos(windDirection));
  inputs.set("oceanGustDepth", 0.45 + 0.9 * (1 - smoothstep(2, 9, windSpeed)));

  const cover = Math.min(monahanCover(windSpeed), MOST_COVER) * smoothstep(0, 0.05, deviation);
  const galeCover = smoothstep(10, 15, windSpeed) * cover;
  const storminess = smoothstep(11, 28, windSpeed);
  const windOnTile = windDirection + CASCADE_SHAPES[LAST_BREAKING_CASCADE].rotation;
  inputs.set("oceanWhitecapCover", cover);
  inputs.set("oceanStorminess", storminess);
  inputs.set("oceanGaleFoam", 0.36 * Math.sqrt(galeCover));
  inputs.set("oceanStreakFoam", Math.min(2.1 * Math.sqrt(galeCover), 0.8));
  setCombUniforms(inputs, windOnTile);
  inputs.set("oceanCombing", smoothstep(10, 16, windSpeed));
  inputs.set("oceanStreakRepeats", Math.round(STREAK_REPEATS * Math.cos(windOnTile)), Math.round(-STREAK_REPEATS * Math.sin(windOnTile)));
}
