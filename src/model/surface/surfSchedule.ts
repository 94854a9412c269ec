import type { Weather } from "./weather.js";
import type { WeatherShare } from "./weatherTimeline.js";

/** A smooth step of the surf from one weather, or from a fixed mixture of two, to another. */
export interface SurfStage {
  from: readonly WeatherShare[];
  to: Weather;
  start: number;
  duration: number;
}

/**
 * Each weather's surf has to be solved, so the surf cannot follow every call of `setSea`. It goes by these stages, in order of time,
 * and the last ends at the timeline's target. They are part of the sea's state, and so the same on every client.
 */
export type SurfSchedule = readonly SurfStage[];
