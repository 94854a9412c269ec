/** amplitude · sin(2π · time / period + phase), in metres or radians. */
export interface Oscillation {
  amplitude: number;
  period: number;
  phase?: number;
}

/** Motions that take the place of the waves'. Up, bow up, starboard down, ahead, to starboard and bow to starboard are positive. */
export interface MotionScript {
  heave?: Oscillation;
  pitch?: Oscillation;
  roll?: Oscillation;
  surge?: Oscillation;
  sway?: Oscillation;
  yaw?: Oscillation;
}

/** Largest sizes, in metres and radians. */
export interface MotionLimits {
  heave?: number;
  pitch?: number;
  roll?: number;
}

/** In m², and the height of its centre of effort above the waterline. */
export interface Sail {
  area: number;
  height: number;
}

/** What a vessel reads at each step. `null` stands for none. */
export interface VesselSettings {
  speed: number;
  heading: number;
  acceleration: number | null;
  turnRate: number | null;
  drifts: "surf" | "always" | "never";
  amphibious: boolean;
  canCapsize: boolean;
  script: MotionScript | null;
  limits: MotionLimits | null;
  landingLimits: { pitch?: number; roll?: number };
  throttle: number;
  rudder: number;
  maxThrust: number | null;
  sails: readonly Sail[];
  sailAngle: number | null;
  sailShare: number;
  windage: number;
  canSwamp: boolean;
  collides: boolean;
}
