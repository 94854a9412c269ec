import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture.js";
import type { TextureName, UniformLists, UniformValues } from "../../shaders/names.js";

/** Values for the shaders' uniforms and textures. Their names and types come from shaders/, so a wrong one does not compile. */
export class ShaderInputs {
  private readonly _uniforms = new Map<string, Float32Array>();
  private readonly _textures = new Map<string, ThinTexture | null>();

  public set<Name extends keyof UniformValues>(name: Name, ...value: UniformValues[Name]): void;
  public set(name: string, x: number | boolean, y = 0, z = 0, w = 0): void {
    setVector(this.storage(name, 4), 0, Number(x), y, z, w);
  }

  /** A uniform's components, to read or to write at any time. */
  public components(name: keyof UniformValues): Float32Array {
    return this.storage(name, 4);
  }

  /** Likewise for an array or a matrix. Each element, or column, takes four floats. */
  public list<Name extends keyof UniformLists>(name: Name, length: UniformLists[Name]): Float32Array {
    return this.storage(name, 4 * length);
  }

  /** With null, or a texture that has been disposed of, shaders read zeros. */
  public setTexture(name: TextureName, texture: ThinTexture | null): void {
    this._textures.set(name, texture);
  }

  public getTexture(name: string): ThinTexture | null {
    return this._textures.get(name) ?? null;
  }

  /** For names that come from a linked program. */
  public storage(name: string, floats: number): Float32Array {
    let values = this._uniforms.get(name);
    if (!values) this._uniforms.set(name, (values = new Float32Array(floats)));
    return values;
  }
}

export function setVector(values: Float32Array, index: number, x: number, y: number, z: number, w: number): void {
  values[4 * index] = x;
  values[4 * index + 1] = y;
  values[4 * index + 2] = z;
  values[4 * index + 3] = w;
}
