import { WakeField } from "../../model/wake/wakeField.js";
import { WakeRenderer } from "../../rendering/wake/wakeRenderer.js";
import type { OceanComponent } from "../oceanSystem/oceanComponent.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { BowSpray } from "./bowSpray.js";
import type { FollowedHull } from "./followedHull.js";

const READY_POLL_MILLISECONDS = 10;
/** A clock that is set by no more seconds than this, as a network's is, leaves tracks unbroken. */
const SMALL_JUMP = 1;

const stages = /* @__PURE__ */ new WeakMap<OceanSystem, WakeStage>();

/** What all the wakes and disturbances of one ocean share. It goes with the last of them. */
export class WakeStage implements OceanComponent {
  public readonly field: WakeField;
  /** Replaced rather than edited, so that an event can add or remove a hull. */
  private _hulls: readonly FollowedHull[] = [];
  private readonly _renderer: WakeRenderer | null;
  private _spray: BowSpray | null = null;
  private readonly _subscription: { remove(defer?: boolean): void };
  private _users = 0;
  private _lastTime: number;
  private _hasJumped = false;

  private constructor(private readonly _ocean: OceanSystem) {
    this.field = WakeField.On(_ocean.model);
    this._renderer = _ocean._renderer && new WakeRenderer(_ocean._renderer);
    this._lastTime = _ocean.time;
    // Ahead of the ocean's own observer, and on a NullEngine too.
    this._subscription = _ocean.getScene().onBeforeRenderTargetsRenderObservable.add(() => this._catchUp(), undefined, true);
    _ocean._addComponent(this);
    stages.set(_ocean, this);
  }

  public static Acquire(ocean: OceanSystem): WakeStage {
    const stage = stages.get(ocean) ?? new WakeStage(ocean);
    stage._users++;
    return stage;
  }

  public release(): void {
    if (--this._users === 0) this.dispose();
  }

  public addHull(hull: FollowedHull): void {
    this._spray ??= new BowSpray(this._ocean);
    this._hulls = [...this._hulls, hull];
    this.field.wakes.push(hull.wake);
    hull.wake.onReshaped = () => this.field.index.invalidate();
    this.field.index.invalidate();
  }

  public removeHull(hull: FollowedHull): void {
    this._hulls = this._hulls.filter((other) => other !== hull);
    this.field.wakes.splice(this.field.wakes.indexOf(hull.wake), 1);
    this.field.index.invalidate();
  }

  public _jump(): void {
    this._hasJumped = true;
  }

  public _follow(seconds: number): void {
    const { _hulls: hulls } = this;
    if (this._hasJumped) this._followJump();
    else {
      for (let index = 0; index < hulls.length; index++) {
        if (hulls === this._hulls || this._hulls.includes(hulls[index])) hulls[index].advance(seconds);
      }
      this._spray?.advance(this._hulls, seconds);
    }
    this._lastTime = this._ocean.time;
  }

  public _prepareFrame(): void {
    this._renderer!.show(this._hulls, this.field.disturbances);
  }

  public async _whenReadyAsync(): Promise<void> {
    while (this._users > 0 && this._ocean._renderer?.checkReadyToDraw() === false) {
      await new Promise((resolve) => setTimeout(resolve, READY_POLL_MILLISECONDS));
    }
  }

  public dispose(): void {
    if (stages.get(this._ocean) !== this) return;
    stages.delete(this._ocean);
    this._users = 0;
    this._subscription.remove(true);
    this._ocean._removeComponent(this);
    for (const part of [this._renderer, this._spray, this.field]) part?.dispose();
    this._spray = null;
  }

  private _followJump(): void {
    const skipped = this._ocean.time - this._lastTime;
    this._hasJumped = false;
    for (const hull of this._hulls) {
      if (skipped > SMALL_JUMP) hull.wake.breakTrack();
      hull.settle();
    }
    if (Math.abs(skipped) > SMALL_JUMP) this._spray?.pool.clear();
  }

  private _catchUp(): void {
    for (let index = 0; index < this._hulls.length; index++) this._hulls[index].catchUp();
  }
}
