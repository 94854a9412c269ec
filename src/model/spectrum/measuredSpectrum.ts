import { interpolate, TWO_PI, wrapAngle } from "../math.js";
import { invalidValue, isRecord } from "../options/readOptions.js";

export interface MeasuredSpectrum {
  /** Hz. */
  frequencies: ArrayLike<number>;
  /** m²/Hz. */
  densities: ArrayLike<number>;
  /** Where the waves of each frequency go to, in radians. Without it they follow the wind. */
  directions?: ArrayLike<number>;
  /** Standard deviation of direction at each frequency, in radians. */
  spreads?: ArrayLike<number>;
}

const MAX_BANDS = 4096;

function readColumn(value: unknown, path: string, min: number, max: number, length?: number): number[] {
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  const count = isList ? (value as ArrayLike<number>).length : 0;
  if (length === undefined ? !(count >= 2 && count <= MAX_BANDS) : count !== length) {
    throw invalidValue(
      path,
      length === undefined ? `a list of 2 to ${MAX_BANDS} numbers` : `${length} numbers, one for each frequency`,
      value,
    );
  }
  return Array.from(value as ArrayLike<unknown>, (item, index) => {
    if (typeof item === "number" && item >= min && item <= max) return item;
    throw invalidValue(`${path}[${index}]`, `a number from ${min} to ${max}`, item);
  });
}

/** Checks and copies a spectrum, in order of frequency. Other fields, such as a buoy record's time, are left behind. */
export function readMeasuredSpectrum(value: unknown, path: string): MeasuredSpectrum {
  if (!isRecord(value)) throw invalidValue(path, "an object { frequencies, densities }", value);
  const frequencies = readColumn(value.frequencies, `${path}.frequencies`, 0, 100);
  if (new Set(frequencies).size < frequencies.length) {
    throw new RangeError(`babylon-ocean: "${path}.frequencies" takes each frequency once, but one is repeated.`);
  }
  const order = frequencies.map((_, index) => index).sort((a, b) => frequencies[a] - frequencies[b]);
  const column = (name: string, min: number, max: number): number[] => {
    const values = readColumn(value[name], `${path}.${name}`, min, max, frequencies.length);
    return order.map((index) => values[index]);
  };
  return {
    frequencies: order.map((index) => frequencies[index]),
    densities: column("densities", 0, 1e5),
    ...(value.directions !== undefined && { directions: column("directions", -1e3, 1e3) }),
    ...(value.spreads !== undefined && { spreads: column("spreads", 0, TWO_PI) }),
  };
}

export function measuredHeight({ frequencies, densities }: MeasuredSpectrum): number {
  let variance = 0;
  for (let i = 1; i < frequencies.length; i++) {
    variance += 0.5 * (densities[i] + densities[i - 1]) * (frequencies[i] - frequencies[i - 1]);
  }
  return 4 * Math.sqrt(variance);
}

export function measuredPeakFrequency({ frequencies, densities }: MeasuredSpectrum): number {
  let peak = frequencies[0] > 0 ? 0 : 1;
  for (let i = peak + 1; i < frequencies.length; i++) if (densities[i] > densities[peak]) peak = i;
  return frequencies[peak];
}

export function measuredDensity({ frequencies, densities }: MeasuredSpectrum, frequency: number): number {
  const isCovered = frequency >= frequencies[0] && frequency <= frequencies[frequencies.length - 1];
  return isCovered ? interpolate(frequencies, densities, frequency) : 0;
}

/** Removes the jumps of a whole turn, so that neighbours can be interpolated. */
export function unwrapDirections(directions: ArrayLike<number>): number[] {
  const result = [directions[0]];
  for (let i = 1; i < directions.length; i++) result.push(result[i - 1] + wrapAngle(directions[i] - directions[i - 1]));
  return result;
}
