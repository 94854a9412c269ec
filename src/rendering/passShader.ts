import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { DrawWrapper } from "@babylonjs/core/Materials/drawWrapper.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import { releaseEffect } from "../babylon/engine.js";
import { link } from "../blocks/linking/linker.js";
import { PACK_VARYINGS } from "../blocks/linking/packedVaryings.js";
import { ProgramBinder } from "../blocks/linking/programBinder.js";
import type { FunctionLike, FunctionName, ShaderFeature } from "../blocks/linking/shaderFeature.js";
import type { ShaderInputs } from "../blocks/linking/shaderInputs.js";
import { shaderStore, type ShaderLibrary } from "../blocks/linking/shaderLibrary.js";
import { CORE_FEATURE } from "./coreFeature.js";

/** A function that gives a fragment's colour from its varyings. */
export type PassFunction = FunctionLike<"vec4()">;

/** A function that gives a clip position, and the attributes that it takes, with their numbers of components. */
export interface VertexStage {
  readonly calls: FunctionName;
  readonly attributes: Readonly<Record<string, 2 | 4>>;
}

function vertexMain({ calls, attributes }: VertexStage, isWgsl: boolean): string {
  const names = Object.keys(attributes);
  if (!isWgsl) {
    const declarations = names.map((name) => `attribute vec${attributes[name]} ${name};\n`).join("");
    return `${declarations}void main(void) {\ngl_Position = ${calls}(${names});\n${PACK_VARYINGS}();\n}\n`;
  }
  const declarations = names.map((name) => `attribute ${name}: vec${attributes[name]}f;\n`).join("");
  const call = `vertexOutputs.position = ${calls}(${names.map((name) => `input.${name}`)});`;
  return `${declarations}@vertex\nfn main(input: VertexInputs) -> FragmentInputs {\n${call}\n${PACK_VARYINGS}();\n}\n`;
}

function fragmentMain(calls: PassFunction, isWgsl: boolean): string {
  if (!isWgsl) return `void main(void) {\ngl_FragColor = ${calls}();\n}\n`;
  return `@fragment\nfn main(input: FragmentInputs) -> FragmentOutputs {\nfragmentOutputs.color = ${calls}();\n}\n`;
}

/** A shader that is not a material's. It compiles once its libraries have been downloaded. */
export class PassShader {
  private readonly _features: readonly ShaderFeature[];
  private readonly _libraries: readonly ShaderLibrary[];
  private readonly _drawWrapper: DrawWrapper;
  private _binder: ProgramBinder | undefined;
  private _isDisposed = false;

  public constructor(
    private readonly _engine: AbstractEngine,
    private readonly _vertex: VertexStage,
    private readonly _fragment: PassFunction,
    features: readonly ShaderFeature[],
  ) {
    this._features = [CORE_FEATURE, ...features];
    this._libraries = this._features.flatMap(({ libraries = [] }) => libraries);
    this._drawWrapper = new DrawWrapper(_engine);
    if (!this._compileIfLoaded()) void shaderStore(_engine.isWebGPU).loadAsync(this._libraries).then(() => this._compileIfLoaded());
  }

  public get isReady(): boolean {
    return this._drawWrapper.effect?.isReady() ?? false;
  }

  /** Why it could not be compiled, or an empty string. */
  public get error(): string {
    return this._drawWrapper.effect?.getCompilationError() ?? "";
  }

  /** Makes it the engine's shader. */
  public enable(inputs: ShaderInputs): Effect {
    const effect = this._drawWrapper.effect!;
    this._engine.enableEffect(this._drawWrapper);
    this._binder!.bind(effect, inputs);
    return effect;
  }

  public dispose(): void {
    this._isDisposed = true;
    const { effect } = this._drawWrapper;
    this._drawWrapper.effect = null;
    this._drawWrapper.dispose();
    if (effect) releaseEffect(effect);
    this._binder?.dispose();
  }

  private _compileIfLoaded(): boolean {
    const { _engine: engine, _vertex: vertex, _fragment: fragment } = this;
    const store = shaderStore(engine.isWebGPU);
    if (this._isDisposed || engine.isDisposed || !store.hasAll(this._libraries)) return false;
    const program = link(store, { vertex: [vertex.calls], fragment: [fragment] }, this._features);
    const binder = (this._binder = new ProgramBinder(engine, program));
    const source = {
      vertexSource: program.code.vertex + vertexMain(vertex, engine.isWebGPU),
      fragmentSource: program.code.fragment + fragmentMain(fragment, engine.isWebGPU),
      spectorName: fragment,
    };
    const options = {
      attributes: Object.keys(vertex.attributes),
      uniformsNames: [],
      uniformBuffersNames: [...binder.bufferNames],
      samplers: [...binder.textureNames],
      defines: "",
      fallbacks: null,
      onCompiled: null,
      onError: null,
      shaderLanguage: engine.isWebGPU ? ShaderLanguage.WGSL : ShaderLanguage.GLSL,
    };
    this._drawWrapper.setEffect(engine.createEffect(source, options, engine));
    return true;
  }
}
