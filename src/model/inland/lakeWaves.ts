import { GRAVITY, TWO_PI } from "../math.js";
import { developedHeight } from "../spectrum/windSea.js";
import { CASCADE_COUNT } from "../surface/lattice.js";
import type { OpenSea } from "../surface/openSea.js";
import type { SurfacePoint } from "../surface/surfacePoint.js";

// shaders/inland/surface.glsl has the same numbers and the same law.
/** Young waves overshoot the variance that a developed sea has at their length (Barnett and Sutherland 1968). */
const OVERSHOOT = 1.3;
/** The share of the waves that is left at the water's edge, to lap there, and the most deviation that each metre of depth adds. */
const LAPPING = 0.35;
const DEVIATION_PER_DEPTH = 0.2;

/** Variance for each metre of fetch, by JONSWAP's Hs = 0.0016 U √(F / g) (Hasselmann and others 1973). */
export function growthOf({ conditions }: OpenSea): number {
  return (0.0004 * conditions.windSpeed) ** 2 / GRAVITY;
}

/** No fetch gives more than a fully developed sea. */
export function mostDeviationOf({ conditions }: OpenSea): number {
  return developedHeight(conditions.windSpeed) / 4;
}

/** Swell does not reach a lake, so trains count only where they are the wind sea. */
export function windTrainVariance({ timeline, trains }: OpenSea): number {
  return timeline.target.style === "gerstner" ? trains.variance : 0;
}

/** A lake's waves are the open sea's, scaled to the variance of their fetch. The shortest grow first. */
export class LakeWaves {
  public fetch = 0.5;
  public depth = 0.5;
  public openness = 0.5;

  public constructor(private readonly _sea: OpenSea) {}

  /** At the peak of JONSWAP's spectrum, and no less than that of the shortest wave that is modelled. */
  public get phaseSpeed(): number {
    const period = Math.max(0.286 * Math.cbrt((this._sea.conditions.windSpeed * this.fetch) / GRAVITY ** 2), 1);
    return Math.min((GRAVITY * period) / TWO_PI, Math.sqrt(GRAVITY * Math.max(this.depth, 0.01)));
  }

  public setGains(point: SurfacePoint): void {
    const { _sea: sea } = this;
    const grown = this.openness * Math.min(Math.sqrt(growthOf(sea) * this.fetch), mostDeviationOf(sea));
    let left = Math.min(grown, LAPPING * grown + DEVIATION_PER_DEPTH * Math.max(this.depth, 0)) ** 2;
    const trains = windTrainVariance(sea);
    point.trainGain = trains > 0 ? Math.sqrt(Math.min(left / trains, 1)) : 0;
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) {
      const { variance } = sea.cascades[cascade];
      point.cascadeGains[cascade] = variance > 0 && left > 0 ? Math.sqrt(Math.min(left / variance, OVERSHOOT)) : 0;
      left -= OVERSHOOT * variance;
    }
    point.isSheltered = true;
  }
}
