import { hash, normalQuantile, TWO_PI } from "../math.js";
import { wavenumberOf } from "../spectrum/dispersion.js";
import { cascadeLattices } from "../surface/lattice.js";
import { waveTrain, type WaveTrain } from "../surface/waveTrain.js";
import type { Weather } from "../surface/weather.js";

/** The wave systems of one weather that get a field of their own. The others lend them their energy. */
export const MAX_CARRIERS = 3;
/** Sines in a random carrier's envelope. An even number: the surf beat comes from their pairs. */
export const ENVELOPE_TERMS = 10;

/** The standard deviation of frequency over its peak value, for the part of a sea that makes its surf. */
const WIND_SEA_BANDWIDTH = 0.12;
const SWELL_BANDWIDTH = 0.075;
const NATURAL_SPREAD = 0.42;
/** Long waves are better aligned than the spectrum as a whole, and they make the surf. */
const SURF_SPREAD_SHARE = 0.7;
/** A cascade this much shorter than every carrier is not handed over: it stays on the surf as chop. */
const CHOP_WAVELENGTH_SHARE = 0.4;
/** A weak system stays as chop altogether if it is shorter than this, in metres. */
const LONGEST_CHOP = 30;
const STREAM = 500;

/** One sine of a carrier: its phase, in turns, is the carrier's + detune · (group delay − t) + lateral · (ray label) + phase. */
export interface EnvelopeTerm {
  detune: number;
  lateral: number;
  phase: number;
}

/** A regular wave or a random system, as the shore carries it. */
export interface Carrier {
  /** Equal for carriers that differ in height alone. */
  key: string;
  wave: WaveTrain;
  isRegular: boolean;
  isWindSea: boolean;
  /** True for what walls send back of another carrier. It has no variance of its own. */
  isReflected?: boolean;
  spread: number;
  variance: number;
  terms: readonly EnvelopeTerm[];
}

export interface Handover {
  /** Strongest first. */
  carriers: Carrier[];
  /** For each cascade, 1 if it stays as chop and 0 if it is handed over. */
  chopCascades: number[];
  chopVariance: number;
}

/** Equal shares of a normal distribution in frequency and in direction, shuffled against each other. */
function envelope(seed: number, systemIndex: number, wave: WaveTrain, spread: number): EnvelopeTerm[] {
  const random = (purpose: number, index: number): number => hash(seed, STREAM + 5 * systemIndex + purpose, index);
  const quantile = (purpose: number, rank: number): number => normalQuantile((rank + 0.2 + 0.6 * random(purpose, rank)) / ENVELOPE_TERMS);
  const ranks = Array.from({ length: ENVELOPE_TERMS }, (_, rank) => rank);
  const lateralRanks = [...ranks].sort((a, b) => random(0, a) - random(0, b));
  const bandwidth = (systemIndex === 0 ? WIND_SEA_BANDWIDTH : SWELL_BANDWIDTH) * (wave.omega / TWO_PI);
  return ranks.map((index) => ({
    // The two of a pair lie half the distribution apart, so that they beat at the pace of the sets.
    detune: bandwidth * quantile(1, (index >> 1) + ((index & 1) * ENVELOPE_TERMS) / 2),
    lateral: (SURF_SPREAD_SHARE * Math.min(spread, 0.6) * quantile(2, lateralRanks[index]) * wave.wavenumber) / TWO_PI,
    phase: random(3, index),
  }));
}

function candidates({ options, systems, medium, trains }: Weather): Carrier[] {
  const keyOf = (wave: WaveTrain, ...more: number[]): string => [wave.omega, wave.direction, wave.frequency, wave.phase, ...more].join();
  const random = systems.map(({ significantHeight, peakPeriod, direction, spread = NATURAL_SPREAD }, index): Carrier => {
    const wave = waveTrain(0, TWO_PI / peakPeriod, direction, 0, medium);
    const terms = envelope(medium.seed, index, wave, spread);
    return {
      key: keyOf(wave, medium.seed, index, spread, medium.depth),
      wave,
      isRegular: false,
      isWindSea: index === 0,
      spread,
      variance: (significantHeight / 4) ** 2,
      terms,
    };
  });
  const regular = new Map<string, Carrier>();
  for (const wave of trains.slice(0, options.waves?.length ?? 0)) {
    const key = keyOf(wave);
    const amplitude = wave.amplitude + Math.sqrt(2 * (regular.get(key)?.variance ?? 0));
    regular.set(key, {
      key,
      wave,
      isRegular: true,
      isWindSea: false,
      spread: 0,
      variance: amplitude ** 2 / 2,
      terms: [{ detune: 0, lateral: 0, phase: wave.phase }],
    });
  }
  return [...random, ...regular.values()].filter(({ variance }) => variance > 1e-12);
}

/** Splits a weather into the waves that the shore takes over and the chop that stays on top of them. */
export function planHandover(weather: Weather): Handover {
  const all = candidates(weather);
  const power = ({ variance, wave }: Carrier): number => variance / wave.omega;
  const wavelength = ({ wave }: Carrier): number => TWO_PI / wavenumberOf(wave.omega, weather.medium.depth);
  all.sort((a, b) => power(b) - power(a));
  const isChop = (carrier: Carrier): boolean =>
    !carrier.isRegular &&
    carrier.spread >= 0.1 &&
    wavelength(carrier) < Math.min(LONGEST_CHOP, 0.4 * wavelength(all[0])) &&
    power(carrier) < 0.15 * power(all[0]);
  const carriers = all.filter((carrier) => !isChop(carrier)).slice(0, MAX_CARRIERS);

  const shortest = Math.min(...carriers.filter(({ isRegular }) => !isRegular).map(wavelength), ...carriers.slice(0, 1).map(wavelength));
  const hasOnlyChop = all.every((carrier) => carrier.isRegular || isChop(carrier));
  const chopCascades = cascadeLattices().map(({ shape }) => +(hasOnlyChop || shape.maxWavelength < CHOP_WAVELENGTH_SHARE * shortest));
  const chopVariance = weather.variances.reduce((sum, cascade, index) => sum + chopCascades[index] * cascade.reduce((a, b) => a + b, 0), 0);

  // Random carriers take up whatever is neither chop nor a carried regular wave.
  const total = (list: Carrier[]): number => list.reduce((sum, { variance }) => sum + variance, 0);
  const random = carriers.filter(({ isRegular }) => !isRegular);
  const takers = random.length > 0 ? random : carriers;
  const scale = Math.max(1 + (total(all) - total(carriers) - chopVariance) / total(takers), 0.25);
  for (const carrier of takers) carrier.variance *= scale;
  return { carriers, chopCascades, chopVariance };
}
