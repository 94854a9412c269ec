import type { Scene } from "@babylonjs/core";
import type { OceanSystem } from "babylon-ocean";

/** What a scene's `createScene(scene)` returns. Each file in scenes/ also exports a `title` and a `group`, as plain strings. */
export interface Demo {
  ocean: OceanSystem;
  /** Named camera set-ups. Each is a button in the playground and a picture from `npm run shots`. The first is the one that the scene starts in. */
  views?: Record<string, () => void>;
  /** Buttons beside the views that do something once, such as a restart. */
  actions?: Record<string, () => void>;
  /** Seconds to run before a picture is taken, for what has a history. */
  warmUp?: number;
  /** The view that the gallery's picture shows; by default, the first. */
  thumbnail?: string;
  /** Shown to the visitor when the scene starts. */
  note?: string;
}

export type SceneFactory = (scene: Scene) => Demo | Promise<Demo>;
