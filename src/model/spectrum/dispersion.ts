import { GRAVITY } from "../math.js";

/** Beyond this k·h, the bed makes no difference in double precision. */
const DEEP = 20;

/** ω = √(g k tanh(k h)). */
export function angularFrequency(wavenumber: number, depth: number): number {
  return Math.sqrt(GRAVITY * wavenumber * Math.tanh(wavenumber * depth));
}

/** The inverse of `angularFrequency`. */
export function wavenumberOf(omega: number, depth: number): number {
  const deep = (omega * omega) / GRAVITY;
  const target = deep * depth;
  if (target > DEEP) return deep;
  let kh = target / Math.sqrt(Math.tanh(target));
  for (let i = 0; i < 4; i++) {
    const tanh = Math.tanh(kh);
    kh -= (kh * tanh - target) / (tanh + kh * (1 - tanh * tanh));
  }
  return kh / depth;
}

/** Group speed over phase speed: 1/2 in deep water, 1 in shallow. */
export function groupRatio(wavenumber: number, depth: number): number {
  const kh = wavenumber * depth;
  return kh > DEEP ? 0.5 : 0.5 + kh / Math.sinh(2 * kh);
}

/** Width over height of the water's orbit at the surface, capped where linear theory stops being believable. */
export function orbitAspect(wavenumber: number, depth: number): number {
  return Math.min(1 / Math.tanh(wavenumber * depth), 4);
}
