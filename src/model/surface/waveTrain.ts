import { hash, TWO_PI } from "../math.js";
import { orbitAspect, wavenumberOf } from "../spectrum/dispersion.js";
import type { WaveSystem } from "../spectrum/waveSystems.js";

/** One Gerstner wave, whose height is amplitude · cos 2π(cyclesX·x + cyclesZ·z − frequency·t + phase). */
export interface WaveTrain {
  amplitude: number;
  wavenumber: number;
  /** In the frame of the water. */
  omega: number;
  direction: number;
  directionX: number;
  directionZ: number;
  /** Per metre. */
  cyclesX: number;
  cyclesZ: number;
  /** In hertz at a fixed point, so with the current's Doppler shift. */
  frequency: number;
  /** In turns. */
  phase: number;
  /** Horizontal over vertical amplitude, at a choppiness of 1. */
  aspect: number;
}

/** What sets the phase of every wave at a given time. */
export interface Medium {
  seed: number;
  depth: number;
  currentX: number;
  currentZ: number;
}

export function waveTrain(amplitude: number, omega: number, direction: number, phase: number, medium: Medium): WaveTrain {
  const wavenumber = wavenumberOf(omega, medium.depth);
  const directionX = Math.sin(direction);
  const directionZ = Math.cos(direction);
  const cyclesX = (wavenumber * directionX) / TWO_PI;
  const cyclesZ = (wavenumber * directionZ) / TWO_PI;
  const frequency = omega / TWO_PI + cyclesX * medium.currentX + cyclesZ * medium.currentZ;
  const aspect = orbitAspect(wavenumber, medium.depth);
  return { amplitude, wavenumber, omega, direction, directionX, directionZ, cyclesX, cyclesZ, frequency, phase, aspect };
}

const FREQUENCY_RATIO = 1.06;
const TRAINS_PER_SYSTEM = 20;
const TRAIN_STREAM = 100;

/**
 * A system too narrow for a lattice, as trains that can run in any direction. Their frequencies come from one
 * fixed ladder, so a change of period alters amplitudes alone.
 */
export function longCrestedTrains(system: WaveSystem, systemIndex: number, medium: Medium): WaveTrain[] {
  const stream = TRAIN_STREAM + 3 * systemIndex;
  const rungs = Array.from({ length: 60 }, (_, rung) => {
    // Uneven steps keep the groups from recurring.
    const omega = 0.2 * FREQUENCY_RATIO ** (rung + 0.4 * hash(medium.seed, stream, rung));
    return { rung, omega, variance: system.density(omega) * omega };
  });
  const strongest = rungs.sort((a, b) => b.variance - a.variance).slice(0, TRAINS_PER_SYSTEM);
  const total = strongest.reduce((sum, { variance }) => sum + variance, 0);
  return strongest
    .filter(({ variance }) => variance > 1e-3 * total)
    .map(({ rung, omega, variance }) => {
      const amplitude = (system.significantHeight / 4) * Math.sqrt((2 * variance) / total);
      const veer = Math.sqrt(12) * (system.spread ?? 0) * (hash(medium.seed, stream + 1, rung) - 0.5);
      return waveTrain(amplitude, omega, system.direction + veer, hash(medium.seed, stream + 2, rung), medium);
    });
}
