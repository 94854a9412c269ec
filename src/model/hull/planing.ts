import { clamp, GRAVITY, smoothstep } from "../math.js";
import { WATER_DENSITY } from "./hullParticulars.js";
import type { Vessel } from "./vessel.js";
import { ENTRIES, HEIGHT, SLOPE_ACROSS, TICK } from "./waterPatch.js";

const DEGREES = 180 / Math.PI;
/** Of sea water, in m²/s, and the ITTC's allowance for roughness. */
const VISCOSITY = 1.19e-6;
const ROUGHNESS = 0.0004;
/** Between these beam Froude numbers, Savitsky's equations take over from buoyancy. */
const FIRST_SPEED = 0.6;
const FULL_SPEED = 1.6;
const LEAST_TRIM = 0.008;
/** In lengths of the hull. */
const LONGEST_KEEL = 1.3;
/** By feel: the lift of a bow that digs in, and the damping that keeps a hull from porpoising. */
const BOW_LIFT = 0.03;
const PITCH_DAMPING = 5;
/** Also by feel: the trim past which a crew leans against it. */
const HIGHEST_TRIM = 0.1;
/** In weights. A slam lifts no harder. */
const MOST_LIFT = 3;
/** By feel: the radius of a slow turn at one radian of helm in lengths, the hardest turn in g, and the share of its angle that it banks. */
const TURNING_RADIUS = 1.1;
const HARDEST_TURN = 0.7;
/** A craft this many metres long turns harder by one more g, since its rider leans. */
const NIMBLE_LENGTH = 3;
const BANK = 0.55;
/** In rad/s. It sets the time step. */
export const PLANING_FREQUENCY = 30;

/** The lift, drag and steering of a planing hull, by Savitsky's (1964) equations for a prismatic bottom, on the water's local plane. */
export class Planing {
  /** Inputs: through the water, ahead and towards +x, and the helm. */
  public speed = 0.5;
  public sideSpeed = 0.5;
  public rudder = 0.5;
  /** From 0 to 1: how far the hull is planing, whether it is in the water or has left it. */
  public share = 0;
  /** From 0 to 1: how firmly its stern is in the water. */
  public grip = 0;

  public constructor(
    private readonly _vessel: Vessel,
    private readonly _deadrise: number,
  ) {}

  /** Adds to the next step's loads. */
  public push(): void {
    const { hull, body, theory, water } = this._vessel;
    const { length, beam, draft } = hull.hydrostatics;
    const { origin, up, bow, side, spin, velocity } = body;
    const { strips, spacing, centre, mass } = hull;
    const { from, to } = water;
    const speed = Math.max(this.speed, 0.01);
    const froude = speed / Math.sqrt(GRAVITY * beam);

    const middle = strips.length >> 1;
    const elapsed = theory.elapsed / TICK;
    const aftRise = to[HEIGHT] - from[HEIGHT];
    const middleRise = to[ENTRIES * middle + HEIGHT] - from[ENTRIES * middle + HEIGHT];
    const aft = from[HEIGHT] + elapsed * aftRise;
    const slope = (from[ENTRIES * middle + HEIGHT] + elapsed * middleRise - aft) / (middle * spacing * water.spread);
    const trim = Math.asin(clamp(bow.y, -1, 1)) - Math.atan(slope);
    const transom = strips[0].section.z - spacing / 2;
    const depth = aft - (slope * spacing) / 2 - (origin.y + transom * bow.y - draft * up.y);
    // A hull that is nearly level is wet from end to end. It is taken as one with just enough trim for that, and a bow that is too deep.
    const sine = Math.min(Math.max(Math.sin(trim), LEAST_TRIM, depth / (LONGEST_KEEL * length)), 1);
    const bowDepth = Math.max(depth - 0.85 * length * Math.sin(trim), 0) - Math.max(depth - 0.85 * length * sine, 0);
    const keel = Math.max(depth, 0) / sine;

    // A hull that is buried or on its side floats as any other.
    const isBuried = smoothstep(1.5, 2.5, (theory.wetness * WATER_DENSITY * hull.volume) / mass);
    const pace = smoothstep(FIRST_SPEED, FULL_SPEED, froude) * smoothstep(0.3, 0.6, up.y);
    const share = (this.share = theory.planing = pace * (1 - isBuried));
    this.grip = smoothstep(-0.9 * draft, 0.1 * draft, depth);
    for (let index = 0; index < strips.length; index++) {
      const fromTransom = (index + 0.5) * spacing;
      // The pressure falls to the air's at a dry transom (Garme 2005), which is what first lifts the bow.
      const nearTransom = Math.tanh((2.5 * fromTransom) / (0.34 * beam * froude));
      const isPlaning = 1 - smoothstep(keel + spacing, keel + 3 * spacing, fromTransom);
      theory.buoyancyShares[index] = (1 - share * isPlaning) * (1 - pace * isPlaning * (1 - nearTransom));
    }
    if (pace === 0) return;

    // The spray root sweeps back from the keel to the chines.
    const sweep = Math.tan(this._deadrise) / (Math.PI * sine);
    const wetted = keel / beam > sweep ? keel / beam - sweep / 2 : (keel / beam) ** 2 / (2 * sweep + 1e-9);
    const pressureCentre =
      Math.max(wetted, keel / beam / 2) * beam * (0.75 - 1 / ((5.21 * froude * froude) / (wetted * wetted + 1e-9) + 2.39));
    const arm = transom + Math.min(pressureCentre, 0.85 * length) - centre.z;
    // Water that rises against the bottom adds to its angle of attack.
    const sinking = (aftRise + middleRise) / (2 * TICK) - velocity.y + spin.x * arm;
    const attack = clamp(Math.asin(sine) + sinking / speed, 0, 0.2) * DEGREES;
    const flat = attack ** 1.1 * (0.012 * Math.sqrt(wetted) + (0.0055 * wetted ** 2.5) / (froude * froude));
    const coefficient = Math.max(flat - 0.0065 * this._deadrise * DEGREES * flat ** 0.6, 0.4 * flat);
    const pressure = 0.5 * WATER_DENSITY * speed * speed * beam * beam;
    const lift = share * Math.min(coefficient * pressure, MOST_LIFT * mass * GRAVITY);
    const bowLift =
      share * Math.min(WATER_DENSITY * beam * bowDepth * (0.3 * GRAVITY * length + BOW_LIFT * speed * speed), 2 * mass * GRAVITY);
    const reynolds = Math.max((speed * wetted * beam) / VISCOSITY, 1e5);
    const friction = (share * (0.075 / (Math.log10(reynolds) - 2) ** 2 + ROUGHNESS) * pressure * wetted) / Math.cos(this._deadrise);

    // The keel and the chines hold it in a turn, and it banks into that.
    const hold = pace * this.grip;
    const rate = Math.min(2.5 * Math.sqrt(GRAVITY / length), 0.3 / theory.seconds);
    const hardest = GRAVITY * (HARDEST_TURN + Math.min(NIMBLE_LENGTH / length, 1.2));
    const fastest = (hardest * Math.abs(this.rudder)) / (0.61 * speed);
    const turn = clamp((speed * this.rudder) / (TURNING_RADIUS * length), -fastest, fastest);
    const yawRate = spin.x * side.y + spin.y * up.y + spin.z * bow.y;
    const steering = hold * rate * (turn - yawRate);
    const sideways = -hold * mass * clamp(rate * this.sideSpeed, -hardest, hardest);
    const slopeAcross = from[SLOPE_ACROSS] + elapsed * (to[SLOPE_ACROSS] - from[SLOPE_ACROSS]);
    const list = Math.atan2(side.y, up.y) - 0.5 * Math.atan(slopeAcross) + BANK * Math.atan((speed * yawRate) / GRAVITY);
    const rollRate = Math.min(2 * Math.sqrt(GRAVITY / beam), 0.3 / theory.seconds);

    const { force, torque } = theory;
    force.x += (lift + bowLift) * up.x - friction * bow.x + sideways * body.along.z;
    force.y += (lift + bowLift) * up.y - friction * bow.y;
    force.z += (lift + bowLift) * up.z - friction * bow.z - sideways * body.along.x;
    torque.x += hull.inertia.x * (steering * side.y - pace * PITCH_DAMPING * rate * (spin.x - yawRate * side.y));
    const lean = Math.max(Math.min(trim, bow.y) - HIGHEST_TRIM, 0) + (1 - this.grip) * Math.min(bow.y - HIGHEST_TRIM / 2, 0);
    torque.x += hull.inertia.x * pace * 3 * rate * rate * lean;
    torque.x -= arm * lift + (transom + 0.75 * length - centre.z) * bowLift;
    torque.y += hull.inertia.y * steering * up.y;
    torque.z -= (hull.inertia.z + hull.rollAddedInertia) * rollRate * (hold * rollRate * list + pace * 1.2 * (spin.z - yawRate * bow.y));
  }
}
