import type { HullParticulars } from "../hull/hullParticulars.js";
import { clamp, GRAVITY, smoothstep } from "../math.js";

/** The bow wave of one hull as it is now: where it stands, and how large it is. */
export class BowWave {
  /** The end of the hull that leads, and the direction in which it points. */
  public x = 0.5;
  public z = 0.5;
  public axisX = 0.5;
  public axisZ = 0.5;
  /** Through the water. 0 for a hull that is out of it. */
  public speed = 0;
  public halfBeam = 0.5;
  /** From the stem to where the waterline reaches its full breadth. */
  public entrance = 0.5;
  public height = 0;
  /** Along the hull. */
  public length = 0.5;
  /** From 0 to 1. A planing hull throws flat sheets from well aft of its stem. */
  public planing = 0;
  /** True when it is the bow that leads. */
  public isAhead = true;
}

/** From 0 to 1, by the Froude numbers of the beam and the length. */
export function planingShare({ length, beam }: HullParticulars, speed: number): number {
  return smoothstep(1, 2, speed / Math.sqrt(GRAVITY * Math.max(beam, 0.3 * length)));
}

/** The share of its length that a planing hull holds clear of the water. */
export const CLEAR_BOW = 0.42;

/** Of a hull at its resting draft. It grows as the speed's square until the beam limits it. The factors are by eye. */
export function bowWaveHeight(hull: HullParticulars, speed: number): number {
  const speedLimit = (0.3 * speed * speed) / GRAVITY;
  const beamLimit = 0.4 * hull.beam;
  return (smoothstep(0.4, 1.2, speed) * speedLimit * beamLimit) / (speedLimit + beamLimit);
}

/** The share of the length over which the waterline widens. */
export function entranceShare(hull: HullParticulars): number {
  return clamp(1.9 * (1 - (hull.waterplaneCoefficient ?? 0.77)), 0.1, 0.5);
}

/** The waterline's breadth over the beam, at a share of the entrance aft of the stem. */
export function breadthShare(aft: number): number {
  const left = 1 - clamp(aft, 0, 1);
  return 1 - left * left;
}
