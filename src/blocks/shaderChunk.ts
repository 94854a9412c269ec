import limitsWgsl from "../../shaders/entry/limits.wgsl";

/** One shader file in both languages, with the files that it calls. */
export interface ShaderChunk {
  readonly glsl: string;
  readonly wgsl: string;
  readonly needs: readonly ShaderChunk[];
}

/** Chunks to use in place of others. */
export type ChunkOverrides = ReadonlyMap<ShaderChunk, ShaderChunk>;

const LIMIT_CALLS = /ocean(?:Min|Max|Clamp|Smoothstep)\d/g;
const limitChunks = /* @__PURE__ */ new Map<string, ShaderChunk>();

/** The functions of limits.wgsl that some code calls. Babylon takes time over every line of a shader, called or not. */
function limitsIn(wgsl: string): ShaderChunk[] {
  return Array.from(new Set(wgsl.match(LIMIT_CALLS)), (name) => {
    if (!limitChunks.has(name)) {
      const width = name.slice(-1);
      const functions = limitsWgsl.replace(/vec4f?/g, width === "1" ? "f32" : `vec${width}f`).replaceAll("4(", `${width}(`);
      const start = functions.indexOf(`fn ${name}`);
      const text = functions.slice(start, functions.indexOf("}", start) + 2);
      limitChunks.set(name, { glsl: "", wgsl: text, needs: limitsIn(text.replace(name, "")) });
    }
    return limitChunks.get(name)!;
  });
}

export function shaderChunk(glsl: string, wgsl: string, ...needs: ShaderChunk[]): ShaderChunk {
  // A fragment shader's integers have 16 bits on some drivers, unless it asks for more.
  return { glsl: `precision highp int;\n${glsl}`, wgsl, needs: [...limitsIn(wgsl), ...needs] };
}

/** Declares each list of two to four numbers as a constant vector, `OCEAN_<name>`. */
export function constantsChunk(vectors: Record<string, number[]>): ShaderChunk {
  const constants = Object.entries(vectors);
  return shaderChunk(
    constants.map(([name, values]) => `const vec${values.length} OCEAN_${name} = vec${values.length}(${values});\n`).join(""),
    constants.map(([name, values]) => `const OCEAN_${name} = vec${values.length}f(${values});\n`).join(""),
  );
}

/** A chunk and all that it needs, each once, and each after what it needs. */
export function withDependencies(chunk: ShaderChunk, overrides?: ChunkOverrides, found = new Set<ShaderChunk>()): Set<ShaderChunk> {
  const chosen = overrides?.get(chunk) ?? chunk;
  if (found.has(chosen)) return found;
  for (const need of chosen.needs) withDependencies(need, overrides, found);
  return found.add(chosen);
}

export function uniformsOf({ glsl }: ShaderChunk): string[] {
  return Array.from(glsl.matchAll(/^uniform vec4 (\w+)/gm), (match) => match[1]);
}

export function samplersOf({ glsl }: ShaderChunk): string[] {
  return Array.from(glsl.matchAll(/^uniform (?:highp )?sampler\w+ (\w+)/gm), (match) => match[1]);
}
