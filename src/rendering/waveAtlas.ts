import type { ThinEngine } from "@babylonjs/core/Engines/thinEngine.js";
import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { setVector } from "../blocks/linking/shaderInputs.js";
import { fraction } from "../model/math.js";
import { CASCADE_FLOATS } from "../model/surface/cascade.js";
import { CASCADE_TEXELS } from "../model/surface/lattice.js";
import type { OpenSea } from "../model/surface/openSea.js";
import { FIRST_BREAKING_CASCADE, LAST_BREAKING_CASCADE } from "../model/surface/whitecaps.js";
import type { GpuPasses } from "./gpuPasses.js";
import { ORIGIN_STEP, type SeaView } from "./seaView.js";

const TRAINS_PER_ROW = 16;
const MAX_TRAINS = 512;
const ROW_FLOATS = 4 * CASCADE_TEXELS;
const DIGIT = 64;

/** The model's tiles and trains, as the texture that atlas.glsl describes. */
export class WaveAtlas {
  private readonly _data: Float32Array;
  /** The rows of that below the cascades. */
  private readonly _trains: Float32Array;
  /** The first of those, which hold every live train. */
  private _liveRows: Float32Array | undefined;
  private readonly _texture: RawTexture;

  public constructor(
    private readonly _passes: GpuPasses,
    private readonly _sea: OpenSea,
  ) {
    this._data = new Float32Array(_sea.atlas.length + (ROW_FLOATS * MAX_TRAINS) / TRAINS_PER_ROW);
    this._trains = this._data.subarray(_sea.atlas.length);
    this._texture = _passes.createData("oceanAtlas", this._data, CASCADE_TEXELS, 4);
  }

  public upload(): void {
    this._sea.updateWaves();
    this._data.set(this._sea.atlas);
    this._writeTrains();
    this._texture.update(this._data);
  }

  /** For a sea with no cascades. */
  public uploadTrains(): void {
    this._sea.updateWaves();
    const floats = ROW_FLOATS * Math.ceil(Math.max(this._writeTrains(), 1) / TRAINS_PER_ROW);
    if (this._liveRows?.length !== floats) this._liveRows = this._trains.subarray(0, floats);
    this._uploadRows(this._liveRows, this._sea.atlas.length);
  }

  /** Enough for the foam's history, and no more. */
  public uploadBreaking(): void {
    const { _sea: sea } = this;
    sea.updateBreaking();
    const start = FIRST_BREAKING_CASCADE * CASCADE_FLOATS;
    this._uploadRows(sea.atlas.subarray(start, (LAST_BREAKING_CASCADE + 1) * CASCADE_FLOATS), start);
  }

  public updateView({ originX, originZ }: SeaView): void {
    for (let axis = 0; axis < 2; axis++) {
      const steps = (axis === 0 ? originX : originZ) / ORIGIN_STEP;
      const name = axis === 0 ? "oceanOriginDigitsX" : "oceanOriginDigitsZ";
      this._passes.inputs.set(name, steps % DIGIT, Math.trunc(steps / DIGIT) % DIGIT, Math.trunc(steps / (DIGIT * DIGIT)), 1);
    }
  }

  public dispose(): void {
    this._texture.dispose();
  }

  /** Returns how many. */
  private _writeTrains(): number {
    const { _sea: sea, _trains: data } = this;
    const count = Math.min(sea.trains.count, MAX_TRAINS);
    for (let index = 0; index < count; index++) {
      const { wave, amplitude, reach, phase } = sea.trains.live[index];
      const texel = CASCADE_TEXELS * Math.floor(index / TRAINS_PER_ROW) + 3 * (index % TRAINS_PER_ROW);
      const x = wave.cyclesX * ORIGIN_STEP;
      const z = wave.cyclesZ * ORIGIN_STEP;
      setVector(data, texel, wave.cyclesX, wave.cyclesZ, amplitude, reach);
      setVector(data, texel + 1, fraction(x), fraction(x * DIGIT), fraction(x * DIGIT * DIGIT), phase);
      setVector(data, texel + 2, fraction(z), fraction(z * DIGIT), fraction(z * DIGIT * DIGIT), 0);
    }
    this._passes.inputs.set("oceanTrainCount", count);
    this._passes.inputs.set("oceanTrainSetDown", sea.trains.setDown);
    return count;
  }

  /** `start` counts floats. */
  private _uploadRows(rows: Float32Array, start: number): void {
    const engine = this._passes.scene.getEngine() as ThinEngine;
    engine.updateTextureData(this._texture.getInternalTexture()!, rows, 0, start / ROW_FLOATS, CASCADE_TEXELS, rows.length / ROW_FLOATS);
  }
}
