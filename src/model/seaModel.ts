import type { XYZ } from "./math.js";
import { numberOption, required, type OptionSchema } from "./options/optionSchema.js";
import { invalidValue, readOptions } from "./options/readOptions.js";
import { LAYER_READERS, type SeaLayer } from "./seaLayer.js";
import { changeSeaOptions, type SeaChanges, type SeaOptions } from "./seaOptions.js";
import type { Shore } from "./shore/shore.js";
import { readSnapshot, writeSnapshot } from "./snapshot.js";
import type { SeaConditions } from "./surface/conditions.js";
import { OpenSea } from "./surface/openSea.js";
import { castRay, type RayLike } from "./surface/rayCast.js";
import { MAX_POINTS } from "./surface/simd/kernelSolver.js";
import { SurfaceProbe } from "./surface/surfaceProbe.js";
import { Weather } from "./surface/weather.js";
import { WeatherTimeline } from "./surface/weatherTimeline.js";
import type { WakeField } from "./wake/wakeField.js";
import type { WaterSample } from "./waterSample.js";

export interface SeaTransition {
  /** In seconds of sea time. */
  duration: number;
}

const TRANSITION_OPTIONS: OptionSchema = { duration: required(numberOption(0, 1e9, "s", "How long the change takes.")) };

/** No crest or trough is further from the level than this many standard deviations. */
const EXTREME_DEVIATIONS = 7;
/** Surf reaches this much further. */
const SHOALING_REACH = 3;
/** Three million years. Further on, a number could not count the ships' ticks. */
const MAX_TIME = 1e14;

/** The whole sea without an engine: a pure function of its settings, its seed and the time. */
export class SeaModel {
  /** @internal */
  public readonly _openSea: OpenSea;
  /** @internal */
  public readonly _probe: SurfaceProbe;
  /** @internal Queries leave out the waves that this source makes, so that a ship does not feel its own wake. */
  public _ignoredSource: object | null = null;
  /** @internal What a snapshot carries besides the weather. */
  public readonly _layers: SeaLayer[] = [];
  /** @internal Answers queries in the probe's place while the sea has a coast. */
  public _shore: Shore | null = null;
  /** @internal Adds to each answer while the sea has wakes or disturbances. */
  public _wakes: WakeField | null = null;

  public constructor(options: SeaOptions = {}) {
    this._openSea = new OpenSea(new WeatherTimeline(new Weather(changeSeaOptions({}, options))));
    this._probe = new SurfaceProbe(this._openSea);
  }

  /** Takes what `serialize` gave, coasts, wakes and running transitions included. */
  public static Parse(snapshot: unknown): SeaModel {
    const { timeline, time, layers } = readSnapshot(snapshot);
    const model = new SeaModel({ beaufort: 0 });
    model._openSea.timeline = timeline;
    model.time = time;
    layers.forEach(({ kind, data }, index) => LAYER_READERS.get(kind)!(model, data, `snapshot.layers[${index}].data`));
    return model;
  }

  /** In seconds. It may jump, forwards or backwards. */
  public get time(): number {
    return this._openSea.time;
  }

  public set time(time: number) {
    if (!Number.isFinite(time) || Math.abs(time) > MAX_TIME) throw invalidValue("time", "a finite number of seconds, within 1e14 of 0", time);
    this._openSea.time = time;
  }

  /** A copy of the options as they were given, with every change since. */
  public get options(): SeaOptions {
    return JSON.parse(JSON.stringify(this._openSea.timeline.target.options)) as SeaOptions;
  }

  /** The wind, height and period that hold now. The object is reused. */
  public get conditions(): SeaConditions {
    this._openSea.updateWeather();
    return this._openSea.conditions;
  }

  /** True until the last timed `setSea` has run its course. */
  public get isTransitioning(): boolean {
    const { sources, start, duration } = this._openSea.timeline;
    return sources.length > 0 && this.time < start + duration;
  }

  /** Changes the options given and keeps the others. An invalid call throws and changes nothing. */
  public setSea(options: SeaChanges, transition: SeaTransition = { duration: 0 }): void {
    const { duration } = readOptions<SeaTransition>(TRANSITION_OPTIONS, transition, "transition.");
    const { timeline } = this._openSea;
    const weather = new Weather(changeSeaOptions(timeline.target.options, options));
    this._openSea.timeline = timeline.divert(weather, this.time, duration);
    this._shore?.requestSolutions();
  }

  /** Resolves when every answer is final. The open sea's are from the start. */
  public async whenReadyAsync(): Promise<void> {
    await Promise.all(this._layers.map((layer) => layer.whenReadyAsync?.()));
  }

  /** The surface above world (x, z), horizontal displacement accounted for. On dry land, the ground. */
  public getHeightAt(x: number, z: number): number {
    this._aim(x, z);
    this._locate();
    return this._probe.height;
  }

  /** `xz` holds x0, z0, x1, z1, ... */
  public getHeightsToRef(xz: ArrayLike<number>, heights: Float32Array | Float64Array): void {
    if (xz.length % 2 !== 0) throw invalidValue("xz", "pairs of x and z, so an even length", xz.length);
    if (heights.length < xz.length / 2) throw invalidValue("heights", `a length of at least ${xz.length / 2}`, heights.length);
    const { _probe: probe } = this;
    const count = xz.length / 2;
    for (let first = 0; first < count; first += MAX_POINTS) {
      const end = Math.min(first + MAX_POINTS, count);
      // A coast scales the waves differently at each point.
      const solver = this._shore === null ? probe.prepareSolver(end - first) : null;
      for (let i = first; solver !== null && i < end; i++) {
        this._aimAtPair(xz, i);
        probe.warp();
        solver.put(i - first);
      }
      solver?.solve(end - first);
      for (let i = first; i < end; i++) {
        this._aimAtPair(xz, i);
        solver?.take(i - first);
        if (solver === null) this._locate();
        else this._wakes?.addHeight();
        heights[i] = probe.height;
      }
    }
  }

  /** Fills in `result` for the water above world (x, z), and returns it. */
  public sampleToRef(x: number, z: number, result: WaterSample): WaterSample {
    this._aim(x, z);
    this._sample(result);
    return result;
  }

  /** Puts the point where the ray first meets the surface, from above or below, in `result`. False if it never does. */
  public intersectRayToRef(ray: RayLike, result: XYZ): boolean {
    const { level } = this.conditions;
    const { bands, trains } = this._openSea;
    let variance = trains.variance;
    for (const band of bands) variance += band.variance;
    const reach = EXTREME_DEVIATIONS * Math.sqrt(variance) + (this._wakes?.highest ?? 0) + 0.01;
    if (this._shore === null) return castRay(this, level - reach, level + reach, ray, result);
    return castRay(this, level - SHOALING_REACH * reach, Math.max(level + SHOALING_REACH * reach, this._shore.highestGround), ray, result);
  }

  /** Plain JSON with a format version. */
  public serialize(): unknown {
    return writeSnapshot(this._openSea.timeline, this.time, this._layers);
  }

  /** @internal `getHeightAt` from `_probe.x` and `z` into `_probe.height`, because numbers passed between functions would be allocated. */
  public _locate(): void {
    if (this._shore === null) this._probe.locate();
    else this._shore.locate();
    this._wakes?.addHeight();
  }

  /** @internal `sampleToRef` at `_probe.x` and `z`. */
  public _sample(result: WaterSample): void {
    if (this._shore === null) this._probe.sample(result);
    else this._shore.sample(result);
    this._wakes?.addSample(result);
  }

  private _aimAtPair(xz: ArrayLike<number>, pair: number): void {
    this._aim(xz[2 * pair], xz[2 * pair + 1]);
  }

  private _aim(x: number, z: number): void {
    if (!Number.isFinite(x)) throw invalidValue("x", "a finite number", x);
    if (!Number.isFinite(z)) throw invalidValue("z", "a finite number", z);
    this._probe.x = x;
    this._probe.z = z;
  }
}
