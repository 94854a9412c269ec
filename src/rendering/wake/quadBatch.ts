import { Buffer, type VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
import type { DataBuffer } from "@babylonjs/core/Buffers/dataBuffer.js";
import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import { EffectWrapper } from "@babylonjs/core/Materials/effectRenderer.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import fragmentGlsl from "../../../shaders/entry/wakeMap.fragment.glsl";
import fragmentWgsl from "../../../shaders/entry/wakeMap.fragment.wgsl";
import vertexGlsl from "../../../shaders/entry/wakeMap.vertex.glsl";
import vertexWgsl from "../../../shaders/entry/wakeMap.vertex.wgsl";
import { samplersOf, uniformsOf, withDependencies, type ShaderChunk } from "../../blocks/shaderChunk.js";
import type { ShaderInputs } from "../shaderInputs.js";

const ATTRIBUTES = ["place", "first", "second", "third"];
export const CORNER_FLOATS = 16;
const QUAD_FLOATS = 4 * CORNER_FLOATS;

/** A shader that draws quads into a wake map. Its chunk defines `oceanWakeTexel`. */
export function createMapShader(engine: AbstractEngine, name: string, chunk: ShaderChunk): EffectWrapper {
  const chunks = [...withDependencies(chunk)];
  return new EffectWrapper({
    engine,
    name,
    vertexShader: engine.isWebGPU ? vertexWgsl : vertexGlsl,
    fragmentShader: engine.isWebGPU ? chunks.map(({ wgsl }) => wgsl).join("") + fragmentWgsl : chunks.map(({ glsl }) => glsl).join("") + fragmentGlsl,
    attributeNames: ATTRIBUTES,
    uniformNames: ["oceanWakeLevel", ...chunks.flatMap(uniformsOf)],
    samplerNames: chunks.flatMap(samplersOf),
    shaderLanguage: engine.isWebGPU ? ShaderLanguage.WGSL : ShaderLanguage.GLSL,
  });
}

/** Quads to draw into a map. A corner is four vec4s, and the corners go left, right, left, right. */
export class QuadBatch {
  public corners = new Float32Array(64 * QUAD_FLOATS);
  public count = 0;
  private _buffer: Buffer | null = null;
  private _attributes: Record<string, VertexBuffer> = {};
  private _indices: DataBuffer | null = null;

  public constructor(private readonly _engine: AbstractEngine) {}

  /** Returns where in `corners` the new quad starts. It may replace that array. */
  public add(): number {
    const at = QUAD_FLOATS * this.count++;
    if (at === this.corners.length) {
      const grown = new Float32Array(2 * at);
      grown.set(this.corners);
      this.corners = grown;
      this.release();
    }
    return at;
  }

  /** Call it after the quads have changed. */
  public upload(): void {
    if (this.count > 0) this._buffer?.updateDirectly(this.corners, 0, 4 * this.count);
  }

  public draw(shader: EffectWrapper, inputs: ShaderInputs): void {
    if (this.count === 0) return;
    const { _engine: engine } = this;
    if (!this._buffer) this._createBuffers();
    engine.enableEffect(shader.drawWrapper);
    engine.bindBuffers(this._attributes, this._indices, shader.effect);
    inputs.bind(shader.effect);
    engine.drawElementsType(Constants.MATERIAL_TriangleFillMode, 0, 6 * this.count);
  }

  /** Frees the GPU's buffers. The next draw makes new ones. */
  public release(): void {
    this._buffer?.dispose();
    if (this._indices) this._engine._releaseBuffer(this._indices);
    this._buffer = this._indices = null;
  }

  private _createBuffers(): void {
    const buffer = (this._buffer = new Buffer(this._engine, this.corners, true, CORNER_FLOATS));
    this._attributes = Object.fromEntries(ATTRIBUTES.map((name, index) => [name, buffer.createVertexBuffer(name, 4 * index, 4)]));
    const order = [0, 1, 2, 2, 1, 3];
    const indices = Uint32Array.from({ length: (6 * this.corners.length) / QUAD_FLOATS }, (_, index) => 4 * Math.floor(index / 6) + order[index % 6]);
    this._indices = this._engine.createIndexBuffer(indices);
  }
}
