import { TWO_PI } from "../math.js";
import { angularFrequency, groupRatio } from "../spectrum/dispersion.js";
import type { WaveSystem } from "../spectrum/waveSystems.js";
import type { Lattice } from "./lattice.js";

const STEPS_PER_RING = 12;

function integrate(system: WaveSystem, from: number, to: number): number {
  const step = (to - from) / STEPS_PER_RING;
  let sum = 0;
  for (let i = 0.5; i < STEPS_PER_RING; i++) sum += system.density(from + i * step);
  return sum * step;
}

/**
 * The variance of each mode, in the units of the system's density. Each ring of modes gets exactly the variance
 * of its range of frequencies, so a peak narrower than the lattice's spacing loses nothing.
 */
export function latticeVariances(lattice: Lattice, system: WaveSystem, depth: number): Float64Array {
  const { wavenumber, direction, count, shape } = lattice;
  const spacing = TWO_PI / shape.length;
  const lowest = TWO_PI / shape.maxWavelength;
  const highest = TWO_PI / shape.minWavelength;
  const rings = Math.floor((highest - lowest) / spacing);
  const ringWidth = (highest - lowest) / rings;
  const variances = new Float64Array(count);

  for (let ring = 0, mode = 0; ring < rings; ring++) {
    const inner = lowest + ring * ringWidth;
    const outer = inner + ringWidth;
    const ringVariance = integrate(system, angularFrequency(inner, depth), angularFrequency(outer, depth));
    const spreading = system.spreading(angularFrequency(inner + ringWidth / 2, depth), (0.5 * spacing) / outer);
    const first = mode;
    let radial = 0;
    let total = 0;
    for (; mode < count && (wavenumber[mode] < outer || ring === rings - 1); mode++) {
      const k = wavenumber[mode];
      if (mode === first || k !== wavenumber[mode - 1]) {
        const omega = angularFrequency(k, depth);
        radial = (system.density(omega) * omega * groupRatio(k, depth)) / (k * k) + 1e-9 * ringVariance;
      }
      total += variances[mode] = radial * spreading(direction[mode]);
    }
    if (total > 0) for (let i = first; i < mode; i++) variances[i] = (variances[i] / total) * ringVariance;
  }
  return variances;
}
