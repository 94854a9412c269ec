import { flagOption, numberOption, required, type OptionSchema, type OptionSpec } from "../options/optionSchema.js";
import { readOptions } from "../options/readOptions.js";
import type { Leak } from "./flooding.js";
import type { Line } from "./moorings.js";
import type { Vessel } from "./vessel.js";

export const MAX_LEAKS = 256;
export const MAX_LINES = 64;

/** What a game has done to a ship, as it is stored: its holes, its lines and the water in it. */
export interface Aboard {
  leaks: Leak[];
  lines: Omit<Line, "tension">[];
  volume: number;
  entryX: number;
  entryZ: number;
  isSunk: boolean;
}

const coordinate = /* @__PURE__ */ required(/* @__PURE__ */ numberOption(-1e9, 1e9, "m", ""));
const XYZ_FIELDS: OptionSchema = { x: coordinate, y: coordinate, z: coordinate };
export const POINT: OptionSpec = { kind: "group", required: true, description: "", fields: XYZ_FIELDS };
export const LEAK_AREA = /* @__PURE__ */ required(/* @__PURE__ */ numberOption(0, 1e5, "m²", "Of the hole."));
export const LINE_LENGTH = /* @__PURE__ */ numberOption(0, 1e5, "m", "When it is just taut.");
export const FLOODED_VOLUME = /* @__PURE__ */ numberOption(0, Number.MAX_VALUE, "m³", "Of water aboard.");

/** Null if there is nothing. */
export function writeAboard({ flooding, lines }: Vessel): Aboard | null {
  const { leaks, volume, entry, isSunk } = flooding;
  if (leaks.length + lines.length + volume === 0) return null;
  return {
    leaks: leaks.map((leak) => ({ ...leak })),
    lines: lines.map(({ from, to, length }) => ({ from: { ...from }, to: { ...to }, length })),
    volume,
    entryX: entry.x,
    entryZ: entry.z,
    isSunk,
  };
}

export function readAboard(stored: unknown): Aboard {
  const list = (fields: OptionSchema, maxLength: number): OptionSpec => ({ kind: "list", fields, maxLength, description: "" });
  const fields: OptionSchema = {
    leaks: list({ ...XYZ_FIELDS, area: LEAK_AREA }, MAX_LEAKS),
    lines: list({ from: POINT, to: POINT, length: required(LINE_LENGTH) }, MAX_LINES),
    volume: FLOODED_VOLUME,
    entryX: { ...coordinate, required: false },
    entryZ: { ...coordinate, required: false },
    isSunk: flagOption(""),
  };
  const nothing = { leaks: [], lines: [], volume: 0, entryX: 0, entryZ: 0, isSunk: false };
  return { ...nothing, ...readOptions<Partial<Aboard>>(fields, stored ?? {}, "aboard.") };
}

/** The game holds its leaks and lines, so those that are still in the same place stay the same objects. */
export function restoreAboard(vessel: Vessel, { leaks, lines, volume, entryX, entryZ, isSunk }: Aboard): void {
  const { flooding } = vessel;
  const kept = <T extends object>(live: readonly T[], stored: T[], placeOf: (item: T) => unknown): T[] => {
    const left = [...live];
    return stored.map((item) => {
      const index = left.findIndex((other) => JSON.stringify(placeOf(other)) === JSON.stringify(placeOf(item)));
      return index < 0 ? item : Object.assign(left.splice(index, 1)[0], item);
    });
  };
  flooding.leaks = kept(flooding.leaks, leaks, ({ x, y, z }) => [x, y, z]);
  vessel.lines = kept(vessel.lines, lines.map((line) => ({ ...line, tension: 0 })), ({ from, to }) => [from, to]);
  flooding.volume = Math.min(volume, flooding.capacity);
  flooding.entry.x = entryX;
  flooding.entry.z = entryZ;
  flooding.isSunk = isSunk;
}
