import { median } from "./statistics.js";

const column = (value) => Float64Array.from({ length: 32 }, (_, i) => value(i));
const AMPLITUDES = column((i) => 1 / (i + 1));
const WAVENUMBERS_X = column((i) => 0.02 * i * Math.cos(i));
const WAVENUMBERS_Z = column((i) => 0.02 * i * Math.sin(i));

export function sumOfSines(count) {
  let sum = 0;
  for (let n = 0; n < count; n++) {
    const x = n * 0.01;
    const z = n * 0.007;
    for (let i = 0; i < 32; i++) sum += AMPLITUDES[i] * Math.sin(WAVENUMBERS_X[i] * x + WAVENUMBERS_Z[i] * z + i);
  }
  return sum;
}

/** In milliseconds of CPU time, which other processes disturb less than they do the clock. */
function timeEach(work, count) {
  const start = process.cpuUsage();
  work(count);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / count;
}

/**
 * The cost of one operation in B, the time of a 32-term sum of Math.sin.
 * `work(count)` does the operation `count` times. Runs alternate with the unit's, and the median ratio counts.
 */
export function costInB(work, count, rounds = 21) {
  const ratios = Array.from({ length: rounds + 3 }, () => timeEach(work, count) / timeEach(sumOfSines, 20_000));
  return median(ratios.slice(3));
}

export const microsecondsPerB = () => 1000 * median(Array.from({ length: 9 }, () => timeEach(sumOfSines, 20_000)));
