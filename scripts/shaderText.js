import { readFileSync } from "node:fs";

export const SHADER_FILE = /\.(glsl|wgsl)$/;

/** A shader file as a module whose default export is its text, without comments or indentation. */
export function shaderModule(path) {
  const lines = readFileSync(path, "utf8").split(/\r?\n/);
  const code = lines.map((line) => line.replace(/\/\/.*/, "").trim()).filter(Boolean);
  return `export default ${JSON.stringify(code.join("\n") + "\n")};`;
}

/** For Rollup and Vite. */
export function shaderPlugin() {
  return { name: "shader-text", enforce: "pre", load: (id) => (SHADER_FILE.test(id) ? shaderModule(id) : null) };
}
