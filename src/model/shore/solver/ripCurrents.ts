import { GRAVITY } from "../../math.js";
import { blur } from "./blur.js";
import type { Rays, Water } from "./job.js";
import { bilinear, finestStep } from "./nodes.js";

/** The currents are solved on nodes about this many wave heights apart, and down to this many deep. */
const SPACING = 5;
const DEEPEST = 12;
/** The bed's linear drag, over √(g H): a friction factor of 0.01 under the orbits of the surf. */
const DRAG = 0.002;
/** Measured rips seldom pass this Froude number. */
const MAX_FROUDE = 0.3;
const SWEEPS = 160;
const OVER_RELAXATION = 1.85;

/** Two a node: the breakers' push, less the part along the shore that drives the longshore current. */
function shorewardPush(water: Water, { direction }: Rays, push: Float32Array, strides: number[]): Float32Array {
  const { us, vs, isBeach, level, openHeight } = water;
  const columns = us.length;
  const bed = water.elevations.map((elevation) => Math.min(elevation, level + openHeight));
  if (!isBeach) blur(bed, 0, 1, columns, 5 * strides[0], 5 * strides[1]);
  const force = new Float32Array(2 * push.length);
  for (let node = columns + 1; node < push.length - columns - 1; node++) {
    const column = node % columns;
    const row = (node / columns) | 0;
    if (push[node] === 0 || (!isBeach && (column === 0 || column === columns - 1))) continue;
    if (isBeach) {
      // Its end columns have the angle that the waves would have with no bars.
      force[2 * node] = push[node] * (direction[2 * node] - direction[2 * row * columns]);
      force[2 * node + 1] = push[node] * direction[2 * node + 1];
      continue;
    }
    const along = (bed[node + 1] - bed[node - 1]) / (us[column + 1] - us[column - 1]);
    const across = (bed[node + columns] - bed[node - columns]) / (vs[row + 1] - vs[row - 1]);
    const size = (push[node] * (direction[2 * node] * along + direction[2 * node + 1] * across)) / (along * along + across * across + 1e-6);
    force[2 * node] = size * along;
    force[2 * node + 1] = size * across;
  }
  for (const channel of [0, 1]) blur(force, channel, 2, columns, strides[0], strides[1]);
  return force;
}

/**
 * Breakers push water over a bar, and it runs back where they push less. This is the linear balance of that push, the slope of the
 * mean surface and the bed's drag (Bowen 1969), solved for a stream function by over-relaxation. Two a node: the velocity along u and v.
 */
export function findRipCurrents(water: Water, rays: Rays, push: Float32Array): Float32Array | null {
  const { us, vs, isDry, depths, openHeight } = water;
  if (us.length === 2 || !push.some((force) => force > 0)) return null;
  const strides = [us, vs].map((positions) => Math.min(Math.ceil((SPACING * openHeight) / finestStep(positions)), 8));
  const force = shorewardPush(water, rays, push, strides);
  const [xs, ys] = [us, vs].map((positions, axis) => positions.filter((_, index) => index % strides[axis] === 0));
  const width = xs.length;
  const fine = (at: number): number => Math.floor(at / width) * strides[1] * us.length + (at % width) * strides[0];
  const resistance = (at: number): number => (DRAG * Math.sqrt(GRAVITY * openHeight)) / depths[fine(at)] ** 2;

  // For each node in the surf: its index, the weights of its four neighbours, and its source.
  const equations: number[] = [];
  for (let at = width; at < width * (ys.length - 1); at++) {
    const [column, row] = [at % width, Math.floor(at / width)];
    if (column === 0 || column === width - 1 || isDry[fine(at)] === 1 || depths[fine(at)] > DEEPEST * openHeight) continue;
    const [spanX, spanY] = [xs[column + 1] - xs[column - 1], ys[row + 1] - ys[row - 1]];
    const link = (to: number, gap: number, span: number): number => (resistance(at) + resistance(at + to)) / (gap * span);
    const left = link(-1, xs[column] - xs[column - 1], spanX);
    const right = link(1, xs[column + 1] - xs[column], spanX);
    const below = link(-width, ys[row] - ys[row - 1], spanY);
    const above = link(width, ys[row + 1] - ys[row], spanY);
    const curl =
      (force[2 * fine(at + 1) + 1] - force[2 * fine(at - 1) + 1]) / spanX -
      (force[2 * fine(at + width)] - force[2 * fine(at - width)]) / spanY;
    const total = left + right + below + above;
    equations.push(at, left / total, right / total, below / total, above / total, curl / total);
  }
  const terms = Float64Array.from(equations);
  const stream = new Float64Array(width * ys.length);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let i = 0; i < terms.length; i += 6) {
      const at = terms[i] | 0;
      const mean =
        terms[i + 1] * stream[at - 1] +
        terms[i + 2] * stream[at + 1] +
        terms[i + 3] * stream[at - width] +
        terms[i + 4] * stream[at + width];
      stream[at] += OVER_RELAXATION * (mean + terms[i + 5] - stream[at]);
    }
  }

  const coarse = new Float32Array(2 * stream.length);
  for (let i = 0; i < terms.length; i += 6) {
    const at = terms[i];
    const [column, row, depth] = [at % width, Math.floor(at / width), depths[fine(at)]];
    const along = (stream[at + width] - stream[at - width]) / (ys[row + 1] - ys[row - 1]) / depth;
    const across = (stream[at - 1] - stream[at + 1]) / (xs[column + 1] - xs[column - 1]) / depth;
    const scale = 1 / Math.sqrt(1 + (along * along + across * across) / (MAX_FROUDE ** 2 * GRAVITY * depth));
    coarse[2 * at] = scale * along;
    coarse[2 * at + 1] = scale * across;
  }
  const flow = new Float32Array(2 * push.length);
  for (let row = 0; row < (ys.length - 1) * strides[1]; row++) {
    for (let column = 0; column < (width - 1) * strides[0]; column++) {
      const x = column / strides[0];
      const y = row / strides[1];
      const at = 2 * ((y | 0) * width + (x | 0));
      const node = row * us.length + column;
      flow[2 * node] = bilinear(coarse, at, 2, 2 * width, x % 1, y % 1);
      flow[2 * node + 1] = bilinear(coarse, at + 1, 2, 2 * width, x % 1, y % 1);
    }
  }
  return flow;
}
