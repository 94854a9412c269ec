import type { ParticleSystem } from "@babylonjs/core/Particles/particleSystem.js";
import { flagOption, numberOption, type OptionSchema } from "../../model/options/optionSchema.js";
import { invalidValue, isRecord, readOption } from "../../model/options/readOptions.js";

export interface BreakingWaveParticlesOptions {
  /** Round the observer; 150 by default. */
  radius?: number;
  /** Scales the number of particles; 1 by default. */
  density?: number;
  /** The most particles alive at once; 6000 by default. */
  capacity?: number;
  /**
   * A crest throws spray where the least eigenvalue of the displacement's Jacobian is below this. Null, the default, follows the
   * whitecaps.
   */
  peakThreshold?: number | null;
  /** Whether sharp crests throw spray, in any depth; true by default. */
  spindrift?: boolean;
  /** A system whose look takes the place of the built-in particles. It is copied, and stays the caller's. */
  template?: ParticleSystem | null;
  /** The centre of the radius. Null, the default, is the active camera. A node's `position` will do: it is read at each step. */
  observer?: { x: number; z: number } | null;
}

export type ParticleSettings = Required<BreakingWaveParticlesOptions>;

export const PARTICLE_DEFAULTS: Readonly<ParticleSettings> = {
  radius: 150,
  density: 1,
  capacity: 6000,
  peakThreshold: null,
  spindrift: true,
  template: null,
  observer: null,
};

const threshold = numberOption(-1, 1, "", "");

export const PARTICLE_OPTIONS: OptionSchema = {
  radius: numberOption(0, 2000, "m", "Round the observer. Default 150."),
  density: numberOption(0, 20, "", "Scales the number of particles. Default 1."),
  capacity: { ...numberOption(3, 200_000, "", "The most particles alive at once. Default 6000."), integer: true },
  peakThreshold: {
    kind: "custom",
    takes: "a number from -1 to 1, or null",
    description:
      "The least eigenvalue of the Jacobian below which a crest throws spray; flat water has 1. Default null, which follows the whitecaps.",
    read: (value, path) => (value === null ? null : readOption(threshold, value, path)),
  },
  spindrift: flagOption("Whether sharp crests throw spray, in any depth. Default true."),
  template: {
    kind: "custom",
    takes: "a ParticleSystem or null",
    description: "Its look takes the place of the built-in particles. Default null.",
    read(value, path) {
      if (value === null || (isRecord(value) && typeof value.recycleParticle === "function")) return value;
      throw invalidValue(path, "a ParticleSystem (not a GPU one) or null", value);
    },
  },
  observer: {
    kind: "custom",
    takes: "an object with x and z, or null",
    description: "The centre of the radius, read at each step. Default null: the active camera.",
    read(value, path) {
      if (value === null || (isRecord(value) && Number.isFinite(value.x) && Number.isFinite(value.z))) return value;
      throw invalidValue(path, "an object with finite x and z, or null", value);
    },
  },
};
