import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import { ForcedVessel } from "../../model/hull/forcedVessel.js";
import type { VesselEvent } from "../../model/hull/lookout.js";
import { SteeredVessel } from "../../model/hull/steeredVessel.js";
import type { Vessel } from "../../model/hull/vessel.js";
import { TICK } from "../../model/hull/waterPatch.js";
import { clamp } from "../../model/math.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { bodyStateOf, placeBody, type BodyState } from "./bodyState.js";
import { createDrive, namedBody } from "./createDrive.js";
import { NodeDrive, type Drive } from "./drive.js";
import type { HullFrame } from "./hullFrame.js";
import { Occlusion } from "./occlusion/occlusion.js";
import { PhysicsDrive } from "./physicsDrive.js";
import type { ShipSettings } from "./shipMotionOptions.js";

/** In seconds: how long a body that the host has said no more of runs on. */
const LONGEST_RECKONING = 0.5;

/** What saving, networking and the Inspector may know of a ship, and do with it. */
export interface SimulatedShip {
  readonly node: TransformNode;
  /** A change of hull or of physics body replaces it. */
  readonly vessel: Vessel;
  readonly frame: HullFrame;
  /** False for a ship on a physics body, whose state is that body's. */
  readonly isSteered: boolean;
  /** Counts the changes that the game has made to its leaks, its lines and the water in it. */
  readonly revision: number;
  /** Null unless it is on a physics body. */
  readonly bodyState: BodyState | null;
  collidesAt(tick: number): boolean;
  /** On a replica: follows the state that the host's body had at a time, with a body of its own or without. */
  followBody(state: BodyState, time: number): void;
  /** On a replica: follows a body's state that has just been restored, or stops following if that was another kind. */
  followRestoredBody(): void;
  /** Takes in any move that game code has made over the last `seconds`. */
  readNode(seconds: number): void;
  /** Puts the node where the vessel is at the model's time. */
  show(seconds: number): void;
}

/** What the clock steps for one ShipMotion. It is apart from that class, whose live options make its fields slow to reach. */
export class Ship implements SimulatedShip {
  public drive: Drive;
  public revision = 0;
  public readonly occlusion: Occlusion;
  private _body: PhysicsBody | null;
  /** A body's state that was restored while the node had no body. */
  public awaitedBody: BodyState | null = null;
  private _followed: { state: BodyState; time: number } | null = null;
  private _isDisposed = false;

  public constructor(
    private readonly _ocean: OceanSystem,
    public readonly node: TransformNode,
    private readonly _settings: ShipSettings,
    hasHeading: boolean,
    private readonly _raise: (event: VesselEvent) => void,
  ) {
    this._body = namedBody(node, _settings);
    this.occlusion = new Occlusion(_ocean, node, _settings);
    this.drive = this._build(hasHeading);
    this._settle();
  }

  public get vessel(): Vessel {
    return this.drive.vessel;
  }

  public get frame(): HullFrame {
    return this.drive.frame;
  }

  public get isSteered(): boolean {
    return this.drive instanceof NodeDrive;
  }

  public get bodyState(): BodyState | null {
    return this.isSteered || !this._body || this._body.isDisposed ? null : bodyStateOf(this.node, this._body);
  }

  public restoreBody(state: BodyState): void {
    this.readNode(0);
    this.awaitedBody = this.isSteered ? state : null;
    placeBody(this.node, this.isSteered ? null : this._body, state, 0);
    this.drive.readNode(0);
    if (!this.isSteered) this._settle();
  }

  public followBody(state: BodyState, time: number): void {
    this._followed = { state, time };
    if (!this.isSteered) placeBody(this.node, this._body, state, this._secondsFollowed);
    this.show(0);
  }

  public followRestoredBody(): void {
    this._followed = this.awaitedBody && { state: this.awaitedBody, time: this._ocean.time };
  }

  public collidesAt(tick: number): boolean {
    return this._settings.collides && this.isSteered && !this._followed && this.vessel.tick === tick;
  }

  /** Works the hull out again. If that throws, the ship is as it was. */
  public rebuild(): void {
    const old = this.drive;
    old.readNode(0);
    const { heading, speed } = this._settings;
    // A hull that goes where its forces take it has left its orders behind.
    this.drive = this._build(old.vessel instanceof SteeredVessel);
    if (speed !== 0) this._settings.heading = heading;
    this._body = namedBody(this.node, this._settings);
    old.dispose();
    const [before, after] = [old.vessel, this.drive.vessel];
    if (before instanceof SteeredVessel && after instanceof SteeredVessel) {
      after.track.speed = before.track.speed;
      after.track.course = before.track.course;
    }
    if (after instanceof ForcedVessel) {
      before.readPlanar();
      after.body.velocity.x = before.planar.velocityX;
      after.body.velocity.z = before.planar.velocityZ;
    }
    after.lines = before.lines;
    after.flooding.leaks = before.flooding.leaks;
    after.flooding.volume = Math.min(before.flooding.volume, after.flooding.capacity);
    Object.assign(after.flooding.entry, before.flooding.entry);
    this._settle();
  }

  public readNode(seconds: number): void {
    const body = namedBody(this.node, this._settings);
    if (body !== this._body || (this.drive instanceof PhysicsDrive && this.drive.isStale)) this._followBody(body);
    this.drive.readNode(seconds);
  }

  public show(seconds: number): void {
    this.drive.vessel.show();
    this.drive.writeNode(seconds);
    if (this._followed && this.isSteered) placeBody(this.node, null, this._followed.state, this._secondsFollowed);
    // It waits for a body only until it has sailed without one.
    else if (seconds > 0) this.awaitedBody = null;
  }

  public raiseEvents(): void {
    const { events } = this.drive.vessel.lookout;
    while (events.length > 0 && !this._isDisposed) this._raise(events.shift()!);
  }

  /** Stays where it is shown, and starts again on the water that is there now. */
  public restart(): void {
    this.drive.readNode(0);
    if (this.drive instanceof NodeDrive) this.drive.vessel.anchorToPose();
    this._settle();
  }

  /** After a sudden change of sea, a ship that is left far from the surface is put back on it. */
  public followNewSea(): void {
    const { water, hull } = this.drive.vessel;
    const { model } = this._ocean;
    model._ignoredSource = this.node;
    const change = Math.abs(model.getHeightAt(water.x, water.z) - water.centre.height);
    model._ignoredSource = null;
    if (change > 0.5 * hull.hydrostatics.freeboard + 10 * TICK) this.restart();
  }

  public dispose(): void {
    this._isDisposed = true;
    this.drive.dispose();
    this.occlusion.dispose();
  }

  private get _secondsFollowed(): number {
    return clamp(this._ocean.time - this._followed!.time, 0, LONGEST_RECKONING);
  }

  private _build(hasHeading: boolean): Drive {
    const drive = createDrive(this._ocean, this.node, this._settings, hasHeading);
    try {
      this.occlusion.update(drive.frame);
    } catch (error) {
      drive.dispose();
      throw error;
    }
    return drive;
  }

  private _settle(): void {
    const { model } = this._ocean;
    model._ignoredSource = this.node;
    this.drive.settle();
    model._ignoredSource = null;
    this.show(0);
  }

  /** One ship's trouble must not stop the sea's step, so an error here is logged. */
  private _followBody(body: PhysicsBody | null): void {
    try {
      const { awaitedBody } = this;
      this.rebuild();
      if (awaitedBody && !this.isSteered) this.restoreBody(awaitedBody);
    } catch (error) {
      this._body = body;
      if (this.drive instanceof PhysicsDrive) this.drive.isStale = false;
      Logger.Error(error instanceof Error ? error.message : String(error));
    }
  }
}
