import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { OVERHANG } from "../../model/hull/waterPatch.js";
import { pressureDecay } from "../../model/hull/wavePressure.js";
import { clamp, GRAVITY, Triple } from "../../model/math.js";
import { numberOption, type OptionSchema } from "../../model/options/optionSchema.js";
import { disposedError, invalidValue, readOptions, requireFinite } from "../../model/options/readOptions.js";
import { SurfacePoint } from "../../model/surface/surfacePoint.js";
import { WaterSample } from "../../model/waterSample.js";
import { defineLiveOptions } from "../liveOptions.js";
import type { OceanComponent } from "../oceanSystem/oceanComponent.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { requireOcean } from "../requireOcean.js";
import { warnOfLostNode } from "../warnOfLostNode.js";
import { isNode } from "../shipMotion/shipMotionOptions.js";

export interface SwimmerOptions {
  /** Through the water, in m/s; 1.2 by default. */
  speed?: number;
  /** Of the node over the water as it floats; 0.2 m by default, as for a swimmer's eyes. */
  floatHeight?: number;
  /** Of the node over the ground as it stands; 1.6 m by default. */
  standHeight?: number;
}

export const SWIMMER_OPTIONS: OptionSchema = {
  speed: /* @__PURE__ */ numberOption(0, 50, "m/s", "Through the water. Default 1.2."),
  floatHeight: /* @__PURE__ */ numberOption(-10, 10, "m", "Of the node over the water as it floats. Default 0.2."),
  standHeight: /* @__PURE__ */ numberOption(0, 20, "m", "Of the node over the ground as it stands. Default 1.6."),
};

/** Per second: how fast it takes up the water's speed, and how fast it returns to the surface from near it. */
const DRAG = 5;
const BOBBING = 6;
/** In m/s, with no stroke. */
const RISING_SPEED = 0.5;
/** In metres. It is kept this far off the bed, and falls if it is further than this over where it would float. */
const CLEARANCE = 0.3;
const LONGEST_STEP = 0.05;
const MOST_STEPS = 10;

/** Floats a node as a person floats. Waves, surf and currents carry it; it swims, dives, and stands where it can. */
export class Swimmer implements OceanComponent {
  // Each of these is described in SwimmerOptions.
  declare public speed: number;
  declare public floatHeight: number;
  declare public standHeight: number;
  /** In the world. Set it to throw the swimmer. */
  public readonly velocity = new Triple(0, 0, 0);

  private readonly _wish = new Triple(0, 0, 0);
  private readonly _point = new SurfacePoint();
  private readonly _water = new WaterSample();
  private readonly _subscription: { remove(defer?: boolean): void };
  private _isStanding = false;
  private _isDisposed = false;

  /** The node has no parent. The game may move it at any time. */
  public constructor(
    public readonly name: string,
    public readonly ocean: OceanSystem,
    public readonly node: TransformNode,
    options: SwimmerOptions = {},
  ) {
    requireOcean(ocean);
    if (!isNode(node) || node.parent) throw invalidValue("node", "a TransformNode or mesh with no parent", node);
    const settings = { speed: 1.2, floatHeight: 0.2, standHeight: 1.6, ...readOptions<SwimmerOptions>(SWIMMER_OPTIONS, options) };
    defineLiveOptions(this, SWIMMER_OPTIONS, settings);
    this._subscription = node.onDisposeObservable.add(() => this.dispose());
    ocean._addComponent(this);
  }

  /** True where the water is shallow enough for its feet to be on the ground. */
  public get isStanding(): boolean {
    return this._isStanding;
  }

  /** Swims along the world's axes until it is told otherwise. Each is a share of `speed`. A `y` below 0 dives. */
  public swim(x: number, y: number, z: number): void {
    if (this._isDisposed) throw disposedError("swimmer", this.name);
    requireFinite("x", x);
    requireFinite("y", y);
    requireFinite("z", z);
    const scale = 1 / Math.max(Math.hypot(x, y, z), 1);
    Object.assign(this._wish, { x: scale * x, y: scale * y, z: scale * z });
  }

  /** Leaves the node where it is. */
  public dispose(): void {
    if (this._isDisposed) return;
    this._isDisposed = true;
    this._subscription.remove(true);
    this.ocean._removeComponent(this);
  }

  /** @internal */
  public _advance(seconds: number): void {
    const { position } = this.node;
    const steps = clamp(Math.ceil(seconds / LONGEST_STEP - 1e-6), 0, MOST_STEPS);
    if (!Number.isFinite(position.x + position.y + position.z)) warnOfLostNode(this.node, "It does not swim until it is one.");
    for (let step = 0; step < steps && Number.isFinite(position.x + position.y + position.z); step++) {
      this._step(Math.min(seconds / steps, LONGEST_STEP));
    }
  }

  private _step(seconds: number): void {
    const { velocity, _wish: wish, speed } = this;
    const { position } = this.node;
    const { _point: point, _water: water } = this;
    const { _surface: surface, _openSea: sea } = this.ocean.model;
    ({ x: point.x, y: point.y, z: point.z } = position);
    surface.sample(point, water);
    const isSea = !point.water && !point.isSeaGone;
    const currentX = point.layerFlowX + (isSea ? sea.conditions.currentX : 0);
    const currentZ = point.layerFlowZ + (isSea ? sea.conditions.currentZ : 0);
    const ground = point.level - water.depth;
    const afloat = water.height + this.floatHeight;
    const isDiving = wish.y < 0 && water.height - ground > 2 * CLEARANCE;
    const rest = Math.max(afloat, ground + this.standHeight);
    this._isStanding = !isDiving && rest > afloat && position.y < rest + CLEARANCE;
    if (position.y > rest + CLEARANCE) velocity.y -= GRAVITY * seconds;
    else {
      const under = Math.max(afloat - position.y, 0);
      const wavenumber = GRAVITY / Math.max(water.phaseSpeed, 1) ** 2;
      const reached = pressureDecay(wavenumber, under, Math.max(water.depth, CLEARANCE));
      // Feet on the ground hold against the water, the more so the less of the body is in it.
      const carried = this._isStanding ? clamp((water.height - ground) / this.standHeight, 0, 1) ** 2 : 1;
      const flowX = carried * (currentX + reached * (water.velocity.x - currentX));
      const flowZ = carried * (currentZ + reached * (water.velocity.z - currentZ));
      const lift = isDiving ? speed * wish.y : Math.min(BOBBING * (rest - position.y), RISING_SPEED + speed * wish.y + (under < 1 ? 2 : 0));
      const pull = 1 - Math.exp(-DRAG * seconds);
      velocity.x += pull * (flowX + speed * wish.x - velocity.x);
      velocity.y += (1 - (1 - pull) ** (under < 1 && velocity.y > -2 ? 4 : 1)) * (carried * reached * water.velocity.y + lift - velocity.y);
      velocity.z += pull * (flowZ + speed * wish.z - velocity.z);
    }
    if (point.water) this._keepOffBank(seconds);
    position.addInPlaceFromFloats(seconds * velocity.x, seconds * velocity.y, seconds * velocity.z);
    if (position.y >= ground + CLEARANCE) return;
    position.y = ground + CLEARANCE;
    velocity.y = Math.max(velocity.y, 0);
  }

  /** A pool's wall is not in the model as ground, and beyond it the swimmer would fall. */
  private _keepOffBank(seconds: number): void {
    const { velocity, _point: point } = this;
    const { position } = this.node;
    const { level } = point;
    for (const axis of ["x", "z"] as const) {
      point[axis] = position[axis] + seconds * velocity[axis];
      this.ocean.model._surface.locate(point);
      if (!point.water && point.level < level - OVERHANG) velocity[axis] = 0;
      point[axis] = position[axis] + seconds * velocity[axis];
    }
  }
}
