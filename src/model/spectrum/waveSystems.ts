import { clamp, GRAVITY, interpolate, TWO_PI, wrapAngle } from "../math.js";
import type { SeaOptions, Swell } from "../seaOptions.js";
import { groupRatio, wavenumberOf } from "./dispersion.js";
import { measuredDensity, measuredPeakFrequency, unwrapDirections, type MeasuredSpectrum } from "./measuredSpectrum.js";
import type { WindSea } from "./windSea.js";

/** One random sea, such as the wind sea or a swell. */
export interface WaveSystem {
  significantHeight: number;
  peakPeriod: number;
  /** At the peak. */
  direction: number;
  /** As asked for; undefined where it varies with frequency. */
  spread: number | undefined;
  /** Variance by angular frequency, up to a constant factor. */
  density(omega: number): number;
  /** Variance by direction at one frequency, up to a constant factor, and no narrower than `minSpread`. */
  spreading(omega: number, minSpread: number): (direction: number) => number;
}

const SWELL_SPREAD = 0.2;
const SWELL_PEAKEDNESS = 7;
const JONSWAP_PEAKEDNESS = 3.3;
/** The most of a sea's variance that may go to the wind's short waves. */
const MAX_CHOP_SHARE = 0.06;

/** ω^-power, cut off below a peak at `peak`. A power of 5 is Pierson-Moskowitz. */
function powerLaw(omega: number, peak: number, power: number): number {
  return omega ** -power * Math.exp((-power / 4) * (peak / omega) ** 4);
}

function jonswap(omega: number, peak: number, peakedness: number): number {
  const width = (omega < peak ? 0.07 : 0.09) * peak;
  return powerLaw(omega, peak, 5) * peakedness ** Math.exp(-0.5 * ((omega - peak) / width) ** 2);
}

/** Kitaigorodskii's factor, which turns JONSWAP into the finite-depth TMA spectrum. */
function depthFactor(omega: number, depth: number): number {
  const wavenumber = wavenumberOf(omega, depth);
  return Math.tanh(wavenumber * depth) ** 2 / (2 * groupRatio(wavenumber, depth));
}

/** Phillips's α for the short waves: their spectrum is α g² ω^-5, and stronger wind steepens them. */
export function shortWaveLevel(windSpeed: number): number {
  return 0.0081 * clamp(Math.sqrt(windSpeed / 6), 0, 1.5);
}

/** Scales a spectrum to a significant height. */
function withHeight(shape: (omega: number) => number, height: number): (omega: number) => number {
  const step = 1.01;
  let variance = 0;
  for (let omega = 0.1; omega < 20; omega *= step) variance += shape(omega) * omega * Math.log(step);
  const scale = variance > 0 ? (height / 4) ** 2 / variance : 0;
  return (omega) => scale * shape(omega);
}

/**
 * Tables pair a wind with long, low waves, and buoys miss the short ones. Real wind keeps the short waves
 * saturated all the same, so this lifts the tail to that level, at a small cost in variance.
 */
function withWindChop(shape: (omega: number) => number, sea: WindSea): (omega: number) => number {
  const density = withHeight(shape, sea.significantHeight);
  const level = shortWaveLevel(sea.windSpeed) * GRAVITY ** 2;
  if (level === 0 || sea.significantHeight === 0) return density;
  const affordable = (level / (5 * MAX_CHOP_SHARE * (sea.significantHeight / 4) ** 2)) ** 0.25;
  const chopPeak = Math.max((2 * TWO_PI) / sea.peakPeriod, GRAVITY / sea.windSpeed, affordable);
  return (omega) => Math.max(density(omega), level * powerLaw(omega, chopPeak, 5));
}

function gaussianSpreading(mean: number, spread: number): (direction: number) => number {
  return (direction) => {
    const offset = Math.abs(wrapAngle(direction - mean));
    return Math.exp(-0.5 * (offset / spread) ** 2) + Math.exp(-0.5 * ((TWO_PI - offset) / spread) ** 2);
  };
}

/** Wind waves are best aligned at the peak and fan out towards short waves. */
function naturalSpread(omega: number, peak: number): number {
  return clamp(0.42 * (omega / peak) ** 0.6, 0.42, 0.8);
}

function windSystem(options: SeaOptions, sea: WindSea): WaveSystem {
  const { spread, windDirection = 0, depth = Infinity } = options;
  const peak = TWO_PI / sea.peakPeriod;
  const peakedness = options.spectrum === "pierson-moskowitz" ? 1 : JONSWAP_PEAKEDNESS;
  return {
    significantHeight: sea.significantHeight,
    peakPeriod: sea.peakPeriod,
    direction: windDirection,
    spread,
    density: withWindChop((omega) => jonswap(omega, peak, peakedness) * depthFactor(omega, depth), sea),
    spreading: (omega, minSpread) => gaussianSpreading(windDirection, Math.max(spread ?? naturalSpread(omega, peak), minSpread)),
  };
}

/** Phillips's exp(-1 / (kL)²) / k^exponent, written by frequency, with L set by the peak period. */
function phillipsSystem(options: SeaOptions, sea: WindSea): WaveSystem {
  const { exponent = 4, alignment = 2, counterWindSuppression = 0.95 } = options.phillips ?? {};
  const base = windSystem(options, sea);
  const alignedSpreading = (direction: number): number => {
    const cosine = Math.cos(direction - base.direction);
    return Math.abs(cosine) ** alignment * (cosine < 0 ? 1 - counterWindSuppression : 1);
  };
  return {
    ...base,
    density: (omega) => powerLaw(omega, TWO_PI / sea.peakPeriod, 2 * exponent - 3) * depthFactor(omega, options.depth ?? Infinity),
    spreading: options.spread === undefined ? () => alignedSpreading : base.spreading,
  };
}

function measuredSystem(options: SeaOptions, sea: WindSea, spectrum: MeasuredSpectrum): WaveSystem {
  const base = windSystem(options, sea);
  const { frequencies, spreads } = spectrum;
  const peak = TWO_PI / sea.peakPeriod;
  // A peak period that was asked for stretches the whole spectrum.
  const stretch = options.peakPeriod === undefined ? 1 : measuredPeakFrequency(spectrum) * options.peakPeriod;
  const toHertz = stretch / TWO_PI;
  const directions = spectrum.directions && unwrapDirections(spectrum.directions);
  const directionAt = (omega: number): number => (directions ? interpolate(frequencies, directions, omega * toHertz) : base.direction);
  const spreadAt = (omega: number): number =>
    options.spread ?? (spreads ? interpolate(frequencies, spreads, omega * toHertz) : naturalSpread(omega, peak));
  return {
    ...base,
    direction: directionAt(peak),
    density: withWindChop((omega) => measuredDensity(spectrum, omega * toHertz), sea),
    spreading: (omega, minSpread) => gaussianSpreading(directionAt(omega), Math.max(spreadAt(omega), minSpread)),
  };
}

function swellSystem({ significantHeight, peakPeriod, direction, spread = SWELL_SPREAD }: Swell): WaveSystem {
  const peak = TWO_PI / peakPeriod;
  return {
    significantHeight,
    peakPeriod,
    direction,
    spread,
    // A swell has lost its short waves on the way.
    density: (omega) => jonswap(omega, peak, SWELL_PEAKEDNESS) * Math.exp(-((omega / (2 * peak)) ** 4)),
    spreading: (_, minSpread) => gaussianSpreading(direction, Math.max(spread, minSpread)),
  };
}

/** The wind sea first, then each swell. */
export function waveSystems(options: SeaOptions, sea: WindSea): WaveSystem[] {
  const { spectrum, swells = [] } = options;
  const wind =
    typeof spectrum === "object"
      ? measuredSystem(options, sea, spectrum)
      : (spectrum === "phillips" ? phillipsSystem : windSystem)(options, sea);
  return [wind, ...swells.map(swellSystem)];
}
