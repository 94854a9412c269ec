import type { BreakingWave } from "../../model/shore/breakEvents.js";

/** A few metres of breaking crest, as particles are about to be made for it. An observer may change any of the last four, or `velocity`. */
export interface Breaker extends Omit<BreakingWave, "type"> {
  /** "whitecap" is a crest that the wind has made too sharp, in any depth. */
  type: BreakingWave["type"] | "whitecap";
  /** Set it to make no particles for this breaker. */
  isVetoed: boolean;
  /** Multiplies the lit colour of its particles. */
  tint: { r: number; g: number; b: number };
  /** Multiplies their size. */
  size: number;
  /** Multiplies their number. */
  density: number;
}

export function toBreaker(wave: Omit<Breaker, "isVetoed" | "tint" | "size" | "density">): Breaker {
  return { ...wave, isVetoed: false, tint: { r: 1, g: 1, b: 1 }, size: 1, density: 1 };
}
