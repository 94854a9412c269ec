import type { Observable } from "@babylonjs/core/Misc/observable.js";
import { numberOption, type OptionSchema } from "../../model/options/optionSchema.js";
import { invalidValue, readOption, readOptions } from "../../model/options/readOptions.js";
import type { WeatherTimeline } from "../../model/surface/weatherTimeline.js";
import { INSTANT, LONGEST_GAP, stepTo, takeOverClock } from "../fixedSteps.js";
import { notifySafely } from "../notifySafely.js";
import type { AirChange } from "../oceanSystem/air.js";
import type { NamedComponent, Part } from "../oceanSystem/oceanParts.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { requireOcean } from "../requireOcean.js";
import { Audience, type News } from "./audience.js";
import { OceanClientLink, type OceanClientOptions, type SnapshotOptions } from "./oceanClientLink.js";
import { SharedPart } from "./sharedPart.js";
import { SEA_TIME, SHARED_TYPES, type OceanUpdate } from "./updateFormat.js";

export interface OceanHostOptions {
  /** Seconds between the updates that carry the time and a correction for every ship, whatever has changed; 1 by default. */
  interval?: number;
}

export const HOST_OPTIONS: OptionSchema = {
  interval: /* @__PURE__ */ numberOption(
    0.05,
    5,
    "s",
    "Between the updates that carry the time and a correction for every ship. Default 1.",
  ),
};

const MOST_HELD = 4096;
/** In seconds: a ship on a physics body is sent no more often. */
const POSE_INTERVAL = 0.045;

const newEpoch = (): number => Math.floor(Math.random() * 2 ** 31);

function readHeld(options: SnapshotOptions): readonly string[] {
  const takes = "a replica's list of heldSeabeds";
  const read = (value: unknown, path: string): unknown => {
    if (Array.isArray(value) && value.length <= MOST_HELD && value.every((key) => typeof key === "string")) return value;
    throw invalidValue(path, takes, value);
  };
  return readOptions<SnapshotOptions>({ heldSeabeds: { kind: "custom", takes, description: "", read } }, options).heldSeabeds ?? [];
}

/** Runs the ocean that replicas follow. Change it through the usual API: the host finds what has changed, and raises an update. */
export class OceanHost {
  /** Raised with each update of the whole sea. Send it to every replica that has no link of its own, in order. */
  public readonly onUpdateObservable: Observable<OceanUpdate>;
  private readonly _interval: number;
  private readonly _everyone: Audience;
  private readonly _audiences = new Set<Audience>();
  private readonly _shared = new Map<Part, SharedPart>();
  private _parts: readonly Part[] = [];
  private _timeline: WeatherTimeline | null = null;
  private _sentAir: readonly AirChange[] = [];
  private _epoch = newEpoch();
  private _nextId = 0;
  /** Where the host left the ocean's time, and when it last sent corrections and poses. */
  private _time: number;
  private _correctedAt: number;
  private _posedAt = -Infinity;
  private _release: (() => void) | null;

  public constructor(
    public readonly ocean: OceanSystem,
    options: OceanHostOptions = {},
  ) {
    requireOcean(ocean);
    this._interval = readOptions<OceanHostOptions>(HOST_OPTIONS, options).interval ?? 1;
    this._time = this._correctedAt = ocean.time;
    this._release = takeOverClock(ocean);
    this._audiences.add((this._everyone = new Audience(ocean)));
    this.onUpdateObservable = this._everyone.onUpdate;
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
    for (const shared of this._shared.values()) if (shared.notePlace() && shared.ship!.isSteered) shared.hasNewState = true;
    stepTo(ocean, time, () => {
      this._time = ocean.time;
      this._announce(ocean.time > time - INSTANT);
    });
    for (const shared of this._shared.values()) shared.notePlace();
  }

  /** Everything that a replica needs to start from now: the weather, the waters, the ships, the wakes and the splashes. */
  public snapshot(options: SnapshotOptions = {}): OceanUpdate {
    return this._snapshotFor(this._everyone, options);
  }

  /** Starts a stream of updates for one client, which holds only the ships near a place. Dispose of it when the client leaves. */
  public addClient(options: OceanClientOptions): OceanClientLink {
    this._requireAlive();
    const link = new OceanClientLink(this.ocean, options, {
      snapshotFor: (audience, given) => this._snapshotFor(audience, given),
      remove: (audience) => void this._audiences.delete(audience),
    });
    this._audiences.add(link._audience);
    return link;
  }

  /** The number by which every replica knows a component for as long as it lasts, whatever its name. */
  public idOf(component: NamedComponent): number {
    this._requireAlive();
    this._followParts();
    const shared = [...this._shared.values()].find(({ part }) => part.component === component);
    if (!shared) throw invalidValue("component", "a ship, a wake or a water of this host's ocean", component);
    return shared.id;
  }

  public dispose(): void {
    this._release?.();
    this._release = null;
    this.ocean._removeComponent(this);
    for (const { onUpdate } of this._audiences) onUpdate.clear();
    this._audiences.clear();
  }

  private _requireAlive(): void {
    if (!this._release) throw new Error(`babylon-ocean: the host of "${this.ocean.name}" has been disposed of.`);
  }

  private _snapshotFor(audience: Audience, options: SnapshotOptions): OceanUpdate {
    this._requireAlive();
    const held = readHeld(options);
    this._announce();
    return audience.snapshot(
      { epoch: this._epoch, parts: [...this._shared.values()], hasNewSea: true, hasNewAir: true, correctedAgo: 0 },
      false,
      held,
    );
  }

  private _followParts(): void {
    const { _shared: shared, ocean } = this;
    if (ocean._parts === this._parts) return;
    this._parts = ocean._parts;
    const parts = new Set(ocean._parts.filter(({ type }) => SHARED_TYPES.includes(type)));
    for (const part of shared.keys()) if (!parts.has(part)) shared.delete(part);
    for (const part of parts) if (!shared.has(part)) shared.set(part, new SharedPart(this._nextId++, part, ocean));
  }

  /** The physics engine steps apart from the ocean, so its bodies are sent when the ocean has caught up with it. */
  private _announce(sendsPoses = false): void {
    if (!this._release) return;
    const { ocean } = this;
    const { time, timeline } = ocean.model._openSea;
    this._followParts();
    const parts = [...this._shared.values()];
    const hasJumped = time !== this._time;
    const isPoseDue = sendsPoses && Math.abs(time - this._posedAt) > POSE_INTERVAL;
    for (const part of parts) {
      part.noteChanges();
      part.hasNewPose = isPoseDue && Boolean(part.ship?.bodyState);
    }
    if (hasJumped) this._epoch = newEpoch();
    const isDue = time >= this._correctedAt + this._interval - INSTANT;
    const news: News = {
      epoch: this._epoch,
      parts,
      hasNewSea: timeline !== this._timeline,
      hasNewAir: this._sentAir !== ocean._air.shared,
      correctedAgo: isDue ? this._interval : 0,
    };
    const updates = [...this._audiences].map(
      (audience) => [audience, hasJumped ? audience.snapshot(news, true) : audience.update(news)] as const,
    );
    for (const part of parts) part.markSent();
    if (isDue || hasJumped) this._correctedAt = time;
    if (isPoseDue) this._posedAt = time;
    this._time = time;
    this._timeline = timeline;
    this._sentAir = ocean._air.shared;
    for (const [{ onUpdate }, update] of updates) if (update) notifySafely(onUpdate, update);
  }
}
