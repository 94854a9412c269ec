// shaders/surf/waveShape.glsl is this file's twin: keep the two alike.

import { Angle, GRAVITY, TWO_PI } from "../math.js";

/** Breakers spill below the first Iribarren number, surge above the second, and plunge between (Battjes 1974). */
export const PLUNGING_FROM = 0.5;
export const SURGING_FROM = 3.3;
/** Swash is a sheet this much thinner than the wedge that a level surface would make. */
export const SWASH_THICKNESS = 0.3;
/** The share of a period that the uprush takes. */
const UPRUSH = 0.24;
/** At this Ursell number a crest has gained half of this peakedness, as a cnoidal wave's does. */
const SOLITARY_URSELL = 650;
const SOLITARY_PEAKEDNESS = 45;
/** A breaker is higher by this share for each unit of `peak`. */
const PEAK_HEIGHT = 0.45;

function ease(t: number): number {
  return t <= 0 ? 0 : t >= 1 ? 1 : t * t * (3 - 2 * t);
}

/** One wave's form at one place: a sine in deep water, then peaked, pitched forward, plunging, a bore, and swash. */
export class WaveShape {
  /** The height that the wave would have, had it not broken. */
  public unbrokenHeight = 0.5;
  /** From the bed to the mean surface, set-up and surf beat included. Negative on the beach. */
  public meanDepth = 0.5;
  public capRatio = 0.5;
  public latestStage = 0.5;
  public stageRate = 0.5;
  public iribarren = 0.5;
  /** How high this wave runs up. */
  public swash = 0.5;
  public omega = 0.5;
  /** From -0.27 to 0.27: varies along the crest, and from wave to wave. */
  public peak = 0.5;
  /** Periods since the last crest passed, from 0 to 1. */
  public age = 0.5;

  // Set by `form`.
  /** Negative while the wave steepens, 0 as it starts to break, 1 when its crest has fallen, and more in a bore. */
  public stage = 0.5;
  /** From 0 at the start of breaking to 1 in a bore. */
  public bore = 0.5;
  /** Crest to trough. */
  public height = 0.5;
  public wavenumber = 0.5;
  /** 1 for a plunging breaker, 0 for the other two. */
  public plunge = 0.5;
  /** The share of the wavelength from the crest to the trough ahead. */
  public front = 0.5;
  /** The profile is a raised cosine to this power. */
  public peakedness = 0.5;

  // Set by `trace`.
  /** From the bed to the surface. Negative where the bed is dry. */
  public waterDepth = 0.5;

  /** From 0 to 1: white water on the front of a broken wave and just behind its crest. Set by `findBreaking`. */
  public breaking = 0.5;

  private readonly _angle = new Angle();

  public form(): void {
    const { unbrokenHeight, iribarren } = this;
    const depth = Math.max(this.meanDepth, 1e-4);
    const cap = this.capRatio * depth + 1e-9;
    const excess = unbrokenHeight / cap + 1e-9;
    const stage = (this.stage = Math.min(Math.log(excess) / this.stageRate, this.latestStage));
    const bore = (this.bore = ease(stage / 1.6));
    const height = Math.min(unbrokenHeight, cap) * (1 + ease(1 + stage / 1.5) * (0.08 * (1 - bore) + PEAK_HEIGHT * this.peak));

    // Within 2 % of the dispersion relation, which is plenty for a shape.
    const deepKh = (this.omega * this.omega * depth) / GRAVITY;
    const kh = deepKh * Math.sqrt(1 + 1 / (deepKh * (1 + deepKh * (0.6667 + deepKh * (0.3556 + 0.25 * deepKh)))));
    this.wavenumber = kh / depth;
    const steepness = (height * this.wavenumber) / TWO_PI;
    const ursell = (TWO_PI * TWO_PI * height) / (depth * kh * kh);
    const cnoidal = 1 + 4.7 * steepness + (5 * ursell) / (ursell + 130);
    const usual = cnoidal + (2.7 - cnoidal) * bore;
    // A long wave ends as a narrow, almost solitary crest, which stands higher for the same energy (Svendsen 1984).
    const cubed = (ursell / SOLITARY_URSELL) ** 3;
    const peakedness = (this.peakedness = usual + (SOLITARY_PEAKEDNESS * cubed * (1 - bore)) / (1 + cubed));
    const usualVariance = 1 / Math.sqrt(Math.PI * (2 * usual + 0.273)) - 1 / (Math.PI * (usual + 0.273));
    const variance = 1 / Math.sqrt(Math.PI * (2 * peakedness + 0.273)) - 1 / (Math.PI * (peakedness + 0.273));
    this.height = height * Math.sqrt(usualVariance / variance);

    // The front's run over its rise: a pitched wave, then the wall of a breaker, then the roller of a bore.
    this.plunge = ease((iribarren - 0.25) / 0.25) * (1 - ease((iribarren - SURGING_FROM) / 0.7));
    const wall = 6 - 4.8 * this.plunge;
    const run = wall + (3.9 - wall) * ease((stage - 0.7 - 0.35 * this.plunge) / 0.9);
    const pitched = 0.5 - 0.27 * ease((height / depth - 0.15) / 0.55);
    const breaking = Math.min(Math.max(run * steepness * Math.sqrt(peakedness / usual), 1e-3), pitched);
    const easing = 1 - ease(1 + stage / 1.8);
    this.front = breaking + (pitched - breaking) * easing * easing;
  }

  /** Follows a change of `age`. */
  public trace(): void {
    const { age, front, peakedness } = this;
    const fromCrest = age < 1 - front ? age / (1 - front) : (1 - age) / front;
    this._angle.turns = fromCrest / 2;
    this._angle.update();
    const profile = Math.exp(peakedness * Math.log(0.5 + 0.5 * this._angle.cos + 1e-12));
    const meanOfProfile = 1 / Math.sqrt(Math.PI * (peakedness + 0.273));
    const wave = this.meanDepth + this.height * (profile - meanOfProfile);

    const sinceToe = age + front - Math.floor(age + front);
    const rush = sinceToe < UPRUSH ? 1 - (1 - sinceToe / UPRUSH) ** 2 : 1 - ease((sinceToe - UPRUSH) / (1 - UPRUSH));
    const sheet = SWASH_THICKNESS * (this.meanDepth + this.swash * rush);
    this.waterDepth = Math.max(wave, sheet);
  }

  /** It eases by hand, because the numbers passed to `ease` are allocated wherever the engine does not inline it. */
  public findBreaking(): void {
    const { age, front } = this;
    const far = Math.min(Math.max(age < 1 - front ? age / 0.14 : ((1 - age) / front - 0.6) / 0.4, 0), 1);
    const broken = Math.min(Math.max(0.15 + this.stage / 0.6, 0), 1);
    const left = Math.min(Math.max(this.height / (0.02 * this.unbrokenHeight + 1e-9), 0), 1);
    const nearCrest = 1 - far * far * (3 - 2 * far);
    this.breaking = this.waterDepth > 0 ? broken * broken * (3 - 2 * broken) * nearCrest * (left * left * (3 - 2 * left)) : 0;
  }
}
