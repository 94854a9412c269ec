import type { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import type { ShaderInputs } from "../blocks/linking/shaderInputs.js";

/** Jerlov's (1976) diffuse attenuation in 1/m, at 625, 550 and 450 nm. */
const JERLOV = {
  I: [0.305, 0.063, 0.019],
  IA: [0.31, 0.067, 0.026],
  IB: [0.315, 0.072, 0.036],
  II: [0.335, 0.089, 0.068],
  III: [0.375, 0.12, 0.135],
  C1: [0.37, 0.12, 0.25],
  C3: [0.4, 0.19, 0.39],
  C5: [0.48, 0.3, 0.56],
  C7: [0.54, 0.46, 0.89],
  C9: [0.65, 0.63, 1.6],
} as const;

/** Jerlov's water types, from the clearest ocean (I) to the murkiest coast (C9). */
export type WaterType = keyof typeof JERLOV;
export const WATER_TYPES = /* @__PURE__ */ Object.keys(JERLOV) as WaterType[];

/** In the order of `kind` in pattern.glsl. */
export const SEA_PATTERNS = ["random", "mirrored", "parallel", "crossed"] as const;
export type SeaPattern = (typeof SEA_PATTERNS)[number];

/** How a directional light's intensity is read. */
export const LIGHT_UNITS = ["auto", "pbr", "standard"] as const;
export type LightUnits = (typeof LIGHT_UNITS)[number];

/** What changes the drawing alone. */
export interface Appearance {
  waterType: WaterType;
  waterColor: { r: number; g: number; b: number } | null;
  crestGlow: number;
  whitecaps: number;
  visibility: number;
  sky: boolean | "auto";
  cloudCover: number;
  rain: number;
  sun: DirectionalLight | null;
  lightUnits: LightUnits;
  parallax: number;
  pattern: SeaPattern;
  patternShading: "smooth" | "flat";
  patternCellSize: number;
}

/** Backscatter of clear sea water in 1/m, for red, green and blue. */
const CLEAR_BACKSCATTER = [0.001, 0.0019, 0.0026];
/** Backscatter by particles, for each 1/m that they add to the attenuation of green. */
const PARTICLE_BACKSCATTER = 0.035;
const EXTRA_LOSS = [0, 0, 0.035];

export type WaterOptics = Pick<Appearance, "waterType" | "waterColor" | "crestGlow" | "whitecaps">;

export function setWaterUniforms(inputs: ShaderInputs, { waterType, waterColor, crestGlow, whitecaps }: WaterOptics): void {
  const attenuation = JERLOV[waterType];
  const particles = PARTICLE_BACKSCATTER * (attenuation[1] - JERLOV.I[1]);
  // Deep water returns light in proportion to backscatter over attenuation. A picture's exposure sets the factor.
  const albedo = waterColor
    ? [waterColor.r, waterColor.g, waterColor.b].map((channel) => channel ** 2.2)
    : attenuation.map((perMetre, channel) => (0.95 * (CLEAR_BACKSCATTER[channel] + particles)) / (perMetre + 0.01));
  // Through a few metres of water, a little more blue is lost than Jerlov's figures for the deep say.
  const through = (metres: number, gain: number): number[] =>
    attenuation.map((perMetre, channel) => gain * Math.exp(-metres * (perMetre + EXTRA_LOSS[channel])));
  // A colour given by hand tints the crests too.
  const brightest = Math.max(...albedo, 1e-6);
  const crest = waterColor ? albedo.map((channel) => (0.3 * crestGlow * channel) / brightest) : through(7, 0.5 * crestGlow);
  inputs.components("oceanWaterAlbedo").set(albedo);
  inputs.components("oceanCrestColor").set(crest);
  inputs.components("oceanBubbleColor").set(through(3.2, 0.36));
  inputs.components("oceanWaterAttenuation").set(attenuation);
  inputs.set("oceanWhitecapGain", whitecaps);
}
