import { clamp, GRAVITY, interpolate, TWO_PI } from "../math.js";
import { MAX_PEAK_PERIOD, MIN_PEAK_PERIOD, type SeaOptions } from "../seaOptions.js";
import { measuredHeight, measuredPeakFrequency } from "./measuredSpectrum.js";

export interface WindSea {
  windSpeed: number;
  significantHeight: number;
  peakPeriod: number;
}

const KNOT = 1852 / 3600;
const DEFAULT_BEAUFORT = 4;
/** Wind at 10 m over wind at 19.5 m, by the one-seventh power law. */
const TEN_METRE_RATIO = (10 / 19.5) ** (1 / 7);
/** Waves break rather than grow past this share of the depth. */
const DEPTH_LIMIT = 0.6;

// The Met Office table for a well-developed open sea.
const BEAUFORT_FORCES = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
const BEAUFORT_KNOTS = [0, 2, 5, 9, 13, 19, 24, 30, 37, 44, 52, 60, 66];
const BEAUFORT_HEIGHTS = [0, 0.1, 0.2, 0.6, 1, 2, 3, 4, 5.5, 7, 9, 11.5, 14];

// Bales (1983), North Atlantic, wind at 19.5 m. State 9 is open-ended and state 1 has no period: those figures are ours.
const SEA_STATES = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
const SEA_STATE_KNOTS = [0, 3, 8.5, 13.5, 19, 24.5, 37.5, 51.5, 59.5, 68];
const SEA_STATE_HEIGHTS = [0, 0.05, 0.3, 0.88, 1.88, 3.25, 5, 7.5, 11.5, 16];
const SEA_STATE_PERIODS = [2, 2, 7.5, 7.5, 8.8, 9.7, 12.4, 15, 16.4, 20];

/** A fully developed (Pierson-Moskowitz) sea of this height peaks at this period. */
function developedPeriod(height: number): number {
  return 5 * Math.sqrt(height);
}

/** Pierson and Moskowitz: 0.21 U² / g. Their wind is at 19.5 m, where it is 2.6 % stronger over the sea. */
export function developedHeight(windSpeed: number): number {
  return (0.21 * (1.026 * windSpeed) ** 2) / GRAVITY;
}

function tabulatedWind({ beaufort, seaState }: SeaOptions, height: number | undefined): number {
  if (seaState !== undefined) return interpolate(SEA_STATES, SEA_STATE_KNOTS, seaState) * KNOT * TEN_METRE_RATIO;
  if (beaufort === undefined && height !== undefined) return interpolate(BEAUFORT_HEIGHTS, BEAUFORT_KNOTS, height) * KNOT;
  return interpolate(BEAUFORT_FORCES, BEAUFORT_KNOTS, beaufort ?? DEFAULT_BEAUFORT) * KNOT;
}

function heightOfWeather({ beaufort, seaState, spectrum, fetch }: SeaOptions, windSpeed: number): number {
  if (seaState !== undefined) return interpolate(SEA_STATES, SEA_STATE_HEIGHTS, seaState);
  if (beaufort !== undefined) return interpolate(BEAUFORT_FORCES, BEAUFORT_HEIGHTS, beaufort);
  const followsLaw = spectrum === "pierson-moskowitz" || fetch !== undefined;
  return followsLaw ? Math.min(developedHeight(windSpeed), 30) : interpolate(BEAUFORT_KNOTS, BEAUFORT_HEIGHTS, windSpeed / KNOT);
}

/** Fills in whichever of wind, height and period the options leave open. */
export function resolveWindSea(options: SeaOptions): WindSea {
  const { spectrum = "jonswap", seaState, depth = Infinity } = options;
  const measured = typeof spectrum === "object" ? spectrum : undefined;
  const givenHeight = options.significantHeight ?? (measured && measuredHeight(measured));
  const windSpeed = options.windSpeed ?? tabulatedWind(options, givenHeight);

  let height = givenHeight ?? heightOfWeather(options, windSpeed);
  let period = seaState === undefined ? undefined : interpolate(SEA_STATES, SEA_STATE_PERIODS, seaState);
  if (measured) period = 1 / measuredPeakFrequency(measured);
  if (spectrum === "jonswap" && options.fetch !== undefined && givenHeight === undefined) {
    // The JONSWAP growth laws (Hasselmann et al. 1973).
    const fetchHeight = 0.0016 * windSpeed * Math.sqrt(options.fetch / GRAVITY);
    if (fetchHeight < height) {
      height = fetchHeight;
      period = 0.286 * Math.cbrt((windSpeed * options.fetch) / GRAVITY ** 2);
    }
  }
  const peakPeriod = options.peakPeriod ?? clamp(period ?? developedPeriod(height), MIN_PEAK_PERIOD, MAX_PEAK_PERIOD);
  // A height from a table gives way to the period and depth that were asked for.
  const possibleHeight = Math.min(DEPTH_LIMIT * depth, (0.14 * GRAVITY * peakPeriod ** 2) / TWO_PI);
  return { windSpeed, peakPeriod, significantHeight: givenHeight ?? Math.min(height, possibleHeight) };
}

/** Mean square slope of the whole surface, by Cox and Munk: upwind plus crosswind. */
export function coxMunkSlopeVariance(windSpeed: number): number {
  return 0.003 + (3.16e-3 + 1.92e-3) * windSpeed;
}

/** Share of the sea under whitecaps, by Monahan and O'Muircheartaigh (1980). */
export function monahanCover(windSpeed: number): number {
  return 3.84e-6 * windSpeed ** 3.41;
}
