import { wrapAngle, type XYZ } from "../math.js";
import type { RigidBody } from "./rigidBody.js";

/** Where a hull is in the world. The rotations are Babylon's: about z, then x, then y. */
export class Pose {
  public static readonly State = ["x", "y", "z", "rotationX", "rotationY", "rotationZ", "heave", "surge", "sway", "yaw"];

  /** Of the point amidships on the waterline. */
  public x = 0.5;
  public y = 0.5;
  public z = 0.5;
  public rotationX = 0.5;
  public rotationY = 0.5;
  public rotationZ = 0.5;
  /** From the rest position on the track: up, ahead, towards the hull's +x, and about y. */
  public heave = 0.5;
  public surge = 0.5;
  public sway = 0.5;
  public yaw = 0.5;

  /** Takes a body's attitude, and its place in its own frame as the offsets from the track. */
  public readBody({ origin, side, up, bow }: RigidBody, level: number): void {
    this.rotationX = -Math.asin(Math.min(Math.max(bow.y, -1), 1));
    this.rotationZ = Math.atan2(side.y, up.y);
    this.yaw = Math.atan2(bow.x, bow.z);
    this.heave = origin.y - level;
    this.surge = origin.z;
    this.sway = origin.x;
  }

  public blend(from: Pose, to: Pose, share: number): void {
    this.x = from.x + share * (to.x - from.x);
    this.y = from.y + share * (to.y - from.y);
    this.z = from.z + share * (to.z - from.z);
    this.rotationX = from.rotationX + share * (to.rotationX - from.rotationX);
    this.rotationY = from.rotationY + share * wrapAngle(to.rotationY - from.rotationY);
    this.rotationZ = wrapAngle(from.rotationZ + share * wrapAngle(to.rotationZ - from.rotationZ));
    this.heave = from.heave + share * (to.heave - from.heave);
    this.surge = from.surge + share * (to.surge - from.surge);
    this.sway = from.sway + share * (to.sway - from.sway);
    this.yaw = from.yaw + share * wrapAngle(to.yaw - from.yaw);
  }

  public copyFrom(other: Pose): void {
    this.blend(other, other, 0);
  }

  /** Turns a vector of the hull's frame into the world's axes. */
  public rotateToRef(local: XYZ, result: XYZ): void {
    const x = local.x * Math.cos(this.rotationZ) - local.y * Math.sin(this.rotationZ);
    const y = local.x * Math.sin(this.rotationZ) + local.y * Math.cos(this.rotationZ);
    const z = y * Math.sin(this.rotationX) + local.z * Math.cos(this.rotationX);
    result.y = y * Math.cos(this.rotationX) - local.z * Math.sin(this.rotationX);
    result.x = x * Math.cos(this.rotationY) + z * Math.sin(this.rotationY);
    result.z = z * Math.cos(this.rotationY) - x * Math.sin(this.rotationY);
  }

  /** The world position of a point of the hull's frame. */
  public pointToRef(local: XYZ, result: XYZ): void {
    this.rotateToRef(local, result);
    result.x += this.x;
    result.y += this.y;
    result.z += this.z;
  }
}
