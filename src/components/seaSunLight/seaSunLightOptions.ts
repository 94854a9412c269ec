import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { angleOption, flagOption, numberOption, type OptionSchema } from "../../model/options/optionSchema.js";
import { invalidValue, orNull } from "../../model/options/readOptions.js";

export interface SeaSunLightOptions {
  /** Above the horizon, in radians: the lower, the more contrast. By default it follows the sea state. */
  elevation?: number | null;
  /** In radians a second: the faster, the more agitated. By default it follows the sea state. */
  rotationRate?: number | null;
  /** The bearing that it stands over at time 0. */
  azimuth?: number;
  /** Stands where the scene's sun does, moved by the two offsets, and does not circle. */
  followsSun?: boolean;
  azimuthOffset?: number;
  elevationOffset?: number;
  /** What it lights, in place of the sea. */
  meshes?: readonly AbstractMesh[] | null;
}

export type SeaSunLightSettings = Required<SeaSunLightOptions>;

export const SEA_SUN_LIGHT_DEFAULTS: Readonly<SeaSunLightSettings> = {
  elevation: null,
  rotationRate: null,
  azimuth: 0,
  followsSun: false,
  azimuthOffset: 0,
  elevationOffset: 0,
  meshes: null,
};

export const SEA_SUN_LIGHT_OPTIONS: OptionSchema = {
  elevation: /* @__PURE__ */ orNull(
    /* @__PURE__ */ numberOption(0, Math.PI / 2, "rad", "Above the horizon; lower gives more contrast. Default null: by sea state."),
  ),
  rotationRate: /* @__PURE__ */ orNull(
    /* @__PURE__ */ numberOption(-1000, 1000, "rad/s", "How fast it circles. Default null: by sea state."),
  ),
  azimuth: /* @__PURE__ */ angleOption("The bearing that it stands over at time 0. Default 0."),
  followsSun: /* @__PURE__ */ flagOption("Stands where the scene's sun does, moved by the offsets. Default false."),
  azimuthOffset: /* @__PURE__ */ angleOption("From the scene's sun. Default 0."),
  elevationOffset: /* @__PURE__ */ numberOption(-Math.PI, Math.PI, "rad", "From the scene's sun. Default 0."),
  meshes: {
    kind: "custom",
    takes: "a list of meshes, or null",
    description: "What it lights, in place of the sea. Default null.",
    read(value, path) {
      if (value === null) return null;
      if (Array.isArray(value) && value.every((mesh) => Array.isArray(mesh?.lightSources))) return [...(value as AbstractMesh[])];
      throw invalidValue(path, "a list of meshes, or null", value);
    },
  },
};
