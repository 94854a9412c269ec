import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture.js";

interface Bindings {
  uniforms: [string, Float32Array][];
  samplers: string[];
  size: number;
}

/** Values for the shaders' uniforms and textures, by name. Each effect gets those that it declares. */
export class ShaderInputs {
  private readonly _uniforms = new Map<string, Float32Array>();
  private readonly _textures = new Map<string, ThinTexture>();
  private readonly _bindings = new WeakMap<Effect, Bindings>();

  /** The storage of a `vec4` uniform, or of an array of `count`. Write to it at any time. */
  public vectors(name: string, count = 1): Float32Array {
    let values = this._uniforms.get(name);
    if (!values) this._uniforms.set(name, (values = new Float32Array(4 * count)));
    return values;
  }

  public set(name: string, x: number, y = 0, z = 0, w = 0): void {
    setVector(this.vectors(name), 0, x, y, z, w);
  }

  public setTexture(name: string, texture: ThinTexture): void {
    this._textures.set(name, texture);
  }

  public bind(effect: Effect): void {
    const { uniforms, samplers } = this._bindingsOf(effect);
    // Numbers that are passed one by one get boxed, but Babylon's WebGPU takes an array only where one was declared.
    const longestAsNumbers = effect.getEngine().isWebGPU ? 4 : 0;
    for (let i = 0; i < uniforms.length; i++) {
      const name = uniforms[i][0];
      const values = uniforms[i][1];
      if (values.length > longestAsNumbers) effect.setFloatArray4(name, values);
      else effect.setFloat4(name, values[0], values[1], values[2], values[3]);
    }
    for (let i = 0; i < samplers.length; i++) effect.setTexture(samplers[i], this._textures.get(samplers[i]) ?? null);
  }

  private _bindingsOf(effect: Effect): Bindings {
    const size = this._uniforms.size + this._textures.size;
    const known = this._bindings.get(effect);
    return known?.size === size ? known : this._findBindings(effect, size);
  }

  private _findBindings(effect: Effect, size: number): Bindings {
    const uniforms = [...this._uniforms].filter(([name]) => effect.getUniformNames().includes(name));
    const bindings = { uniforms, samplers: effect.getSamplers().filter((name) => this._textures.has(name)), size };
    this._bindings.set(effect, bindings);
    return bindings;
  }
}

export function setVector(values: Float32Array, index: number, x: number, y: number, z: number, w: number): void {
  values[4 * index] = x;
  values[4 * index + 1] = y;
  values[4 * index + 2] = z;
  values[4 * index + 3] = w;
}
