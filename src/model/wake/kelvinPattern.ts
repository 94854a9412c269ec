import { Angle, cosTurns, GRAVITY, smoothstep, TWO_PI } from "../math.js";

/** The tangent of Kelvin's half-angle, 19.47°. */
export const KELVIN_SLOPE = Math.SQRT2 / 4;
/** The waves die away between these multiples of the wedge's half-width. */
const INNER_EDGE = 0.95;
const OUTER_EDGE = 1.07;
/** High waves end this many amplitudes further out, so that the edge is never a cliff. */
const EDGE_PER_AMPLITUDE = 2;
/** In radians. It puts the first crest just aft of the stem. */
const BOW_PHASE = 0.6;
/** The steepest that a wave gets, as k a, and the highest, in sections. */
const STEEPEST = 0.3;
const HIGHEST = 1.2;
/** Stationary phase has no limit on the cusp line. Airy's integral has, and this gives its height. */
const CUSP_WIDTH = 1.3;
/** A real stern's waves are weaker than the bow's, so this share is left where the two would cancel. */
const UNCANCELLED = 0.35;

/** No wave of this wavenumber is higher. `section` is the root of the hull's volume over its length. */
export function highestWave(wavenumber: number, section: number): number {
  return 1 / Math.sqrt((wavenumber / STEEPEST) ** 2 + 1 / (HIGHEST * section) ** 2);
}

/** How far from its middle a row of the pattern reaches. */
export function patternHalfWidth(behind: number, cuspAmplitude: number): number {
  return OUTER_EDGE * KELVIN_SLOPE * behind + EDGE_PER_AMPLITUDE * cuspAmplitude;
}

/**
 * Kelvin's steady pattern at one place, by stationary phase. shaders/wake/kelvin.glsl is the same function.
 * The phases are those of a source at the bow. The amplitudes are Michell's (1898) for a thin ship of the hull's length and volume, with
 * parabolic waterlines and sections. So bow and stern interfere, and the waves of a fast craft lie in a narrower wedge.
 */
export class KelvinPattern {
  /** Metres behind the apex, and to either side of the middle. */
  public behind = 0.5;
  public aside = 0.5;
  /** g / V². */
  public wavenumber = 0.5;
  /** `highestWave` of the transverse waves, as far as they have faded. */
  public cuspAmplitude = 0.5;
  /** The hull's. */
  public length = 0.5;
  public section = 0.5;

  public height = 0.5;
  /** The water's orbital velocity along the course, and away from the middle. */
  public flowAhead = 0.5;
  public flowAside = 0.5;

  private readonly _angle = new Angle();
  private _tangent = 0.5;
  private _spreading = 0.5;
  private _amplitude = 0.5;

  /** False where the place is beyond the pattern's edge, or there are no waves. */
  public get isInside(): boolean {
    return this.cuspAmplitude !== 0 && this.aside < patternHalfWidth(this.behind, this.cuspAmplitude);
  }

  public evaluate(): void {
    const { behind, aside, wavenumber, cuspAmplitude } = this;
    const wedge = KELVIN_SLOPE * behind + 1e-6;
    const edge = 1 - smoothstep(INNER_EDGE * wedge, patternHalfWidth(behind, cuspAmplitude) + 1e-5, aside);
    const across = Math.min(aside / wedge, 1);
    const root = 1 + Math.sqrt(1 - across * across);
    // Tangents of the angles between the course and the two waves that pass here.
    const transverse = (Math.SQRT1_2 * across) / root;
    const divergent = (Math.SQRT1_2 * root) / Math.max(across, 0.06);
    const transversePhase = wavenumber * Math.sqrt(1 + transverse * transverse) * (behind - aside * transverse);
    const divergentPhase = wavenumber * Math.sqrt(1 + divergent * divergent) * (behind - aside * divergent);
    const reach = wavenumber * (behind + 0.1 * this.length);
    const gain = (edge * cuspAmplitude) / highestWave(wavenumber, this.section);
    this._spreading = reach * Math.sqrt(1 - across * across + (CUSP_WIDTH * CUSP_WIDTH) / Math.cbrt(reach * reach));
    this._tangent = transverse;
    this._findAmplitude();
    const first = gain * this._amplitude * cosTurns((transversePhase - BOW_PHASE) / TWO_PI);
    this._tangent = divergent;
    this._findAmplitude();
    const second = gain * this._amplitude * smoothstep(0.08, 0.24, across) * cosTurns((divergentPhase - BOW_PHASE) / TWO_PI);
    const frequency = Math.sqrt(GRAVITY * wavenumber);
    this.height = first + second;
    this.flowAhead = frequency * (first + second);
    this.flowAside = frequency * (first * transverse + second * divergent);
  }

  private _findAmplitude(): void {
    const { _angle: angle, length, section } = this;
    const secant = Math.sqrt(1 + this._tangent * this._tangent);
    const wavenumber = this.wavenumber * secant * secant;
    const along = Math.max(0.5 * this.wavenumber * secant * length, 0.3);
    angle.turns = along / TWO_PI;
    angle.update();
    const waterline = (3 * (angle.sin - along * angle.cos)) / (along * along * along);
    const leftOver = (3 * UNCANCELLED) / (along * along + 9);
    const size = wavenumber * section;
    // Waves that are short for the hull reach less of its depth, and are too short for its beam to count as thin.
    const reached = (1 + 0.7 * size + 0.53 * size * size) * (1 + 0.2 * size * size);
    const square = ((waterline * waterline + leftOver * leftOver) * TWO_PI * secant) / (reached * this._spreading);
    const amplitude = (size * size * length * Math.sqrt(square)) / (Math.PI * secant * secant);
    this._amplitude = 1 / Math.sqrt(1 / (amplitude * amplitude) + (wavenumber / STEEPEST) ** 2 + 1 / (HIGHEST * section) ** 2);
  }
}
