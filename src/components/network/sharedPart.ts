import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { DryVolume } from "../inland/dryVolume.js";
import type { Part } from "../oceanSystem/oceanParts.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { encodeForNetwork, nodeOf, writeOptions } from "../oceanSystem/preset/writePreset.js";
import type { SimulatedShip } from "../shipMotion/ship.js";
import type { ShipMotion } from "../shipMotion/shipMotion.js";
import type { SurfZone } from "../surfZone/surfZone.js";
import type { WakeSequencer } from "../wakeSequencer/wakeSequencer.js";
import type { WaterDisturbances } from "../wakeSequencer/waterDisturbances.js";
import { INLAND_TYPES } from "./updateFormat.js";

/** Values that stay the same, by identity, for as long as a replica could work the component's state out by itself. */
function stateMarksOf({ type, component }: Part): unknown[] {
  if (type === "WaterDisturbances") return [JSON.stringify((component as WaterDisturbances)._serializeState())];
  if (type === "ShipMotion") return [(component as ShipMotion)._simulated.vessel, (component as ShipMotion)._simulated.revision];
  if (type !== "WakeSequencer") return [];
  const { wake } = (component as WakeSequencer)._maker;
  return [wake.openLeg, wake.legs.length];
}

/** Likewise for its options. */
function optionMarksOf({ type, component, values }: Part): unknown[] {
  if (type === "SurfZone") return [(component as SurfZone).coast.options];
  return [...Object.values(values), type === "DryVolume" && (component as DryVolume)._sharedShape];
}

function placeOf(node: TransformNode): number[] {
  return [...node.position.asArray(), ...(node.rotationQuaternion ?? node.rotation).asArray()];
}

const differ = (a: unknown[], b: unknown[]): boolean => a.length !== b.length || a.some((value, index) => !Object.is(value, b[index]));

/** A host's note of one component, and of what the replicas have to be told about it. */
export class SharedPart {
  /** The options that have changed since the last update, as they are sent. */
  public orders: Record<string, unknown> = {};
  public hasNewState = false;
  /** A ship on a physics body has moved. */
  public hasNewPose = false;
  private _stateMarks: unknown[];
  private _optionMarks: unknown[];
  /** Of a component whose stored options are not just its values: the JSON of each. */
  private _stored: Record<string, string> | null;
  private _place: number[] = [];

  public constructor(
    public readonly id: number,
    public readonly part: Part,
    private readonly _ocean: OceanSystem,
  ) {
    this._stateMarks = stateMarksOf(part);
    this._optionMarks = optionMarksOf(part);
    this._stored = part.type === "SurfZone" || INLAND_TYPES.includes(part.type) ? this._store() : null;
    this.notePlace();
  }

  public get ship(): SimulatedShip | null {
    return this.part.type === "ShipMotion" ? (this.part.component as ShipMotion)._simulated : null;
  }

  /** What carries it about. Null for what belongs to the whole sea. */
  public get carrier(): TransformNode | null {
    const { type, component } = this.part;
    return type === "DryVolume"
      ? (component as DryVolume)._sharedShape.carrier
      : ((nodeOf(component) as TransformNode | undefined) ?? null);
  }

  public noteChanges(): void {
    const { part, _optionMarks: old } = this;
    const [stateMarks, optionMarks] = [stateMarksOf(part), optionMarksOf(part)];
    this.hasNewState ||= differ(stateMarks, this._stateMarks);
    this._stateMarks = stateMarks;
    this._optionMarks = optionMarks;
    if (!differ(optionMarks, old)) return;
    if (this._stored) return this._noteStoredChanges(this._stored);
    Object.entries(part.values).forEach(([name, value], index) => {
      if (!Object.is(value, old[index]) && name !== "body") this.orders[name] = encodeForNetwork(this._ocean, value);
    });
  }

  /** Returns true if a ship's node is not where it was at the last call. */
  public notePlace(): boolean {
    const node = this.ship?.node;
    if (!node) return false;
    const last = this._place;
    this._place = placeOf(node);
    return differ(last, this._place);
  }

  public markSent(): void {
    this.orders = {};
    this.hasNewState = this.hasNewPose = false;
  }

  private _store(): Record<string, string> {
    return Object.fromEntries(
      Object.entries(writeOptions(this._ocean, this.part)).map(([name, value]) => [name, JSON.stringify(value ?? null)]),
    );
  }

  private _noteStoredChanges(old: Record<string, string>): void {
    const stored = (this._stored = this._store());
    for (const name of new Set([...Object.keys(old), ...Object.keys(stored)])) {
      if (old[name] === stored[name]) continue;
      const value = JSON.parse(stored[name] ?? "null") as Record<string, unknown>;
      // A dry volume's triangles never change.
      this.orders[name] = name === "shape" ? { ...value, triangles: undefined } : value;
    }
  }
}
