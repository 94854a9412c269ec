export type { SeaPattern, WaterType } from "../../rendering/appearance.js";
export type { OceanChanges, OceanOptions, OceanQuality } from "./oceanOptions.js";
export type { NamedComponent } from "./oceanParts.js";
export { OceanSystem } from "./oceanSystem.js";
