import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** The camera that is drawing, or else the one that will. A frame graph leaves the scene with no active camera between its tasks. */
export function mainCamera(scene: Scene): Camera | null {
  return scene.activeCamera ?? scene.activeCameras?.[0] ?? scene.frameGraph?.findMainCamera() ?? null;
}
