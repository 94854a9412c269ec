import { clamp, smoothstep, TWO_PI } from "../math.js";
import type { WaveShape } from "./waveShape.js";

/** Points from behind the crest to the tip, and then back along the tube's roof to the wave's face. */
export const BACK_POINTS = 2;
export const OUTER_POINTS = 12;
const ROOF_POINTS = 6;
export const LIP_POINTS = OUTER_POINTS + ROOF_POINTS + 6;
/** The lip has landed at stage 1, and is lost in the white water by this one. */
export const LAST_LIP_STAGE = 1.4;
/** The roof follows the lip for this share of its length from the tip, and then curls down to the face. */
const ROOF_SHARE = 0.62;

/**
 * The water that a plunging breaker throws, cut across its crest. Its top is the path of a jet, which lands about 0.8 of the wave's
 * height ahead of the face. The queried surface has one height at each place, so the lip is apart from it.
 */
export class LipSection {
  public height = 0.5;
  public stage = 0.5;
  public plunge = 0.5;
  /** From the crest to the trough ahead, in metres. */
  public run = 0.5;
  public peakedness = 0.5;

  /** Pairs of metres ahead of the crest and over it. Set by `form`. */
  public readonly points = new Float64Array(2 * LIP_POINTS);

  public copy({ height, stage, plunge, front, wavenumber, peakedness }: WaveShape): void {
    this.height = height;
    this.stage = stage;
    this.plunge = plunge;
    this.run = (front * TWO_PI) / wavenumber;
    this.peakedness = peakedness;
  }

  /** True from when the lip overhangs the face until it is lost. */
  public get hasTube(): boolean {
    return this.plunge > 0.5 && this.stage > 0.35 && this.stage < 1.2;
  }

  public form(): void {
    const { points, height } = this;
    const thrown = clamp(this.stage + 0.1, 0.02, 1.1);
    const reach = height * (0.85 + 0.55 * this.plunge);
    const root = 0.19 * height * Math.min(0.2 + 1.6 * thrown, 1);
    let at = 0;
    for (let point = BACK_POINTS; point > 0; point--) {
      points[at++] = -height * (0.1 + 0.3 * point);
      points[at++] = 0.02 * height * (1 - point / BACK_POINTS);
    }
    const steps = OUTER_POINTS - BACK_POINTS - 1;
    for (let point = 0; point <= steps + ROOF_POINTS; point++) {
      const isRoof = point > steps;
      const share = isRoof ? 1 - (ROOF_SHARE * (point - steps - 0.9)) / (ROOF_POINTS - 0.9) : point / steps;
      const flight = thrown * share;
      const forward = reach * (1.5 - flight);
      const upward = height * (0.3 - 2.5 * flight);
      const inward = isRoof ? (root * (1.3 - share)) / Math.sqrt(forward * forward + upward * upward) : 0;
      points[at++] = reach * flight * (1.5 - 0.5 * flight) - 0.1 * height + inward * upward;
      points[at++] = height * (0.02 + flight * (0.3 - 1.25 * flight)) - inward * forward;
    }

    // A cubic Bézier curve leaves the roof and meets the face, each along its own slope.
    const drop = 0.15 + 0.55 * smoothstep(0, 0.8, thrown);
    const roofAhead = points[at - 2];
    const footAhead = Math.min((this.run * Math.acos(2 * (1 - drop) ** (1 / this.peakedness) - 1)) / Math.PI, 0.45 * height);
    const footOver = -drop * height;
    const roofOver = points[at - 1];
    const span = Math.max(roofAhead - 0.6 * footAhead, 0);
    const roofSlope = (roofOver - points[at - 3]) / (points[at - 4] - roofAhead + 1e-9);
    const left = LIP_POINTS - at / 2;
    for (let point = 1; point <= left; point++) {
      const t = point / left;
      const w1 = 3 * t * (1 - t) * (1 - t);
      const w2 = 3 * t * t * (1 - t);
      const w3 = t * t * t;
      const toFoot = w2 + w3;
      points[at++] = roofAhead + toFoot * (footAhead - roofAhead) - 0.7 * span * w1 - 0.25 * footAhead * w2;
      points[at++] = roofOver + toFoot * (footOver - roofOver) + 0.5 * span * roofSlope * w1 + 0.6 * (roofOver - footOver) * w2;
    }
  }

  /** The height of the tube's roof over the crest, some metres ahead of it. NaN where it has none. It follows `form`. */
  public roofAt(ahead: number): number {
    const { points } = this;
    for (let at = 2 * OUTER_POINTS; at + 2 < points.length; at += 2) {
      const share = (ahead - points[at]) / (points[at + 2] - points[at]);
      if (share >= 0 && share <= 1) return points[at + 1] + share * (points[at + 3] - points[at + 1]);
    }
    return NaN;
  }
}
