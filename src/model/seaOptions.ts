import { angleOption, flagOption, numberOption, required, type OptionSchema } from "./options/optionSchema.js";
import { invalidValue, isRecord, readOptions } from "./options/readOptions.js";
import { readMeasuredSpectrum, type MeasuredSpectrum } from "./spectrum/measuredSpectrum.js";

export type SeaStyle = "spectral" | "gerstner" | "pattern";

export interface Swell {
  significantHeight: number;
  peakPeriod: number;
  direction: number;
  spread?: number;
}

/** A Gerstner train whose height follows cos(k·x − ωt + phase). */
export interface RegularWave {
  /** Crest to trough. */
  height: number;
  period: number;
  direction: number;
  phase?: number;
}

export interface PhillipsOptions {
  /** The spectrum falls as 1 / k^exponent; 4 by default. */
  exponent?: number;
  /** Energy follows |cos|^alignment of the angle from the wind; 2 by default. */
  alignment?: number;
  /** 0 leaves the waves that run against the wind, 1 removes them; 0.95 by default. */
  counterWindSuppression?: number;
}

/**
 * Metres, seconds and radians. A direction is an angle like `rotation.y` that says where something goes to.
 * Overrides combine: `{ beaufort: 6, peakPeriod: 11 }` takes the rest from the table.
 */
export interface SeaOptions {
  /**
   * "spectral", the default, sums thousands of waves. "gerstner" fits a few trains to the same sea state, for weak devices.
   * "pattern" answers queries as "spectral" does, but draws flat water.
   */
  style?: SeaStyle;
  /** Picks one of the many seas that have these statistics. */
  seed?: number;
  /** 0 to 12, fractions allowed. 0 is flat water, apart from `swells` and `waves`. */
  beaufort?: number;
  /** 0 to 9, the open-ocean table. Giving it together with `beaufort` is an error. */
  seaState?: number;
  /** At 10 m above the water. */
  windSpeed?: number;
  windDirection?: number;
  /** The stretch of water that the wind has blown over, for the JONSWAP spectrum. */
  fetch?: number;
  /** Of the wind sea: four standard deviations of the surface. */
  significantHeight?: number;
  peakPeriod?: number;
  /** Standard deviation of wave direction about the mean; 0 gives long crests. */
  spread?: number;
  spectrum?: "jonswap" | "pierson-moskowitz" | "phillips" | MeasuredSpectrum;
  /** Shapes the "phillips" spectrum. */
  phillips?: PhillipsOptions;
  swells?: Swell[];
  /** Regular Gerstner trains of exactly this period. */
  waves?: RegularWave[];
  /** Scales the horizontal motion that sharpens crests; 1 by default, as in real water. */
  choppiness?: number;
  /** Open-water depth; deep by default. */
  depth?: number;
  /** Still-water level (the tide); 0 by default. */
  level?: number;
  /** A uniform current, which carries the waves with it. */
  current?: { speed: number; direction: number };
  /** True by default. False: there is no sea to the horizon, only the lakes, pools and rivers that are added. */
  openSea?: boolean;
}

/** Options to change. `null` puts one back to its default. */
export type SeaChanges = { [Name in keyof SeaOptions]?: SeaOptions[Name] | null };

export const MIN_PEAK_PERIOD = 1.2;
export const MAX_PEAK_PERIOD = 25;

const SPECTRUM_NAMES: readonly unknown[] = ["jonswap", "pierson-moskowitz", "phillips"];
const SPECTRUM_VALUES = '"jonswap", "pierson-moskowitz", "phillips" or an object { frequencies, densities }';

const height = numberOption(0, 30, "m", "Four standard deviations of the wind sea's surface.");
const period = numberOption(MIN_PEAK_PERIOD, MAX_PEAK_PERIOD, "s", "Period of the wind sea's most energetic waves.");
const spread = numberOption(
  0,
  Math.PI,
  "rad",
  "Standard deviation of wave direction; 0 gives long crests. By default it widens away from the peak.",
);
const direction = required(angleOption("Where it goes to."));

export const SEA_OPTIONS: OptionSchema = {
  style: {
    kind: "choice",
    choices: ["spectral", "gerstner", "pattern"],
    description: 'How the sea is made and drawn. Default "spectral".',
  },
  seed: {
    ...numberOption(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER, "", "Picks one of the many seas with these statistics. Default 0."),
    integer: true,
  },
  beaufort: numberOption(0, 12, "", "Wind force; sets wind, height and period. Default 4 when nothing else sets them."),
  seaState: numberOption(0, 9, "", "Open-ocean sea state, in place of `beaufort`."),
  windSpeed: numberOption(0, 70, "m/s", "Wind at 10 m. Drives whitecaps and ripples, and the height when nothing else does."),
  windDirection: angleOption("Where the wind and its waves go to. Default 0, towards +Z."),
  fetch: numberOption(10, 1e7, "m", "Open water upwind. Limits the height and period of a JONSWAP sea."),
  significantHeight: height,
  peakPeriod: period,
  spread,
  spectrum: {
    kind: "custom",
    takes: SPECTRUM_VALUES,
    description: 'Shape of the wind sea. Default "jonswap".',
    read(value, path) {
      if (isRecord(value)) return readMeasuredSpectrum(value, path);
      if (SPECTRUM_NAMES.includes(value)) return value;
      throw invalidValue(path, SPECTRUM_VALUES, value);
    },
  },
  phillips: {
    kind: "group",
    description: 'Shapes the "phillips" spectrum.',
    fields: {
      exponent: numberOption(3, 8, "", "The spectrum falls as 1 / k^exponent. Default 4."),
      alignment: numberOption(0, 64, "", "Exponent on the cosine of the angle from the wind. Default 2."),
      counterWindSuppression: numberOption(0, 1, "", "Share removed of the waves that run against the wind. Default 0.95."),
    },
  },
  swells: {
    kind: "list",
    maxLength: 8,
    description: "Swells from distant weather, added to the wind sea.",
    fields: { significantHeight: required(height), peakPeriod: required(period), direction, spread },
  },
  waves: {
    kind: "list",
    maxLength: 32,
    description: "Regular Gerstner trains; `height` is crest to trough.",
    fields: {
      height: required(numberOption(0, 40, "m", "Crest to trough.")),
      period: required(numberOption(0.2, 600, "s", "In water at rest.")),
      direction,
      phase: angleOption("At 0, a crest is at the origin at time 0."),
    },
  },
  choppiness: numberOption(0, 3, "", "Scales the horizontal motion that sharpens crests. Default 1, as in real water."),
  depth: numberOption(0.1, Infinity, "m", "Depth of the open water. Default Infinity."),
  level: numberOption(-1e5, 1e5, "m", "World Y of still water: the tide. Default 0."),
  current: {
    kind: "group",
    description: "A uniform current, which carries the waves with it.",
    fields: { speed: required(numberOption(0, 10, "m/s", "Of the water.")), direction },
  },
  openSea: flagOption("Whether there is a sea to the horizon, besides the lakes and rivers that are added. Default true."),
};

/** Checks `changes`, and returns `options` with them applied. */
export function changeSeaOptions(options: SeaOptions, changes: SeaChanges): SeaOptions {
  if (!isRecord(changes)) throw invalidValue("options", "an object", changes);
  const entries = Object.entries(changes);
  const given = readOptions<SeaOptions>(SEA_OPTIONS, Object.fromEntries(entries.map(([name, value]) => [name, value ?? undefined])));
  if (given.beaufort !== undefined && given.seaState !== undefined) {
    throw new RangeError('babylon-ocean: "beaufort" and "seaState" contradict each other. Give one of them.');
  }
  const result = { ...options, ...given };
  if (given.beaufort !== undefined) delete result.seaState;
  if (given.seaState !== undefined) delete result.beaufort;
  for (const [name, value] of entries) if (value === null) delete result[name as keyof SeaOptions];
  // Deep water is the default, and JSON has no Infinity.
  if (result.depth === Infinity) delete result.depth;

  const spectrum = result.spectrum ?? "jonswap";
  for (const [name, owner] of [
    ["fetch", "jonswap"],
    ["phillips", "phillips"],
  ] as const) {
    if (given[name] !== undefined && spectrum !== owner) {
      throw new RangeError(`babylon-ocean: "${name}" applies only when "spectrum" is "${owner}".`);
    }
  }
  return result;
}
