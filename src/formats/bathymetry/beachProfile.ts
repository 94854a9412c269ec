import { lerp } from "../../model/math.js";
import { readOptions } from "../../model/options/readOptions.js";
import type { FileContent } from "../text/fileBytes.js";
import { TextFile } from "../text/textFile.js";
import { BATHYMETRY_OPTIONS, type BathymetryOptions, FOOT, requireCoordinates } from "./bathymetry.js";
import { type PointTable, readPointTable } from "./pointTable.js";

/** A cut across a beach. */
export interface BeachProfile {
  /** In metres, from the land to the sea, with distance counted seaward from the shoreline: the `profile` option of `SurfZone`. */
  profile: { distance: number; elevation: number }[];
  /** The shoreline by the file's own distances, in metres: where the bed, coming from the sea, first reaches 0, or else its landward end. */
  shoreline: number;
  /** 1 if the file's distances grow towards the sea, and -1 if towards the land. The lower end is the sea. */
  seaward: 1 | -1;
}

export function toBeachProfile(text: TextFile, { x, z, lines, unit }: PointTable): BeachProfile {
  if (unit === "degrees") throw text.error("a profile's distances must be metres or feet, not degrees");
  requireCoordinates(x, "profile file");
  const sorted = x.map((value, i) => ({ at: value * (unit === "feet" ? FOOT : 1), elevation: z[i], line: lines[i] }))
    .filter(({ elevation }) => !Number.isNaN(elevation))
    .sort((a, b) => a.at - b.at);
  const points = sorted.filter(({ at, elevation, line }, i) => {
    const before = sorted[i - 1];
    if (at === before?.at && elevation !== before.elevation) throw text.error(`line ${before.line} has another elevation at the same distance`, line);
    return at !== before?.at;
  });
  if (points.length < 2) throw text.error("a profile needs at least two points at different distances");

  const seaward = points[points.length - 1].elevation <= points[0].elevation ? 1 : -1;
  if (seaward < 0) points.reverse();
  const lastDry = points.map(({ elevation }) => elevation >= 0).lastIndexOf(true);
  if (lastDry === points.length - 1) throw text.error('both ends are above the water. If the values are depths, give { positive: "down" }');
  const [dry, wet] = [points[lastDry], points[lastDry + 1]];
  const shoreline = dry ? lerp(dry.at, wet.at, dry.elevation / (dry.elevation - wet.elevation)) : wet.at;
  return { profile: points.map(({ at, elevation }) => ({ distance: seaward * (at - shoreline) + 0, elevation })), shoreline, seaward };
}

/** Reads a CSV table of distance and elevation across a beach, running either way. */
export function ReadBeachProfile(file: FileContent, options: BathymetryOptions = {}): BeachProfile {
  const text = new TextFile(file, "profile file", true);
  const table = readPointTable(text, readOptions(BATHYMETRY_OPTIONS, options));
  if (table.y) throw text.error("it has x, y and z, not distance and elevation. Read it with ReadBathymetryAsync", table.lines[0]);
  return toBeachProfile(text, table);
}
