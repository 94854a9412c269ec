import { clamp, type XYZ } from "../math.js";
import type { SeaModel } from "../seaModel.js";
import { BedContact } from "./bedContact.js";
import { Flooding } from "./flooding.js";
import { GroundWalls } from "./groundWalls.js";
import type { Hull } from "./hull.js";
import { Lookout } from "./lookout.js";
import type { Line } from "./moorings.js";
import { Planar } from "./planar.js";
import { Pose } from "./pose.js";
import { RigidBody, Vector } from "./rigidBody.js";
import { StripTheory } from "./stripTheory.js";
import type { VesselSettings } from "./vesselSettings.js";
import type { StateParts } from "./vesselSnapshot.js";
import { TICK, WaterPatch } from "./waterPatch.js";

/** The motion of one point of a ship, in the world. */
export interface PointMotion {
  position: XYZ;
  velocity: XYZ;
  acceleration: XYZ;
}

/** A vessel that the ships' own ticks move, and whose state can be stored. */
export interface TickedVessel extends Vessel {
  /** Everything that the next step depends on, beyond the settings and the water aboard. */
  readonly stateParts: StateParts;
  /** Puts the point amidships here, on the heading and at the speed of the settings. `settle` follows. */
  startAt(x: number, z: number): void;
  /** Goes back from the last tick to the place that is shown. */
  anchorToPose(): void;
  /** Moves and turns the ship, with its past, as game code has moved its node. */
  displace(x: number, z: number, turn: number): void;
}

/** Radians of the fastest natural motion in one step. */
const MAX_PHASE_STEP = 0.45;
const MAX_STEPS = 32;
/** The share of its weight on the bed at which a hull counts as touching. */
const TOUCHING = 0.002;
/**
 * In m/s and rad/s. A hull of absurd proportions can outrun the time step. It is put back at rest before it overflows and stops the sea's
 * clock.
 */
const RUNAWAY = 1e4;

/** A hull on the sea, whatever moves it along. */
export abstract class Vessel {
  /** The last tick that the water was sampled for. It is at most one ahead of the clock. */
  public tick = 0;
  /** It has been put somewhere else, and has to be settled there before it steps. */
  public needsSettling = false;
  /** At the clock's time. */
  public readonly pose = new Pose();
  public readonly body: RigidBody;
  public readonly water: WaterPatch;
  public readonly theory: StripTheory;
  public readonly bed: BedContact;
  public readonly lookout: Lookout;
  public readonly flooding: Flooding;
  public readonly planar = new Planar();
  public lines: readonly Line[] = [];

  /** Whether its body's frame is the world's. */
  protected readonly _isInWorld: boolean = true;
  /** The last three poses that were worked out, the seconds between them, and how far `pose` is from `_from` to `_to`. */
  protected readonly _before = new Pose();
  protected readonly _from = new Pose();
  protected readonly _to = new Pose();
  protected _earlierInterval = TICK;
  protected _interval = TICK;
  protected _share = 1;

  private readonly _walls = new GroundWalls(this);
  private readonly _points = [new Vector(), new Vector(), new Vector()];

  public constructor(
    public readonly model: SeaModel,
    public readonly hull: Hull,
    public readonly settings: VesselSettings,
  ) {
    this.body = new RigidBody(hull.centre);
    this.water = new WaterPatch(model, hull);
    this.theory = new StripTheory(hull, this.body, this.water);
    this.bed = new BedContact(hull, this.body, this.water);
    this.lookout = new Lookout(hull, this.water, settings);
    this.flooding = new Flooding(this);
  }

  /** Forgets the past and starts again at `tick`, on the water as the model has it now. The clock reads `now`. */
  public abstract settle(tick: number, now: number): void;

  /** Moves on by one tick. The model's time is that of the new tick, and the clock reads `now`. */
  public abstract step(now: number): void;

  /** Sets `pose` for the model's time. */
  public abstract show(): void;

  /** Passes over seconds that are too many to simulate. `settle` follows. */
  public abstract skip(seconds: number): void;

  /** Sets `planar` from the body, as it is at the last tick. */
  public abstract readPlanar(): void;

  /** Takes the changes that contacts have made to `planar`, before a step of these seconds, or after one with 0. */
  public abstract writePlanar(seconds: number): void;

  /** For a point of the hull's frame. */
  public pointMotionToRef(local: XYZ, result: PointMotion): void {
    const { _points: points, _interval: interval, _earlierInterval: earlierInterval } = this;
    this.pose.pointToRef(local, result.position);
    this._before.pointToRef(local, points[0]);
    this._from.pointToRef(local, points[1]);
    this._to.pointToRef(local, points[2]);
    for (let index = 0; index < 3; index++) {
      const axis = index === 0 ? "x" : index === 1 ? "y" : "z";
      const velocity = (points[2][axis] - points[1][axis]) / interval;
      const acceleration = (2 * (velocity - (points[1][axis] - points[0][axis]) / earlierInterval)) / (interval + earlierInterval);
      result.velocity[axis] = velocity + acceleration * (this._share - 0.5) * interval;
      result.acceleration[axis] = acceleration;
    }
  }

  protected get _commonState(): StateParts {
    return {
      vessel: [this, ["tick"]],
      body: [this.body, RigidBody.State],
      water: [this.water, [...WaterPatch.State, "surfShare"]],
      drift: [this.water.centre.drift, ["x", "z"]],
      bed: [this.bed, ["load", "gradient"]],
      lookout: [this.lookout, Lookout.State],
      before: [this._before, Pose.State],
      from: [this._from, Pose.State],
      to: [this._to, Pose.State],
    };
  }

  /** The fastest motion that its own loads add, in rad/s. */
  protected get _ownFrequency(): number {
    return 0;
  }

  protected get _isTouching(): boolean {
    return this.bed.load > TOUCHING;
  }

  /** Adds the loads that steer or hold the hull to those of the next step. */
  protected abstract _addOwnLoads(): void;

  /** Starts a tick. */
  protected _keepWatch(): void {
    if (this._isTouching && !this.lookout.isGrounded) this._noteGrounding();
    this.lookout.watch(this._to, this._isTouching);
    this.flooding.step();
  }

  protected _meetWalls(seconds: number): void {
    if (this.water.centre.depth === Infinity) return;
    this.readPlanar();
    if (this._walls.resolve(seconds)) this.writePlanar(seconds);
  }

  protected _displacePoses(x: number, z: number, turn: number): void {
    for (let index = 0; index < 4; index++) {
      const pose = index === 0 ? this._before : index === 1 ? this._from : index === 2 ? this._to : this.pose;
      pose.x += x;
      pose.z += z;
      pose.rotationY += turn;
    }
  }

  /** Moves the body on, from `elapsed` seconds into the tick, in steps short enough for its fastest motion. */
  protected _integrate(elapsed: number, seconds: number): void {
    const { theory, body, bed, water } = this;
    const frequency = Math.max(this.hull.topFrequency, this._ownFrequency, water.isShallow ? bed.frequency : 0);
    const steps = clamp(Math.ceil((seconds * frequency) / MAX_PHASE_STEP), 1, MAX_STEPS);
    theory.seconds = seconds / steps;
    bed.load = 0;
    for (let step = 0; step < steps; step++) {
      theory.elapsed = Math.min(elapsed + step * theory.seconds, 2 * TICK);
      if (water.isShallow) bed.push(theory);
      this.flooding.push();
      this._addOwnLoads();
      theory.accelerate();
      body.coast(theory.seconds);
    }
    const { velocity, spin } = body;
    if (
      Math.abs(velocity.x) + Math.abs(velocity.y) + Math.abs(velocity.z) + Math.abs(spin.x) + Math.abs(spin.y) + Math.abs(spin.z) <
      RUNAWAY
    ) {
      return;
    }
    const { x, z } = water;
    body.place(water.level, 0, 0);
    if (this._isInWorld) body.displace(x, z, Math.atan2(water.alongX, water.alongZ));
    theory.reset();
    bed.load = 0;
  }

  /** Raises a collision with the bed, at the speed that the hull had before it. */
  private _noteGrounding(): void {
    const { _before: before, _from: from, _to: to, bed } = this;
    const [sin, cos] = [Math.sin(to.rotationY), Math.cos(to.rotationY)];
    const [x, z] = [-bed.gradient * sin - bed.gradientAcross * cos, bed.gradientAcross * sin - bed.gradient * cos];
    const y = 1 / Math.hypot(x, 1, z);
    const speed = (y * ((before.x - from.x) * x + before.y - from.y + (before.z - from.z) * z)) / this._earlierInterval;
    const { length, draft } = this.hull.hydrostatics;
    const position = { x: 0, y: 0, z: 0 };
    to.pointToRef({ x: 0, y: -draft, z: clamp(20 * bed.gradient, -0.45, 0.45) * length }, position);
    const collision = { position, normal: { x: x * y, y, z: z * y }, speed };
    if (speed > 0) this.lookout.events.push({ kind: "collision", collision, other: null });
  }

  protected _shiftPoses(): void {
    this._before.copyFrom(this._from);
    this._from.copyFrom(this._to);
  }
}
