// Translates the subset of GLSL that shaders/README.md describes, line by line, keeping comments and layout.

const TYPES = { float: "f32", int: "i32", bool: "bool", vec2: "vec2f", vec3: "vec3f", vec4: "vec4f", ivec2: "vec2i", sampler2D: "texture_2d<f32>" };
const FUNCTIONS = { texelFetch: "textureLoad", dFdx: "dpdx", dFdy: "dpdy", inversesqrt: "inverseSqrt", atan: "atan2" };
const SAMPLING = { texture: "textureSample", textureLod: "textureSampleLevel", textureGrad: "textureSampleGrad" };
const TYPE = `(?:${Object.keys(TYPES).join("|")}|Ocean\\w+)`;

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

function translateExpressions(code, globals) {
  return code
    .replace(/\btexture\((\w+), (\w+), /g, "textureSampleBias($1, $1Sampler, $2, ")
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

/** `globals` holds the global names of every file, since files use each other's. */
export function glslToWgsl(glsl, globals, fileName) {
  let isInStruct = false;
  const lines = glsl.split("\n").map((line, index) => {
    const [, code, comment] = line.match(/^(.*?)(\s*\/\/.*)?$/);
    const refused = REFUSED.find(([pattern]) => pattern.test(code));
    if (refused) throw new Error(`${fileName}:${index + 1}: WGSL has no twin for ${refused[1]}.`);
    let translated;
    if (code.startsWith("uniform ")) translated = translateUniform(code);
    else if (code.startsWith("varying ")) translated = code.replace(/vec4 (\w+)/, "$1: vec4f");
    else if (isInStruct) translated = code.replace(/(\w+) (\w+);/, (_, type, name) => `${name}: ${typeOf(type)},`).replace("};", "}");
    else translated = translateStatement(code, globals);
    isInStruct = code.startsWith("struct ") || (isInStruct && !code.startsWith("}"));
    return translated + (comment ?? "");
  });
  return `// The twin of ${fileName}. Edit that file, then run "npm run twins".\n${lines.join("\n")}`;
}
