// Works out the type of an expression in the subset of GLSL that shaders/README.md describes.

const FLOATS = ["float", "vec2", "vec3", "vec4"];
export const TYPE = "(?:float|int|bool|i?vec[234]|Ocean\\w+)";
const BUILT_INS = { dot: "float", length: "float", distance: "float", texture: "vec4", textureLod: "vec4", textureGrad: "vec4", texelFetch: "vec4" };

/** The type of every variable, parameter and function that the text declares. The last declaration of a name counts. */
export function declarations(glsl) {
  return [...glsl.replace(/\/\/.*/g, "").matchAll(new RegExp(`\\b(${TYPE}) (\\w+)(\\[)?`, "g"))].map(([, type, name, array]) => [name, array ? `${type}[]` : type]);
}

/** What one file shares with the others: its uniforms, constants and functions, and each struct's fields as "Struct.field". */
export function sharedDeclarations(glsl) {
  const structs = [...glsl.matchAll(/^struct (\w+) \{([^}]*)\}/gm)];
  const fields = structs.flatMap(([, struct, body]) => declarations(body).map(([field, type]) => [`${struct}.${field}`, type]));
  return [...fields, ...declarations(glsl).filter(([name]) => /^ocean|^OCEAN_/.test(name))];
}

/** The arguments of the call, or the index, whose bracket opens at `open`; and the place after it closes. */
export function bracketed(code, open) {
  const parts = [];
  for (let at = open, start = open + 1, depth = 0; at < code.length; at++) {
    if ("([".includes(code[at])) depth++;
    else if (")]".includes(code[at])) depth--;
    if (depth > 1 || (depth === 1 && code[at] !== ",")) continue;
    parts.push(code.slice(start, at));
    start = at + 1;
    if (depth === 0) return { parts, end: start };
  }
  throw new Error("a call that does not end on its line");
}

/** 1 to 4 for a float or a vector of them, and 0 for any other type. */
export const floatCount = (type) => FLOATS.indexOf(type) + 1;

const widest = (types) => types.reduce((a, b) => (floatCount(b) > floatCount(a) ? b : a));

function memberType(type, member, known) {
  if (type.startsWith("Ocean")) return known.get(`${type}.${member}`);
  return type.startsWith("ivec") ? "int" : FLOATS[member.length - 1];
}

/** `known` maps names to types. Arithmetic and most built-in functions give the widest type of their operands. */
export function typeOfExpression(code, known) {
  const operands = [];
  const token = /(\d[\d.]*(?:e-?\d+)?)|\.(\w+)|(\w*)\(|(\w+)|\[/g;
  for (let match; (match = token.exec(code)); ) {
    const [text, number, member, called, name] = match;
    const inner = /[([]$/.test(text) ? bracketed(code, token.lastIndex - 1) : undefined;
    if (inner) token.lastIndex = inner.end;
    if (number) operands.push(/[.e]/.test(number) ? "float" : "int");
    else if (member) operands.push(memberType(operands.pop(), member, known));
    else if (name) operands.push(known.get(name));
    else if (called === undefined) operands.push(operands.pop().match(/(.*)\[\]/)?.[1] ?? "float");
    else if (new RegExp(`^${TYPE}$`).test(called)) operands.push(called);
    else operands.push(BUILT_INS[called] ?? (called.startsWith("ocean") ? known.get(called) : widest(inner.parts.map((part) => typeOfExpression(part, known)))));
    if (!operands.at(-1)) throw new Error(`"${text}", whose type is unknown`);
  }
  return widest(operands);
}
