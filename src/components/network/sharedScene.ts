import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { isSameJson } from "../../model/options/isSameJson.js";
import { readOptions } from "../../model/options/readOptions.js";
import { readSnapshot, writeSnapshot } from "../../model/snapshot.js";
import type { WeatherTimeline } from "../../model/surface/weatherTimeline.js";
import { notifySafely } from "../notifySafely.js";
import { readAir, writeAir } from "../oceanSystem/air.js";
import type { Part } from "../oceanSystem/oceanParts.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { optionsOf } from "../oceanSystem/preset/writePreset.js";
import { applyComponents, restoreStates } from "../saving/applyPreset.js";
import { COMPONENT_KINDS, type Options } from "../saving/componentKinds.js";
import { decode } from "../saving/readPreset.js";
import type { ShipMotion } from "../shipMotion/shipMotion.js";
import type { WakeSequencer } from "../wakeSequencer/wakeSequencer.js";
import { HeldSeabeds } from "./heldSeabeds.js";
import { unpackState } from "./packState.js";
import { SharedNodes } from "./sharedNodes.js";
import type { OceanUpdate } from "./updateFormat.js";

/** What a replica holds on its host's behalf: the weather, the shared components, and the nodes that it had made for them. */
export class SharedScene {
  /** By the host's ids. */
  public parts: ReadonlyMap<number, Part> = new Map();
  public ships: readonly ShipMotion[] = [];
  public readonly seabeds = new HeldSeabeds();
  private readonly _nodes: SharedNodes;

  public constructor(
    private readonly _ocean: OceanSystem,
    createNode: ((name: string) => TransformNode) | undefined,
  ) {
    this._nodes = new SharedNodes(_ocean.getScene(), createNode);
  }

  /** Null for an id that is no ship's, or one that the game has disposed of. */
  public shipOf(id: unknown): ShipMotion | null {
    const part = this.parts.get(id as number);
    return part?.type === "ShipMotion" && !(part.component as ShipMotion).isDisposed ? (part.component as ShipMotion) : null;
  }

  /** The model's time must be the update's. Returns the parts whose states it has set. A damaged update throws before it changes any. */
  public apply(update: OceanUpdate, shownTime: number): Part[] {
    const { _ocean: ocean } = this;
    const { components, removed, isSnapshot, layouts = [] } = update;
    const timeline = update.sea === undefined ? undefined : this._readSea(update.sea);
    const air = readAir(update.air, "update.air");
    const orders = this._readOrders(update.orders ?? {});
    const states = (update.states ?? []).map(({ id, state }) => [this._partOf(id), unpackState(state, layouts)] as const);
    const placed = timeline || isSnapshot || components.length + removed.length > 0 ? this._applyComponents(update, timeline) : [];
    for (const [part, options] of orders) if (this._isLive(part)) COMPONENT_KINDS[part.type].update(part, options);
    restoreStates(states.filter(([part]) => this._isLive(part)));
    const stated = [...placed, ...states.map(([part]) => part).filter((part) => this._isLive(part))];
    for (const { type, component } of stated) {
      if (type === "WakeSequencer") (component as WakeSequencer)._maker.runBowWaveOn(shownTime - update.time);
      if (type === "ShipMotion") (component as ShipMotion)._simulated.followRestoredBody();
    }
    if (update.air === undefined && !isSnapshot) return stated;
    const oldAir = writeAir(ocean._air.shared);
    ocean._air.adopt(air);
    if (!timeline && !isSameJson(oldAir, writeAir(ocean._air.shared))) notifySafely(ocean.onSeaChangedObservable, ocean);
    return stated;
  }

  private _isLive({ component }: Part): boolean {
    return !(component as { isDisposed?: boolean }).isDisposed;
  }

  private _partOf(id: unknown): Part {
    const part = this.parts.get(id as number);
    if (!part) throw new RangeError(`babylon-ocean: the update names the part ${String(id)}, which this replica has not been sent.`);
    return part;
  }

  private _readOrders(orders: Record<string, unknown[]>): Map<Part, Options> {
    const { _ocean: ocean } = this;
    const read = new Map<Part, Options>();
    for (const [name, list] of Object.entries(orders)) {
      for (let at = 0; at < list.length; at += 2) {
        const part = this._partOf(list[at]);
        read.set(part, { ...read.get(part), [name]: decode(this._nodes.localize(list[at + 1]), ocean, ocean.getScene()) });
      }
    }
    for (const [part, options] of read) {
      if (part.type === "ShipMotion" || part.type === "WakeSequencer") readOptions(part.schema, options);
      else this.seabeds.restore([options], false);
      // A zone takes all its options at once.
      if (part.type !== "SurfZone" || !this._isLive(part)) continue;
      const whole = Object.entries({ ...optionsOf(part), ...options }).filter(
        ([name, value]) => value !== null && name !== "areaOfInterest",
      );
      read.set(part, Object.fromEntries(whole));
    }
    return read;
  }

  private _applyComponents({ components, removed, isSnapshot, layouts = [] }: OceanUpdate, timeline: WeatherTimeline | undefined): Part[] {
    const { _ocean: ocean, _nodes: nodes, parts: old } = this;
    try {
      if (isSnapshot) nodes.keepOnly(components.map(({ node }) => node));
      const options = this.seabeds.restore(
        components.map((stored) => stored.options),
        isSnapshot,
      );
      const local = components.map((stored, index) => ({
        ...stored,
        node: nodes.localize(stored.node),
        options: nodes.localize(options[index]),
        state: unpackState(stored.state, layouts),
      }));
      // A part that is known by its id is changed. Failing that, one of the same name that no other id has is taken over.
      const taken = new Set(isSnapshot ? components.map(({ id }) => old.get(id)) : old.values());
      const free = ocean._parts.filter((part) => !taken.has(part));
      const others = isSnapshot ? [...free, ...ocean._parts] : free;
      const candidatesOf = (index: number): Part[] => [old.get(components[index].id) ?? [], others].flat();
      const placed = applyComponents(ocean, timeline, local, (index) => candidatesOf(index).filter((part) => this._isLive(part)));
      const parts = new Map([...(isSnapshot ? [] : old), ...components.map(({ id }, index) => [id, placed[index]] as const)]);
      for (const { id } of removed) parts.delete(id);
      this.parts = parts;
      this.ships = [...parts.keys()].flatMap((id) => this.shipOf(id) ?? []);
      const kept = new Set(parts.values());
      for (const part of old.values()) if (!kept.has(part)) part.component.dispose();
      return placed;
    } finally {
      nodes.dropUnused(new Set([...this.parts.values()].map(({ component }) => (component as Partial<ShipMotion>).node)));
    }
  }

  /** Undefined if it is the sea that is there. */
  private _readSea(stored: unknown): WeatherTimeline | undefined {
    const { timeline: live } = this._ocean.model._openSea;
    const { timeline } = readSnapshot(stored, live);
    return isSameJson(writeSnapshot(timeline, 0, []), writeSnapshot(live, 0, [])) ? undefined : timeline;
  }
}
