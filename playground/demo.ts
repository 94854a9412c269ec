import type { OceanSystem } from "babylon-ocean";

/** What a scene's `createScene(scene)` returns. Each file in scenes/ also exports a `title`. */
export interface Demo {
  ocean: OceanSystem;
  /** Named camera set-ups. Each is a button in the playground and a picture from `npm run shots`. */
  views?: Record<string, () => void>;
  /** Seconds to run before a picture is taken, for what has a history. */
  warmUp?: number;
}
