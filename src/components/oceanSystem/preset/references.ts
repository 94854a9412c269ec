import type { Scene } from "@babylonjs/core/scene.js";

export const REFERENCE_KINDS = ["node", "position", "light", "material", "particles", "sea"] as const;
export type ReferenceKind = (typeof REFERENCE_KINDS)[number];

/** Stands in a file for something of the scene's. "position" is a node's position, and "sea" is the ocean's own mesh. */
export interface Reference {
  ref: ReferenceKind;
  name?: string;
  /** Among those of that name; 0 by default. */
  index?: number;
  /** In a scene's file, that of the node or material in the same file. In a host's update, that of its own node. */
  uniqueId?: number;
}

export interface SceneObject {
  name: string;
  uniqueId: number;
  doNotSerialize?: boolean;
  position?: unknown;
}

/** A scene, or an asset container. */
export type Assets = Pick<Scene, "meshes" | "transformNodes" | "cameras" | "lights" | "materials" | "particleSystems">;

export function objectsOf(assets: Assets, kind: ReferenceKind): readonly SceneObject[] {
  if (kind === "light") return assets.lights;
  if (kind === "material") return assets.materials;
  if (kind === "particles") return assets.particleSystems as unknown as SceneObject[];
  return [...assets.transformNodes, ...assets.meshes, ...assets.cameras];
}
