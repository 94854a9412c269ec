import { Observable } from "@babylonjs/core/Misc/observable.js";
import { numberOption, type OptionSchema } from "../../model/options/optionSchema.js";
import { invalidValue, readOption, readOptions } from "../../model/options/readOptions.js";
import { writeSnapshot } from "../../model/snapshot.js";
import type { WeatherTimeline } from "../../model/surface/weatherTimeline.js";
import { notifySafely } from "../notifySafely.js";
import { writeAir, type AirChange } from "../oceanSystem/air.js";
import type { Part } from "../oceanSystem/oceanParts.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { writeComponent } from "../oceanSystem/preset/writePreset.js";
import { requireOcean } from "../requireOcean.js";
import { INSTANT, LONGEST_GAP, stepTo, takeOverClock } from "../fixedSteps.js";
import { isShared, SharedPart } from "./sharedPart.js";
import { FORMAT, INLAND_TYPES, SEA_TIME, VERSION, type OceanUpdate } from "./updateFormat.js";

export interface OceanHostOptions {
  /** Seconds between the updates that carry the time and every ship's state, whatever has changed; 1 by default. */
  interval?: number;
}

export const HOST_OPTIONS: OptionSchema = {
  interval: /* @__PURE__ */ numberOption(0.05, 5, "s", "Between the updates that carry the time and every ship's state. Default 1."),
};

const newEpoch = (): number => Math.floor(Math.random() * 2 ** 31);

/** Runs the ocean that replicas follow. Change it through the usual API: the host finds what has changed, and raises an update. */
export class OceanHost {
  /** Raised with each update. Send it to every replica, in order. */
  public readonly onUpdateObservable = new Observable<OceanUpdate>();
  private readonly _interval: number;
  private readonly _shared = new Map<Part, SharedPart>();
  private _removed: { id: number }[] = [];
  private _timeline: WeatherTimeline | null = null;
  private _hasSeaChanged = false;
  private _sentAir: readonly AirChange[] = [];
  private _epoch = newEpoch();
  private _sequence = 0;
  private _nextId = 0;
  /** Where the host left the ocean's time, and when it last sent every ship. */
  private _time: number;
  private _refreshTime: number;
  private _release: (() => void) | null;

  public constructor(
    public readonly ocean: OceanSystem,
    options: OceanHostOptions = {},
  ) {
    requireOcean(ocean);
    this._interval = readOptions<OceanHostOptions>(HOST_OPTIONS, options).interval ?? 1;
    this._time = this._refreshTime = ocean.time;
    this._release = takeOverClock(ocean);
    ocean._addComponent(this);
  }

  /** Steps the ocean up to a sea time, and raises the updates on the way. To go back, set `ocean.time`. */
  public advanceTo(time: number): void {
    this._requireAlive();
    const { ocean } = this;
    if (readOption<number>(SEA_TIME, time, "time") < ocean.time - INSTANT) {
      throw invalidValue("time", `a time no earlier than the ocean's, ${ocean.time}`, time);
    }
    if (time - ocean.time > LONGEST_GAP) ocean.time = time;
    this._announce();
    // A ship takes in a move of its node at the next step, so it is sent after that.
    for (const shared of this._shared.values()) if (shared.notePlace()) shared.hasChanged = true;
    stepTo(ocean, time, () => {
      this._time = ocean.time;
      this._announce();
    });
    for (const shared of this._shared.values()) shared.notePlace();
  }

  /** Everything that a replica needs to start from now: the weather, the surf zones, the ships, the wakes and the splashes. */
  public snapshot(): OceanUpdate {
    this._requireAlive();
    this._announce();
    return this._write([...this._shared.values()], true);
  }

  public dispose(): void {
    this._release?.();
    this._release = null;
    this.ocean._removeComponent(this);
    this.onUpdateObservable.clear();
  }

  private _requireAlive(): void {
    if (!this._release) throw new Error(`babylon-ocean: the host of "${this.ocean.name}" has been disposed of.`);
  }

  private _noteChanges(): void {
    const { _shared: shared, ocean } = this;
    const parts = new Set(ocean._parts.filter(isShared));
    for (const [part, { id }] of shared) if (!parts.has(part) && shared.delete(part)) this._removed.push({ id });
    for (const part of parts) if (!shared.has(part)) shared.set(part, new SharedPart(this._nextId++, part));
    for (const note of shared.values()) note.noteChanges();
    this._hasSeaChanged = ocean.model._openSea.timeline !== this._timeline;
    this._timeline = ocean.model._openSea.timeline;
  }

  private _announce(): void {
    if (!this._release) return;
    const { time } = this.ocean;
    this._noteChanges();
    const all = [...this._shared.values()];
    const hasJumped = time !== this._time;
    const hasWaterChanged =
      this._hasSeaChanged ||
      this._removed.length > 0 ||
      all.some(({ part, hasChanged }) => hasChanged && ["SurfZone", "WakeSequencer", ...INLAND_TYPES].includes(part.type));
    const sendsShips = hasJumped || hasWaterChanged || time >= this._refreshTime + this._interval - INSTANT;
    const sent = all.filter(({ part, hasChanged }) => hasJumped || hasChanged || (sendsShips && part.type === "ShipMotion"));
    if (!sendsShips && sent.length === 0 && this._sentAir === this.ocean._air.shared) return;

    if (hasJumped) this._epoch = newEpoch();
    if (sendsShips) this._refreshTime = time;
    this._time = time;
    this._sequence++;
    const update = this._write(sent, hasJumped);
    for (const shared of sent) shared.hasChanged = false;
    this._removed = [];
    this._sentAir = this.ocean._air.shared;
    notifySafely(this.onUpdateObservable, update);
  }

  private _write(sent: SharedPart[], isSnapshot: boolean): OceanUpdate {
    const { ocean, _epoch: epoch, _sequence: sequence, _removed: removed } = this;
    const { time } = ocean;
    const sea = isSnapshot || this._hasSeaChanged ? writeSnapshot(ocean.model._openSea.timeline, time, []) : undefined;
    const air = isSnapshot || this._sentAir !== ocean._air.shared ? writeAir(ocean._air.shared) : undefined;
    const components = sent.map(({ id, part }) => ({ id, ...writeComponent(ocean, part) }));
    // Where a zone raises its events is each machine's own choice.
    for (const { options } of components) delete options.areaOfInterest;
    return JSON.parse(
      JSON.stringify({ format: FORMAT, version: VERSION, epoch, sequence, time, isSnapshot, sea, air, components, removed }),
    ) as OceanUpdate;
  }
}
