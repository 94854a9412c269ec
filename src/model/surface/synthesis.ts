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

export function fieldPair(
  firstPhasors: Float64Array,
  isFirstQuadrature: boolean,
  isSecondQuadrature: boolean,
  secondPhasors = firstPhasors,
): FieldPair {
  const count = firstPhasors.length / 2;
  return {
    first: new Float64Array(count),
    second: new Float64Array(count),
    isFirstQuadrature,
    isSecondQuadrature,
    firstPhasors,
    secondPhasors,
  };
}

/** Sums the modes into both fields with one FFT, and writes them to `target` from `offset`, `stride` apart. */
export function synthesize(lattice: Lattice, fields: FieldPair, target: Float32Array, offset: number, stride: number): void {
  const { slot, fft, count } = lattice;
  const { first, second, isFirstQuadrature, isSecondQuadrature, firstPhasors, secondPhasors } = fields;
  const firstSign = isFirstQuadrature ? -1 : 1;
  const secondSign = isSecondQuadrature ? -1 : 1;
  const data = fft.data.fill(0);
  // A real field has each term's conjugate at the opposite wave vector, which is the next mode's.
  for (let mode = 0, at = 0; mode < count; mode += 2, at += 4) {
    const firstRe = 0.5 * (first[mode] * firstPhasors[at] + firstSign * first[mode + 1] * firstPhasors[at + 2]);
    const firstIm = 0.5 * (first[mode] * firstPhasors[at + 1] - firstSign * first[mode + 1] * firstPhasors[at + 3]);
    const secondRe = 0.5 * (second[mode] * secondPhasors[at] + secondSign * second[mode + 1] * secondPhasors[at + 2]);
    const secondIm = 0.5 * (second[mode] * secondPhasors[at + 1] - secondSign * second[mode + 1] * secondPhasors[at + 3]);
    const aRe = isFirstQuadrature ? -firstIm : firstRe;
    const aIm = isFirstQuadrature ? firstRe : firstIm;
    const bRe = isSecondQuadrature ? -secondIm : secondRe;
    const bIm = isSecondQuadrature ? secondRe : secondIm;
    const own = slot[mode];
    const opposite = slot[mode + 1];
    data[own] = aRe - bIm;
    data[own + 1] = aIm + bRe;
    data[opposite] = aRe + bIm;
    data[opposite + 1] = bRe - aIm;
  }
  fft.run();
  fft.copyTo(target, offset, stride);
}
