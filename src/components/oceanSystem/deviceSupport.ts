import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** False for a NullEngine. */
export function drawsAnything(scene: Scene): boolean {
  const engine = scene.getEngine();
  return engine.isWebGPU || Boolean((engine as { _gl?: unknown })._gl);
}

export function canDrawSea(scene: Scene): boolean {
  const engine = scene.getEngine();
  return engine.isWebGPU || (drawsAnything(scene) && ((engine as { webGLVersion?: number }).webGLVersion ?? 0) >= 2);
}

export function warnIfUndrawable(scene: Scene): void {
  if (drawsAnything(scene) && !canDrawSea(scene)) {
    Logger.Error("babylon-ocean: drawing the sea needs WebGL2 or WebGPU, but this engine runs on WebGL1. Queries work, and nothing is drawn.");
  }
}
