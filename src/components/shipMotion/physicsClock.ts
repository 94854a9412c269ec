import { Scene } from "@babylonjs/core/scene.js";
import { ignoresFrameTime } from "../../babylon/scenes.js";
import { TICK } from "../../model/hull/waterPatch.js";
import { clamp } from "../../model/math.js";
import { Shared } from "../../rendering/shared.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import type { PhysicsDrive } from "./physicsDrive.js";

/** Babylon never steps physics by more than this. */
export const LONGEST_STEP = 0.1;
/** A body whose water is more ticks out of date starts afresh. */
const MAX_LAG = 8;

/** The seconds of each of the scene's physics steps, if it takes as many of them as a frame needs. Otherwise 0. */
function fixedSeconds(scene: Scene): number {
  const physics = scene.getPhysicsEngine();
  const engine = scene.getEngine();
  const milliseconds = physics ? physics.getSubTimeStep() || (engine.isDeterministicLockStep() ? engine.getTimeStep() : 0) : 0;
  return Math.min(milliseconds / 1000, LONGEST_STEP);
}

/** The seconds that the scene's physics is about to be stepped by. */
function physicsSeconds(scene: Scene): number {
  const physics = scene.getPhysicsEngine()!;
  if (ignoresFrameTime(physics.getPhysicsPlugin())) return physics.getTimeStep();
  const frame = scene.useConstantAnimationDeltaTime ? 16 : clamp(scene.getEngine().getDeltaTime(), Scene.MinDeltaTime, Scene.MaxDeltaTime);
  return fixedSeconds(scene) || Math.min(frame / 1000, LONGEST_STEP);
}

/**
 * Gives an ocean's physics bodies the sea's impulse before each physics step. Fixed steps run ahead of the ocean's clock, which moves
 * once a frame, so they are counted here. Each then sees the sea of its own time, whatever the frame rate.
 */
export class PhysicsClock {
  public drives: readonly PhysicsDrive[] = [];
  private readonly _subscription: { remove(): void };
  /** At the start of the next step. */
  private _time = NaN;
  private _frame = -1;
  private _frameTime = NaN;
  private _isPaused = false;

  public constructor(private readonly _ocean: OceanSystem) {
    this._subscription = _ocean.getScene().onBeforePhysicsObservable.add(() => this._step());
  }

  public get countsSteps(): boolean {
    const scene = this._ocean.getScene();
    return scene.getFrameId() > 0 && fixedSeconds(scene) > 0;
  }

  public dispose(): void {
    this._subscription.remove();
  }

  private _step(): void {
    const { drives } = this;
    const { model } = this._ocean;
    const scene = this._ocean.getScene();
    if (scene.getFrameId() === 0) return;
    const seconds = physicsSeconds(scene);
    const { time } = model;
    let now = time;
    if (this.countsSteps) {
      const fixed = fixedSeconds(scene);
      if (scene.getFrameId() !== this._frame) {
        // The first step may come some frames after the ocean's first.
        if (Number.isNaN(this._time) && time >= 0 && time < 2 * fixed) this._time = 0;
        this._isPaused = time === this._frameTime;
        if (this._isPaused || !(Math.abs(this._time - time) < 2 * fixed)) this._time = time;
        this._frame = scene.getFrameId();
        this._frameTime = time;
      }
      now = this._time;
      if (!this._isPaused) this._time += fixed;
      try {
        this._tickTo(Math.floor(now / TICK + 1e-6) + 1, now);
      } finally {
        model._ignoredSource = null;
        model.time = time;
      }
    }
    for (let index = 0; index < drives.length; index++) drives[index].push(seconds, now);
  }

  private _tickTo(lastTick: number, now: number): void {
    const { drives } = this;
    const { model } = this._ocean;
    for (let tick = lastTick - MAX_LAG; tick <= lastTick; tick++) {
      for (let index = 0; index < drives.length; index++) {
        const { vessel, node } = drives[index];
        const isLost = tick === lastTick - 1 && Math.abs(vessel.tick - lastTick) > MAX_LAG;
        if (vessel.tick !== tick - 1 && !isLost) continue;
        drives[index].readNode();
        model.time = tick * TICK;
        model._ignoredSource = node;
        if (isLost) vessel.settle(tick);
        else vessel.step(now);
      }
    }
  }
}

export const physicsClocks = /* @__PURE__ */ new Shared((ocean: OceanSystem) => new PhysicsClock(ocean));
