export type { RiverPoint } from "../../model/inland/centreline.js";
export type { GroundHeights } from "../../model/inland/groundGrid.js";
export type { RiverRock } from "../../model/inland/rocks.js";
export { DryLand, type DryLandOptions } from "./dryLand.js";
export { DryVolume, type DryVolumeOptions } from "./dryVolume.js";
export { LocalWater, type LocalWaterOptions } from "./localWater.js";
export { River, type RiverOptions } from "./river.js";
export { WaterBody, type WaterBodyOptions } from "./waterBody.js";
export type { InlandWaterOptions } from "./waterLook.js";
