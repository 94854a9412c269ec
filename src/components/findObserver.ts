import type { Scene } from "@babylonjs/core/scene.js";
import { mainCamera } from "../rendering/mainCamera.js";

/** Puts the active camera's place in `result`, which is left alone in a scene with none. */
export function findObserver(scene: Scene, result: { x: number; z: number }): void {
  const camera = mainCamera(scene);
  if (!camera) return;
  // This brings the position up to date where no frame has been drawn since the camera moved.
  camera.getViewMatrix();
  result.x = camera.globalPosition.x;
  result.z = camera.globalPosition.z;
}
