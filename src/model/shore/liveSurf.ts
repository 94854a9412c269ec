import { fraction } from "../math.js";
import { CASCADE_COUNT } from "../surface/lattice.js";
import type { Bed } from "./bed/bed.js";
import type { Carrier } from "./carriers.js";
import type { SolvedTrain, SurfSolution } from "./surfSolution.js";

/** A coast as it is shown: its bed, and its surf at both ends of the weather's transition. It never changes. */
export interface CoastState {
  bed: Bed;
  /** Both null until the first solve is in. They are the same where the weather has always held. */
  from: SurfSolution | null;
  to: SurfSolution | null;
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
  ) {
    this.carrier = (_to ?? _from)!.carrier;
    this.fromField = (_from ?? _to)!.field;
    this.toField = (_to ?? _from)!.field;
    this.terms = Float64Array.from(this.carrier.terms.flatMap(({ detune, lateral }) => [detune, lateral, 0]));
  }

  public update({ time, progress }: LiveSurf): void {
    const { terms, wave, isRegular } = this.carrier;
    const before = (1 - progress) * (this._from?.weight ?? 0);
    const after = progress * (this._to?.weight ?? 0);
    this.mix = before > 0 && this.fromField !== this.toField ? after / (before + after) : 1;
    // A regular wave fades as it does in the open sea. Unrelated random seas add by variance.
    this.gain = isRegular ? before + after : Math.sqrt((before + after) / terms.length);
    this.variance = before * (this._from?.carrier.variance ?? 0) + after * (this._to?.carrier.variance ?? 0);
    for (let index = 0; index < terms.length; index++) {
      this.terms[3 * index + 2] = fraction(terms[index].phase - (wave.frequency + terms[index].detune) * time);
    }
  }
}

/** One coast's surf at one time. The CPU and the GPU both evaluate it from these numbers. */
export class LiveSurf {
  public time = NaN;
  public progress = 0.5;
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
    this.carriers = [
      ...after.map((train) => new LiveCarrier(twinIn(before, train), train)),
      ...before.filter((train) => !twinIn(after, train)).map((train) => new LiveCarrier(train, undefined)),
    ];
  }

  /** Follows a change of `time` and `progress`. */
  public update(): void {
    const { from, to } = this.state;
    const { carriers, progress } = this;
    this.variance = from && to ? (1 - progress) * from.variance + progress * to.variance : 0;
    this.omega = 1;
    if (!from || !to || this.variance === 0) return;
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
