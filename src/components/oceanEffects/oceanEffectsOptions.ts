import type { Node } from "@babylonjs/core/node.js";
import { flagOption, numberOption, type OptionSchema } from "../../model/options/optionSchema.js";
import { invalidValue } from "../../model/options/readOptions.js";
import type { EffectSettings } from "../../rendering/effects/effectsRenderer.js";

/** Each of the six effects is on unless it is given as false. One that is off costs nothing. */
export interface OceanEffectsOptions {
  /** Ships and land show in the water's reflection. */
  reflections?: boolean;
  /** What is under the water shows through it, bent and tinted by depth. */
  refraction?: boolean;
  /** Foam gathers where a mesh meets the water. */
  contactFoam?: boolean;
  /** The sea takes the shadows of the sun's shadow generator. */
  shadows?: boolean;
  /** Point and spot lights glint on the water, and light its foam. */
  lamps?: boolean;
  /** A camera in the water sees through it, and sees the surface from below. */
  underwater?: boolean;
  /** In metres; 1 by default. */
  contactFoamWidth?: number;
  /** Scales the net of sunlight on what is under water, and its shafts; 1 by default. */
  caustics?: number;
  /** Of the maps for reflections, refraction and contact foam, as a share of the canvas's; 0.5 by default. */
  resolution?: number;
  /** What those maps show, with its descendants. Null, the default, is every mesh. */
  meshes?: readonly Node[] | null;
}

export const EFFECT_DEFAULTS: Readonly<EffectSettings> = {
  reflections: true,
  refraction: true,
  contactFoam: true,
  shadows: true,
  lamps: true,
  underwater: true,
  contactFoamWidth: 1,
  caustics: 1,
  resolution: 0.5,
  meshes: null,
};

export const EFFECT_OPTIONS: OptionSchema = {
  reflections: /* @__PURE__ */ flagOption("Ships and land show in the water's reflection. Default true."),
  refraction: /* @__PURE__ */ flagOption("What is under the water shows through it. Default true."),
  contactFoam: /* @__PURE__ */ flagOption("Foam gathers where a mesh meets the water. Default true."),
  shadows: /* @__PURE__ */ flagOption("The sea takes the shadows of the sun's shadow generator. Default true."),
  lamps: /* @__PURE__ */ flagOption("Point and spot lights glint on the water. Default true."),
  underwater: /* @__PURE__ */ flagOption("A camera in the water sees through it. Default true."),
  contactFoamWidth: /* @__PURE__ */ numberOption(0.05, 20, "m", "How far from a mesh its foam reaches. Default 1."),
  caustics: /* @__PURE__ */ numberOption(0, 2, "", "Scales the net of sunlight under water, and its shafts. Default 1."),
  resolution: /* @__PURE__ */ numberOption(0.1, 1, "", "Of the maps for the first three effects, as a share of the canvas's. Default 0.5."),
  meshes: {
    kind: "custom",
    takes: "a list of nodes, or null",
    description: "What those maps show, with its descendants. Default null: every mesh.",
    read(value, path) {
      if (value === null) return null;
      if (Array.isArray(value) && value.every((node) => typeof node?.isDescendantOf === "function")) return [...(value as Node[])];
      throw invalidValue(path, "a list of nodes, or null", value);
    },
  },
};
