import "./inland/registerInland.js";
import "./shore/registerCoast.js";
import "./wake/registerWakes.js";

export type { LayerSample, SurfaceLayer } from "./layers/surfaceLayer.js";
export type { XYZ } from "./math.js";
export { SeaClock, type SeaClockOptions } from "./seaClock.js";
export { SeaModel, type SeaTransition } from "./seaModel.js";
export type { PhillipsOptions, RegularWave, SeaChanges, SeaOptions, SeaStyle, Swell } from "./seaOptions.js";
export type { HeightFunction, HeightGrid } from "./shore/bed/heightGrid.js";
export { Coast } from "./shore/coast.js";
export type { CoastChanges, CoastOptions, Sandbar } from "./shore/coastOptions.js";
export type { MeasuredSpectrum } from "./spectrum/measuredSpectrum.js";
export type { SeaConditions } from "./surface/conditions.js";
export type { RayLike } from "./surface/rayCast.js";
export { WaterSample } from "./waterSample.js";
