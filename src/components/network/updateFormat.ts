import { flagOption, numberOption, required, type OptionSchema, type OptionSpec } from "../../model/options/optionSchema.js";
import { invalidValue, isRecord, readOptions } from "../../model/options/readOptions.js";
import type { StoredComponent } from "../oceanSystem/preset/presetFormat.js";
import { anyJson, componentFields, MAX_COMPONENTS } from "../saving/readPreset.js";

export const FORMAT = "babylon-ocean/update";
/** Version 2 sends orders and corrections in place of whole ships, packs states, and gives nodes their ids. */
export const VERSION = 2;
/** The components that bear on where the water is. The look is each client's own. */
export const INLAND_TYPES = ["WaterBody", "River", "LocalWater", "DryLand", "DryVolume"];
export const SHARED_TYPES = ["SurfZone", "ShipMotion", "WakeSequencer", "WaterDisturbances", ...INLAND_TYPES];

/** What an `OceanHost` sends to each `OceanReplica`. It is plain JSON. */
export interface OceanUpdate {
  format: "babylon-ocean/update";
  version: number;
  /** Differs for each host, and after each jump of its time. */
  epoch: number;
  /** Counts the host's updates. A snapshot has the number of the last one. */
  sequence: number;
  /** The sea time at which it holds. */
  time: number;
  /** True if it holds everything, and not only what has changed. */
  isSnapshot: boolean;
  sea?: unknown;
  air?: unknown;
  /** Those that are new to the replica, whole. In version 1, also those that have changed. */
  components: (StoredComponent & { id: number })[];
  removed: { id: number }[];
  /** For each option that has changed: an id, its value, the next id, and so on. */
  orders?: Record<string, unknown[]>;
  states?: { id: number; state: unknown }[];
  /** For each ship: its id, x, z and heading. */
  checks?: number[];
  /** For each ship on a physics body: its id, and its position, quaternion, velocity and spin. */
  poses?: number[];
  /** Of the packed states. */
  layouts?: unknown[];
}

export const CHECK_NUMBERS = 4;
export const POSE_NUMBERS = 14;

function listOption(takes: string, accepts: (value: unknown) => boolean): OptionSpec {
  const read = (value: unknown, path: string): unknown => {
    if (accepts(value)) return value;
    throw invalidValue(path, takes, value);
  };
  return { kind: "custom", takes, description: "", read };
}

const rowsOf = (width: number): OptionSpec =>
  listOption(
    `a list of ${width} numbers for each ship`,
    (value) => Array.isArray(value) && value.length % width === 0 && value.every(Number.isFinite),
  );
const isPairs = (value: unknown): boolean => Array.isArray(value) && value.length % 2 === 0;

/** Beyond this, a double cannot tell the ships' ticks apart finely enough. */
export const SEA_TIME = /* @__PURE__ */ numberOption(-1e10, 1e10, "s", "");

/** Checks an update's format, version and outline. Each component checks its own options. */
export function readUpdate(given: unknown): OceanUpdate {
  if (!isRecord(given) || given.format !== FORMAT) {
    throw new TypeError(
      `babylon-ocean: this is not an ocean update. Pass the object that an OceanHost gave, whose "format" is "${FORMAT}".`,
    );
  }
  if (given.version !== 1 && given.version !== VERSION) {
    throw new RangeError(
      `babylon-ocean: the update's version is ${JSON.stringify(given.version)}, but this release reads versions 1 and ${VERSION}. ` +
        "Use one release on the server and its clients.",
    );
  }
  const count = required({ ...numberOption(0, Number.MAX_SAFE_INTEGER, "", ""), integer: true });
  const list = { kind: "list", maxLength: MAX_COMPONENTS, required: true, description: "" } as const;
  const fields: OptionSchema = {
    format: anyJson(),
    version: anyJson(),
    epoch: count,
    sequence: count,
    time: required(SEA_TIME),
    isSnapshot: required(flagOption("")),
    sea: anyJson(),
    air: anyJson(),
    components: { ...list, fields: { id: count, ...componentFields(SHARED_TYPES) } },
    removed: { ...list, fields: { id: count } },
    orders: listOption("lists of ids and values", (value) => isRecord(value) && Object.values(value).every(isPairs)),
    states: { ...list, required: false, fields: { id: count, state: anyJson() } },
    checks: rowsOf(CHECK_NUMBERS),
    poses: rowsOf(POSE_NUMBERS),
    layouts: listOption("a list", Array.isArray),
  };
  return readOptions<OceanUpdate>(fields, { ...given }, "update.");
}
