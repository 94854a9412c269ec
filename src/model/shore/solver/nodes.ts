import type { Rays } from "./job.js";

export function finestStep(positions: Float64Array): number {
  return positions.reduce((least, at, i) => (i > 0 ? Math.min(least, at - positions[i - 1]) : least), Infinity);
}

/** The borders between the stretches of an axis that are nearest to each of its nodes, its two ends included. */
export function bordersOf(positions: Float64Array): Float64Array {
  const last = positions.length - 1;
  return Float64Array.from({ length: last + 2 }, (_, i) => (positions[Math.max(i - 1, 0)] + positions[Math.min(i, last)]) / 2);
}

/** A value where a node's ray comes from. */
export function upstream({ fromAlong, fromAcross, alongWeight }: Rays, values: Float32Array, node: number): number {
  const before = values[fromAcross[node]];
  return before + alongWeight[node] * (values[fromAlong[node]] - before);
}

/** Finds positions on an axis, quickly if each is near the last. */
export class Cursor {
  public node = 0;
  public share = 0.5;

  public constructor(private readonly _positions: Float64Array) {}

  public moveTo(position: number): void {
    const positions = this._positions;
    let { node } = this;
    while (node > 0 && position < positions[node]) node--;
    while (node < positions.length - 2 && position > positions[node + 1]) node++;
    this.node = node;
    this.share = Math.min(Math.max((position - positions[node]) / (positions[node + 1] - positions[node]), 0), 1);
  }
}

/** Reads one channel of a field between the four nodes from `node` on. */
export function bilinear(values: Float32Array, at: number, stride: number, rowStride: number, along: number, across: number): number {
  const near = values[at] + along * (values[at + stride] - values[at]);
  const far = values[at + rowStride] + along * (values[at + rowStride + stride] - values[at + rowStride]);
  return near + across * (far - near);
}
