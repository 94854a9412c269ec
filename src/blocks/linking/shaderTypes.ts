// Sizes of the GLSL types that symbols have, such as "vec3" and "vec4[8]".

export function widthOf(type: string): number {
  return type.startsWith("vec") ? Number(type[3]) : 1;
}

/** How many vectors of four floats an array or a matrix takes. 0 for anything else. */
export function vectorsIn(type: string): number {
  return type === "mat4" ? 4 : Number(/\[(\d+)\]/.exec(type)?.[1] ?? 0);
}
