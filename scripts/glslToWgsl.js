// Translates the subset of GLSL that shaders/README.md describes, line by line, keeping comments and layout.

import { bracketed, declarations, floatCount, TYPE, typeOfExpression } from "./glslTypes.js";

const TYPES = { float: "f32", int: "i32", bool: "bool", vec2: "vec2f", vec3: "vec3f", vec4: "vec4f", ivec2: "vec2i", sampler2D: "texture_2d<f32>" };
const FUNCTIONS = { texelFetch: "textureLoad", dFdx: "dpdx", dFdy: "dpdy", inversesqrt: "inverseSqrt", atan: "atan2" };
const SAMPLING = { texture: "textureSample", textureLod: "textureSampleLevel", textureGrad: "textureSampleGrad" };

const REFUSED = [
  [/\?/, "the ?: operator"],
  [/\.[xyzwrgba]{2,4} [-+*/]?= /, "assignment to several components"],
  [/\b(in)?out \w+ \w+/, "out parameters"],
  [/\bmod\(/, "mod()"],
  [/^\s*(if|for) \(.*;\s*$/, "a body without braces"],
];

const typeOf = (name) => TYPES[name] ?? name;

/** Each uniform and varying, with the WGSL struct that it is read from. */
export function globalNames(glsl) {
  return [...glsl.matchAll(/^(uniform|varying) vec4 (\w+)/gm)].map(([, kind, name]) => [name, kind === "uniform" ? "uniforms" : "fragmentInputs"]);
}

function translateUniform(code) {
  const [, isFetched, type, name, count] = code.match(/^uniform (highp )?(\w+) (\w+)(?:\[(\d+)\])?;/);
  if (type === "vec4") return `uniform ${name}: ${count ? `array<vec4f, ${count}>` : "vec4f"};`;
  const texture = `var ${name}: ${type === "samplerCube" ? "texture_cube" : "texture_2d"}<f32>;`;
  return isFetched ? texture : `${texture}\nvar ${name}Sampler: sampler;`;
}

/** Swaps min, max, clamp and smoothstep of floats for those of shaders/entry/limits.wgsl, which has one for each width. */
function withPlainLimits(code, types) {
  return code.replace(/\b(min|max|clamp|smoothstep)\(/g, (call, name, at) => {
    const count = floatCount(typeOfExpression(code.slice(at, bracketed(code, at + name.length).end), types));
    return count === 0 ? call : `ocean${name[0].toUpperCase()}${name.slice(1)}${count}(`;
  });
}

function translateExpressions(code, globals) {
  return code
    .replace(/\btexture\((\w+), ([\w.]+), /g, "textureSampleBias($1, $1Sampler, $2, ")
    .replace(/\b(texture|textureLod|textureGrad)\((\w+),/g, (_, call, name) => `${SAMPLING[call]}(${name}, ${name}Sampler,`)
    .replace(/(?<![.\w])(\w+)(\(| = )?/g, (whole, name, next) => {
      if (next === "(") return `${TYPES[name] ?? FUNCTIONS[name] ?? name}(`;
      if (name === "gl_FrontFacing") return "fragmentInputs.frontFacing";
      return globals.has(name) ? `${next ? "vertexOutputs" : globals.get(name)}.${whole}` : whole;
    });
}

function translateStatement(code, globals) {
  const header = code.match(new RegExp(`^(${TYPE}) (\\w+)\\((.*)\\) \\{`));
  if (header) {
    const parameters = header[3].replace(/(?:highp )?(\w+) (\w+)/g, (_, type, name) => `${name}: ${typeOf(type)}`);
    return `fn ${header[2]}(${parameters}) -> ${typeOf(header[1])} {`;
  }
  const declaration = new RegExp(`^(\\s*(?:for \\()?)(const )?(${TYPE}) (\\w+)(?= =|;)`);
  const declared = code.replace(declaration, (_, start, isConstant, type, name) => `${start}${isConstant ?? (start ? "var " : "var<private> ")}${name}: ${typeOf(type)}`);
  return translateExpressions(declared, globals);
}

/** Files use each other's names, so `globals` and `sharedTypes` hold those of every file. */
export function glslToWgsl(glsl, globals, fileName, sharedTypes = []) {
  const types = new Map(sharedTypes);
  let isInStruct = false;
  const translateLine = (line) => {
    const [, code, comment] = line.match(/^(.*?)(\s*\/\/.*)?$/);
    const refused = REFUSED.find(([pattern]) => pattern.test(code));
    if (refused) throw new Error(refused[1]);
    if (!isInStruct) for (const [name, type] of declarations(code)) types.set(name, type);
    let translated;
    if (code.startsWith("uniform ")) translated = translateUniform(code);
    else if (code.startsWith("varying ")) translated = code.replace(/vec4 (\w+)/, "$1: vec4f");
    else if (isInStruct) translated = code.replace(/(\w+) (\w+);/, (_, type, name) => `${name}: ${typeOf(type)},`).replace("};", "}");
    else translated = translateStatement(withPlainLimits(code, types), globals);
    isInStruct = code.startsWith("struct ") || (isInStruct && !code.startsWith("}"));
    return translated + (comment ?? "");
  };
  const lines = glsl.split("\n").map((line, index) => {
    try {
      return translateLine(line);
    } catch (cause) {
      throw new Error(`${fileName}:${index + 1}: WGSL has no twin for ${cause.message}.`, { cause });
    }
  });
  return `// The twin of ${fileName}. Edit that file, then run "npm run twins".\n${lines.join("\n")}`;
}
