import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import type { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import { FLOODED_VOLUME, readAboard, restoreAboard, writeAboard } from "../../model/hull/aboard.js";
import type { Hydrostatics } from "../../model/hull/hull.js";
import type { HullParticulars } from "../../model/hull/hullParticulars.js";
import type { Collision, SeaImpact, VesselEvent } from "../../model/hull/lookout.js";
import { LooseVessel } from "../../model/hull/looseVessel.js";
import { SteeredVessel } from "../../model/hull/steeredVessel.js";
import type { PointMotion, TickedVessel } from "../../model/hull/vessel.js";
import type { MotionLimits, MotionScript, Sail } from "../../model/hull/vesselSettings.js";
import { readVesselSnapshot, writeVesselSnapshot, type StateParts } from "../../model/hull/vesselSnapshot.js";
import { wrapAngle, type XYZ } from "../../model/math.js";
import { invalidValue, isRecord, readOption, readOptions } from "../../model/options/readOptions.js";
import { defineLiveOptions } from "../liveOptions.js";
import { notifySafely } from "../notifySafely.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { describeHull } from "./createDrive.js";
import { starboardOf } from "./drive.js";
import { addLeak, addLine, dropAnchor, type MooringLine, type MooringOptions } from "./fittings.js";
import type { LocalAxis } from "./hullFrame.js";
import { Ship, type SimulatedShip } from "./ship.js";
import { readBodyState } from "./bodyState.js";
import { shipsByNode } from "./shipsByNode.js";
import { ShipClock } from "./shipClock.js";
import { isNode, SHIP_DEFAULTS, SHIP_OPTIONS, type ShipMotionOptions, type ShipSettings } from "./shipMotionOptions.js";

/** A hull's meeting with a cliff, a quay, a rock or the bed, or with another hull. */
export interface ShipCollision extends Collision {
  /** Null for the ground. */
  other: ShipMotion | null;
}

const WEIGHT_OPTIONS = ["centerOfGravity", "centerOfGravityFromStern", "mass"];
const HULL_OPTIONS = [...WEIGHT_OPTIONS, "hull", "draft", "deadrise", "drive", "bowAxis", "upAxis", "waterlineModel", "body", "skirt"];
const OCCLUSION_OPTIONS = ["seaMask", "priority"];


/** Floats a node on the sea, and moves it as a hull of its shape would move. It works on a NullEngine too. */
export class ShipMotion {
  /** True when the deck comes within the landing limits, false when it leaves them. */
  public readonly onLandingWindowObservable = new Observable<boolean>();
  /** Raised when the bow, having come out of the water, goes back in hard. */
  public readonly onBowSlamObservable = new Observable<SeaImpact>();
  /** Raised when the sea rises over the deck's edge. */
  public readonly onDeckWetObservable = new Observable<SeaImpact>();
  /** Raised when the hull touches the bed. */
  public readonly onGroundedObservable = new Observable<ShipMotion>();
  /** Raised when a grounded hull has been clear of the bed for two seconds. */
  public readonly onAfloatObservable = new Observable<ShipMotion>();
  /** Raised when the hull tilts past 90°. */
  public readonly onCapsizedObservable = new Observable<ShipMotion>();
  /** Raised when the hull strikes the ground, or another hull that `collides`. */
  public readonly onCollisionObservable = new Observable<ShipCollision>();
  /** Raised when the hull is full, and has gone under or lies on the bed. */
  public readonly onSunkObservable = new Observable<ShipMotion>();
  public readonly onDisposeObservable = new Observable<ShipMotion>();

  // Each of these is described in ShipMotionOptions.
  declare public hull: Readonly<HullParticulars> | TransformNode | null;
  declare public draft: number | null;
  declare public centerOfGravity: number | null;
  declare public centerOfGravityFromStern: number | null;
  declare public mass: number | null;
  declare public deadrise: number | null;
  declare public drive: "auto" | "forces";
  declare public bowAxis: LocalAxis | "auto";
  declare public upAxis: LocalAxis | "auto";
  declare public waterlineModel: boolean;
  declare public speed: number;
  declare public heading: number;
  declare public acceleration: number | null;
  declare public turnRate: number | null;
  declare public drifts: "surf" | "always" | "never";
  declare public amphibious: boolean;
  declare public canCapsize: boolean;
  declare public script: Readonly<MotionScript> | null;
  declare public limits: Readonly<MotionLimits> | null;
  declare public landingLimits: Readonly<{ pitch?: number; roll?: number }>;
  declare public body: PhysicsBody | "auto" | null;
  declare public throttle: number;
  declare public rudder: number;
  declare public maxThrust: number | null;
  declare public sails: readonly Sail[];
  declare public sailAngle: number | null;
  declare public sailShare: number;
  declare public windage: number;
  declare public canSwamp: boolean;
  declare public collides: boolean;
  declare public seaMask: boolean | Mesh;
  declare public skirt: boolean;
  declare public priority: boolean;

  private readonly _ship: Ship;
  private readonly _settings: ShipSettings;
  private readonly _subscription: { remove(defer?: boolean): void };
  private readonly _point = new Vector3();
  private readonly _motion = { position: new Vector3(), velocity: new Vector3(), acceleration: new Vector3() };
  private _isDisposed = false;

  /** The node's bow points along its +Z. Given particulars, its origin is amidships on the waterline. */
  public constructor(
    public readonly name: string,
    public readonly ocean: OceanSystem,
    public readonly node: TransformNode,
    options: ShipMotionOptions = {},
  ) {
    if (typeof ocean?._addComponent !== "function") throw invalidValue("ocean", "an OceanSystem", ocean);
    if (ocean.isDisposed) throw new Error(`babylon-ocean: the ocean "${ocean.name}" has been disposed of.`);
    if (!isNode(node) || node.isDisposed()) throw invalidValue("node", "a TransformNode or mesh that has not been disposed of", node);
    if (shipsByNode.has(node)) {
      throw new Error(`babylon-ocean: the node "${node.name}" already has a ShipMotion. Dispose of that one first.`);
    }
    const given = readOptions<ShipMotionOptions>(SHIP_OPTIONS, options);
    this._settings = { ...SHIP_DEFAULTS, ...given };
    const raise = (event: VesselEvent): void => this._raise(event);
    this._ship = new Ship(ocean, node, this._settings, given.heading !== undefined, raise);
    defineLiveOptions(this, SHIP_OPTIONS, this._settings, (option) => {
      const ship = this._liveShip;
      if (HULL_OPTIONS.includes(option)) this.remeasure();
      else if (OCCLUSION_OPTIONS.includes(option)) ship.occlusion.update(ship.drive.frame);
    });
    shipsByNode.set(node, this);
    ShipClock.Add(ocean, this._ship);
    ocean._addComponent(this, { type: "ShipMotion", component: this, schema: SHIP_OPTIONS, values: this._settings });
    this._subscription = node.onDisposeObservable.add(() => this.dispose());
  }

  /** How a node's meshes, or the `hull` of the options, would float. `volume` and `mass` are what it displaces. */
  public static Measure(node: TransformNode, options: ShipMotionOptions = {}): Hydrostatics {
    if (!isNode(node) || node.isDisposed()) throw invalidValue("node", "a TransformNode or mesh that has not been disposed of", node);
    const settings = { ...SHIP_DEFAULTS, ...readOptions<ShipMotionOptions>(SHIP_OPTIONS, options) };
    return describeHull(node, settings, settings.mass).makeHull().hydrostatics;
  }

  /** Over the ground, in m/s, however the ship is driven. It is negative astern. */
  public get trueSpeed(): number {
    const { x, z } = this._velocity;
    return Math.sqrt(x * x + z * z) * (x * Math.sin(this.trueHeading) + z * Math.cos(this.trueHeading) < 0 ? -1 : 1);
  }

  /** The way that it is moving over the ground, like `rotation.y`. */
  public get trueCourse(): number {
    const { x, z } = this._velocity;
    return x * x + z * z > 1e-12 ? Math.atan2(x, z) : this.trueHeading;
  }

  /** The way that its bow points, from -π to π. */
  public get trueHeading(): number {
    return wrapAngle(this._ship.vessel.pose.rotationY);
  }

  /** From 0 to 1: how far a hull with `deadrise` has risen onto the plane. */
  public get planing(): number {
    return this._ship.vessel.theory.planing;
  }

  /** Of the sails from the centreline, for drawing them. It is positive when they are out to starboard. */
  public get boomAngle(): number {
    const { vessel } = this._ship;
    return vessel instanceof LooseVessel ? starboardOf(this.node) * vessel.handling.wind.sheet : 0;
  }

  /** m³ aboard. Lower it to pump or bail. */
  public get floodedVolume(): number {
    return this._ship.vessel.flooding.volume;
  }

  public set floodedVolume(volume: number) {
    const { flooding } = this._liveShip.vessel;
    flooding.volume = Math.min(readOption(FLOODED_VOLUME, volume, "floodedVolume"), flooding.capacity);
    this._ship.revision++;
  }

  public get isSunk(): boolean {
    return this._ship.vessel.flooding.isSunk;
  }

  /** Metres above the rest position, amidships. */
  public get heave(): number {
    return this._ship.vessel.pose.heave;
  }

  /** Bow up is positive. */
  public get pitch(): number {
    return -this._ship.vessel.pose.rotationX;
  }

  /** Starboard down is positive. */
  public get roll(): number {
    return -starboardOf(this.node) * this._ship.vessel.pose.rotationZ;
  }

  /** Metres ahead of its place on its track. A physics body has no track, so for one this is 0, as are `sway` and `yaw`. */
  public get surge(): number {
    return this._ship.vessel.pose.surge;
  }

  /** Metres to starboard of its track. */
  public get sway(): number {
    return starboardOf(this.node) * this._ship.vessel.pose.sway;
  }

  /** From its course; bow to starboard is positive. */
  public get yaw(): number {
    return starboardOf(this.node) * this._ship.vessel.pose.yaw;
  }

  /** The hull at rest, as it was given or measured. */
  public get hydrostatics(): Hydrostatics {
    return this._ship.vessel.hull.hydrostatics;
  }

  public get isInLandingWindow(): boolean {
    return this._ship.vessel.lookout.isInLandingWindow;
  }

  public get isGrounded(): boolean {
    return this._ship.vessel.lookout.isGrounded;
  }

  public get isCapsized(): boolean {
    return this._ship.vessel.lookout.isCapsized;
  }

  /** The skirt, so that it can be given the hull's own material. Null without one, and where nothing is drawn. */
  public get skirtMesh(): Mesh | null {
    return this._ship.occlusion.skirtMesh;
  }

  public get isDisposed(): boolean {
    return this._isDisposed;
  }

  public getClassName(): string {
    return "ShipMotion";
  }

  /** Fills in the world position, velocity and acceleration of a point of the node's local space, and returns `result`. */
  public getPointMotionToRef<T extends PointMotion>(point: XYZ, result: T): T {
    const { vessel, frame } = this._liveShip.drive;
    if (!Number.isFinite(point?.x + point?.y + point?.z)) throw invalidValue("point", "a point { x, y, z } of finite numbers", point);
    vessel.pointMotionToRef(frame.pointToHullToRef(point, this._point), result);
    return result;
  }

  /** A hole at a point of the node's local space, in m². It lets water in while it is under the surface, however the ship is driven. */
  public addLeak(leak: { position: XYZ; area: number }): { dispose(): void } {
    return addLeak(this._liveShip, leak);
  }

  /** Ties the ship to a place in the world. It holds one that forces drive, or that has a physics body. */
  public addMooringLine(options: MooringOptions): MooringLine {
    return addLine(this._liveShip, options);
  }

  /** A line from the bow to the bed below it. By default it is three times as long as the water is deep. */
  public dropAnchor(length?: number): MooringLine {
    return dropAnchor(this._liveShip, length);
  }

  /** Works the hull out again. Call it after a change to the node's meshes or scale. */
  public remeasure(): void {
    this._liveShip.rebuild();
  }

  /** The ship's place, motion, orders, leaks and lines, as plain JSON with a format version. */
  public serializeState(): unknown {
    const { vessel, isSteered, bodyState } = this._liveShip;
    const aboard = writeAboard(vessel);
    const snapshot = writeVesselSnapshot(this._stateParts(!isSteered), vessel instanceof SteeredVessel && !aboard);
    return { ...snapshot, ...(aboard && { aboard }), ...(!isSteered && { physics: bodyState }) };
  }

  /** Takes what `serializeState` gave for the same hull. The next step brings the ship up to this ocean's time. */
  public restoreState(snapshot: unknown): void {
    const ship = this._liveShip;
    const { orders, aboard: stored, physics } = isRecord(snapshot) ? snapshot : ({} as Record<string, unknown>);
    for (const [name, order] of Object.entries(isRecord(orders) ? orders : {})) {
      if (name in SHIP_OPTIONS) readOption(SHIP_OPTIONS[name], order, `orders.${name}`);
    }
    const aboard = readAboard(stored);
    const body = physics === undefined || physics === null ? null : readBodyState(physics);
    if (physics === undefined && !ship.isSteered) {
      throw new Error(`babylon-ocean: the ship "${this.name}" is moved by a physics body, and this is the state of one that was not.`);
    }
    readVesselSnapshot(snapshot, this._stateParts(physics !== undefined));
    ship.awaitedBody = null;
    if (body) ship.restoreBody(body);
    restoreAboard(ship.vessel, aboard);
    ship.vessel.body.updateAxes();
    if (!body) ship.show(0);
    ship.vessel.lookout.events.length = 0;
  }

  /** Leaves the node where it is. */
  public dispose(): void {
    if (this._isDisposed) return;
    this._isDisposed = true;
    this._subscription.remove(true);
    shipsByNode.delete(this.node);
    this.ocean._removeComponent(this);
    ShipClock.Remove(this.ocean, this._ship);
    this._ship.dispose();
    notifySafely(this.onDisposeObservable, this);
    for (const field of Object.values(this)) if (field instanceof Observable) field.clear();
  }

  /** @internal */
  public get _simulated(): SimulatedShip {
    return this._ship;
  }

  private get _liveShip(): Ship {
    if (this._isDisposed) throw new Error(`babylon-ocean: the ship "${this.name}" has been disposed of.`);
    return this._ship;
  }

  private get _velocity(): Vector3 {
    this._ship.vessel.pointMotionToRef(this._ship.vessel.hull.centre, this._motion);
    return this._motion.velocity;
  }

  /** A physics engine holds the rest of a body's state. */
  private _stateParts(isOnBody: boolean): StateParts {
    const vessel = this._ship.vessel as TickedVessel;
    const helm = vessel instanceof SteeredVessel && !isOnBody ? [] : ["throttle", "rudder", "sailShare"];
    return { ...(!isOnBody && vessel.stateParts), orders: [this._settings, ["speed", "heading", ...helm]] };
  }

  private _raise(event: VesselEvent): void {
    if (event.kind === "landingWindow") notifySafely(this.onLandingWindowObservable, event.isOpen);
    else if (event.kind === "slam") notifySafely(this.onBowSlamObservable, event.impact);
    else if (event.kind === "deckWet") notifySafely(this.onDeckWetObservable, event.impact);
    else if (event.kind === "collision") {
      const other = this.ocean.components.find((each) => each instanceof ShipMotion && each._ship.vessel === event.other);
      notifySafely(this.onCollisionObservable, { ...event.collision, other: (other as ShipMotion | undefined) ?? null });
    } else {
      const { onGroundedObservable: grounded, onAfloatObservable: afloat, onCapsizedObservable: capsized, onSunkObservable: sunk } = this;
      notifySafely({ grounded, afloat, capsized, sunk }[event.kind], this);
    }
  }
}
