// Turns GLSL files into the symbols that src/blocks/linking joins into shaders.
import { checkShaders } from "./check.js";
import { parseShader } from "./parse.js";
import { GlslPrinter } from "./printGlsl.js";
import { WgslPrinter } from "./printWgsl.js";
import { isSampler } from "./types.js";

const PRINTERS = { glsl: GlslPrinter, wgsl: WgslPrinter };

/** Takes each file's text by its path, and returns every declaration, with its `file`. */
export function readShaders(files, parse = parseShader) {
  const structs = Object.values(files).flatMap((source) => Array.from(source.matchAll(/^struct (\w+)/gm), (match) => match[1]));
  const declarations = Object.entries(files).flatMap(([file, source]) => parse(file, source, structs).map((node) => ({ ...node, file })));
  return checkShaders(declarations);
}

/** A `ShaderSymbol`, as src/blocks/linking/shaderLibrary.ts describes it. */
export function symbolOf(node, globals, language) {
  const printer = new PRINTERS[language](globals);
  const { kind, type } = node;
  if (kind === "uniform" && isSampler(type)) return ["texture", printer.texture(node), type];
  // The linker declares these. The uniform buffer holds floats alone.
  if (kind === "uniform") return [kind, printer.typeName(["int", "bool"].includes(type) ? "float" : type), type];
  if (kind === "varying") return [kind, printer.typeName(type), type];
  if (kind === "const") return node.value ? ["code", printer.constant(node)] : ["parameter", printer.typeName(type), type];
  if (kind === "struct") return [language === "glsl" ? "members" : "code", printer.struct(node)];
  return ["code", printer.function(node)];
}
