import { RIPPLE_SHAPES, RIPPLE_SHRINK } from "../blocks/tileLayout.js";
import { smoothstep, TWO_PI, wrapAngle } from "../model/math.js";
import { Lattice, type LatticeShape } from "../model/surface/lattice.js";
import { isSameMedium, ModePhases } from "../model/surface/modePhases.js";
import { fieldPair, synthesize, type FieldPair } from "../model/surface/synthesis.js";
import type { Medium } from "../model/surface/waveTrain.js";

export const RIPPLE_TEXELS = 128;
const COARSE: LatticeShape = { ...RIPPLE_SHAPES[0], texels: RIPPLE_TEXELS, minWavelength: 0.23, maxWavelength: 1.6 };
const SPREAD = 0.85;
const SPREAD_STEPS = 128;
/** In radians a texel. */
const EASED_WAVENUMBER = 0.5;
/** Some ripples run every way, whatever the wind. */
const SCATTERED = 0.1;
const FIRST_STREAM = 20;

let sharedLattice: Lattice | undefined;

/** The waves that are too short to move the surface and only tilt its normal. Their slope has a fixed size here; the shader scales it. */
export class Ripples {
  /** Two a texel: each tile's height, in the unit that gives its slope per texel a standard deviation of 1. */
  public readonly heights = new Float32Array(2 * RIPPLE_TEXELS * RIPPLE_TEXELS);
  private readonly _lattice = (sharedLattice ??= new Lattice(COARSE));
  private readonly _fields: FieldPair;
  /** A ripple's relative height, by its angle to the wind. */
  private readonly _spreading = Float64Array.from({ length: SPREAD_STEPS }, (_, step) => Math.sqrt(SCATTERED + Math.exp(-0.5 * (wrapAngle((TWO_PI * step) / SPREAD_STEPS) / SPREAD) ** 2)));
  private readonly _gains = new Float64Array(2);
  private _phases: ModePhases[] = [];
  private _medium: Medium | undefined;
  private _windDirection = NaN;

  public constructor() {
    const phasors = (): Float64Array => new Float64Array(2 * this._lattice.count);
    this._fields = fieldPair(phasors(), false, false, phasors());
  }

  public update(time: number, windDirection: number, medium: Medium): void {
    if (!this._medium || !isSameMedium(medium, this._medium)) this._setMedium(medium);
    // Turning the spectrum is slow work, and a small turn cannot be seen.
    if (!(Math.abs(wrapAngle(windDirection - this._windDirection)) < 0.03)) this._setWind(windDirection);
    this._phases[0].addPhasors(time, this._gains[0], this._fields.firstPhasors.fill(0));
    this._phases[1].addPhasors(time * Math.sqrt(RIPPLE_SHRINK), this._gains[1], this._fields.secondPhasors.fill(0));
    synthesize(this._lattice, this._fields, this.heights, 0, 2);
  }

  private _setMedium(medium: Medium): void {
    this._medium = medium;
    // The fine tile is the coarse one run faster, so the current has to be scaled and turned to suit it.
    const turn = COARSE.rotation - RIPPLE_SHAPES[1].rotation;
    const cos = Math.sqrt(RIPPLE_SHRINK) * Math.cos(turn);
    const sin = Math.sqrt(RIPPLE_SHRINK) * Math.sin(turn);
    const coarse = { ...medium, depth: Infinity };
    const fine = { ...coarse, currentX: cos * medium.currentX - sin * medium.currentZ, currentZ: sin * medium.currentX + cos * medium.currentZ };
    this._phases = [coarse, fine].map((own, tile) => new ModePhases(this._lattice, FIRST_STREAM + tile, own));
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
    const stepsPerRadian = SPREAD_STEPS / TWO_PI;
    const offset = 4 * SPREAD_STEPS + 0.5 - wrapAngle(windDirection) * stepsPerRadian;
    let slopeVariance = 0;
    for (let mode = 0; mode < count; mode++) {
      const k = wavenumber[mode] * texel;
      // The longest modes are few and would show the tile's repeat, so they are eased in.
      const easing = k < EASED_WAVENUMBER ? Math.sqrt(smoothstep(0.15, EASED_WAVENUMBER, k)) : 1;
      const slope = (easing * spreading[(offset + direction[mode] * stepsPerRadian) & (SPREAD_STEPS - 1)]) / k;
      amplitudes[mode] = (prefilter[mode] * slope) / k;
      slopeVariance += slope * slope;
    }
    return Math.sqrt(2 / slopeVariance);
  }
}
