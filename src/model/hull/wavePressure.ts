import { cosTurns, smoothstep } from "../math.js";
import type { SeaModel } from "../seaModel.js";
import { CASCADE_COUNT } from "../surface/lattice.js";
import type { SurfacePoint } from "../surface/surfacePoint.js";
import type { Hull } from "./hull.js";

/** The share of a wave's pressure that reaches `below` metres under the surface, in water of this depth. */
export function pressureDecay(wavenumber: number, below: number, depth: number): number {
  const reach = Math.min(below, depth);
  return (Math.exp(-wavenumber * reach) + Math.exp(-wavenumber * (2 * depth - reach))) / (1 + Math.exp(-2 * wavenumber * depth));
}

/**
 * Wave pressure dies away with depth, short waves' soonest (the Smith effect). So a strip floats on a smoother surface
 * than the one that is seen. This splits a point's height into its waves, and weighs each.
 */
export class WavePressure {
  /** Of the last point: the height of all the open sea's waves, and the part of it that the strip does not feel. */
  public waves = 0.5;
  public unfelt = 0.5;

  /** For each strip, the unfelt share of each cascade and then of each train. */
  private _losses = new Float64Array(0);
  private _stride = 0;
  private _weatherRevision = -1;

  public constructor(
    private readonly _model: SeaModel,
    private readonly _hull: Hull,
  ) {}

  /** Follows the weather. Call it after a query at the present time. */
  public update(): void {
    const { cascades, trains, conditions, weatherRevision } = this._model._openSea;
    if (weatherRevision === this._weatherRevision) return;
    this._weatherRevision = weatherRevision;
    const { strips, spacing } = this._hull;
    const stride = (this._stride = CASCADE_COUNT + trains.count);
    if (this._losses.length < stride * strips.length) this._losses = new Float64Array(stride * strips.length);
    for (let wave = 0; wave < stride; wave++) {
      const wavenumber = wave < CASCADE_COUNT ? cascades[wave].meanWavenumber : trains.live[wave - CASCADE_COUNT].wave.wavenumber;
      // A wave as short as a strip cancels along the hull, but sampled once a strip it would look like a long one.
      const resolved = 1 - smoothstep(2.5, 5, wavenumber * spacing);
      for (let strip = 0; strip < strips.length; strip++) {
        this._losses[strip * stride + wave] =
          wavenumber > 0 ? 1 - resolved * pressureDecay(wavenumber, strips[strip].pressureDepth, conditions.depth) : 0;
      }
    }
  }

  public split(point: SurfacePoint, strip: number): void {
    const { live, count } = this._model._openSea.trains;
    const first = strip * this._stride;
    let waves = 0;
    let unfelt = 0;
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) {
      waves += point.cascadeHeights[cascade];
      unfelt += point.cascadeHeights[cascade] * this._losses[first + cascade];
    }
    for (let train = 0; train < count; train++) {
      const { wave, amplitude, reach, phase } = live[train];
      const turns = wave.cyclesX * (point.x + point.restOffsetX) + wave.cyclesZ * (point.z + point.restOffsetZ) + phase;
      const height = point.trainGain * amplitude * (cosTurns(turns) + 0.5 * point.trainGain * reach * wave.wavenumber);
      waves += height;
      unfelt += height * this._losses[first + CASCADE_COUNT + train];
    }
    this.waves = waves;
    this.unfelt = unfelt;
  }
}
