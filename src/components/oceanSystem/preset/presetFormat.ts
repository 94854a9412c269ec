import type { SeaOptions } from "../../../model/seaOptions.js";

export const FORMAT = "babylon-ocean/preset";
export const VERSION = 1;
/** The field of a .babylon file that holds a preset, with its state, for each ocean. */
export const SCENE_FIELD = "oceans";

/** An ocean and its components as plain JSON. */
export interface OceanPreset {
  format: "babylon-ocean/preset";
  version: number;
  name: string;
  sea: SeaOptions;
  /** The ocean's own options, and its material if that is not the default. */
  options: Record<string, unknown>;
  components: { type: string; name: string; node?: unknown; options: Record<string, unknown>; state?: unknown }[];
  /** A snapshot of the open sea: its time, and any change of weather that is under way. */
  state?: unknown;
  /** With the state: the changes of cloud, visibility and rain. */
  air?: unknown;
}

export type StoredComponent = OceanPreset["components"][number];
