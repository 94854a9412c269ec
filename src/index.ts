export { WaterSample } from "./model/waterSample.js";
export * from "./components/oceanSystem/index.js";
export * from "./components/surfZone/index.js";
export * from "./components/shipMotion/index.js";
export * from "./components/breakingWaveParticles/index.js";
export * from "./components/seaSunLight/index.js";
export * from "./components/wakeSequencer/index.js";
export * from "./components/saving/index.js";
