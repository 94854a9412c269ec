// Spray and sheets of white water belong to the air. From below, the parts that dip through the surface would shine with no fog on them.
import type { Scene } from "@babylonjs/core/scene.js";

/** For each scene, whatever has found the camera that is drawing to be wholly under its water. */
const finders = /* @__PURE__ */ new WeakMap<Scene, object | null>();

/** A scene may have several oceans, so a finder takes back only its own report. */
export function reportEye(scene: Scene, finder: object, isSubmerged: boolean): void {
  if (isSubmerged || finders.get(scene) === finder) finders.set(scene, isSubmerged ? finder : null);
}

export function isEyeSubmerged(scene: Scene): boolean {
  return Boolean(finders.get(scene));
}
