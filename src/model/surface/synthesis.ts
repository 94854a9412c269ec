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
  /** Each mode's complex amplitude, as interleaved real and imaginary parts. */
  firstPhasors: Float64Array;
  secondPhasors: Float64Array;
}

export function fieldPair(firstPhasors: Float64Array, isFirstQuadrature: boolean, isSecondQuadrature: boolean, secondPhasors = firstPhasors): FieldPair {
  const count = firstPhasors.length / 2;
  return { first: new Float64Array(count), second: new Float64Array(count), isFirstQuadrature, isSecondQuadrature, firstPhasors, secondPhasors };
}

/** Sums the modes into both fields with one FFT, and writes them to `target` from `offset`, `stride` apart. */
export function synthesize(lattice: Lattice, fields: FieldPair, target: Float32Array, offset: number, stride: number): void {
  const { slot, fft, count } = lattice;
  const { first, second, isFirstQuadrature, isSecondQuadrature, firstPhasors, secondPhasors } = fields;
  const data = fft.data.fill(0);
  for (let mode = 0; mode < count; mode++) {
    const firstRe = 0.5 * first[mode] * (isFirstQuadrature ? -firstPhasors[2 * mode + 1] : firstPhasors[2 * mode]);
    const firstIm = 0.5 * first[mode] * firstPhasors[isFirstQuadrature ? 2 * mode : 2 * mode + 1];
    const secondRe = 0.5 * second[mode] * (isSecondQuadrature ? -secondPhasors[2 * mode + 1] : secondPhasors[2 * mode]);
    const secondIm = 0.5 * second[mode] * secondPhasors[isSecondQuadrature ? 2 * mode : 2 * mode + 1];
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
