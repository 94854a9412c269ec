// Joins the symbols that some functions need into the two stages of a program. What nothing calls is left out, so a feature
// that is off takes no texture, varying or uniform.
import { PackedVaryings } from "./packedVaryings.js";
import type { ShaderFeature } from "./shaderFeature.js";
import type { ShaderStore, ShaderSymbol } from "./shaderLibrary.js";
import { UniformBlock } from "./uniformBlock.js";

export type Stage = "vertex" | "fragment";

export interface LinkedProgram {
  /** Declarations and functions, with no entry point. */
  readonly code: Readonly<Record<Stage, string>>;
  readonly textures: Readonly<Record<Stage, ReadonlyMap<string, ShaderSymbol>>>;
  readonly uniforms: UniformBlock;
  readonly varyings: number;
}

const GLOBAL_NAME = /\b(?:ocean|Ocean|OCEAN_)\w+/g;
const LAYER_CALL = /^(ocean\w+ByLayer)(\(.*\n)/gm;
/** A fragment shader's integers have 16 bits on many phones, unless it asks for more. */
const GLSL_PRECISION = "precision highp int;\n";

/** What all the features ask for, together. */
class Variant {
  public readonly switches: ReadonlySet<string>;
  public readonly parameters: Readonly<Record<string, number | readonly number[] | undefined>>;
  public readonly replacements: Readonly<Record<string, string | undefined>>;
  private readonly _layers: Readonly<Record<string, unknown>>[];

  public constructor(features: readonly ShaderFeature[]) {
    this.switches = new Set(features.flatMap(({ switches = [] }) => switches));
    this.parameters = Object.assign({}, ...features.map(({ parameters }) => parameters));
    this.replacements = Object.assign({}, ...features.map(({ replaces }) => replaces));
    this._layers = features.flatMap(({ layer }) => (layer ? [{ ...layer }] : [])).sort((a, b) => a.order - b.order);
  }

  /** Settles each #ifdef, and calls each layer in turn. */
  public specialize(code: string): string {
    const isTaken: boolean[] = [];
    const lines = code.split("\n").filter((line) => {
      if (!line.startsWith("#")) return !isTaken.includes(false);
      const [directive, name] = line.split(" ");
      if (directive === "#endif") isTaken.pop();
      else isTaken.push(directive === "#else" ? !isTaken.pop() : this.switches.has(name) === (directive === "#ifdef"));
      return false;
    });
    const callEach = (_line: string, step: string, rest: string): string =>
      this._layers.map((layer) => (layer[step] ? `${layer[step]}${rest}` : "")).join("");
    return `${lines.join("\n")}\n`.replace(LAYER_CALL, callEach);
  }
}

/** All that one stage uses. Its code is in order, with each symbol after those that it names. */
class StageSymbols {
  public code = "";
  public readonly uniform = new Map<string, ShaderSymbol>();
  public readonly varying = new Map<string, ShaderSymbol>();
  public readonly texture = new Map<string, ShaderSymbol>();
  private readonly _seen = new Set(["oceanUniforms"]);

  public constructor(
    private readonly _store: ShaderStore,
    private readonly _variant: Variant,
    roots: Iterable<string>,
  ) {
    for (const root of roots) this._add(root);
  }

  private _add(name: string): void {
    if (this._seen.has(name) || name.endsWith("Sampler")) return;
    this._seen.add(name);
    const source = this._variant.replacements[name] ?? name;
    const symbol = this._store.symbols.get(source);
    if (!symbol) throw new Error(`babylon-ocean: the shaders' library with ${source} has not been loaded.`);
    const [kind, text] = symbol;
    if (kind === "code") {
      const code = this._variant.specialize(text.replace(source, name));
      for (const used of code.match(GLOBAL_NAME)!) this._add(used);
      this.code += code;
    } else if (kind === "parameter") this.code += this._declareParameter(name, text);
    else if (kind !== "members") this[kind].set(name, symbol);
  }

  private _declareParameter(name: string, type: string): string {
    const value = this._variant.parameters[name];
    if (value === undefined) throw new Error(`babylon-ocean: no feature gives the shaders' ${name}.`);
    return this._store.language === "glsl" ? `const ${type} ${name} = ${type}(${value});\n` : `const ${name} = ${type}(${value});\n`;
  }
}

/** The store must hold the libraries of the roots and of the features. */
export function link(store: ShaderStore, roots: Record<Stage, Iterable<string>>, features: readonly ShaderFeature[]): LinkedProgram {
  const { language } = store;
  const variant = new Variant(features);
  const vertex = new StageSymbols(store, variant, roots.vertex);
  const fragment = new StageSymbols(store, variant, roots.fragment);
  const uniforms = new UniformBlock(new Map([...vertex.uniform, ...fragment.uniform]), language);
  const varyings = new PackedVaryings(vertex.varying, fragment.varying, language);
  const declarations = ({ texture, uniform }: StageSymbols): string => {
    const textures = [...texture.values()].map(([, text]) => `${text}\n`).join("");
    return `${language === "glsl" ? GLSL_PRECISION : ""}${uniform.size > 0 ? uniforms.declaration : ""}${textures}`;
  };
  const fragmentCode = fragment.code.replace(GLOBAL_NAME, (name) => varyings.readings.get(name) ?? name);
  return {
    code: {
      vertex: declarations(vertex) + varyings.vertexCode + vertex.code,
      fragment: declarations(fragment) + varyings.fragmentCode + fragmentCode,
    },
    textures: { vertex: vertex.texture, fragment: fragment.texture },
    uniforms,
    varyings: varyings.count,
  };
}
