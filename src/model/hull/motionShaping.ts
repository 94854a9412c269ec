import { clamp, smoothstep, TWO_PI } from "../math.js";
import type { Pose } from "./pose.js";
import type { MotionLimits, MotionScript, Oscillation } from "./vesselSettings.js";
import { TICK } from "./waterPatch.js";

const FADE_SECONDS = 2;
/** Up to this share of its limit, a motion is left as it is. */
const KNEE = 0.7;

function softLimit(value: number, limit: number | undefined): number {
  if (limit === undefined || Math.abs(value) <= KNEE * limit) return value;
  return Math.sign(value) * limit * (KNEE + (1 - KNEE) * Math.tanh((Math.abs(value) / limit - KNEE) / (1 - KNEE)));
}

export function limitMotion(pose: Pose, limits: MotionLimits): void {
  pose.heave = softLimit(pose.heave, limits.heave);
  pose.rotationX = softLimit(pose.rotationX, limits.pitch);
  pose.rotationZ = softLimit(pose.rotationZ, limits.roll);
}

function valueAt(oscillation: Oscillation | undefined, time: number): number {
  return oscillation ? oscillation.amplitude * Math.sin((TWO_PI * time) / oscillation.period + (oscillation.phase ?? 0)) : 0;
}

/** Puts a script's motion in place of the waves', and fades between the two when the script is set or taken away. */
export class ScriptPlayer {
  public progress = 0;
  private _script: MotionScript = {};

  /** `starboard` is the side of the hull's x axis that is to starboard: 1 or -1. */
  public constructor(private readonly _starboard: number) {}

  public play(script: MotionScript | null, tick: number, pose: Pose): void {
    if (!script && this.progress === 0) return;
    this.progress = clamp(this.progress + (script ? TICK : -TICK) / FADE_SECONDS, 0, 1);
    if (this.progress === 0) return;
    const { heave, pitch, roll, surge, sway, yaw } = (this._script = script ?? this._script);
    const weight = smoothstep(0, 1, this.progress);
    const time = tick * TICK;
    pose.heave += weight * (valueAt(heave, time) - pose.heave);
    pose.rotationX += weight * (-valueAt(pitch, time) - pose.rotationX);
    pose.rotationZ += weight * (-this._starboard * valueAt(roll, time) - pose.rotationZ);
    pose.surge += weight * (valueAt(surge, time) - pose.surge);
    pose.sway += weight * (this._starboard * valueAt(sway, time) - pose.sway);
    pose.yaw += weight * (this._starboard * valueAt(yaw, time) - pose.yaw);
  }
}
