// GLSL's types, as strings such as "vec3" and "vec4[8]", and its built-in functions.

const VECTOR_PREFIXES = { float: "", int: "i", uint: "u", bool: "b" };

export const isSampler = (type) => type.startsWith("sampler");
export const isMatrix = (type) => /^mat[234]$/.test(type);
export const isNumeric = (type) => /^(float|int|uint|bool|[iub]?vec[234])$/.test(type);
export const widthOf = (type) => (/^([iub]?vec|mat)[234]$/.test(type) ? Number(type.at(-1)) : 1);
export const vectorOf = (scalar, width) => (width === 1 ? scalar : `${VECTOR_PREFIXES[scalar]}vec${width}`);

export function scalarOf(type) {
  if (isMatrix(type)) return "float";
  return Object.keys(VECTOR_PREFIXES).find((scalar) => type.startsWith(`${VECTOR_PREFIXES[scalar]}vec`)) ?? type;
}

/** The element's type and the length. The length is 0 for what is not an array. */
export function splitArray(type) {
  const [, element, length] = type.match(/^(\w+)(?:\[(\d+)\])?$/);
  return [element, Number(length ?? 0)];
}

export const BUILT_IN_VARIABLES = { gl_FrontFacing: "bool", gl_FragCoord: "vec4", gl_ViewID_OVR: "uint" };

/** These work on each component, and take a scalar in place of a vector. */
export const COMPONENT_WISE = `
  abs acos asin atan ceil clamp cos dFdx dFdy exp exp2 floor fract fwidth inversesqrt log log2 max min mix mod pow round sign sin
  smoothstep sqrt step tan tanh trunc`.match(/\w+/g);

export const TEXTURE_READS = ["texture", "textureLod", "textureGrad", "texelFetch"];

/** What a built-in function returns, or undefined if there is none of that name. */
export function builtInType(name, types) {
  if (COMPONENT_WISE.includes(name)) return types.reduce((widest, type) => (widthOf(type) > widthOf(widest) ? type : widest));
  if (["normalize", "reflect", "refract", "cross", "transpose"].includes(name)) return types[0];
  if (["length", "distance", "dot", "determinant"].includes(name)) return "float";
  if (TEXTURE_READS.includes(name)) return "vec4";
  return undefined;
}

/** The type of `left operator right`, or undefined if GLSL has no such operation. */
export function operationType(operator, left, right) {
  if (["&&", "||"].includes(operator)) return left === "bool" && right === "bool" ? "bool" : undefined;
  if (["<", ">", "<=", ">=", "==", "!="].includes(operator)) return left === right && widthOf(left) === 1 ? "bool" : undefined;
  if (["<<", ">>"].includes(operator)) return left;
  if (scalarOf(left) !== scalarOf(right)) return undefined;
  if (widthOf(left) > 1 && widthOf(right) > 1 && widthOf(left) !== widthOf(right)) return undefined;
  if (isMatrix(left) && widthOf(right) > 1) return right;
  return widthOf(right) > widthOf(left) ? right : left;
}
