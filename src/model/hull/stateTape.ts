import { wrapAngle } from "../math.js";
import type { TickedVessel } from "./vessel.js";

type Holder = Record<string | number, number | boolean>;

/** How a number is blended: as an angle, not at all, or plainly. */
const ANGLES = ["course", "yaw", "rotationX", "rotationY", "rotationZ"];
const PAST_POSES = ["before", "from"];

/** Copies all that a vessel's next step depends on to and from a flat list, quickly enough to do at every tick. It checks nothing. */
export class StateTape {
  public readonly length: number;
  private readonly _holders: Holder[] = [];
  private readonly _keys: (string | number)[] = [];
  private readonly _kinds: ("plain" | "angle" | "kept" | "whole")[] = [];
  /** Where the body's quaternion starts. */
  private _rotationAt = 0;

  public constructor(public readonly vessel: TickedVessel) {
    const parts = { ...vessel.stateParts, flooding: [vessel.flooding, ["volume", "entry", "isSunk"]] as const };
    for (const [part, [holder, fields]] of Object.entries(parts)) {
      for (const field of fields) {
        const value: unknown = Reflect.get(holder, field);
        if (value === vessel.body.rotation) this._rotationAt = this._keys.length;
        if (typeof value !== "object") this._add(part, holder, field);
        else for (const key of value instanceof Float64Array ? value.keys() : Object.keys(value!)) this._add(part, value!, key);
      }
    }
    this.length = this._keys.length;
  }

  public save(into: Float64Array = new Float64Array(this.length)): Float64Array {
    for (let at = 0; at < into.length; at++) into[at] = Number(this._holders[at][this._keys[at]]);
    return into;
  }

  public load(state: Float64Array): void {
    const { _holders: holders, _keys: keys } = this;
    for (let at = 0; at < state.length; at++)
      holders[at][keys[at]] = typeof holders[at][keys[at]] === "boolean" ? state[at] !== 0 : state[at];
    this.vessel.body.updateAxes();
  }

  /** Moves a state a share of the way to another of the same tick. The poses before that tick stay, so that the ship moves smoothly. */
  public blend(state: Float64Array, target: Float64Array, share: number): void {
    const { _kinds: kinds, _rotationAt: rotationAt } = this;
    const rotation = state.subarray(rotationAt, rotationAt + 4);
    if (rotation.reduce((sum, part, index) => sum + part * target[rotationAt + index], 0) < 0) rotation.set(rotation.map((part) => -part));
    for (let at = 0; at < state.length; at++) {
      if (kinds[at] === "whole") state[at] = target[at];
      else if (kinds[at] !== "kept")
        state[at] += share * (kinds[at] === "angle" ? wrapAngle(target[at] - state[at]) : target[at] - state[at]);
    }
    const length = Math.hypot(...rotation);
    rotation.set(rotation.map((part) => part / length));
  }

  private _add(part: string, holder: object, key: string | number): void {
    const isWhole = typeof (holder as Holder)[key] === "boolean" || key === "samples" || key === "tick";
    this._holders.push(holder as Holder);
    this._keys.push(key);
    this._kinds.push(isWhole ? "whole" : PAST_POSES.includes(part) ? "kept" : ANGLES.includes(key as string) ? "angle" : "plain");
  }
}
