import { fraction, smoothstep } from "../math.js";
import { CASCADE_COUNT } from "../surface/lattice.js";
import type { WeatherTimeline } from "../surface/weatherTimeline.js";
import type { Bed } from "./bed/bed.js";
import type { Carrier } from "./carriers.js";
import { LEAST_FADE } from "./scheduleSurf.js";
import type { SolvedTrain, SurfSolution } from "./surfSolution.js";

/** Surf that waits for its solve grows by no more than this. */
const MAX_SCALE = 2;

/** A coast as it is shown: its bed, and its surf at both ends of the weather's transition. It never changes. */
export interface CoastState {
  bed: Bed;
  /** Both null until the first solve is in. They are the same where the weather has always held. */
  from: SurfSolution | null;
  to: SurfSolution | null;
  start: number;
  duration: number;
  /** When a solve that was late came in; -Infinity if it was in time. */
  catchUpStart: number;
  /** Whether a carrier that both ends have slides from one field to the other, or fades. */
  slides: boolean;
}

/** The second solution's share. */
export function progressOf({ from, to, start, duration, catchUpStart }: CoastState, time: number): number {
  if (from === to) return 1;
  const caughtUp = time < catchUpStart ? 1 : smoothstep(0, LEAST_FADE, time - catchUpStart);
  return smoothstep(0, duration, time - start) * caughtUp;
}

/** A carrier at one time. One that both weathers have slides from its first field to its second; any other fades. */
export class LiveCarrier {
  /** The second field's share. */
  public mix = 0.5;
  /** Scales the fields' amplitude. */
  public gain = 0.5;
  public variance = 0.5;
  /** Scales the products of its pairs of terms into its part of a surf beat of unit variance. */
  public beatGain = 0.5;
  /** For each term: detune, lateral and the phase now. */
  public readonly terms: Float64Array;
  public readonly carrier: Carrier;
  public readonly fromField: Float32Array;
  public readonly toField: Float32Array;

  public constructor(
    private readonly _from: SolvedTrain | undefined,
    private readonly _to: SolvedTrain | undefined,
    /** True if it fades into another field of the same waves. */
    private readonly _hasTwin = false,
  ) {
    this.carrier = (_to ?? _from)!.carrier;
    this.fromField = (_from ?? _to)!.field;
    this.toField = (_to ?? _from)!.field;
    this.terms = Float64Array.from(this.carrier.terms.flatMap(({ detune, lateral }) => [detune, lateral, 0]));
  }

  public update({ time, progress, scale }: LiveSurf): void {
    const { terms, wave, isRegular } = this.carrier;
    const before = (1 - progress) * (this._from?.weight ?? 0);
    const after = progress * (this._to?.weight ?? 0);
    this.mix = before > 0 && this.fromField !== this.toField ? after / (before + after) : 1;
    // A regular wave fades as it does in the open sea. Unrelated random seas add by variance.
    this.gain = (scale * (isRegular || this._hasTwin ? before + after : Math.sqrt(before + after))) / Math.sqrt(terms.length);
    this.variance = before * (this._from?.carrier.variance ?? 0) + after * (this._to?.carrier.variance ?? 0);
    for (let index = 0; index < terms.length; index++) {
      this.terms[3 * index + 2] = fraction(terms[index].phase - (wave.frequency + terms[index].detune) * time);
    }
  }
}

/** One coast's surf at one time. The CPU and the GPU both evaluate it from these numbers. */
export class LiveSurf {
  public time = NaN;
  public timeline: WeatherTimeline | null = null;
  public progress = 0.5;
  /** The open sea's height over that of the weathers that were solved. The carriers follow it at once. */
  public scale = 0.5;
  /** The second solution's share of the ratios. Lengths mix by `progress`. */
  public energyMix = 0.5;
  public variance = 0.5;
  /** The mean of the carriers' angular frequencies, by energy. */
  public omega = 0.5;
  public readonly chopCascades = new Float64Array(CASCADE_COUNT);
  public readonly carriers: readonly LiveCarrier[];

  public constructor(public readonly state: CoastState) {
    const [before, after] = [state.from?.trains ?? [], state.to?.trains ?? []];
    const twinIn = (trains: readonly SolvedTrain[], { carrier }: SolvedTrain): SolvedTrain | undefined =>
      trains.find((other) => other.carrier.key === carrier.key);
    const { slides } = state;
    const slidesFrom = (train: SolvedTrain): SolvedTrain | undefined => (slides ? twinIn(before, train) : undefined);
    const leaving = before.filter((train) => !slides || !twinIn(after, train));
    this.carriers = [
      ...after.map((train) => new LiveCarrier(slidesFrom(train), train, !slides && !!twinIn(before, train))),
      ...leaving.map((train) => new LiveCarrier(train, undefined, !!twinIn(after, train))),
    ];
  }

  /** Follows a change of `time` or of `timeline`. */
  public update(timeline: WeatherTimeline): void {
    const { from, to } = this.state;
    const { carriers } = this;
    this.timeline = timeline;
    // A settled sea skips the calls, which would box the time.
    const progress = (this.progress = from === to ? 1 : progressOf(this.state, this.time));
    this.variance = from && to ? (1 - progress) * from.variance + progress * to.variance : 0;
    this.omega = 1;
    if (!from || !to || this.variance === 0) return;
    const weatherProgress = timeline.sources.length === 0 ? 1 : timeline.progressAt(this.time);
    let seaVariance = 0;
    for (let index = 0; index < timeline.sources.length; index++)
      seaVariance += timeline.sources[index].weight * timeline.weathers[index].variance;
    seaVariance = (1 - weatherProgress) * seaVariance + weatherProgress * timeline.target.variance;
    this.scale = Math.min(Math.sqrt(seaVariance / ((1 - progress) * from.seaVariance + progress * to.seaVariance)), MAX_SCALE);
    this.energyMix = (progress * to.variance) / this.variance;
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) {
      this.chopCascades[cascade] = from.chopCascades[cascade] + this.energyMix * (to.chopCascades[cascade] - from.chopCascades[cascade]);
    }
    let total = 1e-30;
    let random = 1e-30;
    let omega = 1e-30;
    for (let index = 0; index < carriers.length; index++) {
      const live = carriers[index];
      live.update(this);
      total += live.variance;
      omega += live.variance * live.carrier.wave.omega;
      if (!live.carrier.isRegular) random += live.variance;
    }
    this.omega = omega / total;
    for (let index = 0; index < carriers.length; index++) {
      const { carrier, variance } = carriers[index];
      carriers[index].beatGain = carrier.isRegular ? 0 : 2 * Math.sqrt(variance / random / carrier.terms.length);
    }
  }
}
