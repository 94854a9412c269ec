export { ApplyOceanPreset, LoadOceanPreset } from "./loadPreset.js";
export type { OceanPreset } from "../oceanSystem/preset/presetFormat.js";
export { SaveOceanPreset } from "./savePreset.js";
export { RegisterOceanLoader } from "./sceneLoader.js";
