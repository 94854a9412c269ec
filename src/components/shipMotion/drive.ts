import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { SeaModel } from "../../model/seaModel.js";
import { ForcedVessel } from "../../model/hull/forcedVessel.js";
import type { Hull } from "../../model/hull/hull.js";
import { SteeredVessel } from "../../model/hull/steeredVessel.js";
import type { Track } from "../../model/hull/track.js";
import type { TickedVessel, Vessel } from "../../model/hull/vessel.js";
import { MAX_SPEED, TICK } from "../../model/hull/waterPatch.js";
import type { HullFrame } from "./hullFrame.js";
import { NodePlacer } from "./nodePlacer.js";
import type { ShipSettings } from "./shipMotionOptions.js";

/** Joins a vessel to a node. */
export interface Drive {
  readonly vessel: Vessel;
  readonly frame: HullFrame;
  /** True while the steps of a physics engine give the vessel its ticks. */
  readonly isSelfClocked?: boolean;
  /** Before the vessel steps: takes in what has happened to the node in the last seconds. */
  readNode(seconds: number): void;
  /** After it has stepped, with the model's time put back. */
  writeNode(seconds: number): void;
  /** Starts again on the water as it is now. */
  settle(): void;
  dispose(): void;
}

/** The tick at or before a time, allowing for the rounding in a sum of frames. */
export function tickBefore(time: number): number {
  return Math.floor(time / TICK + 1e-6);
}

export function starboardOf(node: TransformNode): number {
  return node.getScene().useRightHandedSystem ? -1 : 1;
}

/** Moves the node itself, and follows game code that moves it too. */
export class NodeDrive implements Drive {
  public readonly vessel: TickedVessel;
  private readonly _track: Track | null;
  private readonly _placer: NodePlacer;

  public constructor(
    model: SeaModel,
    node: TransformNode,
    hull: Hull,
    public readonly frame: HullFrame,
    settings: ShipSettings,
    hasHeading: boolean,
  ) {
    this._placer = new NodePlacer(node, frame);
    if (!Number.isFinite(this._placer.x + this._placer.z)) {
      throw new RangeError(`babylon-ocean: the position of the node "${node.name}" is not a number.`);
    }
    if (!hasHeading) settings.heading = this._placer.heading;
    const steered = settings.drive === "forces" ? null : new SteeredVessel(model, hull, settings, starboardOf(node));
    this.vessel = steered ?? new ForcedVessel(model, hull, settings);
    this._track = steered?.track ?? null;
    // A new heading turns the node about its own origin.
    const { x, z } = frame.origin;
    const [from, to] = [this._placer.heading, settings.heading];
    const [cos, sin] = [Math.cos(to) - Math.cos(from), Math.sin(to) - Math.sin(from)];
    this.vessel.startAt(this._placer.x + x * cos + z * sin, this._placer.z + z * cos - x * sin);
  }

  public readNode(seconds: number): void {
    const { _placer: placer, _track: track, vessel } = this;
    if (!placer.findMove()) {
      if (seconds > 0 && track && (track.pushX !== 0 || track.pushZ !== 0 || track.pushTurn !== 0)) track.notePush(0, 0, 0, seconds);
      return;
    }
    const { movedX, movedZ, turned } = placer;
    if (!track && movedX === 0 && movedZ === 0 && turned === 0) return;
    vessel.displace(movedX, movedZ, turned);
    const isTeleport =
      Math.abs(turned) > 0.5 + 3 * seconds || movedX * movedX + movedZ * movedZ > (MAX_SPEED * Math.max(seconds, 1 / 60)) ** 2;
    if (isTeleport) vessel.needsSettling = true;
    else if (seconds > 0) track?.notePush(movedX, movedZ, turned, seconds);
  }

  public writeNode(): void {
    this._placer.write(this.vessel.pose);
  }

  public settle(): void {
    const { time } = this.vessel.model;
    this.vessel.settle(tickBefore(time), time);
  }

  public dispose(): void {
    // It holds nothing of the scene's.
  }
}
