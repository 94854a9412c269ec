import { clamp, GRAVITY, type XYZ } from "../math.js";
import type { Hull } from "./hull.js";
import { WATER_DENSITY } from "./hullParticulars.js";
import { Immersion } from "./immersion.js";
import { Vector, type RigidBody } from "./rigidBody.js";
import { ENTRIES, HEIGHT, SLOPE_ACROSS, SLOPE_ALONG, TICK, type WaterPatch } from "./waterPatch.js";

const VERTICAL_DRAG = 0.5;
const SIDEWAYS_DRAG = 1;
/** Side force from leeway, beyond what a slender wing gives: rudder, skeg and separated flow. */
const EXTRA_LIFT = 0.3;
/** A strip has all its added mass once it displaces this share of what it does at rest. */
const FULLY_WET = 0.6;
/** Sway is slow if it lasts this many times √(B / g). This share of its linear damping is then taken off. */
const SLOW_SWAYS = 3;
const SLOW_SHARE = 0.93;

/** Translation along one axis, coupled to rotation through the strips' distances from the centre of gravity. */
class CoupledInertia {
  public mass = 0.5;
  public moment = 0.5;
  public inertia = 0.5;
}

/**
 * The equations of motion of a hull in waves, in its own axes. Buoyancy is that of the true immersed volume under the
 * felt surface. Added mass, wave memory and the terms for forward speed act on each strip's motion relative to the water,
 * as in Salvesen, Tuck and Faltinsen (1970).
 */
export class StripTheory {
  /** Of one step, and the time of its start since the start of the tick. */
  public seconds = 0.5;
  public elapsed = 0.5;
  public gravity = GRAVITY;
  /** Scales the hull's own weight, as a physics body's gravity factor does. */
  public weightShare = 1;
  /** The water's level velocity in the body's frame. */
  public readonly flow = new Vector();
  /** Speed through the water beyond what the body's own velocity gives. */
  public headway = 0.5;
  /** Other loads for the next step: a force in the body's frame, and a torque in the hull's axes. The step clears them. */
  public readonly force = new Vector();
  public readonly torque = new Vector();
  /** For each strip, the state of its wave memory and that state's rate. */
  public readonly memory: Float64Array;
  /** For each strip, the share of its added mass that it had at the last step. */
  public readonly wetShares: Float64Array;
  /** Displaced volume over that at rest. */
  public wetness = 1;
  /** From 0 to 1: how far a planing hull's own laws have taken the place of these. */
  public planing = 0;
  /** Scales each strip's buoyancy. */
  public readonly buoyancyShares: Float64Array;
  /** Of water aboard. */
  public extraMass = 0;
  /**
   * The slow parts of the sway and of the rate of yaw. They make no waves, so the damping that stands for those leaves them alone.
   * Only a hull that manoeuvres has any.
   */
  public slowSway = 0;
  public slowYaw = 0;
  public manoeuvres = false;

  private readonly _immersion = new Immersion();
  // In the hull's axes.
  private readonly _load = new Vector();
  private readonly _across = new Vector();
  private readonly _along = new Vector();
  private readonly _stream = new Vector();
  private readonly _vertical = new CoupledInertia();
  private readonly _sideways = new CoupledInertia();
  private readonly _scratch = new Vector();
  private _speed = 0.5;
  private _theorySpeed = 0.5;
  private _surfaceRollRate = 0.5;

  public constructor(
    private readonly _hull: Hull,
    private readonly _body: RigidBody,
    private readonly _water: WaterPatch,
  ) {
    this.memory = new Float64Array(2 * _hull.strips.length);
    this.wetShares = new Float64Array(_hull.strips.length);
    this.buoyancyShares = new Float64Array(_hull.strips.length).fill(1);
    this._immersion.thickness = _hull.spacing;
  }

  /** Forgets the water's past. */
  public reset(): void {
    this.memory.fill(0);
    this.wetShares.fill(1);
    this.slowSway = this.slowYaw = 0;
  }

  /** Changes the body's velocities by one step's loads. */
  public accelerate(): void {
    const { _hull: hull, _body: body, _scratch: scratch, _stream: stream, _along: along, force, flow } = this;
    force.y -= hull.mass * this.gravity * this.weightShare;
    this._toHull(force, this._load);
    this._toHull(body.along, along);
    scratch.x = body.along.z;
    scratch.y = 0;
    scratch.z = -body.along.x;
    this._toHull(scratch, this._across);

    scratch.x = flow.x - body.velocity.x;
    scratch.y = -body.velocity.y;
    scratch.z = flow.z - body.velocity.z;
    const ownSpeed = -scratch.x * body.along.x - scratch.z * body.along.z;
    this._speed = ownSpeed + this.headway;
    this._theorySpeed = (1 - this.planing) * clamp(this._speed, -hull.topTheorySpeed, hull.topTheorySpeed);
    this._toHull(scratch, stream);
    stream.y += (ownSpeed - this._theorySpeed) * along.y;
    if (this.manoeuvres) {
      const share =
        this.seconds / (this.seconds + SLOW_SWAYS * Math.sqrt(Math.max(hull.hydrostatics.beam, hull.hydrostatics.draft) / GRAVITY));
      this.slowSway += share * (stream.x - this.slowSway);
      this.slowYaw += share * (body.spin.y - this.slowYaw);
    }

    this._addStrips();
    this._solve();
    force.x = force.y = force.z = this.torque.x = this.torque.y = this.torque.z = 0;
  }

  private _toHull(from: XYZ, to: XYZ): void {
    const { side, up, bow } = this._body;
    to.x = from.x * side.x + from.y * side.y + from.z * side.z;
    to.y = from.x * up.x + from.y * up.y + from.z * up.z;
    to.z = from.x * bow.x + from.y * bow.y + from.z * bow.z;
  }

  private _addStrips(): void {
    const { _hull: hull, _water: water, _immersion: immersion, _load: load, _across: across, _along: along, _stream: stream } = this;
    const { _vertical: vertical, _sideways: sideways, _theorySpeed: theorySpeed, torque, memory, seconds, gravity } = this;
    const { side, up, bow, spin, origin } = this._body;
    const { strips, centre } = hull;
    const { from, to } = water;
    const share = this.elapsed / TICK;
    const lift = Math.abs(this._speed) * (EXTRA_LIFT + Math.min((Math.PI * hull.hydrostatics.draft) / hull.hydrostatics.length, 1));
    // What a planing hull meets as it runs over the waves is in its own lift already.
    const felt = 1 - 0.8 * this.planing;
    let volume = 0;
    let slopeChange = 0;
    vertical.mass = vertical.moment = vertical.inertia = sideways.mass = sideways.moment = sideways.inertia = 0;

    for (let index = 0, at = 0; index < strips.length; index++, at += ENTRIES) {
      const strip = strips[index];
      const { z } = strip.section;
      const arm = z - centre.z;
      const height = from[at + HEIGHT] + share * (to[at + HEIGHT] - from[at + HEIGHT]);
      const slopeAcross = from[at + SLOPE_ACROSS] + share * (to[at + SLOPE_ACROSS] - from[at + SLOPE_ACROSS]);
      const slopeAlong = from[at + SLOPE_ALONG] + share * (to[at + SLOPE_ALONG] - from[at + SLOPE_ALONG]);
      const slopeX = slopeAcross * across.x + slopeAlong * along.x;
      const slopeY = slopeAcross * across.y + slopeAlong * along.y;

      // Pressure pushes along the felt surface's normal, which is what makes a hull surge and sway.
      immersion.depth = height - origin.y - z * bow.y + slopeAlong * z * (along.z - water.spread);
      immersion.byX = slopeX - side.y;
      immersion.byY = slopeY - up.y;
      immersion.byZ = slopeAcross * across.z + slopeAlong * along.z - bow.y;
      immersion.measure(strip.outline);
      const weight = water.density * gravity * this.buoyancyShares[index];
      const pushX = -weight * immersion.byX;
      const pushY = -weight * immersion.byY;
      const pushZ = -weight * immersion.byZ;
      const momentX = immersion.momentX - centre.x * immersion.volume;
      const momentY = immersion.momentY - centre.y * immersion.volume;
      const momentZ = immersion.momentZ + arm * immersion.volume;
      volume += immersion.volume;
      load.x += pushX * immersion.volume;
      load.y += pushY * immersion.volume;
      load.z += pushZ * immersion.volume;
      torque.x += momentY * pushZ - momentZ * pushY;
      torque.y += momentZ * pushX - momentX * pushZ;
      torque.z += momentX * pushY - momentY * pushX;
      if (strip.waterplaneArea === 0) continue;

      const wet = Math.min(immersion.volume / (FULLY_WET * strip.volume), 1);
      const waterAcceleration = felt * water.acceleration[index];
      const rise = felt * water.rise[index] + waterAcceleration * (this.elapsed - TICK / 2);
      slopeChange += strip.volume * (to[at + SLOPE_ACROSS] - from[at + SLOPE_ACROSS]);

      const inflowY = stream.y + rise * up.y + spin.x * arm;
      const { gain, decay, stiffness } = strip.memory;
      const remembered = memory[2 * index];
      const lastRate = memory[2 * index + 1];
      const rate =
        (lastRate * (1 - 0.5 * seconds * decay) + seconds * (wet * inflowY - stiffness * remembered)) / (1 + 0.5 * seconds * decay);
      memory[2 * index] = remembered + seconds * rate;
      memory[2 * index + 1] = rate;
      // Water that a strip meets on its way in has to be brought up to its speed (von Kármán's impact).
      const impact = (Math.max(wet - this.wetShares[index], 0) * strip.heaveMass) / seconds;
      this.wetShares[index] = wet;
      const dragY = impact + wet * 0.5 * WATER_DENSITY * VERTICAL_DRAG * strip.waterplaneArea * Math.abs(inflowY);
      const inflowRateY = waterAcceleration * up.y - GRAVITY * slopeY - theorySpeed * spin.x * along.z;
      const forceY = wet * (strip.heaveMass * inflowRateY + 0.5 * gain * (lastRate + rate)) + dragY * inflowY;
      load.y += forceY;
      // Under way, each strip hands the water's momentum on to the one behind it.
      torque.x -= arm * forceY + theorySpeed * wet * (strip.heaveMass * inflowY + gain * remembered);
      // Drag is taken at the end of the step, so that no speed can make it unstable.
      const massY = wet * strip.heaveMass + seconds * dragY;
      vertical.mass += massY;
      vertical.moment -= massY * arm;
      vertical.inertia += massY * arm * arm;

      const inflowX = stream.x + rise * side.y - spin.y * arm;
      const sideArea = (strip.sideArea * immersion.volume) / strip.volume;
      const dragX = hull.swayDamping * immersion.volume + 0.5 * WATER_DENSITY * sideArea * (SIDEWAYS_DRAG * Math.abs(inflowX) + lift);
      const slowDrag = SLOW_SHARE * hull.swayDamping * immersion.volume * (this.slowSway - this.slowYaw * arm);
      const forceX = wet * strip.swayMass * (waterAcceleration * side.y - GRAVITY * slopeX) + dragX * inflowX - slowDrag;
      const massX = wet * strip.swayMass + seconds * dragX;
      load.x += forceX;
      torque.y += arm * forceX;
      sideways.mass += massX;
      sideways.moment += massX * arm;
      sideways.inertia += massX * arm * arm;
      load.z += ((wet * hull.surgeMass * strip.volume) / hull.volume) * (waterAcceleration * bow.y - GRAVITY * slopeAlong * along.z);
    }
    this.wetness = volume / hull.volume;
    this._surfaceRollRate = (along.z * slopeChange) / (hull.volume * TICK);
  }

  private _solve(): void {
    const { _hull: hull, _load: load, _vertical: vertical, _sideways: sideways, torque, seconds } = this;
    const { side, up, bow, spin, velocity } = this._body;
    const { inertia } = hull;
    const mass = hull.mass + this.extraMass;
    const wet = Math.min(this.wetness / FULLY_WET, 1);
    torque.x += (inertia.y - inertia.z) * spin.y * spin.z - wet * hull.pitchDamping * spin.x;
    torque.y += (inertia.z - inertia.x) * spin.z * spin.x;
    torque.z += (inertia.x - inertia.y) * spin.x * spin.y;

    const rollRate = spin.z - this._surfaceRollRate;
    const rollDrag = wet * (hull.rollDamping + hull.rollDrag * Math.abs(rollRate));
    spin.z += (seconds * (torque.z - rollDrag * rollRate)) / (inertia.z + wet * hull.rollAddedInertia + 0.5 * seconds * rollDrag);

    const inflowZ = this._stream.z + this._water.rise[hull.strips.length >> 1] * bow.y;
    const dragZ = (1 - this.planing) * this.wetness * (hull.surgeDamping + hull.resistance * Math.abs(inflowZ));
    const changeZ = (seconds * (load.z + dragZ * inflowZ)) / (mass + wet * hull.surgeMass + seconds * dragZ);

    const stepY = seconds / ((mass + vertical.mass) * (inertia.x + vertical.inertia) - vertical.moment * vertical.moment);
    const changeY = stepY * (load.y * (inertia.x + vertical.inertia) - torque.x * vertical.moment);
    spin.x += stepY * (torque.x * (mass + vertical.mass) - load.y * vertical.moment);

    const stepX = seconds / ((mass + sideways.mass) * (inertia.y + sideways.inertia) - sideways.moment * sideways.moment);
    const changeX = stepX * (load.x * (inertia.y + sideways.inertia) - torque.y * sideways.moment);
    spin.y += stepX * (torque.y * (mass + sideways.mass) - load.x * sideways.moment);

    velocity.x += changeX * side.x + changeY * up.x + changeZ * bow.x;
    velocity.y += changeX * side.y + changeY * up.y + changeZ * bow.y;
    velocity.z += changeX * side.z + changeY * up.z + changeZ * bow.z;
  }
}
