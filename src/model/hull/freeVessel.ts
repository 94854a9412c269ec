import { clamp, GRAVITY, wrapAngle } from "../math.js";
import { WATER_DENSITY } from "./hullParticulars.js";
import { OutsideLoad } from "./outsideLoad.js";
import { Vector } from "./rigidBody.js";
import { Vessel } from "./vessel.js";
import { TICK } from "./waterPatch.js";

export const MAX_RUDDER = 0.61;
/** Rudder area over length × draft, times its lift for each radian. */
const RUDDER_LIFT = 0.03 * 3;
/** The share of the thrust that each radian of rudder turns sideways. */
const PROPELLER_WASH = 0.5;

/**
 * A vessel whose body a physics engine moves, in the world's frame. Before each of the engine's steps, `body` is set from the
 * engine's, and `push` leaves in it the velocities that the sea and gravity give.
 *
 * Added mass can be many times a light body's own, so as a plain force it would be unstable. The whole step is solved here
 * instead, with the body's other loads inferred from how its velocity differed from the last result.
 */
export class FreeVessel extends Vessel {
  public readonly linear = new OutsideLoad();
  public readonly angular = new OutsideLoad();

  /** As the engine last left it. `push` moves the body on by itself. */
  private readonly _origin = new Vector();
  private _lastSeconds = 0;

  public settle(tick: number): void {
    this.tick = tick;
    this.water.samples = 0;
    this.theory.reset();
    this._sample(0);
    this.water.samples = 0;
    this._record();
    this._from.copyFrom(this._to);
    this._before.copyFrom(this._to);
    this.pose.copyFrom(this._to);
    this.lookout.reset(this._to, false);
  }

  public step(now: number): void {
    this.lookout.watch(this._to, this._isTouching);
    this.tick++;
    this._sample(Math.max(this.tick * TICK - now, 0));
  }

  public show(): void {
    this.pose.copyFrom(this._to);
    this.lookout.watchLanding(this.pose);
  }

  public skip(): void {
    // The engine moves the body, and skips as it sees fit.
  }

  /** Notes where the engine's last step left `body`. */
  public observe(): void {
    const { velocity, spin, origin } = this.body;
    const { _lastSeconds: seconds } = this;
    this._origin.x = origin.x;
    this._origin.z = origin.z;
    this.linear.observe(velocity, seconds);
    this.angular.observe(spin, seconds);
    if (seconds > 0) {
      this._shiftPoses();
      this._earlierInterval = this._interval;
      this._interval = seconds;
    }
    this._lastSeconds = 0;
    this._record();
  }

  /** Works out the velocities after an engine step of these seconds, which starts when the clock reads `now`. */
  public push(seconds: number, now: number): void {
    const { water, theory } = this;
    const { velocity, spin } = this.body;
    theory.headway = 0;
    // In the surf the water's velocity holds the longshore current and the bores already.
    const { currentX, currentZ } = this.model._openSea.conditions;
    const { surfShare, centre } = water;
    theory.flow.x = water.flowX + currentX + (1 - surfShare) * (centre.drift.x - currentX) + surfShare * water.layerFlowX;
    theory.flow.z = water.flowZ + currentZ + (1 - surfShare) * (centre.drift.z - currentZ) + surfShare * water.layerFlowZ;
    this._integrate(clamp(now - (this.tick - 1) * TICK, 0, TICK), seconds);
    this.linear.expect(velocity);
    this.angular.expect(spin);
    this._lastSeconds = seconds;
  }

  protected _addOwnLoads(): void {
    const { hull } = this;
    const acceleration = this.linear.rate;
    const spinRate = this.angular.rate;
    const { force, torque } = this.theory;
    force.x += hull.mass * acceleration.x;
    force.y += hull.mass * acceleration.y;
    force.z += hull.mass * acceleration.z;
    torque.x += hull.inertia.x * spinRate.x;
    torque.y += hull.inertia.y * spinRate.y;
    torque.z += hull.inertia.z * spinRate.z;
    const { speed, throttle, rudder } = this.settings;
    if (speed !== 0 || throttle !== 0 || rudder !== 0) this._addPropulsion();
  }

  private _addPropulsion(): void {
    const { hull, settings } = this;
    const { velocity, spin, side, up, bow, along } = this.body;
    const { force, torque, flow, wetness } = this.theory;
    const { length, draft } = hull.hydrostatics;
    const overGround = velocity.x * along.x + velocity.z * along.z;
    const throughWater = overGround - flow.x * along.x - flow.z * along.z;
    const usualSpeed = Math.max(0.4 * Math.sqrt(GRAVITY * length), 1.2 * Math.abs(settings.speed));
    const maxThrust = settings.maxThrust ?? usualSpeed * (hull.surgeDamping + hull.resistance * usualSpeed) + 0.005 * GRAVITY * hull.mass;
    let thrust = settings.throttle * maxThrust;
    let rudder = settings.rudder;
    if (settings.speed !== 0) {
      const resistance = throughWater * (hull.surgeDamping + hull.resistance * Math.abs(throughWater));
      thrust = clamp(resistance + hull.mass * (settings.speed - overGround), -maxThrust, maxThrust);
      const error = wrapAngle(settings.heading - Math.atan2(along.x, along.z)) - spin.y * Math.sqrt(length / GRAVITY);
      rudder = Math.sign(settings.speed) * clamp(4 * error, -MAX_RUDDER, MAX_RUDDER);
    }
    // Out of the water or capsized, propeller and rudder have nothing to bite on.
    const bite = clamp(3 * wetness, 0, 1) * clamp(2 * up.y, 0, 1);
    const lift =
      0.5 * WATER_DENSITY * RUDDER_LIFT * length * draft * throughWater * Math.abs(throughWater) + PROPELLER_WASH * Math.max(thrust, 0);
    const sideways = -bite * lift * rudder;
    force.x += bite * thrust * bow.x + sideways * side.x;
    force.y += bite * thrust * bow.y + sideways * side.y;
    force.z += bite * thrust * bow.z + sideways * side.z;
    torque.y -= sideways * (length / 2 + hull.centre.z);
  }

  private _sample(lead: number): void {
    const { water, hull } = this;
    const { velocity, along, bow } = this.body;
    water.x = this._origin.x + lead * velocity.x;
    water.z = this._origin.z + lead * velocity.z;
    water.alongX = along.x;
    water.alongZ = along.z;
    water.spread = Math.max(Math.sqrt(bow.x * bow.x + bow.z * bow.z), 0.5);
    const { flow } = this.theory;
    water.speed = clamp((velocity.x - flow.x) * along.x + (velocity.z - flow.z) * along.z, -hull.topTheorySpeed, hull.topTheorySpeed);
    water.sample();
  }

  private _record(): void {
    const pose = this._to;
    const { origin } = this.body;
    pose.readBody(this.body, this.water.level);
    pose.x = origin.x;
    pose.y = origin.y;
    pose.z = origin.z;
    pose.rotationY = pose.yaw;
    pose.surge = pose.sway = pose.yaw = 0;
  }
}
