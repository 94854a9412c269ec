import { Camera, FreeCameraTouchInput, type Scene } from "@babylonjs/core";
import { AdvancedDynamicTexture } from "@babylonjs/gui";

/** Suits a scene's camera and GUI to the canvas as it is now, so that scenes need no code for phones. */
export function fitScreen(scene: Scene): void {
  const { clientWidth, clientHeight } = scene.getEngine().getRenderingCanvas()!;
  for (const texture of scene.textures) {
    // This makes a GUI's pixels those of CSS.
    if (texture instanceof AdvancedDynamicTexture && texture.layer) texture.idealWidth = clientWidth;
  }
  for (const camera of scene.cameras) {
    camera.fovMode = clientWidth < clientHeight ? Camera.FOVMODE_HORIZONTAL_FIXED : Camera.FOVMODE_VERTICAL_FIXED;
    const { touch } = camera.inputs.attached;
    if (touch instanceof FreeCameraTouchInput) Object.assign(touch, { singleFingerRotate: true, touchAngularSensibility: 60_000 });
  }
}
