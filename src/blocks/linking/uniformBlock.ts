import type { Language, ShaderSymbol } from "./shaderLibrary.js";
import { vectorsIn, widthOf } from "./shaderTypes.js";

export interface UniformSlot {
  readonly name: string;
  /** Both count floats. */
  readonly offset: number;
  readonly size: number;
}

/** The one uniform buffer of a program: just the uniforms that it uses, laid out as std140 and WGSL both do. */
export class UniformBlock {
  /** What Babylon binds it by. */
  public readonly name: string;
  public readonly slots: UniformSlot[] = [];
  public readonly floats: number;
  public readonly declaration: string;

  public constructor(uniforms: ReadonlyMap<string, ShaderSymbol>, language: Language) {
    const left = [...uniforms].map(([name, [, text, type]]) => ({ name, text, size: 4 * vectorsIn(type!) || widthOf(type!) }));
    left.sort((a, b) => b.size - a.size);
    const members: string[] = [];
    let offset = 0;
    while (left.length > 0) {
      // A vec3 leaves room for one float. Otherwise the largest come first, and so need no padding.
      const filler = offset % 2 === 1 && left.at(-1)!.size === 1;
      const { name, text, size } = filler ? left.pop()! : left.shift()!;
      const alignment = size > 2 ? 4 : size;
      offset = alignment * Math.ceil(offset / alignment);
      this.slots.push({ name, offset, size });
      offset += size;
      members.push(language === "glsl" ? text.replace(/^\w+/, (type) => `${type} ${name}`) + ";" : `${name}: ${text},`);
    }
    this.floats = 4 * Math.ceil(offset / 4);
    this.name = language === "glsl" ? "OceanUniforms" : "oceanUniforms";
    const list = members.join("\n");
    const glsl = `layout(std140,column_major) uniform;\nuniform OceanUniforms {\n${list}\n} oceanUniforms;\n`;
    const wgsl = `struct OceanUniforms {\n${list}\n}\nvar<uniform> oceanUniforms: OceanUniforms;\n`;
    this.declaration = members.length === 0 ? "" : language === "glsl" ? glsl : wgsl;
  }
}
