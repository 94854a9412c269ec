import { fraction } from "../math.js";
import type { WaveTrain } from "./waveTrain.js";
import type { WeatherTimeline } from "./weatherTimeline.js";

/** A train as it is at one time. */
export class LiveTrain {
  public amplitude = 0;
  /** Horizontal amplitude. */
  public reach = 0;
  /** At the world's origin, in turns. */
  public phase = 0;
  /** Its amplitude in each weather of the timeline. */
  public readonly amplitudes: Float64Array;

  public constructor(
    public readonly wave: WaveTrain,
    weathers: number,
  ) {
    this.amplitudes = new Float64Array(weathers);
  }
}

/** The Gerstner trains of a timeline. A train that several weathers share is there once. */
export class TrainSet {
  /** The first `count` have any height. */
  public live: LiveTrain[] = [];
  public count = 0;
  public variance = 0;
  public slopeVariance = 0;
  public strainVariance = 0;
  /** Sharp crests and wide troughs lower the mean surface by this much. */
  public setDown = 0;
  public stokesDriftX = 0;
  public stokesDriftZ = 0;
  private _all: LiveTrain[] = [];

  public setTimeline({ weathers }: WeatherTimeline): void {
    const byMotion = new Map<string, LiveTrain>();
    // The target's come first, so that a settled sea adds them up in the order that a new one does.
    for (let index = weathers.length - 1; index >= 0; index--) {
      for (const wave of weathers[index].trains) {
        const motion = [wave.cyclesX, wave.cyclesZ, wave.frequency, wave.phase].join();
        const train = byMotion.get(motion) ?? new LiveTrain(wave, weathers.length);
        byMotion.set(motion, train);
        train.amplitudes[index] += wave.amplitude;
      }
    }
    this._all = [...byMotion.values()];
    this.live = [...this._all];
  }

  public blend(timeline: WeatherTimeline, progress: number, choppiness: number): void {
    this.count = this.variance = this.slopeVariance = this.strainVariance = this.setDown = this.stokesDriftX = this.stokesDriftZ = 0;
    for (const train of this._all) {
      train.amplitude = 0;
      for (let index = 0; index < train.amplitudes.length; index++) {
        train.amplitude += timeline.weightOf(index, progress) * train.amplitudes[index];
      }
      if (train.amplitude === 0) continue;
      const { wavenumber, omega, aspect, directionX, directionZ } = train.wave;
      const variance = train.amplitude ** 2 / 2;
      const stokesDrift = variance * wavenumber * omega * (1 + aspect * aspect);
      train.reach = train.amplitude * aspect * choppiness;
      this.variance += variance;
      this.slopeVariance += variance * wavenumber ** 2;
      this.strainVariance += (train.reach * wavenumber) ** 2 / 2;
      this.setDown += variance * wavenumber * aspect * choppiness;
      this.stokesDriftX += stokesDrift * directionX;
      this.stokesDriftZ += stokesDrift * directionZ;
      this.live[this.count++] = train;
    }
  }

  public setTime(time: number): void {
    for (let i = 0; i < this.count; i++) this.live[i].phase = fraction(this.live[i].wave.phase - this.live[i].wave.frequency * time);
  }
}
