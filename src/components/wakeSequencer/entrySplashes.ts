import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Node } from "@babylonjs/core/node.js";
import { clamp, GRAVITY } from "../../model/math.js";
import { WaterSample } from "../../model/waterSample.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import type { ShipMotion } from "../shipMotion/shipMotion.js";
import type { DisturbanceOptions } from "./waterDisturbances.js";

/** In m/s. What goes in more gently makes no splash, and what goes faster has been teleported. */
const LEAST_SPEED = 1;
const MOST_SPEED = 1500;
/** In metres, of a node that has no mesh. */
const USUAL_RADIUS = 0.25;

/** Finds the watched nodes and floating bodies that have just fallen into the water. */
export class EntrySplashes {
  /** How far each was over the water at the last step. */
  private readonly _heights = new WeakMap<Node, number>();
  private readonly _water = new WaterSample();

  public constructor(
    private readonly _ocean: OceanSystem,
    private readonly _splash: (options: DisturbanceOptions) => void,
  ) {}

  public advance(seconds: number): void {
    for (const { node } of this._ocean._watched) this._follow(node, seconds);
    for (const { type, component } of this._ocean._parts) {
      const ship = component as ShipMotion;
      if (type === "ShipMotion" && !ship._simulated.isSteered) this._follow(ship.node, seconds);
    }
  }

  private _follow(node: Node, seconds: number): void {
    const { m } = node.computeWorldMatrix(true);
    const box = (node as AbstractMesh).getTotalVertices?.() > 0 ? (node as AbstractMesh).getBoundingInfo().boundingBox : null;
    if (!Number.isFinite(m[12] + m[13] + m[14])) return;
    const height = (box?.minimumWorld.y ?? m[13]) - this._ocean.getHeightAt(m[12], m[14]);
    const before = this._heights.get(node) ?? 0;
    this._heights.set(node, height);
    const speed = (before - height) / seconds;
    if (!(before > 0 && height <= 0 && speed > LEAST_SPEED && speed < MOST_SPEED)) return;
    if (!this._ocean.sampleToRef(m[12], m[14], this._water).hasWater) return;
    const size = box ? Math.max(Math.min(box.extendSizeWorld.x, box.extendSizeWorld.z), 0.01) : USUAL_RADIUS;
    // A crater grows as the fourth root of its energy, and so as the root of the Froude number.
    const froude = speed / Math.sqrt(GRAVITY * size);
    this._splash({
      x: m[12],
      z: m[14],
      radius: clamp(size * Math.max(Math.sqrt(froude), 1), 0.02, 200),
      strength: clamp(froude / 3, 0.2, 1.2),
    });
  }
}
