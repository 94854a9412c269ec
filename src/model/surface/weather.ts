import { addScaled, GRAVITY, TWO_PI } from "../math.js";
import { isSameJson } from "../options/isSameJson.js";
import type { SeaOptions, SeaStyle } from "../seaOptions.js";
import { groupRatio, orbitAspect, wavenumberOf } from "../spectrum/dispersion.js";
import { waveSystems, type WaveSystem } from "../spectrum/waveSystems.js";
import { resolveWindSea, type WindSea } from "../spectrum/windSea.js";
import { cascadeLattices } from "./lattice.js";
import { latticeVariances } from "./latticeSpectrum.js";
import { fitTrains, waveTrain, type Medium, type TrainLadder, type WaveTrain } from "./waveTrain.js";

/** A lattice cannot hold a system narrower than this. */
const MIN_LATTICE_SPREAD = 0.1;
const LONG_CRESTED: TrainLadder = { ratio: 1.06, trains: 20 };
const GERSTNER_WIND_SEA: TrainLadder = { ratio: 1.11, trains: 14 };
const GERSTNER_SWELL: TrainLadder = { ratio: 1.08, trains: 4 };
/** With more horizontal strain than this (one standard deviation), crests would often fold over. */
const MAX_RANDOM_STRAIN = 0.26;
const MAX_REGULAR_STRAIN = 0.85;
/** Height over deep-water wavelength. Real waves break at 1/7. */
const MAX_STEEPNESS = 0.25;
/** Anything lower is flat water. */
const MIN_HEIGHT = 1e-6;
/** A cascade with less of the variance, and less than a millimetre of height, is left out. */
const NEGLIGIBLE_SHARE = 1e-5;
const NOT_OF_THE_SPECTRUM = { level: 0, seed: 0, current: 0, choppiness: 0, waves: 0 };

function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

function requirePossible(heightName: string, height: number, periodName: string, period: number, depth: number): void {
  const limit = (MAX_STEEPNESS * GRAVITY * period ** 2) / TWO_PI;
  const refuse = (cause: string, most: number): never => {
    throw new RangeError(
      `babylon-ocean: "${heightName}" of ${+height.toFixed(2)} m contradicts ${cause}, where it takes at most ${most.toFixed(2)} m.`,
    );
  };
  if (height > limit) refuse(`"${periodName}" of ${+period.toFixed(2)} s`, limit);
  if (height > depth) refuse(`"depth" of ${depth} m`, depth);
}

/** One set of options, resolved into the waves that make it up. It never changes. */
export class Weather {
  public readonly style: SeaStyle;
  public readonly windSea: WindSea;
  public readonly medium: Medium;
  /** The wind sea, then each swell. */
  public readonly systems: readonly WaveSystem[];
  /** For each cascade, the variance of each mode. */
  public readonly variances: readonly Float64Array[];
  /** The trains of `options.waves` in their order, then those fitted to systems. */
  public readonly trains: readonly WaveTrain[];
  /** As asked for, or less where that would fold the surface. */
  public readonly choppiness: number;
  /** The most energetic system or regular wave. */
  public readonly dominant: { direction: number; phaseSpeed: number; groupSpeed: number };
  /** Of the surface's height. */
  public readonly variance: number;

  /** `like` lends its spectrum, which is most of the work, if it has the same waves. */
  public constructor(
    public readonly options: SeaOptions,
    like?: Weather,
  ) {
    const { seed = 0, depth = Infinity, current = { speed: 0, direction: 0 }, waves = [], swells = [] } = options;
    this.style = options.style ?? "spectral";
    this.medium = {
      seed,
      depth,
      currentX: current.speed * Math.sin(current.direction),
      currentZ: current.speed * Math.cos(current.direction),
    };
    this.windSea = resolveWindSea(options);
    requirePossible("significantHeight", this.windSea.significantHeight, "peakPeriod", this.windSea.peakPeriod, depth);
    swells.forEach((swell, i) =>
      requirePossible(`swells[${i}].significantHeight`, swell.significantHeight, "peakPeriod", swell.peakPeriod, depth),
    );
    waves.forEach((wave, i) => requirePossible(`waves[${i}].height`, wave.height, "period", wave.period, depth));

    this.systems = waveSystems(options, this.windSea);
    const isLent = like !== undefined && isSameJson({ ...like.options, ...NOT_OF_THE_SPECTRUM }, { ...options, ...NOT_OF_THE_SPECTRUM });
    this.variances = isLent ? like.variances : cascadeLattices().map((lattice) => new Float64Array(lattice.count));
    const regular = waves.map((wave) =>
      waveTrain(wave.height / 2, TWO_PI / wave.period, wave.direction, (wave.phase ?? 0) / TWO_PI, this.medium),
    );
    const fitted: WaveTrain[] = [];
    this.systems.forEach((system, index) => {
      if (system.significantHeight < MIN_HEIGHT) return;
      if (this.style === "gerstner") {
        fitted.push(...fitTrains(system, index, this.medium, index === 0 ? GERSTNER_WIND_SEA : GERSTNER_SWELL));
      } else if ((system.spread ?? Infinity) < MIN_LATTICE_SPREAD) fitted.push(...fitTrains(system, index, this.medium, LONG_CRESTED));
      else if (!isLent) this._addToLattices(system);
    });
    this.trains = [...regular, ...fitted];
    this.choppiness = Math.min(options.choppiness ?? 1, this._choppinessLimit(regular, fitted));
    this.dominant = this._findDominant();
    this.variance = sum([
      ...this.systems.map((system) => system.significantHeight ** 2 / 16),
      ...waves.map(({ height }) => height ** 2 / 8),
    ]);
  }

  private _addToLattices(system: WaveSystem): void {
    const cascades = cascadeLattices().map((lattice) => latticeVariances(lattice, system, this.medium.depth));
    const totals = cascades.map(sum);
    const total = sum(totals);
    if (total === 0) {
      throw new RangeError('babylon-ocean: "spectrum" has no energy at the periods that the sea can hold, which are 1 to 32 s.');
    }
    const scale = (system.significantHeight / 4) ** 2 / total;
    cascades.forEach((cascade, index) => {
      if (totals[index] < NEGLIGIBLE_SHARE * total && totals[index] * scale < 1e-6) return;
      addScaled(this.variances[index], cascade, scale);
    });
  }

  private _choppinessLimit(regular: WaveTrain[], fitted: WaveTrain[]): number {
    const strain = (train: WaveTrain): number => train.amplitude * train.wavenumber * train.aspect;
    const onLattices = cascadeLattices().map(({ wavenumber }, cascade) => {
      const variances = this.variances[cascade];
      let total = 0;
      for (let mode = 0, gain = 0; mode < variances.length; mode++) {
        if (mode === 0 || wavenumber[mode] !== wavenumber[mode - 1]) {
          gain = (wavenumber[mode] * orbitAspect(wavenumber[mode], this.medium.depth)) ** 2;
        }
        total += variances[mode] * gain;
      }
      return total;
    });
    const random = Math.sqrt(sum(onLattices) + sum(fitted.map((train) => strain(train) ** 2 / 2)));
    return 1 / (random / MAX_RANDOM_STRAIN + sum(regular.map(strain)) / MAX_REGULAR_STRAIN);
  }

  private _findDominant(): Weather["dominant"] {
    const candidates = [
      ...this.systems.map(({ significantHeight, peakPeriod, direction }) => ({
        variance: significantHeight ** 2 / 16,
        period: peakPeriod,
        direction,
      })),
      ...(this.options.waves ?? []).map(({ height, period, direction }) => ({ variance: height ** 2 / 8, period, direction })),
    ];
    const { period, direction } = candidates.reduce((best, next) => (next.variance > best.variance ? next : best));
    const wavenumber = wavenumberOf(TWO_PI / period, this.medium.depth);
    const phaseSpeed = TWO_PI / period / wavenumber;
    return { direction, phaseSpeed, groupSpeed: phaseSpeed * groupRatio(wavenumber, this.medium.depth) };
  }
}
