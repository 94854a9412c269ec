import type { Effect } from "@babylonjs/core/Materials/effect.js";
import { NodeMaterialBlockConnectionPointTypes } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import type { NodeMaterial, NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { declareOutput, emitCode, shaderTypeOf } from "../babylon/nodeMaterials.js";
import { CORE_SHADERS } from "../shaders/core/index.js";
import { StructCaller } from "./blockCall.js";
import { link, type Stage } from "./linking/linker.js";
import { PACK_VARYINGS } from "./linking/packedVaryings.js";
import type { ProgramBinder } from "./linking/programBinder.js";
import type { FunctionName } from "./linking/shaderFeature.js";
import { shaderStore, type ShaderLibrary, type ShaderStore } from "./linking/shaderLibrary.js";
import { MaterialBuild, MaterialShaders } from "./materialShaders.js";
import { findShaderSource, type ShaderSource } from "./shaderSource.js";

type PortType = "Float" | "Vector2" | "Vector3" | "Vector4" | "Color3" | "Color4";

/** A block is one call of a shader function `ocean<Job>`, which returns a struct `Ocean<Job>` with a member for each output. */
export interface BlockSpec {
  calls: FunctionName;
  /** The struct, where several functions share one. */
  returns?: string;
  /** What that function needs besides the core. */
  libraries?: readonly ShaderLibrary[];
  target: "Vertex" | "Fragment" | "Neutral";
  /** In the order of the function's parameters. */
  inputs: Record<string, PortType>;
  /** Makes these inputs optional. */
  defaults?: Record<string, number>;
  /** An input that is left open is this function of another input, if that is connected. */
  derived?: Record<string, { calls: FunctionName; from: string }>;
  outputs: Record<string, PortType>;
  /** The function takes the input `rest` as an OceanPixel, which is computed once for all blocks. */
  takesPixel?: boolean;
  /** Likewise, it takes the input `seaPosition` as an OceanSight. */
  takesSight?: boolean;
  /** It uses no ocean, and works in any material. */
  standsAlone?: boolean;
  /** The function's last parameter is the index of the instance. */
  takesInstance?: boolean;
}

const storeOf = (state: NodeMaterialBuildState): ShaderStore => shaderStore(state.shaderLanguage === ShaderLanguage.WGSL);

/** The base of the ocean's node-material blocks. All those of one material draw on the same ocean. */
export abstract class OceanBlock extends NodeMaterialBlock {
  /** The name of the ocean to draw on. Empty, the default, takes the scene's first. Set it on any one block of the material. */
  public oceanName = "";
  /** @internal Takes the place of `oceanName`, since names need not be unique. */
  public _source: ShaderSource | undefined;
  private readonly _spec: BlockSpec;
  /** The first ocean block to be built has these, and speaks to Babylon for all. */
  private _shaders: MaterialShaders | undefined;
  private _binder: ProgramBinder | undefined;

  /** @internal */
  protected constructor(name: string, spec: BlockSpec) {
    super(name, NodeMaterialBlockTargets[spec.target]);
    this._spec = spec;
    const types = NodeMaterialBlockConnectionPointTypes;
    for (const [port, type] of Object.entries(spec.inputs)) {
      this.registerInput(port, types[type], spec.defaults?.[port] !== undefined);
      const input = this.getInputByName(port)!;
      if (type === "Vector3") input.acceptedConnectionPointTypes.push(types.Vector4);
      Object.defineProperty(this, port, { value: input });
    }
    for (const [port, type] of Object.entries(spec.outputs)) {
      this.registerOutput(port, types[type]);
      Object.defineProperty(this, port, { value: this.getOutputByName(port) });
    }
  }

  /** Holds the build back until the shaders have been downloaded, as Babylon's own blocks do. */
  public override initialize(state: NodeMaterialBuildState): void {
    const libraries = [...(this._spec.standsAlone ? [] : [CORE_SHADERS]), ...(this._spec.libraries ?? [])];
    this._codeIsReady = storeOf(state).hasAll(libraries);
    if (this._codeIsReady) return;
    void storeOf(state)
      .loadAsync(libraries)
      .then((isLoaded) => {
        this._codeIsReady = isLoaded;
        if (isLoaded) this.onCodeIsReadyObservable.notifyObservers(this);
      });
  }

  public override isReady(): boolean {
    return this._shaders!.isReady;
  }

  public override prepareDefines(defines: NodeMaterialDefines, _material: NodeMaterial, mesh?: AbstractMesh): void {
    this._shaders!.prepareDefines(defines, mesh);
  }

  public override replaceRepeatableContent(vertexState: NodeMaterialBuildState, defines: NodeMaterialDefines): void {
    this._binder = this._shaders!.link(defines, vertexState);
  }

  public override updateUniformsAndSamples(
    state: NodeMaterialBuildState,
    _material: NodeMaterial,
    defines: NodeMaterialDefines,
    buffers: string[],
  ): void {
    // Babylon's image-processing block gives its colour table no texture unit, so it would share the first of ours.
    const textures = [...this._binder!.textureNames, ...(defines.COLORGRADING ? ["txColorTransform"] : [])];
    state.samplers.push(...textures.filter((name) => !state.samplers.includes(name)));
    buffers.push(...this._binder!.bufferNames);
  }

  public override bind(effect: Effect, _material: NodeMaterial, mesh?: Mesh): void {
    this._shaders!.bind(effect, mesh);
  }

  public override serialize(): unknown {
    return { ...(super.serialize() as object), oceanBlockVersion: 1, oceanName: this.oceanName };
  }

  /** @internal */
  public override _deserialize(stored: { oceanName?: unknown }, scene: Scene, rootUrl: string): void {
    super._deserialize(stored, scene, rootUrl);
    this.oceanName = typeof stored.oceanName === "string" ? stored.oceanName : "";
  }

  protected override _dumpPropertiesCode(): string {
    return `${super._dumpPropertiesCode()}${this._codeVariableName}.oceanName = ${JSON.stringify(this.oceanName)};\n`;
  }

  protected override _buildBlock(state: NodeMaterialBuildState): this {
    super._buildBlock(state);
    const { calls, returns = calls.replace("ocean", "Ocean"), takesPixel, takesSight, takesInstance } = this._spec;
    const store = storeOf(state);
    const stage: Stage = state.target === NodeMaterialBlockTargets.Vertex ? "vertex" : "fragment";
    const build = this._joinMaterial(state);
    const use = (name: FunctionName): string => {
      if (build) build.addCall(stage, state, name);
      else emitCode(state, name, link(store, { vertex: [], fragment: [name] }, []).code.fragment);
      return name;
    };

    const caller = new StructCaller(store, state);
    const parameters = this.inputs.map((input) => {
      const argument = this._argument(input, state, use);
      const kind = takesPixel && input.name === "rest" ? "Pixel" : takesSight && input.name === "seaPosition" ? "Sight" : undefined;
      if (!kind) return argument;
      const { results } = build!;
      if (!results.has(kind + argument)) results.set(kind + argument, caller.call(`Ocean${kind}`, use(`ocean${kind}At`), [argument]));
      return caller.whole(`Ocean${kind}`, results.get(kind + argument)!);
    });
    if (takesInstance) parameters.push(store.language === "wgsl" ? "i32(vertexInputs.instanceIndex)" : "gl_InstanceID");
    const result = caller.call(returns, use(calls), parameters);
    for (const output of this.outputs) {
      if (output.hasEndpoints) state.compilationString += `${declareOutput(state, output)} = ${caller.member(result, output.name)};\n`;
    }
    if (stage === "vertex") state.compilationString += `${PACK_VARYINGS}();\n`;
    return this;
  }

  /** Null in a material whose ocean blocks all stand alone. */
  private _joinMaterial({ sharedData }: NodeMaterialBuildState): MaterialBuild | null {
    const isOcean = (block: NodeMaterialBlock): block is OceanBlock => block instanceof OceanBlock;
    const blocks = sharedData.nodeMaterial.attachedBlocks.filter(isOcean);
    if (blocks.every((block) => block._spec.standsAlone)) return null;
    const shaders = MaterialShaders.Of(sharedData.nodeMaterial);
    if (sharedData.blockingBlocks.some(isOcean)) return shaders.build;

    const chooser = blocks.find((block) => block._source) ?? blocks.find((block) => block.oceanName !== "") ?? this;
    const count = (name: FunctionName): number => blocks.filter((block) => block._spec.calls === name).length;
    const rests = blocks.filter((block) => block._spec.takesPixel).map((block) => block.getInputByName("rest")!.connectedPoint?.name);
    this._shaders = shaders;
    shaders.findSource = () => chooser._source ?? findShaderSource(sharedData.scene, chooser.oceanName);
    shaders.build = new MaterialBuild();
    shaders.build.takesFromVertices =
      count("oceanGrid") === 1 && count("oceanDisplacement") === 1 && rests.every((name) => name === "vertexRest");
    const { blockingBlocks, blocksWithDefines, repeatableContentBlocks, dynamicUniformBlocks, forcedBindableBlocks } = sharedData;
    for (const list of [blockingBlocks, blocksWithDefines, repeatableContentBlocks, dynamicUniformBlocks, forcedBindableBlocks]) {
      list.push(this);
    }
    return shaders.build;
  }

  private _argument(input: NodeMaterialConnectionPoint, state: NodeMaterialBuildState, use: (name: FunctionName) => string): string {
    const { inputs, defaults, derived } = this._spec;
    const type = inputs[input.name];
    if (input.isConnected) return input.associatedVariableName + (type === "Vector3" ? ".xyz" : "");
    const recipe = derived?.[input.name];
    const other = recipe && this.getInputByName(recipe.from);
    if (other?.isConnected) return `${use(recipe!.calls)}(${this._argument(other, state, use)})`;
    return `${shaderTypeOf(state, NodeMaterialBlockConnectionPointTypes[type])}(${(defaults?.[input.name] ?? 0).toFixed(1)})`;
  }
}
