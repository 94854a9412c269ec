import { TWO_PI } from "../math.js";

/** Shifts the tiles by shift · sin 2π(cycles · position + phase). */
export interface WarpTerm {
  cyclesX: number;
  cyclesZ: number;
  shiftX: number;
  shiftZ: number;
  phase: number;
}

const WARP_STRAIN = 0.065;

function warpTerm(wavelength: number, direction: number, shiftDirection: number, phase: number): WarpTerm {
  const shift = (WARP_STRAIN * wavelength) / TWO_PI;
  return {
    cyclesX: Math.sin(direction) / wavelength,
    cyclesZ: Math.cos(direction) / wavelength,
    shiftX: shift * Math.sin(shiftDirection),
    shiftZ: shift * Math.cos(shiftDirection),
    phase,
  };
}

/**
 * A fixed, gentle bending of the plane, as weak currents would give. It keeps copies of a tile out of step, so the
 * sea has no period. The phases make it shift alone, with no stretch or turn, at the origin.
 */
export const WARP: readonly WarpTerm[] = [warpTerm(1370, 0.3, 1.6, 0.25), warpTerm(1930, 1.45, 0.1, 0.75), warpTerm(3110, 2.5, 3.3, 0.25)];
