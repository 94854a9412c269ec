import type { Effect } from "@babylonjs/core/Materials/effect.js";
import { NodeMaterialBlockConnectionPointTypes } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import type { NodeMaterial, NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { samplersOf, uniformsOf, withDependencies, type ChunkOverrides, type ShaderChunk } from "./shaderChunk.js";
import { findShaderSource, type ShaderSource } from "./shaderSource.js";

type PortType = "Float" | "Vector2" | "Vector3" | "Vector4" | "Color3" | "Color4";

/** A block is one call of the shader function `ocean<job>`, which returns a struct `Ocean<job>` with a field for each output. */
export interface BlockSpec {
  chunk: ShaderChunk;
  job: string;
  target: "Vertex" | "Fragment" | "Neutral";
  /** In the order of the function's parameters. */
  inputs: Record<string, PortType>;
  /** Makes these inputs optional. */
  defaults?: Record<string, number>;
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

/** What has gone into one stage of one build. */
interface Emitted {
  chunks: Set<ShaderChunk>;
  /** The variable that holds each shared call's result. */
  results: Map<string, string>;
}

const emittedByState = /* @__PURE__ */ new WeakMap<NodeMaterialBuildState, Emitted>();

/** The ocean changes its shaders as shores and wakes come and go, so neither a game nor the scene's performance priority may freeze them. */
function keepThawed(material: NodeMaterial): void {
  Object.defineProperties(material, { isFrozen: { value: false, configurable: true }, _checkScenePerformancePriority: { value: () => {}, configurable: true } });
}

/** The base of the ocean's node-material blocks. All those of one material draw on the same ocean. */
export abstract class OceanBlock extends NodeMaterialBlock {
  /** The name of the ocean to draw on. Empty, the default, takes the scene's first. Set it on any one block of the material. */
  public oceanName = "";
  /** @internal Takes the place of `oceanName`, since names need not be unique. */
  public _source: ShaderSource | undefined;
  private readonly _spec: BlockSpec;
  private _builtOverrides: ChunkOverrides | undefined;
  private _rebuild: Promise<void> | undefined;
  private _chooser: OceanBlock = this;
  /** The material's pixels shade the very places that it displaced on the sea's mesh, so they can take from its vertices. */
  private _takesFromVertices = false;

  /** @internal */
  protected constructor(name: string, spec: BlockSpec) {
    super(name, NodeMaterialBlockTargets[spec.target]);
    this._spec = spec;
    const types = NodeMaterialBlockConnectionPointTypes;
    for (const [port, type] of Object.entries(spec.inputs)) {
      this.registerInput(port, types[type], spec.defaults?.[port] !== undefined);
      const input = this._inputs[this._inputs.length - 1];
      if (type === "Vector3") input.acceptedConnectionPointTypes.push(types.Vector4);
      Object.defineProperty(this, port, { value: input });
    }
    for (const [port, type] of Object.entries(spec.outputs)) {
      this.registerOutput(port, types[type]);
      Object.defineProperty(this, port, { value: this._outputs[this._outputs.length - 1] });
    }
  }

  public override isReady(_mesh: AbstractMesh, material: NodeMaterial): boolean {
    const source = this._findSource(material.getScene());
    if (!source?.isReady) return false;
    if (source.overrides === this._builtOverrides) return true;
    // A shore or a wake has come or gone, or the material was built before its ocean.
    this._rebuild ??= this._rebuildSoon(material);
    return source.isDrawing && this._builtOverrides !== undefined;
  }

  public override prepareDefines(defines: NodeMaterialDefines, material: NodeMaterial): void {
    this._findSource(material.getScene())?.prepareDefines(defines);
    defines.setValue("OCEAN_FROM_VERTICES", this._takesFromVertices, true);
  }

  public override bind(effect: Effect, material: NodeMaterial): void {
    this._findSource(material.getScene())?.bind(effect);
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
    const { chunk, job, takesPixel, takesSight, takesInstance } = this._spec;
    const isWgsl = state.shaderLanguage === ShaderLanguage.WGSL;
    const emitted = emittedByState.get(state) ?? { chunks: new Set(), results: new Map() };
    emittedByState.set(state, emitted);
    const declare = (type: string, call: string): string => {
      const variable = state._getFreeVariableName(`the${type}`);
      state.compilationString += `${isWgsl ? "let" : type} ${variable} = ${call};\n`;
      return variable;
    };

    if (!this._spec.standsAlone) this._joinMaterial(state);
    for (const needed of withDependencies(chunk, this._builtOverrides)) {
      if (emitted.chunks.has(needed)) continue;
      state._emitFunction(`ocean${emitted.chunks.add(needed).size}`, isWgsl ? needed.wgsl : needed.glsl, "");
      state.uniforms.push(...uniformsOf(needed).filter((uniform) => !state.uniforms.includes(uniform)));
      state.samplers.push(...samplersOf(needed));
    }

    const parameters = this._inputs.map((input) => {
      const type = takesPixel && input.name === "rest" ? "Pixel" : takesSight && input.name === "seaPosition" ? "Sight" : undefined;
      if (!type) return this._argument(input, state);
      const call = `ocean${type}At(${this._argument(input, state)})`;
      if (!emitted.results.has(call)) emitted.results.set(call, declare(`Ocean${type}`, call));
      return emitted.results.get(call);
    });
    if (takesInstance) parameters.push(isWgsl ? "i32(vertexInputs.instanceIndex)" : "gl_InstanceID");
    const result = declare(`Ocean${job}`, `ocean${job}(${parameters.join(", ")})`);
    for (const output of this._outputs) {
      if (output.hasEndpoints) state.compilationString += `${state._declareOutput(output)} = ${result}.${output.name};\n`;
    }
    return this;
  }

  /** Babylon draws nothing during a build, so it is done between frames and the old shader serves meanwhile. */
  private async _rebuildSoon(material: NodeMaterial): Promise<void> {
    await Promise.resolve();
    this._rebuild = undefined;
    if (!material.buildIsInProgress && material.attachedBlocks.length > 0) material.build();
  }

  /** The first ocean block to be built waits for the ocean and binds it, on behalf of all. */
  private _joinMaterial({ sharedData }: NodeMaterialBuildState): void {
    const isOcean = (block: NodeMaterialBlock): block is OceanBlock => block instanceof OceanBlock;
    const blocks = sharedData.nodeMaterial.attachedBlocks.filter(isOcean);
    this._chooser = blocks.find((block) => block._source) ?? blocks.find((block) => block.oceanName !== "") ?? this;
    this._builtOverrides = this._findSource(sharedData.scene)?.overrides;
    if (sharedData.blockingBlocks.some(isOcean)) return;
    const count = (job: string): number => blocks.filter((block) => block._spec.job === job).length;
    const places = blocks.filter((block) => block._spec.takesPixel).map((block) => block.getInputByName("rest")!.connectedPoint?.name);
    this._takesFromVertices = count("Grid") === 1 && count("Displacement") === 1 && places.length > 0 && places.every((name) => name === "vertexRest");
    keepThawed(sharedData.nodeMaterial);
    sharedData.blockingBlocks.push(this);
    sharedData.blocksWithDefines.push(this);
    sharedData.forcedBindableBlocks.push(this);
  }

  private _findSource(scene: Scene): ShaderSource | undefined {
    return this._chooser._source ?? findShaderSource(scene, this._chooser.oceanName);
  }

  private _argument(input: NodeMaterialConnectionPoint, state: NodeMaterialBuildState): string {
    const type = this._spec.inputs[input.name];
    if (input.isConnected) return input.associatedVariableName + (type === "Vector3" ? ".xyz" : "");
    return `${state._getShaderType(NodeMaterialBlockConnectionPointTypes[type])}(${(this._spec.defaults?.[input.name] ?? 0).toFixed(1)})`;
  }
}
