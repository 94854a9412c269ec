import { Observable } from "@babylonjs/core/Misc/observable.js";
import { shoreOf } from "../../model/shore/shoreOf.js";
import { writeSnapshot } from "../../model/snapshot.js";
import { writeAir } from "../oceanSystem/air.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { stateOf, writeComponent } from "../oceanSystem/preset/writePreset.js";
import { leaveOutHeld } from "./heldSeabeds.js";
import { packState } from "./packState.js";
import type { SharedPart } from "./sharedPart.js";
import { FORMAT, VERSION, type OceanUpdate } from "./updateFormat.js";

/** What a host has to tell, besides what each part notes for itself. */
export interface News {
  epoch: number;
  parts: readonly SharedPart[];
  hasNewSea: boolean;
  hasNewAir: boolean;
  /** The seconds since the last corrections, if more are due. Otherwise 0. */
  correctedAgo: number;
}

/** Characters a second for whole states, which are sent in turn in case a replica has strayed. */
const STATE_BUDGET = 5000;

const round = (value: number, places: number): number => Number(value.toFixed(places));

/** The replicas that get one stream of updates, and what they know. */
export class Audience {
  public readonly onUpdate = new Observable<OceanUpdate>();
  private _known = new Set<SharedPart>();
  private _sequence = 0;
  /** The id of the last part whose state was sent in turn. */
  private _turn = -1;

  /** `sees` says whether they are to have a part, given whether they have it now. */
  public constructor(
    private readonly _ocean: OceanSystem,
    private readonly _sees: (part: SharedPart, isKnown: boolean) => boolean = () => true,
  ) {}

  /** `isSent` is true if it goes to all of them, in the place of an update. */
  public snapshot({ epoch, parts }: News, isSent: boolean, held: readonly string[] = []): OceanUpdate {
    const seen = parts.filter((part) => this._sees(part, this._known.has(part)));
    this._known = new Set(seen);
    if (isSent) this._sequence++;
    return this._write(epoch, true, { sea: this._writeSea(), air: writeAir(this._ocean._air.shared) }, seen, [], held);
  }

  /** Null if there is nothing to say. */
  public update({ epoch, parts, hasNewSea, hasNewAir, correctedAgo }: News): OceanUpdate | null {
    const { _known: known } = this;
    const seen = parts.filter((part) => this._sees(part, known.has(part)));
    const [kept, added] = [seen.filter((part) => known.has(part)), seen.filter((part) => !known.has(part))];
    if (added.length > 0 || kept.length < known.size) this._known = new Set(seen);
    const removed = this._known === known ? [] : [...known].filter((part) => !this._known.has(part)).map(({ id }) => ({ id }));
    const orders: Record<string, unknown[]> = {};
    for (const { id, orders: own } of kept) for (const [name, value] of Object.entries(own)) (orders[name] ??= []).push(id, value);
    const changed = kept.filter(({ hasNewState }) => hasNewState);
    const poses = kept
      .filter(({ hasNewPose }) => hasNewPose)
      .flatMap(({ id, ship }) => [id, ...ship!.bodyState!.map((value) => round(value, 4))]);
    const hasOrders = Object.keys(orders).length > 0;
    if (!hasNewSea && !hasNewAir && !hasOrders && correctedAgo === 0 && added.length + removed.length + changed.length + poses.length === 0)
      return null;

    const steered = correctedAgo > 0 ? kept.filter(({ ship }) => ship?.isSteered) : [];
    const checks = steered.flatMap(({ id, ship }) => [
      id,
      round(ship!.vessel.pose.x, 3),
      round(ship!.vessel.pose.z, 3),
      round(ship!.vessel.pose.rotationY, 5),
    ]);
    const rest = {
      ...(hasNewSea && { sea: this._writeSea() }),
      ...(hasNewAir && { air: writeAir(this._ocean._air.shared) }),
      ...(hasOrders && { orders }),
      ...(checks.length > 0 && { checks }),
      ...(poses.length > 0 && { poses }),
      removed,
    };
    this._sequence++;
    // A change of weather stays a small message.
    const inTurn = correctedAgo > 0 && !hasNewSea ? this._takeTurns(kept, STATE_BUDGET * correctedAgo) : [];
    return this._write(epoch, false, rest, added, [...new Set([...changed, ...inTurn])], []);
  }

  /** Only surf that was solved late makes a replica's wakes stray, so they take turns only where there is a coast. */
  private _takeTurns(parts: readonly SharedPart[], budget: number): SharedPart[] {
    const hasCoast = shoreOf(this._ocean.model) !== null;
    const all = parts.filter(({ ship, part }) => ship?.isSteered || (hasCoast && part.type === "WakeSequencer"));
    const taken: SharedPart[] = [];
    for (const next of [...all.filter(({ id }) => id > this._turn), ...all.filter(({ id }) => id <= this._turn)]) {
      if (budget <= 0) break;
      budget -= JSON.stringify(packState(next.part.type, stateOf(next.part), [])).length;
      taken.push(next);
    }
    this._turn = taken.at(-1)?.id ?? this._turn;
    return taken;
  }

  private _writeSea(): unknown {
    return writeSnapshot(this._ocean.model._openSea.timeline, this._ocean.time, []);
  }

  private _write(
    epoch: number,
    isSnapshot: boolean,
    rest: object,
    whole: SharedPart[],
    stated: SharedPart[],
    held: readonly string[],
  ): OceanUpdate {
    const { _ocean: ocean, _sequence: sequence } = this;
    const layouts: string[] = [];
    const components = whole.map(({ id, part }) => {
      const stored = writeComponent(ocean, part);
      leaveOutHeld(stored.options, held);
      return { id, ...stored, state: packState(part.type, stored.state, layouts) };
    });
    const states = stated.map(({ id, part }) => ({ id, state: packState(part.type, stateOf(part), layouts) }));
    const update = {
      ...{ format: FORMAT, version: VERSION, epoch, sequence, time: ocean.time, isSnapshot, components, removed: [], ...rest },
      ...(states.length > 0 && { states }),
      ...(layouts.length > 0 && { layouts: layouts.map((layout) => JSON.parse(layout) as unknown) }),
    };
    return JSON.parse(JSON.stringify(update)) as OceanUpdate;
  }
}
