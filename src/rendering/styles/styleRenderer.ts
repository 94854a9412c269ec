import type { ShaderFeature } from "../../blocks/linking/shaderFeature.js";
import type { Tier } from "../quality.js";
import type { SeaExtension } from "../seaExtension.js";

/** One style's textures and shader code. */
export interface StyleRenderer extends Pick<SeaExtension, "updateView"> {
  readonly feature: ShaderFeature;
  setTier(tier: Tier): void;
  /** The textures' contents are gone. */
  invalidate(): void;
  /** Brings the GPU up to the model's time. No camera may be drawing. */
  update(): void;
  dispose(): void;
}
