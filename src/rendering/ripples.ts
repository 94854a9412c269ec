import { smoothstep, TWO_PI, wrapAngle } from "../model/math.js";
import { Lattice, type LatticeShape } from "../model/surface/lattice.js";
import { ModePhases } from "../model/surface/modePhases.js";
import { fieldPair, synthesize, type FieldPair } from "../model/surface/synthesis.js";
import { RIPPLE_SHAPES, RIPPLE_SHRINK, RIPPLE_TEXELS } from "./tileLayout.js";

/** A full lattice would spend most of its modes on the last octave, which has no more slope than the first. */
const DENSE_CYCLES = 16;
const COARSE: LatticeShape = {
  ...RIPPLE_SHAPES[0],
  texels: RIPPLE_TEXELS,
  minWavelength: 0.23,
  maxWavelength: 1.6,
  denseCycles: DENSE_CYCLES,
};
const SPREAD = 0.85;
const SPREAD_STEPS = 128;
/** In radians a texel. */
const EASED_WAVENUMBER = 0.5;
/** Some ripples run every way, whatever the wind. */
const SCATTERED = 0.1;
const STREAM = 20;
const FINE_LEAD_SECONDS = 1000;

let sharedLattice: Lattice | undefined;

/** The waves that are too short to move the surface and only tilt its normal. Their slope has a fixed size here; the shader scales it. */
export class Ripples {
  /** Two a texel: each tile's height, in the unit that gives its slope per texel a standard deviation of 1. */
  public readonly heights = new Float32Array(2 * RIPPLE_TEXELS * RIPPLE_TEXELS);
  private readonly _lattice = (sharedLattice ??= new Lattice(COARSE));
  private readonly _fields: FieldPair;
  /** A ripple's relative height, by its angle to the wind. */
  private readonly _spreading = Float64Array.from({ length: SPREAD_STEPS }, (_, step) =>
    Math.sqrt(SCATTERED + Math.exp(-0.5 * (wrapAngle((TWO_PI * step) / SPREAD_STEPS) / SPREAD) ** 2)),
  );
  private readonly _gains = new Float64Array(2);
  private _phases: ModePhases | undefined;
  private _windDirection = NaN;

  public constructor() {
    const phasors = (): Float64Array => new Float64Array(2 * this._lattice.count);
    this._fields = fieldPair(phasors(), false, false, phasors());
  }

  /** In the frame of the water: a current moves the whole tiles. */
  public update(time: number, windDirection: number, seed: number): void {
    if (this._phases?.medium.seed !== seed) {
      this._phases = new ModePhases(this._lattice, STREAM, { seed, depth: Infinity, currentX: 0, currentZ: 0 });
    }
    // Turning the spectrum is slow work, and a small turn cannot be seen.
    if (!(Math.abs(wrapAngle(windDirection - this._windDirection)) < 0.03)) this._setWind(windDirection);
    this._phases.addPhasors(time, this._gains[0], this._fields.firstPhasors.fill(0));
    // The fine tile is the coarse one run faster, and far enough ahead to look unrelated.
    this._phases.addPhasors((time + FINE_LEAD_SECONDS) * Math.sqrt(RIPPLE_SHRINK), this._gains[1], this._fields.secondPhasors.fill(0));
    synthesize(this._lattice, this._fields, this.heights, 0, 2);
  }

  private _setWind(windDirection: number): void {
    this._windDirection = windDirection;
    this._gains[0] = this._setAmplitudes(this._fields.first, windDirection);
    this._gains[1] = this._setAmplitudes(this._fields.second, windDirection + RIPPLE_SHAPES[1].rotation - COARSE.rotation);
  }

  /** A saturated spectrum: as much slope in each octave. Returns the gain that gives the slope its fixed size. */
  private _setAmplitudes(amplitudes: Float64Array, windDirection: number): number {
    const { count, wavenumber, direction, prefilter } = this._lattice;
    const { _spreading: spreading } = this;
    const texel = COARSE.length / RIPPLE_TEXELS;
    const thinnedFrom = (TWO_PI * DENSE_CYCLES) / RIPPLE_TEXELS;
    const stepsPerRadian = SPREAD_STEPS / TWO_PI;
    const offset = 4 * SPREAD_STEPS + 0.5 - wrapAngle(windDirection) * stepsPerRadian;
    let slopeVariance = 0;
    for (let mode = 0; mode < count; mode++) {
      const k = wavenumber[mode] * texel;
      // The longest modes are few and would show the tile's repeat, so they are eased in.
      const easing = k < EASED_WAVENUMBER ? Math.sqrt(smoothstep(0.15, EASED_WAVENUMBER, k)) : 1;
      const slope =
        (easing * spreading[(offset + direction[mode] * stepsPerRadian) & (SPREAD_STEPS - 1)]) / (k < thinnedFrom ? k : thinnedFrom);
      amplitudes[mode] = (prefilter[mode] * slope) / k;
      slopeVariance += slope * slope;
    }
    return Math.sqrt(2 / slopeVariance);
  }
}
