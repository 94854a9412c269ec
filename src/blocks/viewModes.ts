import type { Scene } from "@babylonjs/core/scene.js";

export const CLIP_PLANES = ["clipPlane", "clipPlane2", "clipPlane3", "clipPlane4", "clipPlane5", "clipPlane6"] as const;

export function isClipped(scene: Scene): boolean {
  for (let i = 0; i < CLIP_PLANES.length; i++) if (scene[CLIP_PLANES[i]]) return true;
  return false;
}

/** True while both eyes are drawn at once. A target that the same camera draws, such as a mirror, has one view. */
export function isMultiview(scene: Scene): boolean {
  const target = scene.activeCamera?.outputRenderTarget;
  return (target?.getViewCount() ?? 1) > 1 && scene.getEngine().currentRenderPassId === target!.renderPassId;
}
