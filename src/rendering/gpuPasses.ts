import { Constants } from "@babylonjs/core/Engines/constants.js";
import { EffectRenderer } from "@babylonjs/core/Materials/effectRenderer.js";
import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { ThinRenderTargetTexture } from "@babylonjs/core/Materials/Textures/thinRenderTargetTexture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { generateSliceMipmaps } from "../babylon/engine.js";
import type { ShaderFeature } from "../blocks/linking/shaderFeature.js";
import { ShaderInputs } from "../blocks/linking/shaderInputs.js";
import type { TextureName } from "../shaders/names.js";
import { PassShader, type PassFunction, type VertexStage } from "./passShader.js";
import { createDataTexture, createTarget, type TargetShape } from "./targets.js";

const WHOLE_TARGET: VertexStage = { calls: "oceanPassCorner", attributes: { position: 2 } };

/** Fills textures from shaders, which all take the same inputs. */
export class GpuPasses {
  public readonly inputs = new ShaderInputs();
  private readonly _renderer: EffectRenderer;
  private readonly _passes: PassShader[] = [];

  public constructor(public readonly scene: Scene) {
    this._renderer = new EffectRenderer(scene.getEngine());
  }

  public get isReady(): boolean {
    for (let i = 0; i < this._passes.length; i++) if (!this._passes[i].isReady) return false;
    return true;
  }

  /** Why a pass could not be compiled, or an empty string. */
  public get error(): string {
    return this._passes.find(({ error }) => error)?.error ?? "";
  }

  public createPass(calls: PassFunction, ...features: ShaderFeature[]): PassShader {
    const pass = new PassShader(this.scene.getEngine(), WHOLE_TARGET, calls, features);
    this._passes.push(pass);
    return pass;
  }

  /** Shaders read it by its name. */
  public createTarget(name: TextureName, shape: TargetShape): ThinRenderTargetTexture {
    const target = createTarget(this.scene.getEngine(), name, shape);
    this.inputs.setTexture(name, target);
    return target;
  }

  /** Likewise. */
  public createData(name: TextureName, data: Float32Array, width: number, channels: 2 | 4): RawTexture {
    const texture = createDataTexture(this.scene, name, data, width, channels);
    this.inputs.setTexture(name, texture);
    return texture;
  }

  public removePass(pass: PassShader): void {
    this._passes.splice(this._passes.indexOf(pass), 1);
    pass.dispose();
  }

  /** An array gets its mip levels with its last slice. */
  public run(pass: PassShader, { renderTarget: target }: ThinRenderTargetTexture, slice = 0): void {
    const { _renderer: renderer } = this;
    const engine = this.scene.getEngine();
    const { cull } = engine.depthCullingState;
    renderer.saveStates();
    engine.setAlphaMode(Constants.ALPHA_DISABLE);
    engine.depthCullingState.depthTest = engine.depthCullingState.cull = engine.stencilState.stencilTest = false;
    engine.bindFramebuffer(target!, 0, undefined, undefined, true, 0, slice);
    renderer.setViewport();
    renderer.bindBuffers(pass.enable(this.inputs));
    renderer.draw();
    engine.unBindFramebuffer(target!, target!.is2DArray);
    if (target!.is2DArray && slice === target!.layers - 1) generateSliceMipmaps(engine, target!);
    renderer.restoreStates();
    engine.depthCullingState.cull = cull;
  }

  public dispose(): void {
    for (const pass of this._passes) pass.dispose();
    this._renderer.dispose();
  }
}
