import { clamp, type XYZ } from "../math.js";
import type { SeaModel } from "../seaModel.js";
import { BedContact } from "./bedContact.js";
import type { Hull } from "./hull.js";
import { Lookout } from "./lookout.js";
import { Pose } from "./pose.js";
import { RigidBody, Vector } from "./rigidBody.js";
import { StripTheory } from "./stripTheory.js";
import type { VesselSettings } from "./vesselSettings.js";
import { TICK, WaterPatch } from "./waterPatch.js";

/** The motion of one point of a ship, in the world. */
export interface PointMotion {
  position: XYZ;
  velocity: XYZ;
  acceleration: XYZ;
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

  /** The last three poses that were worked out, the seconds between them, and how far `pose` is from `_from` to `_to`. */
  protected readonly _before = new Pose();
  protected readonly _from = new Pose();
  protected readonly _to = new Pose();
  protected _earlierInterval = TICK;
  protected _interval = TICK;
  protected _share = 1;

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
  }

  /** Forgets the past and starts again at `tick`, on the water as the model has it now. The clock reads `now`. */
  public abstract settle(tick: number, now: number): void;

  /** Moves on by one tick. The model's time is that of the new tick, and the clock reads `now`. */
  public abstract step(now: number): void;

  /** Sets `pose` for the model's time. */
  public abstract show(): void;

  /** Passes over seconds that are too many to simulate. `settle` follows. */
  public abstract skip(seconds: number): void;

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

  protected get _isTouching(): boolean {
    return this.bed.load > TOUCHING;
  }

  /** Adds the loads that steer or hold the hull to those of the next step. */
  protected abstract _addOwnLoads(): void;

  /** Moves the body on, from `elapsed` seconds into the tick, in steps short enough for its fastest motion. */
  protected _integrate(elapsed: number, seconds: number): void {
    const { theory, body, bed, water } = this;
    const frequency = water.isShallow ? Math.max(this.hull.topFrequency, bed.frequency) : this.hull.topFrequency;
    const steps = clamp(Math.ceil((seconds * frequency) / MAX_PHASE_STEP), 1, MAX_STEPS);
    theory.seconds = seconds / steps;
    bed.load = 0;
    for (let step = 0; step < steps; step++) {
      theory.elapsed = Math.min(elapsed + step * theory.seconds, 2 * TICK);
      if (water.isShallow) bed.push(theory);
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
    body.place(water.level, 0, 0);
    theory.reset();
    bed.load = 0;
  }

  protected _shiftPoses(): void {
    this._before.copyFrom(this._from);
    this._from.copyFrom(this._to);
  }
}
