import { flagOption, numberOption, required, type OptionSchema } from "../../model/options/optionSchema.js";
import { isRecord, readOptions } from "../../model/options/readOptions.js";
import type { StoredComponent } from "../oceanSystem/preset/presetFormat.js";
import { anyJson, componentFields, MAX_COMPONENTS } from "../saving/readPreset.js";

export const FORMAT = "babylon-ocean/update";
export const VERSION = 1;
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
  components: (StoredComponent & { id: number })[];
  removed: { id: number }[];
}

/** Beyond this, a double cannot tell the ships' ticks apart finely enough. */
export const SEA_TIME = /* @__PURE__ */ numberOption(-1e10, 1e10, "s", "");

/** Checks an update's format, version and outline. Each component checks its own options. */
export function readUpdate(given: unknown): OceanUpdate {
  if (!isRecord(given) || given.format !== FORMAT) {
    throw new TypeError(
      `babylon-ocean: this is not an ocean update. Pass the object that an OceanHost gave, whose "format" is "${FORMAT}".`,
    );
  }
  if (given.version !== VERSION) {
    throw new RangeError(
      `babylon-ocean: the update's version is ${JSON.stringify(given.version)}, but this release reads version ${VERSION}. ` +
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
  };
  return readOptions<OceanUpdate>(fields, { ...given }, "update.");
}
