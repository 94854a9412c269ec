import { angleOption, numberOption, required, type ListOption, type OptionSchema } from "../options/optionSchema.js";
import { invalidValue, isRecord, readOption, readOptions } from "../options/readOptions.js";
import { readBathymetry, type HeightFunction, type HeightGrid } from "./bed/heightGrid.js";

/** A rectangular ridge whose sides ramp down to the bed. */
export interface Sandbar {
  /** Of its centre, seaward of the origin. */
  distance: number;
  /** Of its centre, along the shore: towards +X at a direction of 0. */
  offset?: number;
  /** Of its top, along the shore. */
  length: number;
  /** Of its top, across the shore. */
  width: number;
  /** The water over its top at level 0. */
  depth: number;
}

/** The bed comes from one of `slope`, `profile` and `bathymetry`. */
export interface CoastOptions {
  /** A point on the shoreline, or the centre of `bathymetry`; (0, 0) by default. */
  origin?: { x: number; z: number };
  /** From the sea towards the land; 0 by default, which puts the land at +Z. It turns `bathymetry` too. */
  direction?: number;
  /** Along the shore, centred on the origin; 3000 by default. */
  length?: number;
  /** Rise over run, positive; the last zone runs on to deep water. The bed is at Y = 0 at the origin. */
  slope?: number | { slope: number; width: number }[];
  /** The bed's Y by distance seaward of the origin, level beyond both ends. */
  profile?: { distance: number; elevation: number }[];
  sandbars?: Sandbar[];
  /** Any coast, from a grid of heights or a function. */
  bathymetry?: HeightGrid | HeightFunction;
}

/** Options to change. `null` puts one back to its default. */
export type CoastChanges = { [Name in keyof CoastOptions]?: CoastOptions[Name] | null };

const BED_SOURCES = ["slope", "profile", "bathymetry"] as const;
const coordinate = required(numberOption(-1e8, 1e8, "m", "World position."));
const distance = required(numberOption(-1e6, 1e6, "m", "Seaward of the origin."));
const extent = required(numberOption(0.01, 1e6, "m", "Size."));
const slope = required(numberOption(0.001, 2, "", "Rise over run."));

const SLOPE_ZONES: ListOption = {
  kind: "list",
  maxLength: 64,
  description: "",
  fields: { slope, width: { ...extent, max: Infinity, min: 0 } },
};
const PROFILE_POINTS: ListOption = {
  kind: "list",
  maxLength: 100_000,
  description: "",
  fields: { distance, elevation: required(numberOption(-1e5, 1e5, "m", "World Y of the bed.")) },
};

function readSlope(value: unknown, path: string): unknown {
  if (!Array.isArray(value)) return readOption(slope, value, path);
  const zones = readOption<{ slope: number; width: number }[]>(SLOPE_ZONES, value, path);
  if (zones.length === 0) throw invalidValue(path, "at least one zone", value);
  // The last zone's width is not used, and JSON has no Infinity.
  return zones.map((zone, i) => ({
    ...zone,
    width: i < zones.length - 1 ? readOption(extent, zone.width, `${path}[${i}].width`) : Math.min(zone.width, 1e6),
  }));
}

/** Sorts the points and drops repeats. */
function readProfile(value: unknown, path: string): unknown {
  const sorted = readOption<{ distance: number; elevation: number }[]>(PROFILE_POINTS, value, path).sort((a, b) => a.distance - b.distance);
  const points = sorted.filter((point, index) => {
    if (index === 0 || point.distance !== sorted[index - 1].distance) return true;
    if (point.elevation === sorted[index - 1].elevation) return false;
    throw new RangeError(`babylon-ocean: "${path}" gives two elevations at a distance of ${point.distance} m.`);
  });
  if (points.length < 2) throw invalidValue(path, "at least two points at different distances", points);
  return points;
}

export const COAST_OPTIONS: OptionSchema = {
  origin: {
    kind: "group",
    description: "A point on the shoreline, or the centre of `bathymetry`. Default (0, 0).",
    fields: { x: coordinate, z: coordinate },
  },
  direction: angleOption("From the sea towards the land. Default 0, which puts the land at +Z."),
  length: numberOption(1, 1e6, "m", "Along the shore, centred on the origin. Default 3000."),
  slope: {
    kind: "custom",
    takes: "a number from 0.001 to 2, or a list of at most 64 objects { slope, width }",
    description: "Rise over run, in zones from the shoreline seaward. Default 1/30.",
    read: readSlope,
  },
  profile: {
    kind: "custom",
    takes: "a list of 2 to 100000 objects { distance, elevation }",
    description: "The bed's Y by distance seaward, level beyond both ends.",
    read: readProfile,
  },
  sandbars: {
    kind: "list",
    maxLength: 1024,
    description: "Ridges on a slope or profile; `depth` is the water over the top at level 0.",
    fields: {
      distance,
      offset: numberOption(-1e6, 1e6, "m", "Along the shore."),
      length: extent,
      width: extent,
      depth: required(numberOption(0, 1000, "m", "Over its top at level 0.")),
    },
  },
  bathymetry: {
    kind: "custom",
    takes: "an object { columns, rows, cellSize, elevations } or { elevationAt, size, cellSize }",
    description: "Any coast, centred on the origin.",
    read: readBathymetry,
  },
};

/** Checks `changes`, and returns `options` with them applied. A new source of the bed replaces the old one. */
export function changeCoastOptions(options: CoastOptions, changes: CoastChanges, prefix = ""): CoastOptions {
  if (!isRecord(changes)) throw invalidValue(prefix.slice(0, -1) || "options", "an object", changes);
  const entries = Object.entries(changes);
  const given = readOptions<CoastOptions>(
    COAST_OPTIONS,
    Object.fromEntries(entries.map(([name, value]) => [name, value ?? undefined])),
    prefix,
  );
  const [source, rival] = BED_SOURCES.filter((name) => given[name] !== undefined);
  if (rival) throw new RangeError(`babylon-ocean: "${source}" and "${rival}" contradict each other. Give one of them.`);
  const result = { ...options, ...given };
  if (source) for (const name of BED_SOURCES) if (name !== source) delete result[name];
  for (const [name, value] of entries) if (value === null) delete result[name as keyof CoastOptions];
  for (const name of result.bathymetry ? (["sandbars", "length"] as const) : []) {
    if (given[name] !== undefined) throw new RangeError(`babylon-ocean: "${name}" applies to a "slope" or "profile", not to "bathymetry".`);
    delete result[name];
  }
  return result;
}
