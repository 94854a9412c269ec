import type { ShaderChunk } from "../blocks/shaderChunk.js";
import type { SeaView } from "./seaView.js";

/** Shader code that a shore, a wake or an effect adds to the sea. Its owner keeps its uniforms and textures in the renderer's `inputs`. */
export interface SeaExtension {
  /** Pairs of a hook from blocks/chunks.ts and the chunk that takes its place. */
  readonly overrides: readonly (readonly [ShaderChunk, ShaderChunk])[];
  /** The water is to be blended over what is behind it. */
  readonly isTranslucent?: boolean;
  /** The mesh is to show waves at least this far from the camera, in metres. */
  readonly geometryRadius?: number;
  /** The most that it adds to the displacement, in metres. */
  readonly margin?: number;
  /** False while shaders of its own are compiling. */
  readonly isReady?: boolean;
  /** Sets the uniforms that depend on sea space's origin. It is called before each draw, and must not upload textures. */
  updateView(view: SeaView): void;
}
