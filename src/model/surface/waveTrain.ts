import { fraction, hash, interpolate, TWO_PI } from "../math.js";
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

/** Trains take their frequencies from a fixed ladder, so a change of period alters amplitudes alone. */
export interface TrainLadder {
  ratio: number;
  /** The most rungs that one system uses. */
  trains: number;
}

const LOWEST_OMEGA = 0.2;
const HIGHEST_OMEGA = 6.5;
const TRAIN_STREAM = 100;
const GOLDEN_STEP = 0.618034;
const DIRECTION_STEPS = 256;

/** The direction below which `share` of a system's variance lies, at one frequency. */
function directionQuantile(system: WaveSystem, omega: number, share: number): number {
  const step = TWO_PI / DIRECTION_STEPS;
  if ((system.spread ?? Infinity) < 4 * step) return system.direction + Math.sqrt(12) * (system.spread ?? 0) * (share - 0.5);
  const spreading = system.spreading(omega, step);
  const directions = Array.from({ length: DIRECTION_STEPS }, (_, i) => system.direction + (i + 0.5 - DIRECTION_STEPS / 2) * step);
  let sum = 0;
  const sums = directions.map((direction) => (sum += spreading(direction) + 1e-12));
  return interpolate(sums, directions, share * sum) + step / 2;
}

/** A system as a few trains. Unlike a lattice's modes, they can run in any direction. */
export function fitTrains(system: WaveSystem, systemIndex: number, medium: Medium, { ratio, trains }: TrainLadder): WaveTrain[] {
  const stream = TRAIN_STREAM + 3 * systemIndex;
  const rungs = Array.from({ length: Math.log(HIGHEST_OMEGA / LOWEST_OMEGA) / Math.log(ratio) }, (_, rung) => {
    // Uneven steps keep the groups from recurring.
    const omega = LOWEST_OMEGA * ratio ** (rung + 0.3 * hash(medium.seed, stream, rung));
    const variance = [-1 / 3, 0, 1 / 3].reduce((sum, part) => sum + system.density(omega * ratio ** part) * omega, 0);
    return { rung, omega, variance };
  });
  const strongest = rungs.sort((a, b) => b.variance - a.variance).slice(0, trains);
  const total = strongest.reduce((sum, { variance }) => sum + variance, 0);
  return strongest
    .filter(({ variance }) => variance > 1e-3 * total)
    .map(({ rung, omega, variance }) => {
      const amplitude = (system.significantHeight / 4) * Math.sqrt((2 * variance) / total);
      // Neighbouring rungs take well-separated shares of the spread.
      const share = 0.04 + 0.92 * fraction(hash(medium.seed, stream + 1, 0) + rung * GOLDEN_STEP);
      return waveTrain(amplitude, omega, directionQuantile(system, omega, share), hash(medium.seed, stream + 2, rung), medium);
    });
}
