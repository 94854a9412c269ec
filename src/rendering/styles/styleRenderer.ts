import type { QualityPreset } from "../quality.js";
import type { SeaExtension } from "../seaExtension.js";

/** One style's textures and shader code. */
export interface StyleRenderer extends Pick<SeaExtension, "overrides" | "updateView"> {
  setQuality(preset: QualityPreset): void;
  /** The textures' contents are gone. */
  invalidate(): void;
  /** Brings the GPU up to the model's time. No camera may be drawing. */
  update(): void;
  dispose(): void;
}
