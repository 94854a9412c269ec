import type { Language, ShaderSymbol } from "./shaderLibrary.js";
import { widthOf } from "./shaderTypes.js";

/** The vertex stage calls this once it has set its varyings. */
export const PACK_VARYINGS = "oceanPackVaryings";

/** Packs the varyings that one stage sets and the other reads into as few vec4s as hold them, since WebGPU counts each variable. */
export class PackedVaryings {
  public readonly count: number;
  public readonly vertexCode: string;
  public readonly fragmentCode: string;
  /** What the fragment stage has in place of each name. */
  public readonly readings = new Map<string, string>();

  public constructor(written: ReadonlyMap<string, ShaderSymbol>, read: ReadonlyMap<string, ShaderSymbol>, language: Language) {
    const isGlsl = language === "glsl";
    const components: string[] = [];
    for (const [name, [, text, type]] of read) {
      const width = widthOf(type!);
      const parts = Array.from({ length: width }, (_, index) => {
        if (!written.has(name)) return "0.0";
        const at = components.push(width === 1 ? name : `${name}.${"xyzw"[index]}`) - 1;
        return `${isGlsl ? "" : "fragmentInputs."}oceanPacked${at >> 2}.${"xyzw"[at & 3]}`;
      });
      // WGSL may refuse arithmetic on a constant zero, such as a division.
      this.readings.set(name, written.has(name) ? `${text}(${parts.join(", ")})` : `${text}(oceanUnsetVarying)`);
    }
    this.count = Math.ceil(components.length / 4);

    const slots = Array.from({ length: this.count }, (_, slot) => slot);
    const declarations = slots
      .map((slot) => (isGlsl ? `varying vec4 oceanPacked${slot};\n` : `varying oceanPacked${slot}: vec4f;\n`))
      .join("");
    const variable = (name: string, type: string): string =>
      isGlsl ? `${type} ${name} = ${type}(0.0);\n` : `var<private> ${name}: ${type};\n`;
    const stores = slots.map((slot) => {
      const values = [0, 1, 2, 3].map((index) => components[4 * slot + index] ?? "0.0").join(", ");
      return isGlsl ? `oceanPacked${slot} = vec4(${values});\n` : `vertexOutputs.oceanPacked${slot} = vec4f(${values});\n`;
    });
    const variables = [...written].map(([name, [, text]]) => variable(name, text)).join("");
    this.vertexCode = `${declarations}${variables}${isGlsl ? "void" : "fn"} ${PACK_VARYINGS}() {\n${stores.join("")}}\n`;
    const isAnyUnset = [...read.keys()].some((name) => !written.has(name));
    this.fragmentCode = declarations + (isAnyUnset ? variable("oceanUnsetVarying", isGlsl ? "float" : "f32") : "");
  }
}
