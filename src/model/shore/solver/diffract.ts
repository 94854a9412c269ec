import { clamp, TWO_PI } from "../../math.js";
import type { Dispersion, JobTrain, Water } from "./job.js";
import { bilinear, Cursor, finestStep } from "./nodes.js";

const MAX_POINTS = 1_500_000;
/** Damps the evanescent waves, which a real Padé approximant would let run on as noise. */
const DAMPING = 0.1;
/** In the open sea round the grid, each step takes the wave this share of the way back to a plane one. */
const SPONGE = 0.08;

export interface Diffraction {
  /** The energy flux along the train's open-sea direction, over the open sea's. */
  flux: Float32Array;
  /** Between the points that it was solved on. */
  step: number;
}

/** Two a node: the change of wavenumber for the amplitude, and for its square (Kirby and Dalrymple 1986). Higher waves run faster. */
function amplitudeDispersion({ depths }: Water, omega: number, { wavenumber, groupSpeed }: Dispersion): Float32Array {
  const terms = new Float32Array(2 * depths.length);
  for (let node = 0; node < depths.length; node++) {
    const k = wavenumber[node];
    const kh = Math.min(k * depths[node], 10);
    const tanh = Math.tanh(kh);
    const square = tanh * tanh;
    const stokes = (9 - 10 * square + 9 * square * square) / (8 * square * square);
    const shallowness = (kh * kh * (1 - square)) / square;
    const scale = -omega / (2 * groupSpeed[node]);
    terms[2 * node] = (scale * k * shallowness * shallowness * (1 - square)) / tanh;
    terms[2 * node + 1] = scale * k * k * square * square * tanh * stokes;
  }
  return terms;
}

/**
 * Focusing and diffraction of a regular wave, by the parabolic form of the mild-slope equation with a wide-angle Padé approximant
 * (Radder 1979; Kirby 1986). It marches along the wave's open-sea direction, a line of points at a time, by Crank-Nicolson steps.
 */
export function diffract(water: Water, train: JobTrain, dispersion: Dispersion, limits: Float32Array): Diffraction {
  const { us, vs, inside, isDry } = water;
  const { alongShare, acrossShare, amplitude } = train;
  const { wavenumber, groupSpeed, openWavenumber, openGroupSpeed } = dispersion;
  const columns = us.length;
  const [centreU, centreV] = [us, vs].map((positions) => (positions[0] + positions[positions.length - 1]) / 2);
  const [sizeU, sizeV] = [2 * (centreU - us[0]), 2 * (centreV - vs[0])];
  const length = sizeU * Math.abs(alongShare) + sizeV * Math.abs(acrossShare);
  const width = sizeU * Math.abs(acrossShare) + sizeV * Math.abs(alongShare);
  const wavelength = TWO_PI / openWavenumber;
  const wanted = clamp(0.75 * Math.min(finestStep(us), finestStep(vs)), wavelength / 40, wavelength / 16);
  const step = Math.max(wanted, Math.sqrt((length * width) / MAX_POINTS));
  const [lines, points] = [length, width].map((extent) => Math.ceil(extent / step) + 2);

  const terms = amplitudeDispersion(water, train.omega, dispersion);
  const openShift = openWavenumber + amplitude * (terms[0] + amplitude * terms[1]);
  const intensity = new Float32Array(lines * points);
  const line = (): Float64Array => new Float64Array(points);
  const [real, imaginary, inverseK, upperReal, upperImaginary, knownReal, knownImaginary] = Array.from({ length: 7 }, line);
  real.fill(1);
  const [along, across] = [new Cursor(us), new Cursor(vs)];

  /** Refraction, breaking and the land, which act on each point alone. */
  function screen(index: number): void {
    const x = index * step - length / 2;
    for (let point = 0; point < points; point++) {
      const y = point * step - width / 2;
      along.moveTo(centreU + x * alongShare + y * acrossShare);
      across.moveTo(centreV + x * acrossShare - y * alongShare);
      const corner = across.node * columns + along.node;
      const node = corner + Math.round(along.share) + columns * Math.round(across.share);
      const isAshore = isDry[corner] + isDry[corner + 1] + isDry[corner + columns] + isDry[corner + columns + 1] > 0;
      const k = isAshore ? wavenumber[node] : bilinear(wavenumber, corner, 1, columns, along.share, across.share);
      inverseK[point] = 1 / (isDry[node] === 1 ? openWavenumber : k);
      const square = real[point] * real[point] + imaginary[point] * imaginary[point];
      const left = (intensity[index * points + point] = Math.min(square, limits[node]));
      const local = amplitude * Math.sqrt((left * openGroupSpeed) / groupSpeed[node]);
      const turn = step * (k + local * (terms[2 * node] + local * terms[2 * node + 1]) - openShift);
      const gain = left < square ? Math.sqrt(left / square) : 1;
      const cos = gain * Math.cos(turn);
      const sin = gain * Math.sin(turn);
      const pull = inside[node] > 0 ? 0 : SPONGE;
      const turned = real[point] * cos - imaginary[point] * sin;
      imaginary[point] = (1 - pull) * (real[point] * sin + imaginary[point] * cos);
      real[point] = turned + pull * (1 - turned);
    }
  }

  /** Solves (1 + (b - i Δ / 4) D) U' = (1 + (b + i Δ / 4) D) U by the Thomas algorithm, with D = ∂ (1 / k) ∂ and b = 1 / 4k. */
  function spreadSideways(): void {
    for (let point = 0; point < points; point++) {
      const before = Math.max(point - 1, 0);
      const after = Math.min(point + 1, points - 1);
      const lower = ((point - before) * (inverseK[point] + inverseK[before])) / (2 * step * step);
      const upper = ((after - point) * (inverseK[point] + inverseK[after])) / (2 * step * step);
      const b = inverseK[point] / 4;
      // The imaginary parts of the two sides' factors.
      const old = step / 4 - DAMPING * b;
      const next = old - step / 2;
      const curveReal = lower * (real[before] - real[point]) + upper * (real[after] - real[point]);
      const curveImaginary = lower * (imaginary[before] - imaginary[point]) + upper * (imaginary[after] - imaginary[point]);
      const rightReal =
        real[point] + b * curveReal - old * curveImaginary - lower * (b * knownReal[before] - next * knownImaginary[before]);
      const rightImaginary =
        imaginary[point] + b * curveImaginary + old * curveReal - lower * (b * knownImaginary[before] + next * knownReal[before]);
      const pivotReal = 1 - b * (lower + upper) - lower * (b * upperReal[before] - next * upperImaginary[before]);
      const pivotImaginary = -next * (lower + upper) - lower * (b * upperImaginary[before] + next * upperReal[before]);
      const scale = 1 / (pivotReal * pivotReal + pivotImaginary * pivotImaginary);
      upperReal[point] = scale * upper * (b * pivotReal + next * pivotImaginary);
      upperImaginary[point] = scale * upper * (next * pivotReal - b * pivotImaginary);
      knownReal[point] = scale * (rightReal * pivotReal + rightImaginary * pivotImaginary);
      knownImaginary[point] = scale * (rightImaginary * pivotReal - rightReal * pivotImaginary);
    }
    for (let point = points - 1, lastReal = 0, lastImaginary = 0; point >= 0; point--) {
      real[point] = knownReal[point] - (upperReal[point] * lastReal - upperImaginary[point] * lastImaginary);
      imaginary[point] = knownImaginary[point] - (upperReal[point] * lastImaginary + upperImaginary[point] * lastReal);
      lastReal = real[point];
      lastImaginary = imaginary[point];
    }
  }

  for (let index = 0; index < lines; index++) {
    screen(index);
    spreadSideways();
  }

  const flux = new Float32Array(inside.length);
  for (let node = 0; node < flux.length; node++) {
    const u = us[node % columns] - centreU;
    const v = vs[(node / columns) | 0] - centreV;
    const x = clamp((u * alongShare + v * acrossShare + length / 2) / step, 0, lines - 1.001);
    const y = clamp((u * acrossShare - v * alongShare + width / 2) / step, 0, points - 1.001);
    flux[node] = bilinear(intensity, (x | 0) * points + (y | 0), 1, points, y % 1, x % 1);
  }
  return { flux, step };
}
