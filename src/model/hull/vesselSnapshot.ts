import { isRecord } from "../options/readOptions.js";

const FORMAT = "babylon-ocean/ship";
/** Version 2 adds the state of a force-driven ship, `aboard` and `physics`. A ship with none of them is written as version 1. */
const VERSION = 2;

/** Each part of a state: the object that holds it, and the names of its fields. */
export type StateParts = Record<string, [holder: object, fields: readonly string[]]>;

function toJson(value: unknown): unknown {
  if (value instanceof Float64Array) return Array.from(value);
  return isRecord(value) ? { ...value } : value;
}

/** Whether `stored` can take the place of `live`. */
function fits(stored: unknown, live: unknown): boolean {
  if (live instanceof Float64Array) return Array.isArray(stored) && stored.length === live.length && stored.every(Number.isFinite);
  if (isRecord(live)) return isRecord(stored) && Object.keys(live).every((name) => fits(stored[name], live[name]));
  return typeof live === "number" ? Number.isFinite(stored) : typeof stored === typeof live;
}

/** Beyond their types, these fields could stop the clock that all ships share if they were wrong. */
const RULES: Record<string, (stored: never) => boolean> = {
  tick: Number.isSafeInteger,
  rotation: (quaternion: number[]) => Math.abs(Math.hypot(...quaternion) - 1) < 1e-3,
};

export function writeVesselSnapshot(parts: StateParts, isPlain: boolean): Record<string, unknown> {
  const state = Object.entries(parts).map(([name, [holder, fields]]) => [
    name,
    Object.fromEntries(fields.map((field) => [field, toJson(Reflect.get(holder, field))])),
  ]);
  return { format: FORMAT, version: isPlain ? 1 : VERSION, ...Object.fromEntries(state) };
}

/** Throws, and changes nothing, unless the whole snapshot fits. */
export function readVesselSnapshot(snapshot: unknown, parts: StateParts): void {
  if (!isRecord(snapshot) || snapshot.format !== FORMAT) {
    throw new TypeError(
      `babylon-ocean: this is not a ship snapshot. Pass the object that serializeState() gave, whose "format" is "${FORMAT}".`,
    );
  }
  if (snapshot.version !== 1 && snapshot.version !== VERSION) {
    throw new RangeError(
      `babylon-ocean: the ship snapshot's version is ${String(snapshot.version)}, but this release reads versions 1 and 2.`,
    );
  }
  const entries = Object.entries(parts).flatMap(([name, [holder, fields]]) =>
    fields.map((field) => {
      const part = snapshot[name];
      const stored = isRecord(part) ? part[field] : undefined;
      const live: unknown = Reflect.get(holder, field);
      if (!fits(stored, live) || RULES[field]?.(stored as never) === false) {
        throw new RangeError(`babylon-ocean: "${name}.${field}" of the ship snapshot is damaged, or is from another hull or drive.`);
      }
      return { holder, field, stored, live };
    }),
  );
  for (const { holder, field, stored, live } of entries) {
    if (live instanceof Float64Array) live.set(stored as number[]);
    else if (isRecord(live)) for (const name of Object.keys(live)) live[name] = (stored as Record<string, unknown>)[name];
    else Reflect.set(holder, field, stored);
  }
}
