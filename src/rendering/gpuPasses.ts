import { Constants } from "@babylonjs/core/Engines/constants.js";
import { EffectRenderer, EffectWrapper } from "@babylonjs/core/Materials/effectRenderer.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { ThinRenderTargetTexture } from "@babylonjs/core/Materials/Textures/thinRenderTargetTexture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import fragmentGlsl from "../../shaders/entry/pass.fragment.glsl";
import fragmentWgsl from "../../shaders/entry/pass.fragment.wgsl";
import vertexGlsl from "../../shaders/entry/pass.vertex.glsl";
import vertexWgsl from "../../shaders/entry/pass.vertex.wgsl";
import { samplersOf, uniformsOf, withDependencies, type ShaderChunk } from "../blocks/shaderChunk.js";
import { setMipFilter, type MipFilter } from "./quality.js";
import type { ShaderInputs } from "./shaderInputs.js";

/** Fills textures from shaders. A pass is a chunk that defines `vec4 oceanPass(vec2 uv)`. */
export class GpuPasses {
  private readonly _renderer: EffectRenderer;
  private readonly _passes: EffectWrapper[] = [];

  public constructor(
    public readonly scene: Scene,
    public readonly inputs: ShaderInputs,
  ) {
    this._renderer = new EffectRenderer(scene.getEngine());
  }

  public get isReady(): boolean {
    for (let i = 0; i < this._passes.length; i++) if (!this._passes[i].isReady()) return false;
    return true;
  }

  /** Why a pass could not be compiled, or an empty string. */
  public get error(): string {
    return this._passes.map(({ effect }) => effect.getCompilationError()).find(Boolean) ?? "";
  }

  public createPass(name: string, chunk: ShaderChunk): EffectWrapper {
    const engine = this.scene.getEngine();
    const chunks = [...withDependencies(chunk)];
    const pass = new EffectWrapper({
      engine,
      name,
      vertexShader: engine.isWebGPU ? vertexWgsl : vertexGlsl,
      fragmentShader: engine.isWebGPU ? chunks.map(({ wgsl }) => wgsl).join("") + fragmentWgsl : chunks.map(({ glsl }) => glsl).join("") + fragmentGlsl,
      uniformNames: chunks.flatMap(uniformsOf),
      samplerNames: chunks.flatMap(samplersOf),
      shaderLanguage: engine.isWebGPU ? ShaderLanguage.WGSL : ShaderLanguage.GLSL,
    });
    pass.onApplyObservable.add(() => this.inputs.bind(pass.effect));
    this._passes.push(pass);
    return pass;
  }

  /**
   * A square, repeating texture for passes to fill, bound to the sampler of the same name. It has mip maps if it has a filter.
   * The thin kind is quicker to make, since it has no renderer of meshes.
   */
  public createTarget(name: string, size: number, filter?: MipFilter, type: number = Constants.TEXTURETYPE_UNSIGNED_BYTE): ThinRenderTargetTexture {
    const samplingMode = Constants.TEXTURE_BILINEAR_SAMPLINGMODE;
    const target = new ThinRenderTargetTexture(this.scene.getEngine(), size, { label: name, generateMipMaps: filter !== undefined, samplingMode, type, generateDepthBuffer: false });
    target.wrapU = target.wrapV = Constants.TEXTURE_WRAP_ADDRESSMODE;
    target.anisotropicFilteringLevel = 1;
    if (filter) setMipFilter(target, filter);
    this.inputs.setTexture(name, target);
    return target;
  }

  /** A texture of 32-bit floats for `texelFetch`, bound to the sampler of the same name. */
  public createData(name: string, data: Float32Array, width: number, channels: 2 | 4): RawTexture {
    const format = channels === 2 ? Constants.TEXTUREFORMAT_RG : Constants.TEXTUREFORMAT_RGBA;
    const height = data.length / channels / width;
    const texture = new RawTexture(data, width, height, format, this.scene, false, false, Constants.TEXTURE_NEAREST_SAMPLINGMODE, Constants.TEXTURETYPE_FLOAT);
    texture.name = name;
    this.inputs.setTexture(name, texture);
    return texture;
  }

  public removePass(pass: EffectWrapper): void {
    this._passes.splice(this._passes.indexOf(pass), 1);
    pass.dispose();
  }

  public run(pass: EffectWrapper, target: ThinRenderTargetTexture): void {
    this.scene.getEngine().setAlphaMode(Constants.ALPHA_DISABLE);
    this._renderer.render(pass, target);
  }

  public dispose(): void {
    for (const pass of this._passes) pass.dispose();
    this._renderer.dispose();
  }
}
