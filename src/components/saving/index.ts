export { ApplyOceanPreset, LoadOceanPreset } from "./loadPreset.js";
export type { OceanPreset } from "./presetFormat.js";
export { SaveOceanPreset } from "./savePreset.js";
export { RegisterOceanLoader } from "./sceneLoader.js";
