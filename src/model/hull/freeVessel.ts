import { clamp } from "../math.js";
import { LooseVessel } from "./looseVessel.js";
import { OutsideLoad } from "./outsideLoad.js";
import { Vector } from "./rigidBody.js";
import { TICK } from "./waterPatch.js";

/**
 * A vessel whose body a physics engine moves, in the world's frame. Before each of the engine's steps, `body` is set from the
 * engine's, and `push` leaves in it the velocities that the sea and gravity give.
 *
 * Added mass can be many times a light body's own, so as a plain force it would be unstable. The whole step is solved here
 * instead, with the body's other loads inferred from how its velocity differed from the last result.
 */
export class FreeVessel extends LooseVessel {
  public readonly linear = new OutsideLoad();
  public readonly angular = new OutsideLoad();

  /** As the engine last left it. `push` moves the body on by itself. */
  private readonly _origin = new Vector();
  private _lastSeconds = 0;

  public settle(tick: number): void {
    this.tick = tick;
    this.water.isFloorless = true;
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
    this._keepWatch();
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
    const { velocity, spin } = this.body;
    this._meetWalls(seconds);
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
    this.handling.push();
  }

  private _sample(lead: number): void {
    const { velocity } = this.body;
    this._sampleAt(this._origin.x + lead * velocity.x, this._origin.z + lead * velocity.z);
  }
}
