import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture.js";
import { UniformBuffer } from "@babylonjs/core/Materials/uniformBuffer.js";
import { blankTexture } from "../../babylon/engine.js";
import type { LinkedProgram } from "./linker.js";
import type { ShaderInputs } from "./shaderInputs.js";

/** Fills one program's uniform buffer from some inputs, and binds it and the textures. */
export class ProgramBinder {
  public readonly textureNames: readonly string[];
  public readonly bufferNames: readonly string[];
  private readonly _blanks: ThinTexture[];
  private readonly _staging: Float32Array;
  private _buffer: UniformBuffer | undefined;
  private _inputs: ShaderInputs | undefined;
  private _values: Float32Array[] = [];

  public constructor(
    private readonly _engine: AbstractEngine,
    public readonly program: LinkedProgram,
  ) {
    const textures = new Map([...program.textures.vertex, ...program.textures.fragment]);
    this.textureNames = [...textures.keys()];
    this.bufferNames = program.uniforms.floats > 0 ? [program.uniforms.name] : [];
    this._blanks = [...textures.values()].map(([, , type]) => new ThinTexture(blankTexture(_engine, type === "sampler2DArray")));
    this._staging = new Float32Array(program.uniforms.floats);
  }

  public bind(effect: Effect, inputs: ShaderInputs): void {
    if (this._staging.length > 0) this._bindUniforms(effect, inputs);
    for (let index = 0; index < this.textureNames.length; index++) {
      const texture = inputs.getTexture(this.textureNames[index]);
      effect.setTexture(this.textureNames[index], texture?.getInternalTexture() ? texture : this._blanks[index]);
    }
  }

  public dispose(): void {
    this._buffer?.dispose();
    this._buffer = undefined;
  }

  private _bindUniforms(effect: Effect, inputs: ShaderInputs): void {
    const { _staging: staging } = this;
    const { name, slots } = this.program.uniforms;
    if (inputs !== this._inputs) this._follow(inputs);
    for (let index = 0; index < slots.length; index++) {
      const { offset, size } = slots[index];
      const values = this._values[index];
      if (size === values.length) staging.set(values, offset);
      else for (let part = 0; part < size; part++) staging[offset + part] = values[part];
    }
    const buffer = (this._buffer ??= this._createBuffer());
    buffer.updateUniform(name, staging, staging.length);
    buffer.bindToEffect(effect, name);
    buffer.update();
  }

  private _follow(inputs: ShaderInputs): void {
    this._inputs = inputs;
    this._values = this.program.uniforms.slots.map(({ name, size }) => inputs.storage(name, Math.max(size, 4)));
  }

  /** Babylon's class gives each draw a buffer of its own on WebGPU, and survives a lost context. */
  private _createBuffer(): UniformBuffer {
    const buffer = new UniformBuffer(this._engine, undefined, false, "ocean");
    buffer.addUniform(this.program.uniforms.name, this._staging.length);
    buffer.create();
    return buffer;
  }
}
