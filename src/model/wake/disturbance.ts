import { fraction, GRAVITY, smoothstep, TWO_PI } from "../math.js";
import { numberOption, required, type OptionSchema } from "../options/optionSchema.js";
import type { WaveSum } from "./waveSum.js";

/** Rings of waves round one place. */
export interface Disturbance {
  kind: "splash" | "downwash";
  x: number;
  z: number;
  radius: number;
  strength: number;
  /** In sea time. */
  start: number;
}

const coordinate = /* @__PURE__ */ required(/* @__PURE__ */ numberOption(-Number.MAX_VALUE, Number.MAX_VALUE, "m", "Of the centre."));

export const DISTURBANCE_OPTIONS: OptionSchema = {
  x: coordinate,
  z: coordinate,
  radius: numberOption(0.02, 200, "m", "Of the splash's crater, or of the rotor."),
  strength: numberOption(0, 4, "", "Multiplies its waves and its foam."),
};

/** How far each kind reaches, in radii. shaders/wake/rings.glsl has the same numbers and the same waves. */
export const REACH = { splash: 16, downwash: 4 } as const;
/** In units of √(radius / g). */
const SPLASH_LIFE = 26;
/** A downwash's ripples, in radians per radius. */
const RIPPLE_WAVENUMBER = 14;

/** From 0 to 1: a splash's way through its life, or a downwash's through the period of its ripples. */
export function progressOf({ kind, radius, start }: Disturbance, now: number): number {
  const age = (now - start) * Math.sqrt(GRAVITY / radius);
  return kind === "splash" ? age / SPLASH_LIFE : fraction((age * Math.sqrt(RIPPLE_WAVENUMBER)) / TWO_PI);
}

/** No crest is higher. */
export function highestOf({ kind, radius, strength }: Disturbance): number {
  return strength * radius * (kind === "splash" ? 0.3 : 0.006);
}

export function addDisturbance(disturbance: Disturbance, now: number, sum: WaveSum): void {
  const { kind, radius } = disturbance;
  const x = (sum.x - disturbance.x) / radius;
  const z = (sum.z - disturbance.z) / radius;
  const reach = kind === "splash" ? REACH.splash : REACH.downwash;
  if (x * x + z * z >= reach * reach) return;
  const progress = progressOf(disturbance, now);
  if (!(progress >= 0 && progress < 1)) return;
  const distance = Math.sqrt(x * x + z * z) + 1e-3;
  let wavenumber = RIPPLE_WAVENUMBER;
  let amplitude = highestOf(disturbance) * (1 - smoothstep(0.5, 1, distance / reach));
  let phase: number;
  if (kind === "splash") {
    // Cauchy and Poisson's rings: each wavenumber has travelled at its group speed, and the crater favours those of its own size.
    wavenumber = ((0.5 * SPLASH_LIFE * progress) / distance) ** 2;
    phase = -wavenumber * distance;
    amplitude *= ((0.5 * wavenumber * Math.exp(1 - 0.5 * wavenumber)) / (1 + distance)) * (1 - smoothstep(0.5, 1, progress));
  } else {
    phase = wavenumber * distance - TWO_PI * progress;
    amplitude *= smoothstep(0.4, 1.2, distance);
  }
  const height = amplitude * Math.cos(phase);
  sum.height += height;
  if (!sum.wantsFlow) return;
  const frequency = Math.sqrt((GRAVITY * wavenumber) / radius);
  sum.flowX += (frequency * height * x) / distance;
  sum.flowZ += (frequency * height * z) / distance;
  sum.rise += frequency * amplitude * Math.sin(phase);
}
