import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import "@babylonjs/core/Engines/AbstractEngine/abstractEngine.alpha.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { EffectWrapper } from "@babylonjs/core/Materials/effectRenderer.js";
import type { ThinRenderTargetTexture } from "@babylonjs/core/Materials/Textures/thinRenderTargetTexture.js";
import { Viewport } from "@babylonjs/core/Maths/math.viewport.js";
import type { ShaderInputs } from "../shaderInputs.js";
import { BYTE_ZERO, COPY_WAVES, KELVIN, RING_WASH, RINGS, WASH } from "./chunks.js";
import { CORNER_FLOATS, createMapShader, QuadBatch } from "./quadBatch.js";
import { LEVELS, type WakeMaps } from "./wakeMaps.js";

const EMPTY = { r: 0, g: 0, b: 0, a: 0 };
const LEVEL_WATER = { r: 0, g: BYTE_ZERO, b: BYTE_ZERO, a: 0 };
const LEVEL_WATER_IN_BYTES = { ...LEVEL_WATER, r: BYTE_ZERO };

/** Holds one frame's quads, and draws them into each camera's maps. */
export class MapPainter {
  public readonly origin = { x: 0.5, z: 0.5 };
  public readonly kelvin: QuadBatch;
  public readonly wash: QuadBatch;
  public readonly rings: QuadBatch;
  private readonly _wholeMap: QuadBatch;
  private readonly _batches: QuadBatch[];
  private readonly _shaders: EffectWrapper[];
  private readonly _viewports = Array.from({ length: LEVELS }, (_, level) => new Viewport(level / LEVELS, 0, 1 / LEVELS, 1));

  public constructor(
    private readonly _engine: AbstractEngine,
    private readonly _inputs: ShaderInputs,
  ) {
    this._batches = [(this.kelvin = new QuadBatch(_engine)), (this.wash = new QuadBatch(_engine)), (this.rings = new QuadBatch(_engine))];
    this._shaders = Object.entries({ KELVIN, RINGS, WASH, RING_WASH, COPY_WAVES }).map(([name, chunk]) => createMapShader(_engine, `ocean wake ${name}`, chunk));
    this._wholeMap = new QuadBatch(_engine);
    this._wholeMap.add();
    for (let corner = 0; corner < 4; corner++) this._wholeMap.corners.set([corner & 1 ? 1 : -1, corner & 2 ? 1 : -1], CORNER_FLOATS * corner);
  }

  public get isReady(): boolean {
    for (let index = 0; index < this._shaders.length; index++) if (!this._shaders[index].isReady()) return false;
    return true;
  }

  /** Why a shader could not be compiled, or an empty string. */
  public get error(): string {
    return this._shaders.map(({ effect }) => effect.getCompilationError()).find(Boolean) ?? "";
  }

  public clear(): void {
    this.kelvin.count = this.wash.count = this.rings.count = 0;
  }

  public upload(): void {
    for (let index = 0; index < this._batches.length; index++) this._batches[index].upload();
  }

  public paint(maps: WakeMaps): void {
    const { _engine: engine } = this;
    const { depthTest, cull } = engine.depthCullingState;
    const { stencilTest } = engine.stencilState;
    engine.depthCullingState.depthTest = engine.depthCullingState.cull = engine.stencilState.stencilTest = false;

    engine.bindFramebuffer(maps.waves.renderTarget!);
    engine.clear(maps.isBiased ? LEVEL_WATER_IN_BYTES : LEVEL_WATER, true, false, false);
    engine.setAlphaMode(Constants.ALPHA_ONEONE_ONEONE, true);
    this._drawLevels(maps, maps.waves, 1);
    if (maps.isBiased) {
      // Bytes take no negative numbers, so the troughs are drawn apart and subtracted.
      engine.setAlphaEquation(Constants.ALPHA_EQUATION_REVERSE_SUBTRACT);
      this._drawLevels(maps, maps.waves, -1);
      engine.setAlphaEquation(Constants.ALPHA_EQUATION_ADD);
    }
    engine.unBindFramebuffer(maps.waves.renderTarget!);

    engine.bindFramebuffer(maps.wash.renderTarget!);
    engine.clear(EMPTY, true, false, false);
    engine.setAlphaMode(Constants.ALPHA_SCREENMODE, true);
    this._drawLevels(maps, maps.wash, 1);
    engine.unBindFramebuffer(maps.wash.renderTarget!);

    engine.setAlphaMode(Constants.ALPHA_DISABLE, true);
    if (maps.slopes !== maps.waves) this._copyWaves(maps);
    engine.depthCullingState.depthTest = depthTest;
    engine.depthCullingState.cull = cull;
    engine.stencilState.stencilTest = stencilTest;
    maps.isFilled = true;
  }

  /** Frees the GPU's buffers, as when it has lost them. */
  public release(): void {
    for (const batch of [...this._batches, this._wholeMap]) batch.release();
  }

  public dispose(): void {
    this.release();
    for (const shader of this._shaders) shader.dispose();
  }

  private _copyWaves({ waves, slopes }: WakeMaps): void {
    const { _engine: engine, _inputs: inputs } = this;
    inputs.setTexture("oceanWakeSource", waves);
    inputs.set("oceanWakeLevel", 0, 0, 1, 0);
    const { width, height } = waves.getSize();
    inputs.set("oceanWakeSourceSize", width, height);
    engine.bindFramebuffer(slopes.renderTarget!, 0, undefined, undefined, true);
    this._wholeMap.draw(this._shaders[4], inputs);
    engine.unBindFramebuffer(slopes.renderTarget!);
  }

  private _drawLevels(maps: WakeMaps, target: ThinRenderTargetTexture, sign: number): void {
    const { _inputs: inputs, _shaders: shaders, origin } = this;
    const { focusX, focusZ, leanX, leanZ, ratio } = maps;
    const isWash = target === maps.wash;
    for (let level = 0, halfWidth = maps.halfWidth; level < LEVELS; level++, halfWidth *= ratio) {
      const isLast = level === LEVELS - 1;
      const texel = (2 * halfWidth) / target.getSize().height;
      const rimTexel = isLast ? texel : ratio * texel;
      this._engine.setViewport(this._viewports[level]);
      inputs.set("oceanWakeGrain", leanX, leanZ, sign * texel, isLast ? 0 : rimTexel);
      inputs.set("oceanWakeLevel", focusX + leanX * halfWidth - origin.x, focusZ + leanZ * halfWidth - origin.z, 1 / halfWidth, 0);
      this.rings.draw(shaders[isWash ? 3 : 1], inputs);
      if (isWash) inputs.vectors("oceanWakeLevel")[3] = rimTexel;
      (isWash ? this.wash : this.kelvin).draw(shaders[isWash ? 2 : 0], inputs);
    }
  }
}
