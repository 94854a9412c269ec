import { smoothstep } from "../model/math.js";
import { coxMunkSlopeVariance, monahanCover } from "../model/spectrum/windSea.js";
import { CASCADE_SHAPES } from "../model/surface/lattice.js";
import type { OpenSea } from "../model/surface/openSea.js";
import { LAST_BREAKING_CASCADE } from "../model/surface/whitecaps.js";
import { setVector, type ShaderInputs } from "./shaderInputs.js";

/** A byte's range spans this many standard deviations of a slope or a strain. normal.glsl has the same figure. */
export const BYTE_SPAN = 9;
/** How the slope variance that the model's bands leave of Cox and Munk's is shared out: two ripple tiles, and all that is finer. */
const COARSE_RIPPLE_SHARE = 0.46;
const FINE_RIPPLE_SHARE = 0.42;
/** Of the noise, across the foam's tile. It puts streaks about 7 m apart. */
const STREAK_REPEATS = 6;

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

export function setWeatherUniforms(inputs: ShaderInputs, sea: OpenSea): void {
  const { windSpeed, windDirection } = sea.conditions;
  const deviation = surfaceDeviation(sea);
  let slopeVariance = 0;
  let steepest = 1e-9;
  for (let index = 0; index < sea.cascades.length; index++) steepest = Math.max(steepest, Math.sqrt(sea.cascades[index].slopeVariance));
  for (let index = 0; index < sea.cascades.length; index++) {
    const band = sea.cascades[index];
    const { cos, sin } = band.lattice;
    const slope = Math.sqrt(band.slopeVariance);
    slopeVariance += band.slopeVariance;
    // A band too gentle to see is left out, which saves the pixel shader a read.
    inputs.vectors("oceanBandSlopes")[index] = slope * smoothstep(0.18, 0.25, slope / steepest);
    inputs.vectors("oceanBandSetDown")[index] = band.setDown;
    setVector(inputs.vectors("oceanBandAxes", 4), index, cos, sin, 1 / (BYTE_SPAN * slope + 1e-9), 1 / (BYTE_SPAN * Math.sqrt(band.strainVariance) + 1e-9));
  }

  const left = remainingSlopeVariance(windSpeed, slopeVariance);
  const gustDepth = 0.45 + 0.9 * (1 - smoothstep(2, 9, windSpeed));
  const finest = left * (1 - COARSE_RIPPLE_SHARE - FINE_RIPPLE_SHARE);
  inputs.set("oceanRippleShape", Math.sqrt(left * COARSE_RIPPLE_SHARE), Math.sqrt(left * FINE_RIPPLE_SHARE), finest, gustDepth);
  const galeFoam = smoothstep(10, 15, windSpeed) * Math.min(monahanCover(windSpeed), 0.3) * smoothstep(0, 0.05, deviation);
  const windOnTile = windDirection + CASCADE_SHAPES[LAST_BREAKING_CASCADE].rotation;
  inputs.set("oceanStreaks", Math.round(STREAK_REPEATS * Math.cos(windOnTile)), Math.round(-STREAK_REPEATS * Math.sin(windOnTile)), 1.35 * Math.sqrt(galeFoam));
  inputs.vectors("oceanFoamShape")[1] = 0.45 * galeFoam;
  inputs.vectors("oceanFoamShape")[2] = 0.25 / (deviation + 0.01);
  inputs.vectors("oceanFoamShape")[3] = Math.min(monahanCover(windSpeed), 0.3) * smoothstep(0, 0.05, deviation);
  inputs.vectors("oceanWaterAlbedo")[3] = Math.min(0.3 + deviation, 1);
  inputs.vectors("oceanCrestColor")[3] = 1 / (deviation + 0.05);
  inputs.vectors("oceanBubbleColor")[3] = sea.conditions.level;
  inputs.vectors("oceanOrigin")[3] = deviation;
}
