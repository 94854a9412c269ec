import type { XYZ } from "../math.js";
import { Vector } from "./rigidBody.js";

/** How quickly a load is believed. It keeps a collision from being handed back. */
const BELIEF_SECONDS = 0.3;
/** To bring bodies to rest, Havok takes up to 5 mm/s a step from one that is this slow. A ship would never gather way. */
const SLOW = 0.1;
const MOST_TAKEN = 0.0055;

function lengthOf({ x, y, z }: XYZ): number {
  return Math.sqrt(x * x + y * y + z * z);
}

/** Infers what a physics engine does to a body's velocity, linear or angular, beyond what the sea does. */
export class OutsideLoad {
  /** What the engine is expected to add each second. */
  public readonly rate = new Vector();
  private readonly _expected = new Vector();
  private readonly _taken = new Vector();

  public expect(velocity: XYZ): void {
    this._expected.x = velocity.x;
    this._expected.y = velocity.y;
    this._expected.z = velocity.z;
  }

  /** Takes the engine's velocity after a step of these seconds, or of none, and puts back what was taken to bring it to rest. */
  public observe(velocity: XYZ, seconds: number): void {
    const { rate, _expected: expected, _taken: taken } = this;
    if (seconds > 0) {
      taken.x = expected.x - velocity.x;
      taken.y = expected.y - velocity.y;
      taken.z = expected.z - velocity.z;
      if (lengthOf(expected) > SLOW || lengthOf(taken) > MOST_TAKEN || lengthOf(velocity) > lengthOf(expected)) {
        const gain = (1 - Math.exp(-seconds / BELIEF_SECONDS)) / seconds;
        rate.x -= gain * taken.x;
        rate.y -= gain * taken.y;
        rate.z -= gain * taken.z;
        taken.x = taken.y = taken.z = 0;
      }
    }
    velocity.x += taken.x;
    velocity.y += taken.y;
    velocity.z += taken.z;
  }
}
