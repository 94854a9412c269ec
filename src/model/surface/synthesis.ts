import type { Lattice } from "./lattice.js";

/**
 * Two real fields, each as a factor on every mode's complex amplitude. `isQuadrature` multiplies a field's factors
 * by i, which shifts it by a quarter of a wave.
 */
export interface FieldPair {
  first: Float64Array;
  second: Float64Array;
  isFirstQuadrature: boolean;
  isSecondQuadrature: boolean;
}

export function fieldPair(lattice: Lattice, isFirstQuadrature: boolean, isSecondQuadrature: boolean): FieldPair {
  return { first: new Float64Array(lattice.count), second: new Float64Array(lattice.count), isFirstQuadrature, isSecondQuadrature };
}

/** Sums the modes into both fields with one FFT, and writes them to `target` from `offset`, `stride` apart. */
export function synthesize(lattice: Lattice, phasors: Float64Array, fields: FieldPair, target: Float32Array, offset: number, stride: number): void {
  const { slot, fft, count } = lattice;
  const { first, second, isFirstQuadrature, isSecondQuadrature } = fields;
  const data = fft.data.fill(0);
  for (let mode = 0; mode < count; mode++) {
    const re = 0.5 * phasors[2 * mode];
    const im = 0.5 * phasors[2 * mode + 1];
    const firstRe = first[mode] * (isFirstQuadrature ? -im : re);
    const firstIm = first[mode] * (isFirstQuadrature ? re : im);
    const secondRe = second[mode] * (isSecondQuadrature ? -im : re);
    const secondIm = second[mode] * (isSecondQuadrature ? re : im);
    // A real field has each term's conjugate at the opposite wave vector.
    const own = slot[mode];
    const opposite = slot[mode ^ 1];
    data[own] += firstRe - secondIm;
    data[own + 1] += firstIm + secondRe;
    data[opposite] += firstRe + secondIm;
    data[opposite + 1] += secondRe - firstIm;
  }
  fft.run();
  for (let from = 0, to = offset; from < data.length; from += 2, to += stride) {
    target[to] = data[from];
    target[to + 1] = data[from + 1];
  }
}
