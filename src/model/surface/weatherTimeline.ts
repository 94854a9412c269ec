import { clamp } from "../math.js";
import type { SurfSchedule } from "./surfSchedule.js";
import type { Weather } from "./weather.js";

export interface WeatherShare {
  weather: Weather;
  weight: number;
}

/** Interrupted transitions pile up weathers. Past this many, the faintest is dropped. */
const MAX_SOURCES = 16;

/** A blend from a mixture of earlier weathers to one new weather. It never changes. */
export class WeatherTimeline {
  /** The sources, then the target. */
  public readonly weathers: readonly Weather[];

  public constructor(
    public readonly target: Weather,
    /** Their weights add up to 1. Empty where the target has always held. */
    public readonly sources: readonly WeatherShare[] = [],
    public readonly start = 0,
    public readonly duration = 0,
    /** True if it took over from a change that was running. It then starts at speed, or a call each frame would never get anywhere. */
    public readonly isUnderWay = false,
    /** Null where the surf simply goes with the blend. */
    public readonly surf: SurfSchedule | null = null,
  ) {
    this.weathers = [...sources.map(({ weather }) => weather), target];
  }

  /** The target's share, from 0 to 1. */
  public progressAt(time: number): number {
    if (this.sources.length === 0) return 1;
    const share = clamp((time - this.start) / this.duration, 0, 1);
    return this.isUnderWay ? share * (2 - share) : share * share * (3 - 2 * share);
  }

  /** The share of `weathers[index]`. */
  public weightOf(index: number, progress: number): number {
    return index < this.sources.length ? this.sources[index].weight * (1 - progress) : progress;
  }

  public withSurf(surf: SurfSchedule | null): WeatherTimeline {
    return new WeatherTimeline(this.target, this.sources, this.start, this.duration, this.isUnderWay, surf);
  }

  /** The timeline that leaves this one at `time` for a new target. It is this one if that gets there as soon. */
  public divert(target: Weather, time: number, duration: number): WeatherTimeline {
    const progress = this.progressAt(time);
    const arrives = progress === 1 || (time >= this.start && this.start + this.duration <= time + duration);
    if (target === this.target && arrives) return this;
    // Styles are drawn in different ways, so there is nothing between two of them.
    if (duration === 0 || target.style !== this.target.style) return new WeatherTimeline(target, [], time);
    const sources = this.weathers
      .map((weather, index) => ({ weather, weight: this.weightOf(index, progress) }))
      .filter(({ weight }) => weight > 0);
    if (sources.length > MAX_SOURCES) {
      // Its weight goes to the next in time, which is the weather most like it. The newest stays, or nothing would ever change.
      const faintest = sources.slice(0, -1).reduce((least, { weight }, index) => (weight < sources[least].weight ? index : least), 0);
      const [dropped] = sources.splice(faintest, 1);
      sources[faintest].weight += dropped.weight;
    }
    return new WeatherTimeline(target, sources, time, duration, progress > 0 && progress < 1);
  }
}
