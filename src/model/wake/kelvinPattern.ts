import { cosTurns, GRAVITY, smoothstep, TWO_PI } from "../math.js";

/** The tangent of Kelvin's half-angle, 19.47°. */
export const KELVIN_SLOPE = Math.SQRT2 / 4;
/** The waves die away between these multiples of the wedge's half-width. */
const INNER_EDGE = 0.95;
const OUTER_EDGE = 1.07;
/** High waves end this many amplitudes further out, so that the edge is never a cliff. */
const EDGE_PER_AMPLITUDE = 6;
/** In radians. It puts the first crest just aft of the stem. */
const BOW_PHASE = 0.6;

/** How far from its middle a row of the pattern reaches. */
export function patternHalfWidth(behind: number, cuspAmplitude: number): number {
  return OUTER_EDGE * KELVIN_SLOPE * behind + EDGE_PER_AMPLITUDE * cuspAmplitude;
}

/**
 * Kelvin's steady pattern at one place, by stationary phase. shaders/wake/kelvin.glsl is the same function.
 * The phases are exact. The envelopes are shaped: they stay finite on the cusp line, where both trains peak.
 */
export class KelvinPattern {
  /** Metres behind the apex, and to either side of the middle. */
  public behind = 0.5;
  public aside = 0.5;
  /** g / V². */
  public wavenumber = 0.5;
  public cuspAmplitude = 0.5;
  public middleAmplitude = 0.5;

  public height = 0.5;
  /** The water's orbital velocity along the course, and away from the middle. */
  public flowAhead = 0.5;
  public flowAside = 0.5;

  /** False where the place is beyond the pattern's edge, or there are no waves. */
  public get isInside(): boolean {
    return this.cuspAmplitude !== 0 && this.aside < patternHalfWidth(this.behind, this.cuspAmplitude);
  }

  public evaluate(): void {
    const { behind, aside, wavenumber, cuspAmplitude, middleAmplitude } = this;
    const wedge = KELVIN_SLOPE * behind + 1e-6;
    const edge = 1 - smoothstep(INNER_EDGE * wedge, patternHalfWidth(behind, cuspAmplitude) + 1e-5, aside);
    const across = Math.min(aside / wedge, 1);
    const root = 1 + Math.sqrt(1 - across * across);
    // Tangents of the angles between the course and the two waves that pass here.
    const transverse = (Math.SQRT1_2 * across) / root;
    const divergent = (Math.SQRT1_2 * root) / Math.max(across, 0.2);
    const transversePhase = wavenumber * Math.sqrt(1 + transverse * transverse) * (behind - aside * transverse);
    const divergentPhase = wavenumber * Math.sqrt(1 + divergent * divergent) * (behind - aside * divergent);
    const lengthShare = 1.5 / (1 + divergent * divergent);
    const nearCusp = across * across * across * across;
    const first = edge * middleAmplitude * (1 + 0.3 * nearCusp) * cosTurns((transversePhase - BOW_PHASE) / TWO_PI);
    const second =
      edge *
      cuspAmplitude *
      lengthShare *
      (1.6 - 0.6 * lengthShare) *
      smoothstep(0.25, 0.6, across) *
      cosTurns((divergentPhase - BOW_PHASE) / TWO_PI);
    const frequency = Math.sqrt(GRAVITY * wavenumber);
    this.height = first + second;
    this.flowAhead = frequency * (first + second);
    this.flowAside = frequency * (first * transverse + second * divergent);
  }
}
