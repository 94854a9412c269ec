import { readFileSync } from "node:fs";
import { bracketed } from "./glslTypes.js";
import { withShortLocals } from "./shortLocals.js";

export const SHADER_FILE = /\.(glsl|wgsl)$/;

/** Babylon reads directives and global declarations itself, and only as they are usually written. */
const READ_BY_BABYLON = /^(#|uniform |varying |attribute |precision |@|var |var<|fn main|void main)/;

/** WGSL can infer a vector's type too, and spelled as in GLSL it compresses against its twin. A lone argument may be a conversion. */
export function withInferredVectors(line) {
  return line.replace(/\b(vec\d)f\(/g, (call, type, at) => {
    const { parts } = bracketed(line, at + call.length - 1);
    const isFloat = parts.length > 1 ? !parts.every((part) => /^ *-?\d+$/.test(part)) : /^-?\d+\.\d+$/.test(parts[0]);
    return isFloat ? `${type}(` : call;
  });
}

function shortened(line) {
  if (READ_BY_BABYLON.test(line)) return line;
  const inferred = withInferredVectors(line).replace(/\b((?:var|const) \w+): \w+ =/, "$1 =");
  // Two signs in a row must not become ++ or --.
  return inferred.trim().replace(/(?<=[-+]) (?=[-+])/g, "\t").replace(/(?<=\W) | (?=\W)/g, "").replaceAll("\t", " ").replace(/(?<=\d\.)0\b|\b0(?=\.\d*[1-9])/g, "");
}

/** A shader file as a module whose default export is its text, without comments, needless spaces or long local names. */
export function shaderModule(path) {
  const bare = readFileSync(path, "utf8").replace(/\r|[ \t]*\/\/.*/g, "");
  const code = withShortLocals(bare, path.match(SHADER_FILE)[1]).split("\n").map(shortened).filter(Boolean);
  const joinsNext = (line, next) => (/[{,]$/.test(line) || next === "}") && !READ_BY_BABYLON.test(line) && !READ_BY_BABYLON.test(next);
  return `export default ${JSON.stringify(code.map((line, i) => (joinsNext(line, code[i + 1]) ? line : `${line}\n`)).join(""))};`;
}

/** For Rollup and Vite. */
export function shaderPlugin() {
  return { name: "shader-text", enforce: "pre", load: (id) => (SHADER_FILE.test(id) ? shaderModule(id) : null) };
}
