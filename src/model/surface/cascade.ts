import { addScaled } from "../math.js";
import { CASCADE_TEXELS, type Lattice } from "./lattice.js";
import { isSameMedium, ModePhases } from "./modePhases.js";
import { fieldPair, synthesize, type FieldPair } from "./synthesis.js";
import type { WeatherTimeline } from "./weatherTimeline.js";

export const CASCADE_FLOATS = 4 * CASCADE_TEXELS * CASCADE_TEXELS;

/** One band of wavelengths, as a periodic tile of B-spline coefficients, rebuilt by FFT for each time. */
export class Cascade {
  /** Four a texel: displacement along x and z, height, and vertical velocity. The last is whole after `synthesizeVelocities`. */
  public readonly texels: Float32Array;
  /** Four a texel: velocity along x and z, which is valid after `synthesizeVelocities`, the first-order height, and one unused. */
  public readonly velocities = new Float32Array(CASCADE_FLOATS);
  public variance = 0;
  public slopeVariance = 0;
  /** Of the horizontal displacement's divergence. */
  public strainVariance = 0;
  /** Weighted by variance. */
  public meanWavenumber = 0;
  /** Sharp crests and wide troughs lower the mean surface by this much. */
  public setDown = 0;
  /** Scales the lift of its groups. The sea sets it after `blend`. */
  public liftGain = 1;
  public stokesDriftX = 0;
  public stokesDriftZ = 0;

  /** What turns the squares of the height, and of the horizontal displacement, into a group's lift. */
  private _liftByHeight = 0;
  private _liftByReach = 0;
  private readonly _phasors: Float64Array;
  private readonly _horizontal: FieldPair;
  private readonly _vertical: FieldPair;
  private readonly _horizontalVelocity: FieldPair;
  /** One for each medium of the timeline. */
  private _media: ModePhases[] = [];
  private _mediumWeights = new Float64Array(0);
  private _mediumOfWeather: number[] = [];

  public constructor(
    public readonly lattice: Lattice,
    public readonly index: number,
    atlas: Float32Array,
  ) {
    this.texels = atlas.subarray(index * CASCADE_FLOATS, (index + 1) * CASCADE_FLOATS);
    this._phasors = new Float64Array(2 * lattice.count);
    this._horizontal = fieldPair(this._phasors, true, true);
    this._vertical = fieldPair(this._phasors, false, true);
    this._horizontalVelocity = fieldPair(this._phasors, false, false);
  }

  public setTimeline({ weathers }: WeatherTimeline): void {
    const media: ModePhases[] = [];
    this._mediumOfWeather = weathers.map(({ medium }) => {
      const matches = (phases: ModePhases): boolean => isSameMedium(phases.medium, medium);
      if (!media.some(matches)) media.push(this._media.find(matches) ?? new ModePhases(this.lattice, this.index, medium));
      return media.findIndex(matches);
    });
    this._media = media;
    this._mediumWeights = new Float64Array(media.length);
  }

  /** Sets every mode's amplitude for a point in the timeline. */
  public blend(timeline: WeatherTimeline, progress: number, choppiness: number): void {
    if (timeline.weathers.length === 1) {
      this._mediumWeights[0] = 1;
      this._setAmplitudes(timeline.target.variances[this.index], this._media[0].omega, this._media[0].aspect, choppiness);
    } else this._mixWeathers(timeline, progress, choppiness);
    if (this.variance === 0) this.texels.fill(0);
  }

  public synthesize(time: number): void {
    this.synthesizeDisplacement(time);
    synthesize(this.lattice, this._vertical, this.texels, 2, 4);
    this._liftGroups();
  }

  /** The first two channels alone. */
  public synthesizeDisplacement(time: number): void {
    const phasors = this._phasors.fill(0);
    let media = 0;
    for (let index = 0; index < this._media.length; index++) {
      if (this._mediumWeights[index] === 0) continue;
      this._media[index].addPhasors(time, this._mediumWeights[index], phasors);
      media++;
    }
    if (media > 1) restoreUnitLength(phasors);
    synthesize(this.lattice, this._horizontal, this.texels, 0, 4);
  }

  /** For the time of the last `synthesize`. */
  public synthesizeVelocities(): void {
    synthesize(this.lattice, this._horizontalVelocity, this.velocities, 0, 4);
    const { texels, velocities, liftGain, _liftByHeight: byHeight, _liftByReach: byReach } = this;
    for (let at = 0; at < CASCADE_FLOATS; at += 4) {
      const widening = texels[at] * velocities[at] + texels[at + 1] * velocities[at + 1];
      texels[at + 3] += 2 * liftGain * (byHeight * velocities[at + 2] * texels[at + 3] + byReach * widening);
    }
  }

  /**
   * Horizontal displacement alone lowers each group of waves by ½ k a², and leaves the heights with no skewness. Second-order theory
   * lifts it by as much (Nouguier, Guérin and Chapron 2009). `setDown` is the mean of that lift, so the rest is added here.
   */
  private _liftGroups(): void {
    const { texels, velocities, setDown, liftGain, _liftByHeight: byHeight, _liftByReach: byReach } = this;
    for (let at = 0; at < CASCADE_FLOATS; at += 4) {
      const height = (velocities[at + 2] = texels[at + 2]);
      const reachSquared = texels[at] * texels[at] + texels[at + 1] * texels[at + 1];
      texels[at + 2] += liftGain * (byHeight * height * height + byReach * reachSquared - setDown);
    }
  }

  private _mixWeathers(timeline: WeatherTimeline, progress: number, choppiness: number): void {
    // Until the amplitudes replace them, three of the fields hold each mode's variance, frequency and aspect.
    const variances = this._vertical.first.fill(0);
    const omegas = this._vertical.second.fill(0);
    const aspects = this._horizontal.first.fill(0);
    this._mediumWeights.fill(0);
    for (let index = 0; index < timeline.weathers.length; index++) {
      const weight = timeline.weightOf(index, progress);
      const { omega, aspect } = this._media[this._mediumOfWeather[index]];
      this._mediumWeights[this._mediumOfWeather[index]] += weight;
      addScaled(variances, timeline.weathers[index].variances[this.index], weight);
      addScaled(omegas, omega, weight);
      addScaled(aspects, aspect, weight);
    }
    this._setAmplitudes(variances, omegas, aspects, choppiness);
  }

  /** Sums the cascade's statistics too. */
  private _setAmplitudes(variances: Float64Array, omegas: Float64Array, aspects: Float64Array, choppiness: number): void {
    const { count, wavenumber, directionX, directionZ, prefilter } = this.lattice;
    const { first: heights, second: rises } = this._vertical;
    const { first: reachesX, second: reachesZ } = this._horizontal;
    const { first: speedsX, second: speedsZ } = this._horizontalVelocity;
    let total = 0, slope = 0, strain = 0, wavenumbers = 0, setDown = 0, driftX = 0, driftZ = 0, heightSquares = 0, reachSquares = 0;
    for (let mode = 0; mode < count; mode++) {
      const variance = variances[mode];
      const omega = omegas[mode];
      const aspect = aspects[mode];
      const k = wavenumber[mode];
      const x = directionX[mode];
      const z = directionZ[mode];
      const stokesDrift = variance * k * omega * (1 + aspect * aspect);
      const steepening = k * aspect * choppiness;
      total += variance;
      slope += variance * k * k;
      strain += variance * (steepening * steepening);
      wavenumbers += variance * k;
      setDown += variance * k * aspect * choppiness;
      driftX += stokesDrift * x;
      driftZ += stokesDrift * z;

      const amplitude = Math.sqrt(2 * variance) * prefilter[mode];
      const reach = amplitude * aspect * choppiness;
      heightSquares += amplitude * amplitude;
      reachSquares += reach * reach;
      heights[mode] = amplitude;
      rises[mode] = -omega * amplitude;
      reachesX[mode] = reach * x;
      reachesZ[mode] = reach * z;
      speedsX[mode] = omega * reach * x;
      speedsZ[mode] = omega * reach * z;
    }
    this.variance = total;
    this.slopeVariance = slope;
    this.strainVariance = strain;
    this.meanWavenumber = total > 0 ? wavenumbers / total : 0;
    this.setDown = setDown;
    // Each square gives half of the lift, and its mean is half the sum of its modes' squared amplitudes.
    this._liftByHeight = heightSquares > 0 ? setDown / heightSquares : 0;
    this._liftByReach = reachSquares > 0 ? setDown / reachSquares : 0;
    this.stokesDriftX = driftX;
    this.stokesDriftZ = driftZ;
  }
}

/**
 * Two waves lift each other's group by the lesser of their wavenumbers, but a tile knows only its own. This is the gain on each
 * tile's lift that makes up the third moment of the pairs that are in different tiles.
 */
export function liftGainOf(cascades: readonly Cascade[]): number {
  let within = 0;
  let across = 0;
  let shorter = 0;
  for (let index = 0; index < cascades.length; index++) {
    const { variance, setDown } = cascades[index];
    within += variance * setDown;
    across += 2 * shorter * setDown;
    shorter += variance;
  }
  return within > 0 ? 1 + across / within : 1;
}

/**
 * Phasors of different media partly cancel, which would calm the sea in mid-transition. The softening keeps a
 * phasor that passes through zero from flipping at once.
 */
function restoreUnitLength(phasors: Float64Array): void {
  for (let i = 0; i < phasors.length; i += 2) {
    const scale = 1 / Math.sqrt(0.97 * (phasors[i] ** 2 + phasors[i + 1] ** 2) + 0.03);
    phasors[i] *= scale;
    phasors[i + 1] *= scale;
  }
}
