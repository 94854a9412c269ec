/** Standard gravity, m/s². */
export const GRAVITY = 9.80665;
export const TWO_PI = 2 * Math.PI;

export interface XYZ {
  x: number;
  y: number;
  z: number;
}

/** A class of its own, so that the engine can write its numbers in place whatever other { x, y, z } objects hold. */
export class Triple implements XYZ {
  public constructor(
    public x = 0,
    public y = 0,
    public z = 0,
  ) {}
}

export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

export function lerp(from: number, to: number, amount: number): number {
  return from + (to - from) * amount;
}

export function smoothstep(edge0: number, edge1: number, value: number): number {
  const t = clamp((value - edge0) / (edge1 - edge0), 0, 1);
  return t * t * (3 - 2 * t);
}

export function fraction(value: number): number {
  return value - Math.floor(value);
}

/** The same angle, between -π and π. */
export function wrapAngle(angle: number): number {
  return angle - TWO_PI * Math.round(angle / TWO_PI);
}

/** Reads a table with ascending `xs` by straight lines, level beyond both ends. */
export function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = xs.length - 1;
  if (x <= xs[low]) return ys[low];
  if (x >= xs[high]) return ys[high];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (xs[middle] <= x) low = middle;
    else high = middle;
  }
  return lerp(ys[low], ys[high], (x - xs[low]) / (xs[high] - xs[low]));
}

/** Close to the inverse of the normal distribution (Tukey's lambda form). */
export function normalQuantile(share: number): number {
  return 4.91 * (share ** 0.14 - (1 - share) ** 0.14);
}

export function addScaled(sums: Float64Array, values: Float64Array, scale: number): void {
  for (let i = 0; i < sums.length; i++) sums[i] += scale * values[i];
}

function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return bits ^ (bits >>> 16);
}

/** The first half of `hash`, for loops over the index. */
export function streamKey(seed: number, stream: number): number {
  return scramble(scramble(seed ^ scramble(Math.floor(seed / 2 ** 32) + 0x9e3779b9)) + stream);
}

export function hashInStream(key: number, index: number): number {
  return (scramble(key + index) >>> 0) / 2 ** 32;
}

/** A number in [0, 1) that depends on its three integers alone, on any machine. */
export function hash(seed: number, stream: number, index: number): number {
  return hashInStream(streamKey(seed, stream), index);
}

const TABLE_SIZE = 2048;
const COSINES = /* @__PURE__ */ Float64Array.from({ length: TABLE_SIZE + 1 }, (_, i) => Math.cos((TWO_PI * i) / TABLE_SIZE));

/** cos(2π turns) to about 1e-6, several times faster than Math.cos and as fast for any size of argument. */
export function cosTurns(turns: number): number {
  const position = (turns - Math.floor(turns)) * TABLE_SIZE;
  const index = position & (TABLE_SIZE - 1);
  const before = COSINES[index];
  return before + (COSINES[index + 1] - before) * (position - (position | 0));
}

export function sinTurns(turns: number): number {
  return cosTurns(turns - 0.25);
}

/** `cosTurns` and `sinTurns` together, through fields, for code that must allocate nothing even where the engine does not inline. */
export class Angle {
  public turns = 0.5;
  public cos = 0.5;
  public sin = 0.5;

  public update(): void {
    const position = (this.turns - Math.floor(this.turns)) * TABLE_SIZE;
    const between = position - (position | 0);
    const index = position & (TABLE_SIZE - 1);
    const quarterBack = (index - TABLE_SIZE / 4) & (TABLE_SIZE - 1);
    this.cos = COSINES[index] + (COSINES[index + 1] - COSINES[index]) * between;
    this.sin = COSINES[quarterBack] + (COSINES[quarterBack + 1] - COSINES[quarterBack]) * between;
  }
}
