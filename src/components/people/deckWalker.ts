import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { wrapAngle } from "../../model/math.js";
import { numberOption, type OptionSchema } from "../../model/options/optionSchema.js";
import { disposedError, invalidValue, readOptions, requireFinite } from "../../model/options/readOptions.js";
import { defineLiveOptions } from "../liveOptions.js";
import type { OceanComponent } from "../oceanSystem/oceanComponent.js";
import { freshWorldMatrix, type HullFrame } from "../shipMotion/hullFrame.js";
import { meshesOf, trianglesOf } from "../shipMotion/measureNode.js";
import type { ShipMotion } from "../shipMotion/shipMotion.js";
import { isNode } from "../shipMotion/shipMotionOptions.js";
import { DeckPlan } from "./deckPlan.js";

export interface DeckWalkerOptions {
  /** In m/s; 2 by default. */
  speed?: number;
  /** The highest step that it takes, up or down; 0.55 m by default. */
  stepHeight?: number;
  /** How far it keeps from walls; 0.25 m by default. */
  radius?: number;
}

export const WALKER_OPTIONS: OptionSchema = {
  speed: /* @__PURE__ */ numberOption(0, 50, "m/s", "Of walking. Default 2."),
  stepHeight: /* @__PURE__ */ numberOption(0.01, 20, "m", "The highest step that it takes, up or down. Default 0.55."),
  radius: /* @__PURE__ */ numberOption(0, 5, "m", "How far it keeps from walls. Default 0.25."),
};

/** In metres: the longest stride that is checked at once, and how far over its place the deck is looked for at the start. */
const STRIDE = 0.1;
const HEADROOM = 1;
/** Space.WORLD. */
const WORLD_SPACE = 1;

/** Stands a node on a ship's deck and walks it about. It weighs nothing, and neither goes through walls nor falls overboard. */
export class DeckWalker implements OceanComponent {
  // Each of these is described in DeckWalkerOptions.
  declare public speed: number;
  declare public stepHeight: number;
  declare public radius: number;

  private readonly _plan: DeckPlan;
  private readonly _frame: HullFrame;
  /** Of its feet, in the hull's axes. */
  private readonly _place = new Vector3();
  private readonly _probe = new Vector3();
  private readonly _wish = { x: 0, z: 0 };
  private readonly _subscriptions: { remove(defer?: boolean): void }[];
  private _heading: number;
  private _isDisposed = false;

  /** The node has no parent, and its origin is at its feet. It starts on the deck below the point `position` of the ship's local space. */
  public constructor(
    public readonly name: string,
    public readonly ship: ShipMotion,
    public readonly node: TransformNode,
    position: Vector3,
    options: DeckWalkerOptions = {},
  ) {
    if (ship?.getClassName?.() !== "ShipMotion" || ship.isDisposed)
      throw invalidValue("ship", "a ShipMotion that is not disposed of", ship);
    if (!isNode(node) || node.parent) throw invalidValue("node", "a TransformNode or mesh with no parent", node);
    if (!Number.isFinite(position?.x + position?.y + position?.z)) throw invalidValue("position", "a point { x, y, z }", position);
    const settings = { speed: 2, stepHeight: 0.55, radius: 0.25, ...readOptions<DeckWalkerOptions>(WALKER_OPTIONS, options) };
    defineLiveOptions(this, WALKER_OPTIONS, settings);
    this._frame = ship._simulated.frame;
    this._plan = new DeckPlan(trianglesOf(meshesOf(ship.node), ship.node, this._frame.toHull));
    Vector3.TransformNormalFromFloatsToRef(position.x, position.y, position.z, this._frame.toHull, this._place).y += HEADROOM;
    this._place.y = this._plan.floorBelow(this._place, 1e4);
    if (Number.isNaN(this._place.y)) throw new RangeError(`babylon-ocean: the ship "${ship.name}" has no deck below that "position".`);
    this._heading = ship.trueHeading;
    this._subscriptions = [ship.onDisposeObservable.add(() => this.dispose()), node.onDisposeObservable.add(() => this.dispose())];
    ship.ocean._addComponent(this);
    this._follow(0);
  }

  /** Walks until it is told otherwise, to the node's right and ahead of it. Each is a share of `speed`. The game turns the node. */
  public move(right: number, ahead: number): void {
    if (this._isDisposed) throw disposedError("walker", this.name);
    requireFinite("right", right);
    requireFinite("ahead", ahead);
    const scale = 1 / Math.max(Math.hypot(right, ahead), 1);
    this._wish.x = scale * right * (this.node.getScene().useRightHandedSystem ? -1 : 1);
    this._wish.z = scale * ahead;
  }

  /** Leaves the node where it is. */
  public dispose(): void {
    if (this._isDisposed) return;
    this._isDisposed = true;
    for (const subscription of this._subscriptions) subscription.remove(true);
    this.ship.ocean._removeComponent(this);
  }

  /** @internal */
  public _follow(seconds: number): void {
    const { node, ship, _wish: wish, _probe: probe } = this;
    const { trueHeading } = ship;
    const turned = wrapAngle(trueHeading - this._heading);
    this._heading = trueHeading;
    if (node.rotationQuaternion) node.rotate(Vector3.UpReadOnly, turned, WORLD_SPACE);
    else node.rotation.y += turned;
    const bearing = (node.rotationQuaternion?.toEulerAnglesToRef(probe) ?? node.rotation).y - trueHeading;
    const distance = this.speed * Math.min(Math.max(seconds, 0), 1);
    const strides = wish.x === 0 && wish.z === 0 ? 0 : Math.ceil(distance / STRIDE);
    const x = (distance / strides) * (wish.x * Math.cos(bearing) + wish.z * Math.sin(bearing));
    const z = (distance / strides) * (wish.z * Math.cos(bearing) - wish.x * Math.sin(bearing));
    // Where the way is barred, it slides along the ship or across it.
    for (let stride = 0; stride < strides; stride++) if (!this._tryStride(x, z) && !this._tryStride(0, z)) this._tryStride(x, 0);
    Vector3.TransformNormalToRef(this._place, this._frame.fromHull, probe);
    Vector3.TransformCoordinatesToRef(probe, freshWorldMatrix(ship.node), node.position);
  }

  private _tryStride(x: number, z: number): boolean {
    const { _place: place, _probe: probe, _plan: plan, stepHeight } = this;
    const length = Math.hypot(x, z);
    if (length < 1e-6) return false;
    const reach = 1 + this.radius / length;
    probe.set(place.x, place.y + stepHeight, place.z);
    if (plan.trace(probe, reach * x, 0, reach * z) >= 0) return false;
    if (Number.isNaN(plan.floorBelow(probe.addInPlaceFromFloats(reach * x, 0, reach * z), 2 * stepHeight + this.radius))) return false;
    const floor = plan.floorBelow(probe.set(place.x + x, place.y + stepHeight, place.z + z), 2 * stepHeight);
    if (Number.isNaN(floor)) return false;
    place.set(place.x + x, floor, place.z + z);
    return true;
  }
}
