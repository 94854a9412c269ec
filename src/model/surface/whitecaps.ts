import { smoothstep } from "../math.js";
import { monahanCover } from "../spectrum/windSea.js";
import type { OpenSea } from "./openSea.js";

/** The cascades whose crests break, about 7 to 110 m long. */
export const FIRST_BREAKING_CASCADE = 1;
export const LAST_BREAKING_CASCADE = 2;

/** Breaking goes from none to full over this many standard deviations of compression. */
const RAMP_WIDTH = 0.9;
/** The share of all foam that is on a crest which is breaking now; the rest lingers. */
const ACTIVE_SHARE = 0.36;
/** Waves run in many directions, so the strain along the worst one is this much of the divergence. */
const PRINCIPAL_SHARE = 0.85;
const MAX_COVER = 0.35;

/** The z that a standard normal variable exceeds with this probability, within 0.1 for 1e-6 to 0.3. */
function normalQuantile(probability: number): number {
  const t = -2 * Math.log(2 * probability);
  return Math.sqrt(t - Math.log(1 + t * 1.25));
}

/**
 * Where crests break in open water: wherever the surface is compressed most, by the least eigenvalue of the
 * displacement's Jacobian. The threshold is set so that the foam covers what Monahan's law says for the wind.
 */
export class Whitecaps {
  /** Compression (one less the least eigenvalue) at which breaking starts, and at which it is full. */
  public onset = 1e3;
  public full = 2e3;
  public isBreaking = false;
  /** In the gerstner style the trains break, and their compression is the divergence. */
  public areTrainsBreaking = false;
  private _weatherRevision = -1;

  public update(sea: OpenSea): void {
    if (this._weatherRevision === sea.weatherRevision) return;
    this._weatherRevision = sea.weatherRevision;
    const { windSpeed } = sea.conditions;
    const cascadeVariance = sea.cascades[FIRST_BREAKING_CASCADE].strainVariance + sea.cascades[LAST_BREAKING_CASCADE].strainVariance;
    this.areTrainsBreaking = sea.timeline.target.style === "gerstner";
    const deviation = this.areTrainsBreaking ? Math.sqrt(sea.trains.strainVariance) : PRINCIPAL_SHARE * Math.sqrt(cascadeVariance);
    const cover = Math.min(monahanCover(windSpeed), MAX_COVER) * smoothstep(3, 5, windSpeed) * smoothstep(0, 0.02, deviation);
    const isBreaking = (this.isBreaking = cover > 1e-7);
    this.onset = isBreaking ? (normalQuantile(ACTIVE_SHARE * cover) - RAMP_WIDTH / 2) * deviation : 1e3;
    this.full = isBreaking ? this.onset + RAMP_WIDTH * deviation : 2e3;
  }

  /** It takes the point and calls no helper, because a number that is passed to a function may be allocated. */
  public breakingAt({ compression }: { compression: number }): number {
    return Math.min(Math.max((compression - this.onset) / (this.full - this.onset), 0), 1);
  }
}
