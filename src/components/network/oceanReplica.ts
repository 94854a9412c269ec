import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import type { OptionSchema } from "../../model/options/optionSchema.js";
import { invalidValue, readOption, readOptions } from "../../model/options/readOptions.js";
import { SeaClock } from "../../model/seaClock.js";
import { notifySafely } from "../notifySafely.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { requireOcean } from "../requireOcean.js";
import { INSTANT, LONGEST_GAP, stepTo, takeOverClock, tickAt } from "../fixedSteps.js";
import type { NamedComponent, Part } from "../oceanSystem/oceanParts.js";
import type { ShipMotion } from "../shipMotion/shipMotion.js";
import { correctShips } from "./corrections.js";
import { functionOption, OCEAN_CLOCK_OPTIONS, steadySeconds, type OceanClockOptions } from "./oceanClock.js";
import { OwnShip } from "./ownShip.js";
import { replayShips } from "./replay.js";
import { SharedScene } from "./sharedScene.js";
import { ShipHistory } from "./shipHistory.js";
import { POSE_NUMBERS, readUpdate, SEA_TIME, type OceanUpdate } from "./updateFormat.js";

export interface OceanReplicaOptions extends OceanClockOptions {
  /** Makes a ship's node that the scene lacks. The replica disposes of it when the host's ship goes. */
  createNode?: (name: string) => TransformNode;
  /** Whether each frame calls `update`; true by default. */
  autoUpdate?: boolean;
}

export const REPLICA_OPTIONS: OptionSchema = {
  ...OCEAN_CLOCK_OPTIONS,
  createNode: /* @__PURE__ */ functionOption(
    "In an OceanReplica: takes the name of a ship's node that the scene lacks, and returns a new node.",
  ),
  autoUpdate: {
    kind: "choice",
    choices: [true, false],
    description: "In an OceanReplica: whether each frame calls `update`. Default true.",
  },
};

/** An unanswered request for a snapshot is raised again after this many seconds. */
const RETRY_SECONDS = 2;
/** In seconds. It must be able to catch up afterwards. */
const LONGEST_HOLD = 0.8 * LONGEST_GAP;

/** Keeps an ocean in agreement with an `OceanHost`: its time, weather, surf, ships, wakes and splashes. */
export class OceanReplica {
  /** Raised when the replica cannot catch up by itself. Have the host's `snapshot()` sent to it. */
  public readonly onSnapshotNeededObservable = new Observable<OceanReplica>();
  /** Whether each frame calls `update`. */
  public autoUpdate: boolean;
  private readonly _clock: SeaClock;
  private readonly _now: () => number;
  private readonly _shared: SharedScene;
  /** Updates that wait for their time, oldest first. */
  private _queue: OceanUpdate[] = [];
  private _epoch: number | undefined;
  /** Of the last update that was taken. NaN once one has been missed, since those that follow build on it. */
  private _sequence = NaN;
  private _needsSnapshot = false;
  private _askedAt = -Infinity;
  private _isSolving = false;
  /** A replica that has just started waits for its surf, or its ships would sail on a sea that the host never had. */
  private _isHeld = false;
  private readonly _history = new ShipHistory();
  private _own: OwnShip | null = null;
  private _release: (() => void) | null;

  public constructor(
    public readonly ocean: OceanSystem,
    options: OceanReplicaOptions = {},
  ) {
    requireOcean(ocean);
    const { now = steadySeconds, createNode, autoUpdate = true, ...law } = readOptions<OceanReplicaOptions>(REPLICA_OPTIONS, options);
    this.autoUpdate = autoUpdate;
    this._now = now;
    this._clock = new SeaClock({ delay: 0.1, ...law });
    this._clock.reset(ocean.time);
    this._shared = new SharedScene(ocean, createNode);
    this._release = takeOverClock(ocean, () => this.autoUpdate && this.update());
    ocean._addComponent(this);
  }

  /** True while the water is the host's, as far as its updates have arrived. */
  public get isInSync(): boolean {
    return this._epoch !== undefined && !this._needsSnapshot && !this._isSolving;
  }

  /** Keys of the seabeds that it has been sent. Pass them to the host's `snapshot`, which then leaves those out. */
  public get heldSeabeds(): string[] {
    return this._shared.seabeds.keys;
  }

  /** The player's own ship. It answers its helm here at once, and is drawn smoothly to the host's. Send the host the same orders. */
  public get ownShip(): ShipMotion | null {
    return this._own?.motion.isDisposed === false ? this._own.motion : null;
  }

  public set ownShip(ship: ShipMotion | null) {
    this._requireAlive();
    if (ship !== null && !this._shared.ships.includes(ship)) throw invalidValue("ownShip", "a ship that the host has sent, or null", ship);
    if (ship === this.ownShip) return;
    this._own?.hide();
    this._own = ship && new OwnShip(ship, this._history);
  }

  /** The component that the host's `idOf` gives this number. Null until it has been sent, and once it has gone. */
  public componentOf(id: number): NamedComponent | null {
    this._requireAlive();
    return this._shared.parts.get(id)?.component ?? null;
  }

  /** Takes an update or a snapshot that has just arrived. One that is damaged throws, or is logged at its time, and changes nothing. */
  public receive(message: OceanUpdate): void {
    this._requireAlive();
    const update = readUpdate(message);
    const { isSnapshot, epoch, sequence, time } = update;
    if (isSnapshot && (epoch !== this._epoch || Math.abs(time - this.ocean.time) > LONGEST_GAP)) this._startFrom(update);
    else if (epoch !== this._epoch) return this._lose();
    else if (isSnapshot ? sequence < this._sequence : sequence <= this._sequence) return;
    else if (!isSnapshot && sequence !== this._sequence + 1) this._lose();
    // A hidden tab draws no frames, and must not hoard updates.
    else if (time - this.ocean.time > 2 * LONGEST_GAP) this._lose();
    else {
      this._queue.push(update);
      this._sequence = sequence;
    }
    this._clock.report(time, this._now());
  }

  /** Notes the host's time as the answer to a request that took `roundTrip` seconds. That takes the network's delay out of the clock. */
  public report(serverTime: number, roundTrip?: number): void {
    this._requireAlive();
    this._clock.report(serverTime, this._now(), roundTrip);
  }

  /** Brings the ocean up to the host's time, less `delay`. */
  public update(): void {
    const time = this._clock.advance(this._now());
    this.advanceTo(this._isHeld && time - this.ocean.time < LONGEST_HOLD ? this.ocean.time : time);
  }

  /** Brings the ocean up to a sea time of the game's choosing. It waits for a time that is up to 10 s earlier than its own. */
  public advanceTo(time: number): void {
    this._requireAlive();
    const { ocean } = this;
    readOption<number>(SEA_TIME, time, "time");
    const { _own: own } = this;
    own?.hide();
    if (Math.abs(time - ocean.time) > LONGEST_GAP) {
      ocean.time = time;
      if (this._epoch !== undefined) this._lose();
    }
    while (this._queue[0]?.time <= Math.max(time, ocean.time) + INSTANT) {
      const update = this._queue.shift()!;
      this._stepTo(update.time);
      if (this._release !== null) this._applyOrLog(update);
    }
    this._stepTo(time);
    if (own === this._own) own?.show();
    this._askIfNeeded();
  }

  /** Gives the ocean its own clock back. The ships and all else stay as they are. */
  public dispose(): void {
    this._own = null;
    this._release?.();
    this._release = null;
    this._queue = [];
    this.ocean._removeComponent(this);
    this.onSnapshotNeededObservable.clear();
  }

  private _requireAlive(): void {
    if (!this._release) throw new Error(`babylon-ocean: the replica of "${this.ocean.name}" has been disposed of.`);
  }

  private _lose(): void {
    this._queue = [];
    this._sequence = NaN;
    this._needsSnapshot = true;
  }

  private _askIfNeeded(): void {
    if (!this._needsSnapshot || this._isSolving || this._queue.some(({ isSnapshot }) => isSnapshot)) return;
    const now = this._now();
    if (now < this._askedAt + RETRY_SECONDS) return;
    this._askedAt = now;
    notifySafely(this.onSnapshotNeededObservable, this);
  }

  private _startFrom(snapshot: OceanUpdate): void {
    const { ocean } = this;
    const { time } = ocean;
    this._own?.hide();
    // A jump cannot be undone, so the snapshot is tried first. The jump then settles the ships, which need their states again.
    ocean.model.time = snapshot.time;
    try {
      this._shared.apply(snapshot, snapshot.time);
    } finally {
      ocean.model.time = time;
    }
    ocean.time = snapshot.time;
    this._apply(snapshot);
    this._own?.show();
    this._isHeld = this._isSolving && this._shared.ships.length > 0;
    if (snapshot.epoch !== this._epoch) this._clock.reset(snapshot.time);
    this._queue = [];
    this._epoch = snapshot.epoch;
    this._sequence = snapshot.sequence;
  }

  /** An error must not end the game's render loop. */
  private _applyOrLog(update: OceanUpdate): void {
    try {
      this._apply(update);
    } catch (error) {
      Logger.Error(error instanceof Error ? error.message : String(error));
      this._lose();
    }
  }

  /** A late update takes the ships that it bears on back to its own time, and runs them on again. */
  private _apply(update: OceanUpdate): void {
    const { ocean, _shared: shared, _history: history } = this;
    const { model, time } = ocean;
    const isLate = update.time < time - INSTANT;
    const touched = this._shipsTouchedBy(update);
    let isCaughtUp = true;
    let stated: Part[] = [];
    model.time = update.time;
    try {
      for (const { _simulated: ship } of isLate ? touched : [])
        if (ship.isSteered && !history.rewind(ship, tickAt(update.time))) isCaughtUp = false;
      stated = shared.apply(update, time);
      if (isCaughtUp) correctShips(shared, update);
    } finally {
      const placed = stated.filter(({ type }) => type === "ShipMotion").map(({ component }) => component as ShipMotion);
      const ships = [...new Set([...touched, ...placed])].filter(({ isDisposed }) => !isDisposed).map(({ _simulated: ship }) => ship);
      if (isLate || placed.length > 0) replayShips(ocean, ships, time, history);
      else for (const ship of ships) history.record(ship, true);
      model.time = time;
    }
    if (update.isSnapshot) {
      this._needsSnapshot = false;
      this._askedAt = -Infinity;
    } else if (!isCaughtUp && update.version > 1) this._lose();
    this._awaitSurf();
  }

  /** Orders to ships bear on those, and on any that they may hit. All else may bear on every ship. */
  private _shipsTouchedBy({ sea, components, removed, orders = {}, states, checks, poses = [] }: OceanUpdate): ShipMotion[] {
    const { _shared: shared } = this;
    const ships = shared.ships.filter(({ isDisposed }) => !isDisposed);
    const ids = [
      ...Object.values(orders).flatMap((list) => list.filter((_, at) => at % 2 === 0)),
      ...poses.filter((_, at) => at % POSE_NUMBERS === 0),
    ];
    const named = new Set(ids.map((id) => shared.shipOf(id)));
    if (sea || states || checks || components.length + removed.length > 0 || named.has(null)) return ships;
    const hitsOthers = [...named].some((ship) => ship!.collides);
    return ships.filter((ship) => named.has(ship) || (hitsOthers && ship.collides));
  }

  private _stepTo(time: number): void {
    const { _history: history, _shared: shared } = this;
    stepTo(this.ocean, time, () => {
      for (let index = 0; index < shared.ships.length; index++) history.record(shared.ships[index]._simulated, false);
    });
  }

  private _awaitSurf(): void {
    const { model } = this.ocean;
    if (this._isSolving || !model._isSolving) return;
    this._isSolving = true;
    const finish = (): void => void (this._isSolving = this._isHeld = false);
    model._whenSolvedAsync().then(finish, finish);
  }
}
