import limitsWgsl from "../../shaders/entry/limits.wgsl";

/** One shader file in both languages, with the files that it calls. */
export interface ShaderChunk {
  readonly glsl: string;
  readonly wgsl: string;
  readonly needs: readonly ShaderChunk[];
}

/** Chunks to use in place of others. */
export type ChunkOverrides = ReadonlyMap<ShaderChunk, ShaderChunk>;

export function shaderChunk(glsl: string, wgsl: string, ...needs: ShaderChunk[]): ShaderChunk {
  return { glsl, wgsl, needs };
}

/** Any WGSL twin may call these. */
const LIMITS = /* @__PURE__ */ shaderChunk("", limitsWgsl);

/** A chunk and all that it needs, each once, and each after what it needs. */
export function withDependencies(chunk: ShaderChunk, overrides?: ChunkOverrides, found = new Set([LIMITS])): Set<ShaderChunk> {
  const chosen = overrides?.get(chunk) ?? chunk;
  for (const need of chosen.needs) withDependencies(need, overrides, found);
  return found.add(chosen);
}

export function uniformsOf({ glsl }: ShaderChunk): string[] {
  return Array.from(glsl.matchAll(/^uniform vec4 (\w+)/gm), (match) => match[1]);
}

export function samplersOf({ glsl }: ShaderChunk): string[] {
  return Array.from(glsl.matchAll(/^uniform (?:highp )?sampler\w+ (\w+)/gm), (match) => match[1]);
}
