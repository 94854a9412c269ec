// The private parts of Babylon's node materials.
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { NodeMaterialBlockConnectionPointTypes } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import type { NodeMaterialBuildStateSharedData } from "@babylonjs/core/Materials/Node/nodeMaterialBuildStateSharedData.js";
import { releaseEffect } from "./engine.js";

/** Adds code before `main`, once for each key. */
export function emitCode(state: NodeMaterialBuildState, key: string, code: string): void {
  state._emitFunction(key, code, "");
}

export function freeVariableName(state: NodeMaterialBuildState, prefix: string): string {
  return state._getFreeVariableName(prefix);
}

export function declareOutput(state: NodeMaterialBuildState, output: NodeMaterialConnectionPoint): string {
  return state._declareOutput(output);
}

export function shaderTypeOf(state: NodeMaterialBuildState, type: NodeMaterialBlockConnectionPointTypes): string {
  return state._getShaderType(type);
}

interface Internals {
  _sharedData: NodeMaterialBuildStateSharedData;
}

const newestEffects = /* @__PURE__ */ new WeakMap<object, Effect>();

/** Why a material's newest shader could not be compiled, or an empty string. Its meshes may still have an older one. */
export function compilationErrorOf(material: object | null): string {
  return (material && newestEffects.get(material)?.getCompilationError()) || "";
}

/**
 * Makes a material draw with its last shader, in a frame where Babylon would skip it: while its graph is built again, or while a block
 * waits. Between frames it is ready only with its newest shader. It also stays thawed, since its code changes as components come and go.
 */
export function keepDrawing(material: NodeMaterial, isDrawing: () => boolean): void {
  const internals = material as unknown as Internals;
  const { isReadyForSubMesh, bindForSubMesh, needAlphaBlending } = material;
  /** The blocks that bind each effect are those of the build that made it. */
  const builds = new WeakMap<Effect, NodeMaterialBuildStateSharedData>();
  /** Babylon counts a use each time that it asks for an effect, and gives back only the one that a mesh ends with. */
  const spares = new Set<Effect>();
  let requested: Effect | null = null;
  let wasBlended = false;

  material.onEffectCreatedObservable.add(({ effect }) => {
    newestEffects.set(material, (requested = effect));
    builds.set(effect, internals._sharedData);
  });
  material.onDisposeObservable.add(() => spares.forEach(releaseEffect));
  material.isReadyForSubMesh = (mesh, subMesh, useInstances) => {
    // Between frames, Babylon would take the last frame's word for it.
    if (!isDrawing() && subMesh.materialDefines) subMesh.materialDefines._renderId = -1;
    const previous = subMesh.effect;
    const isReady = isReadyForSubMesh.call(material, mesh, subMesh, useInstances);
    const spare = requested && subMesh.effect === requested ? previous : requested;
    requested = null;
    if (spare && spares.has(spare)) spare.dispose();
    else if (spare) spares.add(spare);
    if (!isDrawing()) return isReady && !subMesh.materialDefines!.isDirty;
    return isReady || (builds.has(subMesh.effect!) && subMesh.effect!.isReady());
  };
  material.bindForSubMesh = (world, mesh, subMesh) => {
    const newest = internals._sharedData;
    internals._sharedData = builds.get(subMesh.effect!) ?? newest;
    bindForSubMesh.call(material, world, mesh, subMesh);
    internals._sharedData = newest;
  };
  material.needAlphaBlending = () => (material.buildIsInProgress ? wasBlended : (wasBlended = needAlphaBlending.call(material)));
  Object.defineProperties(material, {
    isFrozen: { value: false, configurable: true },
    _checkScenePerformancePriority: { value: () => {}, configurable: true },
  });
}
