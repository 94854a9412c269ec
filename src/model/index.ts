export type { XYZ } from "./math.js";
export { SeaModel, type SeaTransition } from "./seaModel.js";
export type { PhillipsOptions, RegularWave, SeaChanges, SeaOptions, Swell } from "./seaOptions.js";
export type { MeasuredSpectrum } from "./spectrum/measuredSpectrum.js";
export type { SeaConditions } from "./surface/conditions.js";
export type { RayLike } from "./surface/rayCast.js";
export { WaterSample } from "./waterSample.js";
