import { clamp } from "../math.js";
import { LooseVessel } from "./looseVessel.js";
import { limitMotion } from "./motionShaping.js";
import { fitRestPose } from "./restPose.js";
import { keepFromCapsizing } from "./righting.js";
import type { TickedVessel } from "./vessel.js";
import type { StateParts } from "./vesselSnapshot.js";
import { TICK } from "./waterPatch.js";

/** A vessel that thrust, rudder, sails, wind and water move, on the ships' own ticks. */
export class ForcedVessel extends LooseVessel implements TickedVessel {
  public get stateParts(): StateParts {
    const theory = ["memory", "wetShares", "wetness", "planing", "slowSway", "slowYaw", "flow"];
    return { ...this._commonState, theory: [this.theory, theory] };
  }

  public startAt(x: number, z: number): void {
    const { body, settings } = this;
    body.place(0, 0, 0);
    body.velocity.z = settings.speed;
    body.displace(x, z, settings.heading);
  }

  public settle(tick: number, now: number): void {
    const { body, water, _to: to, _from: from } = this;
    const { origin, velocity, along } = body;
    const [lead, heading, speedX, speedZ] = [now - tick * TICK, Math.atan2(along.x, along.z), velocity.x, velocity.z];
    const [x, z] = [origin.x - speedX * lead, origin.z - speedZ * lead];
    this.tick = tick;
    this.needsSettling = false;
    water.samples = 0;
    this._sampleAt(x, z, Infinity);
    let isAground = this.lookout.isGrounded;
    if (!this.flooding.isSunk) {
      isAground = fitRestPose(this.hull, water, body);
      body.displace(x, z, heading);
      velocity.x = isAground ? 0 : speedX;
      velocity.z = isAground ? 0 : speedZ;
    }
    this.bed.load = isAground ? 1 : 0;
    this.theory.reset();
    if (Math.abs(lead) > 1e-6) water.samples = 0;
    this._compose();
    from.copyFrom(to);
    from.x -= velocity.x * TICK;
    from.z -= velocity.z * TICK;
    this._before.blend(to, from, 2);
    this.lookout.reset(to, isAground);
  }

  public step(): void {
    const { origin, velocity } = this.body;
    this._keepWatch();
    this.tick++;
    this._meetWalls(TICK);
    this._sampleAt(origin.x + TICK * velocity.x, origin.z + TICK * velocity.z);
    this._integrate(0, TICK);
    this._shiftPoses();
    this._compose();
  }

  public show(): void {
    this._share = clamp(this.model._openSea.time / TICK - this.tick + 1, 0, 2);
    this.pose.blend(this._from, this._to, this._share);
    this.lookout.watchLanding(this.pose);
  }

  /** Nobody is at the helm, so it stays where it is. */
  public skip(): void {
    // `settle` follows.
  }

  public anchorToPose(): void {
    this.body.displace(this.pose.x - this._to.x, this.pose.z - this._to.z, 0);
  }

  public displace(x: number, z: number, turn: number): void {
    this.body.displace(x, z, turn);
    this.settings.heading += turn;
    this._displacePoses(x, z, turn);
  }

  public override writePlanar(seconds = 0): void {
    super.writePlanar();
    if (seconds === 0) this._compose();
  }

  protected _addOwnLoads(): void {
    this.handling.push();
    if (!this.settings.canCapsize) keepFromCapsizing(this);
  }

  private _compose(): void {
    const { _to: pose, settings } = this;
    this._record();
    if (!settings.limits) return;
    limitMotion(pose, settings.limits);
    pose.y = this.water.level + pose.heave;
  }
}
