import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { ROOT } from "./entryPoints.js";
import { glslToWgsl, globalNames } from "./glslToWgsl.js";
import { sharedDeclarations } from "./glslTypes.js";

/** The path and text that the WGSL twin of each GLSL file should have. Entry points differ too much to be translated. */
export function shaderTwins() {
  const paths = readdirSync(`${ROOT}shaders`, { recursive: true }).filter((path) => path.endsWith(".glsl") && !path.startsWith("entry"));
  const sources = paths.map((path) => readFileSync(`${ROOT}shaders/${path}`, "utf8").replaceAll("\r\n", "\n"));
  const globals = new Map(sources.flatMap(globalNames));
  const types = sources.flatMap(sharedDeclarations);
  return paths.map((path, i) => ({ path: `${ROOT}shaders/${path.replace(/glsl$/, "wgsl")}`, text: glslToWgsl(sources[i], globals, basename(path), types) }));
}
