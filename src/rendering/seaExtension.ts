import type { ShaderFeature } from "../blocks/linking/shaderFeature.js";
import type { DrawnWater } from "./drawnWater.js";
import type { SeaView } from "./seaView.js";

/** What a layer or an effect adds to the sea's drawing. It keeps its uniforms and textures in the renderer's `inputs`. */
export interface SeaExtension {
  /** A new list whenever they change. The pattern style is flat, and takes `flatFeatures` where there are any. */
  readonly features: readonly ShaderFeature[];
  readonly flatFeatures?: readonly ShaderFeature[];
  /** The mesh is to show waves at least this far from the camera, in metres. */
  readonly geometryRadius?: number;
  /** The most that it adds to the displacement, in metres. */
  readonly margin?: number;
  /** False while shaders of its own are compiling. */
  readonly isReady?: boolean;
  /** Why one of those could not be compiled. */
  readonly error?: string;
  /** Runs its passes, after the sea's own and before any camera draws. */
  runPasses?(): void;
  /** Sets the uniforms that depend on the view or the water. It is called before each draw, and must not upload textures. */
  updateView(view: SeaView, water?: DrawnWater | null): void;
}
