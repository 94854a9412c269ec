import { flagOption } from "../../model/options/optionSchema.js";
import { readOptions } from "../../model/options/readOptions.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { requireOcean } from "../requireOcean.js";
import type { OceanPreset } from "../oceanSystem/preset/presetFormat.js";
import { writePreset } from "../oceanSystem/preset/writePreset.js";

/**
 * The options of an ocean and of all its components, as plain JSON with a format version. Nodes, lights and materials are
 * named, not stored. `withState` adds the time, any change of weather under way, and the motion and tracks of the ships.
 */
export function SaveOceanPreset(ocean: OceanSystem, options: { withState?: boolean } = {}): OceanPreset {
  requireOcean(ocean);
  const { withState } = readOptions<typeof options>({ withState: flagOption("Whether to add the state.") }, options);
  return writePreset(ocean, withState ? "state" : "settings");
}
