// The modules of src/shaders, as they should be for the files in shaders/.
import { readdirSync, readFileSync } from "node:fs";
import { ROOT } from "../entryPoints.js";
import { parseOrRecall } from "./parseCache.js";
import { readShaders, symbolOf } from "./translate.js";
import { isSampler, splitArray, widthOf } from "./types.js";

/** Every game needs these folders. Each of the others is a library of its own, which is downloaded when it is first used. */
const CORE_FOLDERS = ["common", "lighting", "passes", "shading", "sky", "surface"];
const NOTICE = "// Generated from shaders/ by `npm run shaders`.\n";
const LINKING = "../../blocks/linking/shaderLibrary.js";

function libraryOf(file) {
  const folder = file.split("/")[1];
  return CORE_FOLDERS.includes(folder) ? "core" : folder;
}

export function readSources() {
  const paths = readdirSync(`${ROOT}shaders`, { recursive: true }).map((path) => `shaders/${path.replaceAll("\\", "/")}`);
  return Object.fromEntries(
    paths
      .filter((path) => path.endsWith(".glsl"))
      .sort()
      .map((path) => [path, readFileSync(ROOT + path, "utf8")]),
  );
}

function symbolsModule(nodes, globals, language) {
  const quoted = (text) => (text.includes("\n") ? `\`${text}\`` : JSON.stringify(text));
  const entries = nodes.map((node) => `${node.name}: [${symbolOf(node, globals, language).map(quoted).join(", ")}],\n`);
  return `${NOTICE}import type { ShaderSymbols } from "${LINKING}";\n\nexport const symbols: ShaderSymbols = {\n${entries.join("")}};\n`;
}

function libraryModule(library) {
  const loaders = ["glsl", "wgsl"].map((language) => `${language}: () => import("./${language}.js")`).join(", ");
  const declaration = `export const ${library.toUpperCase()}_SHADERS: ShaderLibrary = { ${loaders} };\n`;
  return `${NOTICE}import type { ShaderLibrary } from "${LINKING}";\n\n${declaration}`;
}

/** The types by which TypeScript refuses a wrong name, a wrong number of components or a hook of the wrong signature. */
function namesModule(nodes, sources) {
  const union = (name, members) => `export type ${name} =${members.map((member) => `\n  | "${member}"`).join("")};\n`;
  const record = (name, list, describe) =>
    `export interface ${name} {\n${list.map((node) => `  ${node.name}: ${describe(node)};\n`).join("")}}\n`;
  const numbers = (type) => Array(widthOf(type)).fill("number").join(", ");
  const uniforms = nodes.filter(({ kind, type }) => kind === "uniform" && !isSampler(type));
  const isList = ({ type }) => type === "mat4" || splitArray(type)[1] > 0;
  const signature = ({ type, parameters }) =>
    `"${type}(${parameters.map((each) => (each.passing === "in" ? "" : `${each.passing} `) + each.type).join(", ")})"`;
  const switches = Object.values(sources).flatMap((source) => Array.from(source.matchAll(/^#ifn?def (\w+)/gm), (match) => match[1]));
  return [
    NOTICE,
    record(
      "UniformValues",
      uniforms.filter((node) => !isList(node)),
      ({ type }) => `[${type === "bool" ? "boolean" : numbers(type)}]`,
    ),
    record("UniformLists", uniforms.filter(isList), ({ type }) => splitArray(type)[1] || 4),
    union(
      "TextureName",
      nodes.filter(({ kind, type }) => kind === "uniform" && isSampler(type)).map(({ name }) => name),
    ),
    record(
      "ShaderParameters",
      nodes.filter(({ kind, value }) => kind === "const" && !value),
      ({ type }) => (widthOf(type) > 1 ? "readonly number[]" : "number"),
    ),
    union("ShaderSwitch", [...new Set(switches)].sort()),
    record(
      "ShaderFunctions",
      nodes.filter(({ kind }) => kind === "function"),
      signature,
    ),
  ].join("\n");
}

/** Each module's text, by its path from the repository's root. */
export function shaderModules() {
  const sources = readSources();
  const globals = readShaders(sources, parseOrRecall);
  const nodes = [...globals.values()];
  const modules = { "src/shaders/names.ts": namesModule(nodes, sources) };
  for (const library of new Set(nodes.map(({ file }) => libraryOf(file)))) {
    const own = nodes.filter(({ file }) => libraryOf(file) === library);
    modules[`src/shaders/${library}/index.ts`] = libraryModule(library);
    for (const language of ["glsl", "wgsl"]) modules[`src/shaders/${library}/${language}.ts`] = symbolsModule(own, globals, language);
  }
  return modules;
}
