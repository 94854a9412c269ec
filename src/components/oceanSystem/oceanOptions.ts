import type { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { colorOption, flagOption, numberOption, type OptionSchema } from "../../model/options/optionSchema.js";
import { invalidValue, isRecord, readOption } from "../../model/options/readOptions.js";
import type { SeaChanges, SeaOptions } from "../../model/seaOptions.js";
import { LIGHT_UNITS, SEA_PATTERNS, WATER_TYPES } from "../../rendering/appearance.js";
import type { Appearance, LightUnits, SeaPattern, WaterType } from "../../rendering/appearance.js";
import { QUALITY_LEVELS } from "../../rendering/quality.js";

export type OceanQuality = "auto" | "low" | "medium" | "high" | "ultra";

export interface OceanOptions extends SeaOptions {
  /** Changes the drawing alone, never a query's answer. "auto", the default, follows the frame time. */
  quality?: OceanQuality;
  /** True by default: time follows the scene's frames. False: it moves by `step` and `time` alone. */
  autoUpdate?: boolean;
  /** Jerlov's type, which sets the water's colour and clarity; "IB" by default. */
  waterType?: WaterType;
  /** The colour of deep water under white light, in place of the water type's. A Color3 will do. */
  waterColor?: { r: number; g: number; b: number } | null;
  /** Scales the light that shines through crests; 1 by default. */
  crestGlow?: number;
  /** Scales the whitecaps that are drawn; 1, the default, is what the wind really raises. */
  whitecaps?: number;
  /** How far one can see, in metres. Distant water fades into the sky. */
  visibility?: number;
  /** Whether to show the built-in sky. "auto", the default, does so while the scene has no sky, environment or clear colour of its own. */
  sky?: boolean | "auto";
  /** Of the built-in sky, from 0 to 1. */
  cloudCover?: number;
  /** In millimetres an hour; 0 by default. 2 is light rain, 10 heavy, and 50 a squall. */
  rain?: number;
  /** The light that makes the glitter. By default, the brightest directional light. */
  sun?: DirectionalLight | null;
  /** The sun's intensity for full daylight: π for "pbr" and 1 for "standard", as in those materials. "auto", the default, takes either. */
  lightUnits?: LightUnits;
  /** For the "gerstner" style: how far its normal maps are shifted along the view. 1, the default, is true to their height. */
  parallax?: number;
  /** For the "pattern" style: how its normals are laid out; "random" by default. */
  pattern?: SeaPattern;
  patternShading?: "smooth" | "flat";
  /** In metres; 2 by default. */
  patternCellSize?: number;
}

/** What `setSea` takes: the options of the waves, and those of the air. `null` resets one. */
export type OceanChanges = SeaChanges & { cloudCover?: number | null; visibility?: number | null; rain?: number | null };

export interface OceanSettings extends Appearance {
  quality: OceanQuality;
  autoUpdate: boolean;
}

export const OCEAN_DEFAULTS: Readonly<OceanSettings> = {
  quality: "auto",
  autoUpdate: true,
  waterType: "IB",
  waterColor: null,
  crestGlow: 1,
  whitecaps: 1,
  visibility: 60_000,
  sky: "auto",
  cloudCover: 0.3,
  rain: 0,
  sun: null,
  lightUnits: "auto",
  parallax: 1,
  pattern: "random",
  patternShading: "smooth",
  patternCellSize: 2,
};

const COLOR = colorOption("A colour.");

/** The options that are the ocean's own; the rest are the sea's. */
export const OCEAN_OPTIONS: OptionSchema = {
  quality: {
    kind: "choice",
    choices: ["auto", ...QUALITY_LEVELS],
    description: 'Changes the drawing alone. Default "auto", which follows the frame time.',
  },
  autoUpdate: flagOption("Whether time follows the scene's frames. Default true."),
  waterType: { kind: "choice", choices: WATER_TYPES, description: 'Jerlov type, which sets colour and clarity. Default "IB".' },
  waterColor: {
    kind: "custom",
    takes: "a colour { r, g, b } or null",
    description: "Colour of deep water under white light, in place of the water type's. Default null.",
    read: (value, path) => (value === null ? null : readOption(COLOR, value, path)),
  },
  crestGlow: numberOption(0, 10, "", "Scales the light that shines through crests. Default 1."),
  whitecaps: numberOption(0, 10, "", "Scales the whitecaps that are drawn. Default 1."),
  visibility: numberOption(10, Infinity, "m", "Distant water fades into the sky by this range. Default 60000."),
  sky: {
    kind: "choice",
    choices: ["auto", true, false],
    description: 'Whether the built-in sky is shown. Default "auto": while the scene has no background of its own.',
  },
  cloudCover: numberOption(0, 1, "", "Of the built-in sky. Default 0.3."),
  rain: numberOption(0, 300, "mm/h", "2 is light rain, 10 heavy, and 50 a squall. Default 0."),
  sun: {
    kind: "custom",
    takes: "a DirectionalLight or null",
    description: "The light that makes the glitter. Default null: the brightest directional light.",
    read(value, path) {
      if (value === null || (isRecord(value) && "direction" in value && "computeTransformedInformation" in value)) return value;
      throw invalidValue(path, "a DirectionalLight or null", value);
    },
  },
  lightUnits: {
    kind: "choice",
    choices: LIGHT_UNITS,
    description: 'The sun\'s intensity for full daylight: π for "pbr", 1 for "standard". Default "auto": anything from 1 to π.',
  },
  parallax: numberOption(0, 4, "", "Gerstner style: the shift of its normal maps along the view. Default 1."),
  pattern: { kind: "choice", choices: SEA_PATTERNS, description: 'Pattern style: how its normals are laid out. Default "random".' },
  patternShading: { kind: "choice", choices: ["smooth", "flat"], description: 'Pattern style: whether cells blend. Default "smooth".' },
  patternCellSize: numberOption(0.1, 1000, "m", "Pattern style: the size of a cell. Default 2."),
};
