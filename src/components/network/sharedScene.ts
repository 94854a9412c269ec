import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { isSameJson } from "../../model/options/isSameJson.js";
import { isRecord } from "../../model/options/readOptions.js";
import { readSnapshot, writeSnapshot } from "../../model/snapshot.js";
import type { WeatherTimeline } from "../../model/surface/weatherTimeline.js";
import { notifySafely } from "../notifySafely.js";
import { readAir, writeAir } from "../oceanSystem/air.js";
import type { Part } from "../oceanSystem/oceanParts.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { applyComponents } from "../saving/applyPreset.js";
import { objectsOf } from "../oceanSystem/preset/references.js";
import type { ShipMotion } from "../shipMotion/shipMotion.js";
import type { WakeSequencer } from "../wakeSequencer/wakeSequencer.js";
import type { OceanUpdate } from "./updateFormat.js";

/** What a replica holds on its host's behalf: the weather, the shared components, and the nodes that it had made for them. */
export class SharedScene {
  private _parts = new Map<number, Part>();
  private _nodes: TransformNode[] = [];

  public constructor(
    private readonly _ocean: OceanSystem,
    private readonly _createNode: ((name: string) => TransformNode) | undefined,
  ) {}

  /** The model's time must be the update's. Returns the ships that it has placed. If it throws, it has changed nothing. */
  public apply(update: OceanUpdate, shownTime: number): ShipMotion[] {
    const { _ocean: ocean } = this;
    const { components, isSnapshot } = update;
    const timeline = update.sea === undefined ? undefined : this._readSea(update.sea);
    const air = readAir(update.air, "update.air");
    const old = this._parts;
    try {
      for (const { node } of components) this._provideNode(node);
      // Ids hold within one host's run. A snapshot may come from another, so it goes by name.
      const taken = new Set(isSnapshot ? [] : old.values());
      const placed = applyComponents(ocean, timeline, components, (index) =>
        ocean._parts.filter((part) => !taken.has(part) || part === old.get(components[index].id)),
      );
      this._parts = new Map([...(isSnapshot ? [] : old), ...components.map(({ id }, index) => [id, placed[index]] as const)]);
      for (const { id } of update.removed) this._parts.delete(id);
      const kept = new Set(this._parts.values());
      for (const part of old.values()) if (!kept.has(part)) part.component.dispose();
      for (const { type, component } of placed) {
        if (type === "WakeSequencer") (component as WakeSequencer)._maker.runBowWaveOn(shownTime - update.time);
      }
      const oldAir = writeAir(ocean._air.shared);
      ocean._air.adopt(air);
      if (!timeline && !isSameJson(oldAir, writeAir(ocean._air.shared))) notifySafely(ocean.onSeaChangedObservable, ocean);
      return placed.filter(({ type }) => type === "ShipMotion").map(({ component }) => component as ShipMotion);
    } finally {
      this._dropUnusedNodes();
    }
  }

  /** Undefined if it is the sea that is there. */
  private _readSea(stored: unknown): WeatherTimeline | undefined {
    const { timeline: live } = this._ocean.model._openSea;
    const { timeline } = readSnapshot(stored, live);
    return isSameJson(writeSnapshot(timeline, 0, []), writeSnapshot(live, 0, [])) ? undefined : timeline;
  }

  private _provideNode(reference: unknown): void {
    if (!this._createNode || !isRecord(reference) || typeof reference.name !== "string") return;
    const { name, index = 0 } = reference;
    if (objectsOf(this._ocean.getScene(), "node").filter((node) => node.name === name).length > (index as number)) return;
    this._nodes.push(Object.assign(this._createNode(name), { name }));
  }

  private _dropUnusedNodes(): void {
    const used = new Set([...this._parts.values()].map(({ component }) => (component as Partial<ShipMotion>).node));
    for (const node of this._nodes) if (!used.has(node)) node.dispose();
    this._nodes = this._nodes.filter((node) => used.has(node));
  }
}
