import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { DryVolume } from "../inland/dryVolume.js";
import type { Part } from "../oceanSystem/oceanParts.js";
import type { ShipMotion } from "../shipMotion/shipMotion.js";
import type { SurfZone } from "../surfZone/surfZone.js";
import type { WakeSequencer } from "../wakeSequencer/wakeSequencer.js";
import type { WaterDisturbances } from "../wakeSequencer/waterDisturbances.js";
import { INLAND_TYPES, SHARED_TYPES } from "./updateFormat.js";

/** A ship on a physics body is left to the game, which has to share that body itself. */
export function isShared({ type, component }: Part): boolean {
  return type === "ShipMotion" ? (component as ShipMotion)._simulated.isSteered : SHARED_TYPES.includes(type);
}

/** Values that stay the same, by identity, for as long as a replica could work the component out by itself. */
function marksOf({ type, component, values }: Part): unknown[] {
  if (type === "SurfZone") return [(component as SurfZone).coast.options];
  if (type === "WaterDisturbances") return [JSON.stringify((component as WaterDisturbances)._serializeState())];
  if (type === "ShipMotion") return [...Object.values(values), (component as ShipMotion)._simulated.revision];
  if (INLAND_TYPES.includes(type)) return [...Object.values(values), (component as Partial<DryVolume>)._sharedShape];
  const { wake } = (component as WakeSequencer)._maker;
  return [...Object.values(values), wake.openLeg, wake.legs.length];
}

function placeOf(node: TransformNode): number[] {
  return [...node.position.asArray(), ...(node.rotationQuaternion ?? node.rotation).asArray()];
}

const differ = (a: unknown[], b: unknown[]): boolean => a.length !== b.length || a.some((value, index) => value !== b[index]);

/** A host's note of one component, and of whether the replicas have to be told about it. */
export class SharedPart {
  public hasChanged = true;
  private _marks: unknown[] = [];
  private _place: number[] = [];

  public constructor(
    public readonly id: number,
    public readonly part: Part,
  ) {
    this.notePlace();
  }

  public noteChanges(): void {
    const marks = marksOf(this.part);
    this.hasChanged ||= differ(marks, this._marks);
    this._marks = marks;
  }

  /** Returns true if a ship's node is not where it was at the last call. */
  public notePlace(): boolean {
    if (this.part.type !== "ShipMotion") return false;
    const last = this._place;
    this._place = placeOf((this.part.component as ShipMotion).node);
    return differ(last, this._place);
  }
}
