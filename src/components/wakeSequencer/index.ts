export { SequencePlayer, type SequencePlayerOptions, type ShapeSequence } from "./sequencePlayer.js";
export type { WakeSequencerOptions } from "./wakeOptions.js";
export { WakeSequencer } from "./wakeSequencer.js";
export { WaterDisturbances, type DisturbanceOptions, type RotorDownwash, type WaterDisturbancesOptions } from "./waterDisturbances.js";
