import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { ChunkOverrides } from "./shaderChunk.js";

/** What blocks need from an ocean. */
export interface ShaderSource {
  readonly name: string;
  /** A new map whenever a shore or a wake changes the shader code. */
  readonly overrides: ChunkOverrides;
  readonly isReady: boolean;
  /** True while the scene renders a frame. */
  readonly isDrawing: boolean;
  prepareDefines(defines: NodeMaterialDefines): void;
  /** Sets every uniform and texture that the effect uses, for the view that is being drawn. */
  bind(effect: Effect): void;
}

const sourcesByScene = /* @__PURE__ */ new WeakMap<Scene, ShaderSource[]>();

export function addShaderSource(scene: Scene, source: ShaderSource): void {
  sourcesByScene.set(scene, [...(sourcesByScene.get(scene) ?? []), source]);
}

export function removeShaderSource(scene: Scene, source: ShaderSource): void {
  sourcesByScene.set(scene, sourcesByScene.get(scene)?.filter((other) => other !== source) ?? []);
}

/** The scene's ocean of this name, or its first for an empty name. */
export function findShaderSource(scene: Scene, name: string): ShaderSource | undefined {
  const sources = sourcesByScene.get(scene);
  for (let i = 0; sources && i < sources.length; i++) if (name === "" || sources[i].name === name) return sources[i];
  return undefined;
}
