import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { ShaderFeature } from "./linking/shaderFeature.js";
import type { ShaderInputs } from "./linking/shaderInputs.js";

/** What blocks need from an ocean. */
export interface ShaderSource {
  readonly name: string;
  readonly inputs: ShaderInputs;
  /** A new list whenever the shaders' code has to change. */
  readonly features: readonly ShaderFeature[];
  readonly isReady: boolean;
  /** True while the scene renders a frame. */
  readonly isDrawing: boolean;
  /** Brings `inputs` up to date for the view that is being drawn. */
  prepareDraw(drawsGrid: boolean, mesh?: AbstractMesh): void;
  /** Takes back what `prepareDraw` set for that mesh alone. */
  finishDraw?(): void;
  /** Where one material draws several waters. */
  featuresOf?(mesh: AbstractMesh | undefined): readonly ShaderFeature[];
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
