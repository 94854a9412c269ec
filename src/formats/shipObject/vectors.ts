export type Triple = readonly [number, number, number];

export const add = (a: Triple, b: Triple): Triple => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Triple, b: Triple): Triple => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Triple, factor: number): Triple => [a[0] * factor, a[1] * factor, a[2] * factor];
export const mix = (a: Triple, b: Triple, amount: number): Triple => add(a, scale(subtract(b, a), amount));
export const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a: Triple, b: Triple): Triple => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
export const lengthOf = (a: Triple): number => Math.sqrt(dot(a, a));
/** Zero stays zero. */
export const unit = (a: Triple): Triple => scale(a, 1 / (lengthOf(a) || 1));
export const centreOf = (points: readonly Triple[]): Triple => scale(points.reduce(add), 1 / points.length);

export function toTriples(values: ArrayLike<number>): Triple[] {
  return Array.from({ length: Math.floor(values.length / 3) }, (_, i) => [values[3 * i], values[3 * i + 1], values[3 * i + 2]]);
}
