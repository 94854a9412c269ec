import { clamp, interpolate, wrapAngle } from "../../model/math.js";
import type { CustomOption } from "../../model/options/optionSchema.js";
import { readOptions } from "../../model/options/readOptions.js";
import { measuredHeight, measuredPeakFrequency } from "../../model/spectrum/measuredSpectrum.js";
import { isRightHanded, type SceneHandedness } from "../compass.js";
import { type FileContent, fileError } from "../text/fileBytes.js";
import { type Bands, NdbcFile, type Quantity } from "./ndbcFile.js";

/** The files that go with a density file. Each is optional. */
export interface NdbcDirectionFiles {
  /** Mean direction: `.swdir`, or the historical file with "d" in its name. */
  alpha1?: FileContent;
  /** Principal direction: `.swdir2` or "i". It stands in for bands that `alpha1` lacks. */
  alpha2?: FileContent;
  /** How closely the waves keep to the mean direction: `.swr1` or "j". */
  r1?: FileContent;
  /** `.swr2` or "k". It stands in for bands that `r1` lacks. */
  r2?: FileContent;
}

/** The sea at a buoy at one time. It is a `MeasuredSpectrum`, so the `spectrum` option takes it. */
export interface BuoyRecord {
  time: Date;
  /** Hz. */
  frequencies: number[];
  /** m²/Hz. */
  densities: number[];
  /** Where the waves of each frequency go to, as an angle in the scene. Absent if `alpha1` has no record at this time. */
  directions?: number[];
  /** Standard deviation of direction, in radians. Absent if neither `r1` nor `r2` has a record at this time. */
  spreads?: number[];
  /** From the area under the spectrum. */
  significantHeight: number;
  peakPeriod: number;
}

const FILE: CustomOption = { kind: "custom", takes: "a file", description: "A direction file.", read: (value) => value };
const DIRECTION_FILES = { alpha1: FILE, alpha2: FILE, r1: FILE, r2: FILE };
/** Frequencies are printed to three or four places, so one band may differ by this between files. */
const SAME_BAND = 0.0011;

function withoutGaps(bands: Bands | undefined): Bands | undefined {
  const isKnown = (_: number, i: number): boolean => !Number.isNaN(bands!.values[i]);
  return bands?.values.some(isKnown) ? { frequencies: bands.frequencies.filter(isKnown), values: bands.values.filter(isKnown) } : undefined;
}

function nearest(bands: Bands | undefined, frequency: number, within = Infinity): number | undefined {
  let value: number | undefined;
  bands?.frequencies.forEach((other, i) => {
    if (Math.abs(other - frequency) < within) [within, value] = [Math.abs(other - frequency), bands.values[i]];
  });
  return value;
}

/** Degrees clockwise from north, where the waves come from. */
function bearingAt(frequency: number, alpha1: Bands, alpha2: Bands | undefined): number {
  const mean = nearest(alpha1, frequency)!;
  const principal = nearest(alpha1, frequency, SAME_BAND) === undefined ? nearest(alpha2, frequency, SAME_BAND) : undefined;
  // The principal direction is an axis: take the end nearer the neighbouring band's mean.
  return principal === undefined ? mean : principal + 180 * Math.round((mean - principal) / 180);
}

/** Of the wrapped normal distribution with the measured coefficient: its nth is exp(-n² σ² / 2). */
function spreadAt(frequency: number, r1: Bands | undefined, r2: Bands | undefined): number {
  const spread = (r: number | undefined, order: number): number | undefined =>
    r === undefined ? r : Math.sqrt(2 * Math.log(1 / clamp(r, 0.01, 1))) / order;
  return (
    spread(nearest(r1, frequency, SAME_BAND), 1) ??
    spread(nearest(r2, frequency, SAME_BAND), 2) ??
    spread(nearest(r1, frequency), 1) ??
    spread(nearest(r2, frequency), 2)!
  );
}

/**
 * Reads NOAA NDBC wave spectra, real-time or historical, oldest first. Records with no data are left out, and missing bands are interpolated.
 * `scene` decides where north is: +Z by default, and -Z if it is right-handed. East is +X.
 */
export function ReadNdbcSpectra(density: FileContent, directional: NdbcDirectionFiles = {}, scene?: SceneHandedness): BuoyRecord[] {
  const files = readOptions<NdbcDirectionFiles>(DIRECTION_FILES, directional, "directional.");
  const isNorthNegative = scene !== undefined && isRightHanded(scene);
  const { records, hasDirections } = new NdbcFile(density, "density");
  const [alpha1, alpha2, r1, r2] = (["alpha1", "alpha2", "r1", "r2"] satisfies Quantity[]).map((quantity) => {
    const file = files[quantity as keyof NdbcDirectionFiles] ?? (hasDirections ? density : undefined);
    const found = file === undefined ? undefined : new NdbcFile(file, quantity).records;
    if (found?.size && records.size > 0 && ![...found.keys()].some((time) => records.has(time))) {
      throw fileError(`NDBC ${quantity} file`, "none of its times is in the density file");
    }
    return (time: number): Bands | undefined => withoutGaps(found?.get(time));
  });

  return [...records].sort(([a], [b]) => a - b).flatMap(([time, bands]) => {
    const known = withoutGaps(bands);
    if (!known || known.values.length < 2) return [];
    const frequencies = [...bands.frequencies];
    const isCovered = (frequency: number): boolean => frequency >= known.frequencies[0] && frequency <= known.frequencies[known.values.length - 1];
    const densities = frequencies.map((frequency) => (isCovered(frequency) ? interpolate(known.frequencies, known.values, frequency) : 0));
    const spectrum = { frequencies, densities };
    const peakPeriod = 1 / measuredPeakFrequency(spectrum);
    const record: BuoyRecord = { time: new Date(time), ...spectrum, significantHeight: measuredHeight(spectrum), peakPeriod };
    const [mean, principal, first, second] = [alpha1(time), alpha2(time), r1(time), r2(time)];
    if (mean) {
      const from = frequencies.map((frequency) => (bearingAt(frequency, mean, principal) * Math.PI) / 180);
      record.directions = from.map((bearing) => wrapAngle(isNorthNegative ? -bearing : bearing + Math.PI));
    }
    if (first || second) record.spreads = frequencies.map((frequency) => spreadAt(frequency, first, second));
    return [record];
  });
}
