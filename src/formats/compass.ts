import { invalidValue } from "../model/options/readOptions.js";

/** A Babylon scene, or on a server an object like one. East is +X. North is +Z if it is left-handed and -Z if not, so no map is mirrored. */
export interface SceneHandedness {
  useRightHandedSystem: boolean;
}

export function isRightHanded(scene: SceneHandedness): boolean {
  if (typeof scene?.useRightHandedSystem !== "boolean") throw invalidValue("scene", "a Scene, or an object { useRightHandedSystem }", scene);
  return scene.useRightHandedSystem;
}
