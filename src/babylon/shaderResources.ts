// Counts what Babylon's own blocks take of a device's limits. Its includes declare textures and varyings under #ifdefs.
import { ShaderStore } from "@babylonjs/core/Engines/shaderStore.js";
import type { NodeMaterial, NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { keptLines, withIncludes } from "./preprocessor.js";

export interface ShaderResources {
  readonly vertexTextures: number;
  readonly fragmentTextures: number;
  /** In vec4s. */
  readonly varyings: number;
}

const TEXTURE = /\buniform\s+(?:\w+p\s+)?[iu]?sampler\w+\s+\w+|\bvar\s+\w+\s*:\s*texture_/g;
const VARYING = /\bvarying\s[^;]+;/g;

function preprocess(material: NodeMaterial, state: NodeMaterialBuildState, defines: NodeMaterialDefines): string {
  const { shaderLanguage, maxSimultaneousLights } = material;
  const counts = { maxSimultaneousLights, maxSimultaneousMorphTargets: defines.NUM_MORPH_INFLUENCERS };
  const source = withIncludes(state.compilationString, ShaderStore.GetIncludesShadersStore(shaderLanguage), counts);
  const platform = material.getScene().getEngine().shaderPlatformName;
  return keptLines(`#define ${platform}\n${defines.toString()}${source}`).join("\n");
}

/** WebGL packs small varyings together. WebGPU gives each a slot. */
function slotsOf(declaration: string, isWebGpu: boolean): number {
  const [, kind, width] = /\b[iu]?(vec|mat)([234])/.exec(declaration) ?? [];
  const each = kind === "mat" ? Number(width) : isWebGpu || Number(width) > 2 ? 1 : kind ? 0.5 : 0.25;
  return each * Number(/\[(\d+)\]/.exec(declaration)?.[1] ?? 1);
}

/** What a device has left once a material's source, less the ocean's code, has taken its share. */
export function findRoom(
  material: NodeMaterial,
  vertexState: NodeMaterialBuildState,
  fragmentState: NodeMaterialBuildState,
  defines: NodeMaterialDefines,
): ShaderResources {
  const engine = material.getScene().getEngine();
  const { maxVertexTextureImageUnits, maxTexturesImageUnits, maxVaryingVectors } = engine.getCaps();
  const vertex = preprocess(material, vertexState, defines);
  const fragment = preprocess(material, fragmentState, defines);
  const varyings = Array.from(vertex.match(VARYING) ?? []).reduce((sum, declaration) => sum + slotsOf(declaration, engine.isWebGPU), 0);
  return {
    vertexTextures: maxVertexTextureImageUnits - (vertex.match(TEXTURE)?.length ?? 0),
    fragmentTextures: maxTexturesImageUnits - (fragment.match(TEXTURE)?.length ?? 0),
    // On WebGPU, Babylon always takes the front-facing flag, which counts as one.
    varyings: maxVaryingVectors - Math.ceil(varyings) - (engine.isWebGPU ? 1 : 0),
  };
}
