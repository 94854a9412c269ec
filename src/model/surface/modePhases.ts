import { Angle, hashInStream, streamKey, TWO_PI } from "../math.js";
import { angularFrequency, orbitAspect } from "../spectrum/dispersion.js";
import type { Lattice } from "./lattice.js";
import type { Medium } from "./waveTrain.js";

/**
 * Modes of equal length would share a frequency and stand in a fixed pattern, leaving some places always rougher
 * than others. Detuning them by up to this share lets the pattern wander, and keeps the sea from ever looping.
 */
const DETUNING = 0.006;

export function isSameMedium(a: Medium, b: Medium): boolean {
  return a.seed === b.seed && a.depth === b.depth && a.currentX === b.currentX && a.currentZ === b.currentZ;
}

/** How each mode of a lattice turns with time in one medium. */
export class ModePhases {
  /** In the frame of the water. */
  public readonly omega: Float64Array;
  public readonly aspect: Float64Array;
  /** In hertz at a fixed point. */
  private readonly _frequency: Float64Array;
  /** In turns. */
  private readonly _phase: Float64Array;
  private readonly _angle = new Angle();

  public constructor(
    lattice: Lattice,
    stream: number,
    public readonly medium: Medium,
  ) {
    const { seed, depth, currentX, currentZ } = medium;
    const { count, wavenumber, directionX, directionZ } = lattice;
    const detuningKey = streamKey(seed, 2 * stream);
    const phaseKey = streamKey(seed, 2 * stream + 1);
    this.omega = new Float64Array(count);
    this.aspect = new Float64Array(count);
    this._frequency = new Float64Array(count);
    this._phase = new Float64Array(count);
    for (let mode = 0, k = 0, omega = 0, aspect = 0; mode < count; mode++) {
      // Modes of one length come in runs of four or more.
      if (k !== wavenumber[mode]) {
        k = wavenumber[mode];
        omega = angularFrequency(k, depth);
        aspect = orbitAspect(k, depth);
      }
      this.omega[mode] = omega * (1 + DETUNING * (2 * hashInStream(detuningKey, mode) - 1));
      this.aspect[mode] = aspect;
      this._frequency[mode] = (this.omega[mode] + k * (directionX[mode] * currentX + directionZ[mode] * currentZ)) / TWO_PI;
      this._phase[mode] = hashInStream(phaseKey, mode);
    }
  }

  /** Adds `weight` times each mode's unit phasor to `phasors`, which interleaves real and imaginary parts. */
  public addPhasors(time: number, weight: number, phasors: Float64Array): void {
    const { _frequency: frequency, _phase: phase, _angle: angle } = this;
    for (let mode = 0; mode < phase.length; mode++) {
      angle.turns = phase[mode] - frequency[mode] * time;
      angle.update();
      phasors[2 * mode] += weight * angle.cos;
      phasors[2 * mode + 1] += weight * angle.sin;
    }
  }
}
