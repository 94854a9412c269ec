import type { Scene } from "@babylonjs/core/scene.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { requireOcean } from "../requireOcean.js";
import { applyPreset, createFromPreset } from "./applyPreset.js";
import { COMPONENT_KINDS } from "./componentKinds.js";
import type { OceanPreset } from "../oceanSystem/preset/presetFormat.js";
import { readPreset } from "./readPreset.js";

/**
 * Makes an ocean and its components from a preset: the object, its JSON text or a file's bytes. The nodes that it names must be in
 * the scene. A damaged or newer preset throws, and leaves the scene as it was.
 */
export function LoadOceanPreset(preset: OceanPreset | string | Uint8Array, scene: Scene): OceanSystem {
  return createFromPreset(readPreset(preset, Object.keys(COMPONENT_KINDS)), scene, scene);
}

/**
 * Gives an ocean a preset's sea and options. A component of the same type, name and node is changed in place, a missing one is
 * made, and others are left alone. A damaged or newer preset throws, and leaves the scene as it was.
 */
export function ApplyOceanPreset(ocean: OceanSystem, preset: OceanPreset | string | Uint8Array): void {
  requireOcean(ocean);
  applyPreset(ocean, readPreset(preset, Object.keys(COMPONENT_KINDS)), ocean.getScene());
}
