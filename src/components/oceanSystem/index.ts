export type { WaterType } from "../../rendering/appearance.js";
export type { OceanOptions, OceanQuality, OceanStyle } from "./oceanOptions.js";
export { OceanSystem } from "./oceanSystem.js";
