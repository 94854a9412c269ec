import { Cascade, CASCADE_FLOATS, liftGainOf } from "./cascade.js";
import { BlendedConditions } from "./conditions.js";
import { CASCADE_COUNT, cascadeLattices } from "./lattice.js";
import { TrainSet } from "./trainSet.js";
import type { WeatherTimeline } from "./weatherTimeline.js";
import { FIRST_BREAKING_CASCADE, LAST_BREAKING_CASCADE, Whitecaps } from "./whitecaps.js";

let revisions = 0;

/** The deep-water waves at one time. Each part is computed when first asked for. */
export class OpenSea {
  /** Every cascade's texels, one tile after another. The GPU draws from these same numbers. */
  public readonly atlas = new Float32Array(CASCADE_COUNT * CASCADE_FLOATS);
  public readonly cascades = cascadeLattices().map((lattice, index) => new Cascade(lattice, index, this.atlas));
  public readonly trains = new TrainSet();
  public readonly conditions = new BlendedConditions();
  public readonly whitecaps = new Whitecaps();
  public time = 0;
  /** How fast the tide rises, in m/s. Set with the velocities. */
  public levelRate = 0;
  /** Rises whenever the waves are rebuilt, to a number that no other sea has had. */
  public revision = 0;
  /** Rises whenever the amplitudes change. */
  public weatherRevision = 0;

  private _timeline!: WeatherTimeline;
  private _blendedProgress = NaN;
  private _wavesTime = NaN;
  private _velocitiesRevision = -1;

  public constructor(timeline: WeatherTimeline) {
    this.timeline = timeline;
  }

  public get timeline(): WeatherTimeline {
    return this._timeline;
  }

  public set timeline(timeline: WeatherTimeline) {
    this._timeline = timeline;
    for (const cascade of this.cascades) cascade.setTimeline(timeline);
    this.trains.setTimeline(timeline);
    this._blendedProgress = this._wavesTime = NaN;
  }

  /** False where a game has lakes alone. They still take their waves from it. */
  public get isPresent(): boolean {
    return this._timeline.target.options.openSea !== false;
  }

  /** The standard deviation of the whole surface. */
  public get deviation(): number {
    let { variance } = this.trains;
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) variance += this.cascades[cascade].variance;
    return Math.sqrt(variance);
  }

  /** Brings `conditions`, and the statistics of the cascades and trains, up to `time`. */
  public updateWeather(): void {
    // A settled sea skips the call, which would box the time.
    const progress = this._timeline.sources.length === 0 ? 1 : this._timeline.progressAt(this.time);
    if (progress === this._blendedProgress) return;
    this._blendedProgress = progress;
    this._wavesTime = NaN;
    this.conditions.blend(this._timeline, progress);
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) {
      this.cascades[cascade].blend(this._timeline, progress, this.conditions.choppiness);
    }
    const liftGain = liftGainOf(this.cascades);
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) this.cascades[cascade].liftGain = liftGain;
    this.trains.blend(this._timeline, progress, this.conditions.choppiness);
    this.weatherRevision++;
  }

  /** Brings the weather, the tiles and the trains' phases up to `time`. */
  public updateWaves(): void {
    if (this.time === this._wavesTime) return;
    this.updateWeather();
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) {
      if (this.cascades[cascade].variance > 0) this.cascades[cascade].synthesize(this.time);
    }
    this.trains.setTime(this.time);
    this._wavesTime = this.time;
    this.revision = ++revisions;
  }

  /** Brings only what shows where crests break up to `time`, at a quarter of the cost. The rest of the atlas is left stale. */
  public updateBreaking(): void {
    this.updateWeather();
    for (let cascade = FIRST_BREAKING_CASCADE; cascade <= LAST_BREAKING_CASCADE; cascade++) {
      this.cascades[cascade].synthesizeDisplacement(this.time);
    }
    this._wavesTime = NaN;
  }

  /** Brings everything up to `time`, the tiles of horizontal velocity included. */
  public updateVelocities(): void {
    this.updateWaves();
    if (this._velocitiesRevision === this.revision) return;
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) {
      if (this.cascades[cascade].variance > 0) this.cascades[cascade].synthesizeVelocities();
    }
    const { levelChange } = this.conditions;
    this.levelRate =
      levelChange === 0
        ? 0
        : (levelChange * (this._timeline.progressAt(this.time + 1e-3) - this._timeline.progressAt(this.time - 1e-3))) / 2e-3;
    this._velocitiesRevision = this.revision;
  }
}
