export { SeaSunLight } from "./seaSunLight.js";
export type { SeaSunLightOptions } from "./seaSunLightOptions.js";
