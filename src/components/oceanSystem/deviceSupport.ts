import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { hasGpu } from "../../babylon/engine.js";

export function canDrawSea(scene: Scene): boolean {
  const engine = scene.getEngine();
  return engine.isWebGPU || (hasGpu(engine) && ((engine as { webGLVersion?: number }).webGLVersion ?? 0) >= 2);
}

export function warnIfUndrawable(scene: Scene): void {
  if (hasGpu(scene.getEngine()) && !canDrawSea(scene)) {
    const cause = "drawing the sea needs WebGL2 or WebGPU, but this engine runs on WebGL1";
    Logger.Error(`babylon-ocean: ${cause}. Queries work, and nothing is drawn.`);
  }
}
