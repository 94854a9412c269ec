import { clamp, GRAVITY, lerp, smoothstep, wrapAngle } from "../math.js";
import { WATER_DENSITY } from "./hullParticulars.js";
import { pullLines } from "./moorings.js";
import { Planing, PLANING_FREQUENCY } from "./planing.js";
import type { Vessel } from "./vessel.js";
import { WindLoads } from "./windLoads.js";

export const MAX_RUDDER = 0.61;
/** Rudder area over length × draft, times its lift for each radian: that of a ship, and what a beamy boat adds. */
const RUDDER_LIFT = 0.058;
const BOAT_RUDDER_LIFT = 0.45;
/** The share of the thrust that each radian of rudder turns sideways. */
const PROPELLER_WASH = 0.5;
/** Wave resistance is half way up its hump at this Froude number. On top, it is this share of the weight over the slenderness squared. */
const HUMP_FROUDE = 0.48;
const HUMP_HEIGHT = 3;
/** By default, a planing hull's thrust is this share of its weight. */
const PLANING_THRUST = 0.26;
/** A craft this many metres long has twice that. */
const SPRIGHTLY_LENGTH = 0.9;
const MAX_HEELING_TURN = 0.15 * GRAVITY;

/** What drives and steers a hull that is free to move: its engine, rudder, resistance, bottom, sails and lines. */
export class Handling {
  public readonly planing: Planing | null;
  public readonly wind: WindLoads;
  /** The fastest motion that it adds, in rad/s. */
  public readonly frequency: number;
  /** Through the water. */
  private _speed = 0.5;
  private readonly _hump: number;

  public constructor(private readonly _vessel: Vessel) {
    const { hydrostatics, mass } = _vessel.hull;
    const { length, beam, deadrise } = hydrostatics;
    this.planing = deadrise === undefined ? null : new Planing(_vessel, deadrise);
    this.wind = new WindLoads(_vessel);
    this.frequency = this.planing ? PLANING_FREQUENCY : 0;
    // A blunt body's drag is in the strips' own.
    const slenderness = Math.max(length / Math.cbrt(mass / WATER_DENSITY), 4.5);
    this._hump = ((HUMP_HEIGHT * mass * GRAVITY) / slenderness ** 2) * (1 - smoothstep(0.45, 0.7, beam / length));
    _vessel.theory.manoeuvres = beam < 0.6 * length;
  }

  /** With the throttle full ahead, in newtons. */
  public get maxThrust(): number {
    const { hull, settings } = this._vessel;
    if (settings.maxThrust !== null) return settings.maxThrust;
    const { length, blockCoefficient } = hull.hydrostatics;
    // Ships are built as full as their speed allows (Alexander's relation), and boats are driven to their hull speed.
    const froude = lerp(0.4, clamp((1.08 - blockCoefficient) / 1.68, 0.14, 0.4), smoothstep(20, 100, length));
    const speed = Math.max(froude * Math.sqrt(GRAVITY * length), 1.2 * Math.abs(settings.speed));
    return Math.max(
      this._resistanceAt(speed),
      this.planing ? PLANING_THRUST * (1 + Math.min(SPRIGHTLY_LENGTH / length, 1)) * hull.mass * GRAVITY : 0,
    );
  }

  /** Sets the water's flow for the steps of a tick. In the surf its velocity holds the longshore current and the bores already. */
  public feelFlow(): void {
    const { water, theory } = this._vessel;
    const { surfShare, centre, currentX, currentZ } = water;
    theory.headway = 0;
    theory.flow.x = water.flowX + currentX + (1 - surfShare) * (centre.drift.x - currentX) + surfShare * water.layerFlowX;
    theory.flow.z = water.flowZ + currentZ + (1 - surfShare) * (centre.drift.z - currentZ) + surfShare * water.layerFlowZ;
  }

  /** Adds to the next step's loads. */
  public push(): void {
    const { _vessel: vessel, planing, wind } = this;
    const { hull, settings, theory } = vessel;
    const { velocity, spin, side, up, bow, along } = vessel.body;
    const { force, torque, flow } = theory;
    const { length, beam, draft, metacentricHeight, blockCoefficient } = hull.hydrostatics;
    const speed = (this._speed = wind.speed = (velocity.x - flow.x) * along.x + (velocity.z - flow.z) * along.z);
    wind.sideSpeed = (velocity.x - flow.x) * along.z - (velocity.z - flow.z) * along.x;
    let thrust = settings.throttle === 0 ? 0 : settings.throttle * this.maxThrust;
    let { rudder } = settings;
    if (settings.speed !== 0) {
      const { maxThrust } = this;
      const lag = settings.speed - (velocity.x * along.x + velocity.z * along.z);
      const resistance = planing
        ? Math.min(this._resistanceAt(Math.abs(speed)), 0.15 * hull.mass * GRAVITY)
        : this._resistanceAt(Math.abs(speed));
      thrust = clamp(Math.sign(speed) * resistance + hull.mass * lag, -maxThrust, maxThrust);
      const error = wrapAngle(settings.heading - Math.atan2(along.x, along.z)) - spin.y * Math.sqrt(length / GRAVITY);
      rudder = Math.sign(settings.speed) * clamp(4 * error, -MAX_RUDDER, MAX_RUDDER);
    }
    if (planing) {
      planing.speed = speed;
      planing.sideSpeed = wind.sideSpeed;
      planing.rudder = rudder;
      planing.push();
    }
    wind.push();
    if (vessel.lines.length > 0) pullLines(vessel);

    // Out of the water, capsized or sunk, propeller and rudder have nothing to bite on.
    const bite = vessel.flooding.isSunk ? 0 : Math.max(clamp(3 * theory.wetness, 0, 1), planing?.grip ?? 0) * clamp(2 * up.y, 0, 1);
    const displacing = planing ? 1 - smoothstep(0.6, 1.6, speed / Math.sqrt(GRAVITY * beam)) : 1;
    // A full hull is less stable on its course than the strips make it, so its rudder does more.
    const fullness = 1 + 1.6 * clamp(blockCoefficient - 0.55, 0, 0.3);
    const area = fullness * (RUDDER_LIFT + BOAT_RUDDER_LIFT * Math.min(beam / length, 0.35) ** 2) * length * draft;
    const lift = displacing * bite * (0.5 * WATER_DENSITY * area * speed * Math.abs(speed) + PROPELLER_WASH * Math.max(thrust, 0)) * rudder;
    const waves = Math.sign(speed) * (1 - theory.planing) * Math.min(theory.wetness, 1) * this._waveResistance();
    const ahead = bite * thrust - 0.5 * lift * rudder - waves;
    force.x += ahead * bow.x - lift * side.x;
    force.y += ahead * bow.y - lift * side.y;
    force.z += ahead * bow.z - lift * side.z;
    torque.y += lift * (length / 2 + hull.centre.z);
    // The water that turns a ship pushes on it below its centre of gravity, so it heels outwards.
    const turning = displacing * Math.min(theory.wetness, 1) * clamp(speed * theory.slowYaw, -MAX_HEELING_TURN, MAX_HEELING_TURN);
    torque.z += hull.mass * turning * clamp(hull.centre.y + draft / 2, 0, 2 * Math.max(metacentricHeight, 0));
  }

  private _waveResistance(): number {
    const square = (this._speed * this._speed) / (HUMP_FROUDE * HUMP_FROUDE * GRAVITY * this._vessel.hull.hydrostatics.length);
    const eighth = square * square * square * square;
    return (this._hump * eighth) / (1 + eighth);
  }

  private _resistanceAt(speed: number): number {
    const { surgeDamping, resistance } = this._vessel.hull;
    const { _speed: present } = this;
    this._speed = speed;
    const waves = this._waveResistance();
    this._speed = present;
    return speed * (surgeDamping + resistance * speed) + waves;
  }
}
