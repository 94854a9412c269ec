import type { XYZ } from "../math.js";

/** A class of its own, because a literal shares its shape with any other { x, y, z }, and then each store can allocate. */
export class Vector implements XYZ {
  public x = 0;
  public y = 0;
  public z = 0;
}

/** Where a hull is and how it moves, in a frame whose y is up. */
export class RigidBody {
  public static readonly State = ["position", "velocity", "spin", "rotation"];

  /** Of the centre of gravity. */
  public readonly position = new Vector();
  public readonly velocity = new Vector();
  /** Angular velocity, in the hull's own axes. */
  public readonly spin = new Vector();
  /** A quaternion: x, y, z, w. */
  public readonly rotation = Float64Array.of(0, 0, 0, 1);

  /** The hull's axes and its origin, amidships on the waterline. Set by `updateAxes`. */
  public readonly side = new Vector();
  public readonly up = new Vector();
  public readonly bow = new Vector();
  public readonly origin = new Vector();
  /** The level unit vector towards the bow. It keeps its last value while the bow points nearly up or down. */
  public readonly along = Object.assign(new Vector(), { z: 1 });

  public constructor(private readonly _centre: XYZ) {}

  public updateAxes(): void {
    const { side, up, bow, origin, position, along, _centre: centre } = this;
    const x = this.rotation[0];
    const y = this.rotation[1];
    const z = this.rotation[2];
    const w = this.rotation[3];
    side.x = 1 - 2 * (y * y + z * z);
    side.y = 2 * (x * y + z * w);
    side.z = 2 * (x * z - y * w);
    up.x = 2 * (x * y - z * w);
    up.y = 1 - 2 * (x * x + z * z);
    up.z = 2 * (y * z + x * w);
    bow.x = 2 * (x * z + y * w);
    bow.y = 2 * (y * z - x * w);
    bow.z = 1 - 2 * (x * x + y * y);
    origin.x = position.x - centre.x * side.x - centre.y * up.x - centre.z * bow.x;
    origin.y = position.y - centre.x * side.y - centre.y * up.y - centre.z * bow.y;
    origin.z = position.z - centre.x * side.z - centre.y * up.z - centre.z * bow.z;
    const level = Math.sqrt(bow.x * bow.x + bow.z * bow.z);
    if (level < 0.3) return;
    along.x = bow.x / level;
    along.z = bow.z / level;
  }

  /** Puts the origin at this height over the frame's, at rest, turned about z and then x. */
  public place(height: number, rotationX: number, rotationZ: number): void {
    const { rotation, position, velocity, spin, origin } = this;
    rotation[0] = Math.sin(rotationX / 2) * Math.cos(rotationZ / 2);
    rotation[1] = -Math.sin(rotationX / 2) * Math.sin(rotationZ / 2);
    rotation[2] = Math.cos(rotationX / 2) * Math.sin(rotationZ / 2);
    rotation[3] = Math.cos(rotationX / 2) * Math.cos(rotationZ / 2);
    position.x = position.y = position.z = velocity.x = velocity.y = velocity.z = spin.x = spin.y = spin.z = 0;
    this.updateAxes();
    position.x = -origin.x;
    position.y = height - origin.y;
    position.z = -origin.z;
    this.updateAxes();
  }

  /** Turns it, with its velocity, about the upright through its origin, and then moves it. */
  public displace(x: number, z: number, turn: number): void {
    const { rotation, position, velocity, origin } = this;
    const [qx, qy, qz, qw] = rotation;
    const [sin, cos] = [Math.sin(turn / 2), Math.cos(turn / 2)];
    const [originX, originZ] = [origin.x + x, origin.z + z];
    rotation.set([cos * qx + sin * qz, cos * qy + sin * qw, cos * qz - sin * qx, cos * qw - sin * qy]);
    [velocity.x, velocity.z] = [
      velocity.x * Math.cos(turn) + velocity.z * Math.sin(turn),
      velocity.z * Math.cos(turn) - velocity.x * Math.sin(turn),
    ];
    this.updateAxes();
    position.x += originX - origin.x;
    position.z += originZ - origin.z;
    this.updateAxes();
  }

  /** Moves on at the present velocities. */
  public coast(seconds: number): void {
    const { rotation, position, velocity, spin } = this;
    position.x += velocity.x * seconds;
    position.y += velocity.y * seconds;
    position.z += velocity.z * seconds;
    const half = seconds / 2;
    const x = rotation[0] + half * (rotation[3] * spin.x + rotation[1] * spin.z - rotation[2] * spin.y);
    const y = rotation[1] + half * (rotation[3] * spin.y + rotation[2] * spin.x - rotation[0] * spin.z);
    const z = rotation[2] + half * (rotation[3] * spin.z + rotation[0] * spin.y - rotation[1] * spin.x);
    const w = rotation[3] - half * (rotation[0] * spin.x + rotation[1] * spin.y + rotation[2] * spin.z);
    const scale = 1 / Math.sqrt(x * x + y * y + z * z + w * w);
    rotation[0] = x * scale;
    rotation[1] = y * scale;
    rotation[2] = z * scale;
    rotation[3] = w * scale;
    this.updateAxes();
  }
}
