import { clamp, GRAVITY, type XYZ } from "../math.js";
import type { SeaModel } from "../seaModel.js";
import type { Hull } from "./hull.js";
import { limitMotion, ScriptPlayer } from "./motionShaping.js";
import { fitRestPose } from "./restPose.js";
import { keepFromCapsizing } from "./righting.js";
import { Track } from "./track.js";
import { Vessel, type PointMotion, type TickedVessel } from "./vessel.js";
import type { VesselSettings } from "./vesselSettings.js";
import type { StateParts } from "./vesselSnapshot.js";
import { TICK } from "./waterPatch.js";

/** The helm brings a hull back to its track at this rate, in rad/s: slower than any wave, so that it leaves their motion alone. */
const HOLDING_FREQUENCY = 0.15;
const MAX_TURNING_ACCELERATION = 0.1 * GRAVITY;

/** A vessel that keeps to a track. Its body lives in the track's frame, so the body's place there is its surge and sway. */
export class SteeredVessel extends Vessel implements TickedVessel {
  public readonly track: Track;
  protected override readonly _isInWorld = false;
  private readonly _script: ScriptPlayer;

  public constructor(model: SeaModel, hull: Hull, settings: VesselSettings, starboard: number) {
    super(model, hull, settings);
    this.track = new Track(settings);
    this._script = new ScriptPlayer(starboard);
  }

  public get stateParts(): StateParts {
    return {
      ...this._commonState,
      track: [this.track, Track.State],
      theory: [this.theory, ["memory", "wetShares"]],
      script: [this._script, ["progress"]],
    };
  }

  public startAt(x: number, z: number): void {
    this.track.x = x;
    this.track.z = z;
  }

  public settle(tick: number, now: number): void {
    const { track, body, water, _to: to, _from: from, _before: before } = this;
    this.tick = tick;
    this.needsSettling = false;
    const { isSunk } = this.flooding;
    if (!isSunk) body.place(0, 0, 0);
    water.samples = 0;
    water.y = Infinity;
    this._sample(0);
    const isAground = isSunk ? this.lookout.isGrounded : fitRestPose(this.hull, water, body);
    this.bed.load = isAground ? 1 : 0;
    this.theory.reset();
    // A sample from between two ticks would give the water a false velocity.
    if (Math.abs(now - tick * TICK) > 1e-6) water.samples = 0;

    if (isAground && !this.settings.amphibious) track.speed = 0;
    track.velocityX = track.speed * Math.sin(track.course);
    track.velocityZ = track.speed * Math.cos(track.course);
    track.x -= track.velocityX * (now - tick * TICK);
    track.z -= track.velocityZ * (now - tick * TICK);
    this._script.progress = this.settings.script ? 1 : 0;
    this._compose();
    from.copyFrom(to);
    from.x -= track.velocityX * TICK;
    from.z -= track.velocityZ * TICK;
    before.blend(to, from, 2);
    this.lookout.reset(to, isAground);
  }

  public step(now: number): void {
    const { track, water, theory, body } = this;
    this._keepWatch();
    this.tick++;
    if (this._isTouching) this._moveTrackToHull();
    track.step(water, this.bed);
    this._meetWalls(TICK);
    this.bed.resistsTurning = !(this.settings.amphibious && track.speed !== 0);
    water.y = body.origin.y;
    this._sample(this.tick * TICK - now);
    if (water.samples === 2 && !this._isTouching) body.velocity.y = this._meanRise();

    const sin = Math.sin(track.course);
    const cos = Math.cos(track.course);
    theory.flow.x = water.flowX * cos - water.flowZ * sin;
    theory.flow.z = water.flowX * sin + water.flowZ * cos;
    this._integrate(0, TICK);
    this._shiftPoses();
    this._compose();
  }

  public show(): void {
    // Just after `settle`, the clock can be past the last pose.
    this._share = Math.min(Math.max(this.model._openSea.time / TICK - this.tick + 1, 0), 2);
    this.pose.blend(this._from, this._to, this._share);
    this.lookout.watchLanding(this.pose);
  }

  public skip(seconds: number): void {
    this.track.reckon(seconds, this.model, this.hull.hydrostatics);
  }

  public anchorToPose(): void {
    this.track.x -= this.track.velocityX * (1 - this._share) * TICK;
    this.track.z -= this.track.velocityZ * (1 - this._share) * TICK;
  }

  public displace(x: number, z: number, turn: number): void {
    this.track.x += x;
    this.track.z += z;
    this.track.course += turn;
    this.settings.heading += turn;
    this._displacePoses(x, z, turn);
  }

  /** Its heading is ordered, so no contact turns it. */
  public readPlanar(): void {
    const { planar, track, _to: pose } = this;
    const { velocity } = this.body;
    const sin = Math.sin(track.course);
    const cos = Math.cos(track.course);
    planar.x = planar.centreX = pose.x;
    planar.z = planar.centreZ = pose.z;
    planar.alongX = Math.sin(track.course + pose.yaw);
    planar.alongZ = Math.cos(track.course + pose.yaw);
    planar.velocityX = track.velocityX + velocity.x * cos + velocity.z * sin;
    planar.velocityZ = track.velocityZ + velocity.z * cos - velocity.x * sin;
    planar.inverseMass = 1 / this.hull.mass;
    planar.turn = planar.kickX = planar.kickZ = planar.kickTurn = planar.shiftX = planar.shiftZ = 0;
  }

  public writePlanar(seconds: number): void {
    const { planar, track } = this;
    const slowed = track.speed + planar.kickX * Math.sin(track.course) + planar.kickZ * Math.cos(track.course);
    track.x += planar.shiftX + seconds * planar.kickX;
    track.z += planar.shiftZ + seconds * planar.kickZ;
    track.velocityX += planar.kickX;
    track.velocityZ += planar.kickZ;
    track.speed = clamp(slowed, Math.min(track.speed, 0), Math.max(track.speed, 0));
    track.isBraked = true;
    if (seconds === 0) this._placePose();
  }

  public override pointMotionToRef(local: XYZ, result: PointMotion): void {
    super.pointMotionToRef(local, result);
    const { pushX, pushZ, pushTurn, pushRateX, pushRateZ } = this.track;
    const x = result.position.x - this.pose.x;
    const z = result.position.z - this.pose.z;
    result.velocity.x += pushX + pushTurn * z;
    result.velocity.z += pushZ - pushTurn * x;
    result.acceleration.x += pushRateX - pushTurn * pushTurn * x;
    result.acceleration.z += pushRateZ - pushTurn * pushTurn * z;
  }

  protected _addOwnLoads(): void {
    const { hull, track } = this;
    const { origin, velocity, spin, side, up, bow, along } = this.body;
    const { force, torque } = this.theory;
    const { length, draft } = hull.hydrostatics;

    // The hold stiffens with distance, so that a storm cannot carry a small boat far from where the game put it.
    const reach = 1.5 + 0.5 * this.model._openSea.conditions.significantHeight;
    const hold = Math.min(HOLDING_FREQUENCY * Math.sqrt(1 + (origin.x * origin.x + origin.z * origin.z) / (reach * reach)), 2);
    force.x -= hull.mass * hold * (hold * origin.x + 1.4 * velocity.x);
    force.z -= hull.mass * hold * (hold * origin.z + 1.4 * velocity.z);
    const yaw = Math.atan2(along.x, along.z);
    const helm = Math.min(
      Math.max(0.5 * Math.sqrt(GRAVITY / length), HOLDING_FREQUENCY) * Math.sqrt(1 + 25 * yaw * yaw),
      0.4 / this.theory.seconds,
    );
    const authority = this.bed.resistsTurning ? Math.max(1 - 2 * this.bed.load, 0) : 1;
    const steering = -authority * helm * (helm * yaw + 1.6 * (spin.x * side.y + spin.y * up.y + spin.z * bow.y));
    torque.x += hull.inertia.x * steering * side.y;
    torque.y += hull.inertia.y * steering * up.y;
    torque.z += hull.inertia.z * steering * bow.y;

    // The water that turns a ship pushes on it below its centre of gravity, so it heels outwards.
    const turning = clamp(this.theory.headway * (track.turnRate + track.pushTurn), -MAX_TURNING_ACCELERATION, MAX_TURNING_ACCELERATION);
    torque.z += hull.mass * turning * clamp(hull.centre.y + draft / 2, 0, 2 * hull.hydrostatics.metacentricHeight);

    if (!this.settings.canCapsize) keepFromCapsizing(this);
  }

  /** Samples the water where the hull will be at the end of the tick, which is `lead` seconds after the clock. */
  private _sample(lead: number): void {
    const { track, water, hull } = this;
    const { origin, velocity, along, bow } = this.body;
    const { currentX, currentZ } = this.model._openSea.conditions;
    const sin = Math.sin(track.course + lead * track.pushTurn);
    const cos = Math.cos(track.course + lead * track.pushTurn);
    const sway = origin.x + TICK * velocity.x;
    const surge = origin.z + TICK * velocity.z;
    water.x = track.x + lead * track.pushX + sway * cos + surge * sin;
    water.z = track.z + lead * track.pushZ + surge * cos - sway * sin;
    water.alongX = along.x * cos + along.z * sin;
    water.alongZ = along.z * cos - along.x * sin;
    water.spread = Math.max(Math.sqrt(bow.x * bow.x + bow.z * bow.z), 0.5);
    this.theory.headway = (track.velocityX + track.pushX - currentX) * sin + (track.velocityZ + track.pushZ - currentZ) * cos;
    water.speed = clamp(this.theory.headway, -hull.topTheorySpeed, hull.topTheorySpeed);
    water.sample();
  }

  /** The bed holds a hull where the waves left it, so its surge and sway become part of its track. */
  private _moveTrackToHull(): void {
    const { track, body } = this;
    const share = Math.min(4 * TICK * this.bed.load, 1);
    const sway = share * body.origin.x;
    const surge = share * body.origin.z;
    track.x += sway * Math.cos(track.course) + surge * Math.sin(track.course);
    track.z += surge * Math.cos(track.course) - sway * Math.sin(track.course);
    body.position.x -= sway;
    body.position.z -= surge;
    body.updateAxes();
  }

  private _meanRise(): number {
    const { strips, volume } = this.hull;
    let rise = 0;
    for (let index = 0; index < strips.length; index++) rise += (this.water.rise[index] * strips[index].volume) / volume;
    return rise;
  }

  private _compose(): void {
    const { _to: pose, settings } = this;
    pose.readBody(this.body, this.water.level);
    this._script.play(settings.script, this.tick, pose);
    if (settings.limits) limitMotion(pose, settings.limits);
    this._placePose();
  }

  private _placePose(): void {
    const { _to: pose, track } = this;
    const sin = Math.sin(track.course);
    const cos = Math.cos(track.course);
    pose.x = track.x + pose.sway * cos + pose.surge * sin;
    pose.y = this.water.level + pose.heave;
    pose.z = track.z + pose.surge * cos - pose.sway * sin;
    pose.rotationY = track.course + pose.yaw;
  }
}
