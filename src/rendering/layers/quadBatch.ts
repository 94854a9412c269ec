import { Buffer, type VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
import type { DataBuffer } from "@babylonjs/core/Buffers/dataBuffer.js";
import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import { releaseBuffer } from "../../babylon/engine.js";
import type { ShaderFeature } from "../../blocks/linking/shaderFeature.js";
import type { ShaderInputs } from "../../blocks/linking/shaderInputs.js";
import type { ShaderLibrary } from "../../blocks/linking/shaderLibrary.js";
import { LAYERS_SHADERS } from "../../shaders/layers/index.js";
import { PassShader, type PassFunction, type VertexStage } from "../passShader.js";

const QUAD_CORNER: VertexStage = { calls: "oceanQuadCorner", attributes: { corner: 4, first: 4, second: 4, third: 4 } };
/** A ribbon stretches its noise along the track. */
const FILTERING: ShaderFeature = {
  switches: ["OCEAN_ANISOTROPIC", "OCEAN_FILTERED_PATTERNS"],
  parameters: { OCEAN_ANISOTROPY: 3, OCEAN_PATTERN_TAPS: 3 },
};
export const CORNER_FLOATS = 16;
const QUAD_FLOATS = 4 * CORNER_FLOATS;

/** A shader that draws quads into the layer maps. */
export function createQuadShader(engine: AbstractEngine, calls: PassFunction, ...libraries: ShaderLibrary[]): PassShader {
  return new PassShader(engine, QUAD_CORNER, calls, [FILTERING, { libraries: [LAYERS_SHADERS, ...libraries] }]);
}

/** Quads to draw into a map. A corner is four vec4s, and the corners go left, right, left, right. */
export class QuadBatch {
  public corners: Float32Array;
  public count = 0;
  private _buffer: Buffer | null = null;
  private _attributes: Record<string, VertexBuffer> = {};
  private _indices: DataBuffer | null = null;

  public constructor(
    private readonly _engine: AbstractEngine,
    capacity = 64,
  ) {
    this.corners = new Float32Array(capacity * QUAD_FLOATS);
  }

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

  public draw(shader: PassShader, inputs: ShaderInputs): void {
    if (this.count === 0) return;
    const { _engine: engine } = this;
    if (!this._buffer) this._createBuffers();
    engine.bindBuffers(this._attributes, this._indices, shader.enable(inputs));
    engine.drawElementsType(Constants.MATERIAL_TriangleFillMode, 0, 6 * this.count);
  }

  /** Frees the GPU's buffers. The next draw makes new ones. */
  public release(): void {
    this._buffer?.dispose();
    if (this._indices) releaseBuffer(this._engine, this._indices);
    this._buffer = this._indices = null;
  }

  private _createBuffers(): void {
    const buffer = (this._buffer = new Buffer(this._engine, this.corners, true, CORNER_FLOATS));
    const names = Object.keys(QUAD_CORNER.attributes);
    this._attributes = Object.fromEntries(names.map((name, index) => [name, buffer.createVertexBuffer(name, 4 * index, 4)]));
    const order = [0, 1, 2, 2, 1, 3];
    const length = (6 * this.corners.length) / QUAD_FLOATS;
    const indices = Uint32Array.from({ length }, (_, index) => 4 * Math.floor(index / 6) + order[index % 6]);
    this._indices = this._engine.createIndexBuffer(indices);
  }
}
