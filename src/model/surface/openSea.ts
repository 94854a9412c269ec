import { Band, BAND_FLOATS } from "./band.js";
import { BlendedConditions } from "./conditions.js";
import { BAND_COUNT, bandLattices } from "./lattice.js";
import { TrainSet } from "./trainSet.js";
import type { WeatherTimeline } from "./weatherTimeline.js";
import { FIRST_BREAKING_BAND, LAST_BREAKING_BAND, Whitecaps } from "./whitecaps.js";

let revisions = 0;

/** The deep-water waves at one time. Each part is computed when first asked for. */
export class OpenSea {
  /** Every band's texels, one tile after another. The GPU draws from these same numbers. */
  public readonly atlas = new Float32Array(BAND_COUNT * BAND_FLOATS);
  public readonly bands = bandLattices().map((lattice, index) => new Band(lattice, index, this.atlas));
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
    for (const band of this.bands) band.setTimeline(timeline);
    this.trains.setTimeline(timeline);
    this._blendedProgress = this._wavesTime = NaN;
  }

  /** Brings `conditions`, and the statistics of the bands and trains, up to `time`. */
  public updateWeather(): void {
    // A settled sea skips the call, which would box the time.
    const progress = this._timeline.sources.length === 0 ? 1 : this._timeline.progressAt(this.time);
    if (progress === this._blendedProgress) return;
    this._blendedProgress = progress;
    this._wavesTime = NaN;
    this.conditions.blend(this._timeline, progress);
    for (let band = 0; band < BAND_COUNT; band++) this.bands[band].blend(this._timeline, progress, this.conditions.choppiness);
    this.trains.blend(this._timeline, progress, this.conditions.choppiness);
    this.weatherRevision++;
  }

  /** Brings the weather, the tiles and the trains' phases up to `time`. */
  public updateWaves(): void {
    if (this.time === this._wavesTime) return;
    this.updateWeather();
    for (let band = 0; band < BAND_COUNT; band++) if (this.bands[band].variance > 0) this.bands[band].synthesize(this.time);
    this.trains.setTime(this.time);
    this._wavesTime = this.time;
    this.revision = ++revisions;
  }

  /** Brings only what shows where crests break up to `time`, at a quarter of the cost. The rest of the atlas is left stale. */
  public updateBreaking(): void {
    this.updateWeather();
    for (let band = FIRST_BREAKING_BAND; band <= LAST_BREAKING_BAND; band++) this.bands[band].synthesizeDisplacement(this.time);
    this._wavesTime = NaN;
  }

  /** Brings everything up to `time`, the tiles of horizontal velocity included. */
  public updateVelocities(): void {
    this.updateWaves();
    if (this._velocitiesRevision === this.revision) return;
    for (let band = 0; band < BAND_COUNT; band++) if (this.bands[band].variance > 0) this.bands[band].synthesizeVelocities();
    const { levelChange } = this.conditions;
    this.levelRate =
      levelChange === 0
        ? 0
        : (levelChange * (this._timeline.progressAt(this.time + 1e-3) - this._timeline.progressAt(this.time - 1e-3))) / 2e-3;
    this._velocitiesRevision = this.revision;
  }
}
