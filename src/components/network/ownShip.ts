import type { StateTape } from "../../model/hull/stateTape.js";
import { TICK } from "../../model/hull/waterPatch.js";
import type { ShipMotion } from "../shipMotion/shipMotion.js";
import { wakesOf } from "./replay.js";
import type { ShipHistory } from "./shipHistory.js";

const HELM = ["speed", "heading", "throttle", "rudder", "sailShare", "sailAngle"] as const;
type Helm = Record<(typeof HELM)[number], number | null>;

/** In seconds: how quickly the ship that is shown is drawn to the host's, while an order is on its way and when none is. */
const WAITING_LAG = 2;
const SETTLED_LAG = 0.6;
/** In seconds. An order that the host has not taken by then has been refused. */
const PATIENCE = 2;
/** In lengths of the hull. From further off, it is put where the host has it. */
const FURTHEST = 3;
const LEAST_FURTHEST = 30;
const MOST_TICKS = 20;

const isSameHelm = (a: Helm, b: Helm): boolean => HELM.every((name) => a[name] === b[name]);

/**
 * The player's own ship, which answers the helm before the host has heard of it. It has two states. The host's is in place while the
 * replica steps, so that its wake and all else stay exact. The one that is shown follows the player's orders, and is drawn to that.
 */
export class OwnShip {
  private _tape: StateTape | undefined;
  private _hostState!: Float64Array;
  private _hostHelm: Helm;
  private _helm: Helm;
  private _orderedAt = -Infinity;
  /** What is shown, at its tick, and at the tick before, from which a new order is given. */
  private _shown!: Float64Array;
  private _before: Float64Array | null = null;
  private _tick = NaN;
  private _isShown = false;
  private _hasNewOrder = false;

  public constructor(
    public readonly motion: ShipMotion,
    private readonly _history: ShipHistory,
  ) {
    this._hostHelm = this._helm = this._readHelm();
  }

  /** Takes the player's orders, and puts the host's state back. */
  public hide(): void {
    const { ocean, _simulated: ship, isDisposed } = this.motion;
    if (isDisposed) return;
    const helm = this._readHelm();
    this._hasNewOrder ||= !isSameHelm(helm, this._helm);
    if (this._hasNewOrder) this._orderedAt = ocean.time;
    this._helm = helm;
    Object.assign(ship.vessel.settings, this._hostHelm);
    if (!this._isShown || this._tape!.vessel !== ship.vessel) return;
    this._isShown = false;
    this._tape!.load(this._hostState);
    ship.show(0);
    for (const wake of wakesOf(ocean, [ship])) wake.settle();
  }

  /** After the replica has stepped. */
  public show(): void {
    const { ocean, _simulated: ship, isDisposed } = this.motion;
    if (isDisposed) return;
    const { vessel } = ship;
    this._hostHelm = this._readHelm();
    if (!(Math.abs(ocean.time - this._orderedAt) < PATIENCE)) this._helm = this._hostHelm;
    Object.assign(vessel.settings, this._helm);
    if (!ship.isSteered) return;
    const tape = this._history.tapeOf(ship);
    const { tick } = vessel;
    const { x, z } = vessel.pose;
    this._hostState = tape.save(tape === this._tape ? this._hostState : undefined);
    if (tape !== this._tape || !(tick >= this._tick && tick - this._tick <= MOST_TICKS)) this._restart(tape);
    if (this._hasNewOrder && this._before) [this._shown, this._before, this._tick] = [this._before, null, this._tick - 1];
    this._hasNewOrder = false;
    this._runTo(tick);
    tape.load(this._shown);
    ship.show(0);
    if (!(Math.hypot(vessel.pose.x - x, vessel.pose.z - z) < Math.max(FURTHEST * vessel.hull.hydrostatics.length, LEAST_FURTHEST))) {
      tape.load(this._hostState);
      this._restart(tape);
      ship.show(0);
    }
    vessel.lookout.events.length = 0;
    this._isShown = true;
  }

  private _restart(tape: StateTape): void {
    this._tape = tape;
    this._shown = this._hostState.slice();
    this._tick = tape.vessel.tick;
    this._before = this._history.stateAt(this.motion._simulated, this._tick - 1)?.slice() ?? null;
  }

  private _runTo(tick: number): void {
    const { ocean, _simulated: ship } = this.motion;
    const { model, time } = ocean;
    const tape = this._tape!;
    const share = 1 - Math.exp(-TICK / (isSameHelm(this._helm, this._hostHelm) ? SETTLED_LAG : WAITING_LAG));
    try {
      model._ignoredSource = ship.node;
      while (this._tick < tick) {
        tape.load((this._before = this._shown));
        model.time = ++this._tick * TICK;
        ship.vessel.step(Math.min(model.time, time));
        this._shown = tape.save();
        tape.blend(this._shown, this._history.stateAt(ship, this._tick) ?? this._shown, share);
      }
    } finally {
      model._ignoredSource = null;
      model.time = time;
    }
  }

  private _readHelm(): Helm {
    return Object.fromEntries(HELM.map((name) => [name, this.motion[name]])) as Helm;
  }
}
