export type { Breaker } from "./breaker.js";
export { BreakingWaveParticles } from "./breakingWaveParticles.js";
export type { BreakingWaveParticlesOptions } from "./particleOptions.js";
