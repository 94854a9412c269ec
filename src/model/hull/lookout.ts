import { GRAVITY, type XYZ } from "../math.js";
import type { Hull } from "./hull.js";
import type { Contact } from "./planar.js";
import type { Pose } from "./pose.js";
import { Vector } from "./rigidBody.js";
import type { VesselSettings } from "./vesselSettings.js";
import { BED, ENTRIES, TICK, type WaterPatch } from "./waterPatch.js";

/** Where hull and sea met, and how hard. */
export interface SeaImpact {
  /** In the world. */
  position: XYZ;
  /** Of the hull into the water, in m/s. */
  speed: number;
}

/** Where a hull struck something, and how hard. */
export interface Collision {
  position: XYZ;
  /** Out of what was struck. */
  normal: XYZ;
  /** At which the two closed along that, in m/s. */
  speed: number;
}

export type VesselEvent =
  | { kind: "collision"; collision: Collision; other: object | null }
  | { kind: "landingWindow"; isOpen: boolean }
  | { kind: "slam"; impact: SeaImpact }
  | { kind: "deckWet"; impact: SeaImpact }
  | { kind: "grounded" | "afloat" | "capsized" | "sunk" };

const DEGREE = Math.PI / 180;
export const LANDING_PITCH = 5 * DEGREE;
export const LANDING_ROLL = 8 * DEGREE;
/** Ochi's (1964) threshold: a bow that comes out of the water slams if it goes back faster than this times √(g L). */
const SLAM_FROUDE = 0.093;
/** A hull that bumps along the bed stays aground until it has been clear for this long. */
const CLEAR_SECONDS = 2;
const DRAINING_SECONDS = 1;
/** A hull that leans on something raises no more collisions, until it has been clear for this long. Nor does a gentler touch, in m/s. */
const APART_SECONDS = 0.5;
const GENTLEST_COLLISION = 0.05;

/** Watches one vessel, and lists what happens to it. */
export class Lookout {
  public static readonly State = [
    "isInLandingWindow",
    "isGrounded",
    "isCapsized",
    "clearFor",
    "dryFor",
    "bowDepth",
    "deckDepth",
    "hasHistory",
  ];

  /** Not yet raised. */
  public readonly events: VesselEvent[] = [];
  public isInLandingWindow = true;
  public isGrounded = false;
  public isCapsized = false;
  public clearFor = 0;
  public dryFor = DRAINING_SECONDS;
  /** Under the surface at the last tick: the keel near the bow, and the deck where it is lowest. */
  public bowDepth = 0.5;
  public deckDepth = 0.5;
  public hasHistory = false;

  /** Since it last touched a wall or a hull, and how hard that was at first. */
  private _apartFor = APART_SECONDS;
  private _lastBlow = 0.5;
  private readonly _local = new Vector();
  private readonly _bowStrip: number;

  public constructor(
    private readonly _hull: Hull,
    private readonly _water: WaterPatch,
    private readonly _settings: VesselSettings,
  ) {
    const slamsAt = 0.38 * _hull.hydrostatics.length;
    const distances = _hull.strips.map((strip) => (strip.waterplaneArea > 0 ? Math.abs(strip.section.z - slamsAt) : Infinity));
    this._bowStrip = distances.indexOf(Math.min(...distances));
  }

  /** Takes things as they are, with no events. */
  public reset(pose: Pose, isGrounded: boolean): void {
    const { length } = this.events;
    this.hasHistory = false;
    this.watch(pose, isGrounded);
    this.isGrounded = isGrounded;
    this.events.length = length;
  }

  public watchLanding(pose: Pose): void {
    const { pitch = LANDING_PITCH, roll = LANDING_ROLL } = this._settings.landingLimits;
    // Rounding must not make a deck that is just at a limit flicker.
    const slack = this.isInLandingWindow ? 1 + 1e-6 : 1;
    const isOpen = Math.abs(pose.rotationX) < slack * pitch && Math.abs(pose.rotationZ) < slack * roll;
    if (isOpen !== this.isInLandingWindow) this.events.push({ kind: "landingWindow", isOpen });
    this.isInLandingWindow = isOpen;
  }

  /** `sign` turns the contact's normal towards this hull. */
  public noteCollision({ x, z, normalX, normalZ, speed }: Contact, y: number, sign: number, other: object | null): void {
    const isNew = this._apartFor >= APART_SECONDS ? speed > GENTLEST_COLLISION : speed > 2 * this._lastBlow + 1;
    this._apartFor = 0;
    if (!isNew) return;
    this._lastBlow = speed;
    const normal = { x: sign * normalX, y: 0, z: sign * normalZ };
    this.events.push({ kind: "collision", collision: { position: { x, y, z }, normal, speed }, other });
  }

  /** Once a tick, with the pose at the time of the water's last sample. */
  public watch(pose: Pose, isTouching: boolean): void {
    this.watchLanding(pose);
    this._apartFor = Math.min(this._apartFor + TICK, APART_SECONDS);
    this.clearFor = isTouching ? 0 : Math.min(this.clearFor + TICK, CLEAR_SECONDS);
    if (this.isGrounded ? this.clearFor >= CLEAR_SECONDS : isTouching) {
      this.isGrounded = isTouching;
      this.events.push({ kind: isTouching ? "grounded" : "afloat" });
    }
    const uprightness = Math.cos(pose.rotationX) * Math.cos(pose.rotationZ);
    if (!this.isCapsized && uprightness < 0) this.events.push({ kind: "capsized" });
    this.isCapsized = uprightness < (this.isCapsized ? 0.7 : 0);
    this._watchBow(pose);
    this._watchDeck(pose);
    this.hasHistory = true;
  }

  private _watchBow(pose: Pose): void {
    const { _bowStrip: strip, _local: local, _water: water } = this;
    const { z, keel } = this._hull.strips[strip].section;
    const surface = (water.surface[2 * strip] + water.surface[2 * strip + 1]) / 2;
    const depth = surface - (pose.y + keel * Math.cos(pose.rotationX) * Math.cos(pose.rotationZ) - z * Math.sin(pose.rotationX));
    const speed = (depth - this.bowDepth) / TICK;
    const isEntering = this.hasHistory && this.bowDepth <= 0 && depth > 0 && !this.isCapsized;
    const isDry = water.isShallow && surface < water.to[strip * ENTRIES + BED] + 0.01;
    this.bowDepth = depth;
    if (!isEntering || isDry || speed < SLAM_FROUDE * Math.sqrt(GRAVITY * this._hull.hydrostatics.length)) return;
    local.x = 0;
    local.y = keel;
    local.z = z;
    this._raiseImpact("slam", pose, speed);
  }

  private _watchDeck(pose: Pose): void {
    const { _local: local } = this;
    const { surface } = this._water;
    const { strips } = this._hull;
    const byX = Math.cos(pose.rotationX) * Math.sin(pose.rotationZ);
    const byY = Math.cos(pose.rotationX) * Math.cos(pose.rotationZ);
    const byZ = -Math.sin(pose.rotationX);
    let deepest = -Number.MAX_VALUE;
    for (let edge = 0; edge < surface.length; edge++) {
      const { z, deck, deckHalfBeam, twinOffset } = strips[edge >> 1].section;
      const x = (edge & 1 ? 1 : -1) * (twinOffset + deckHalfBeam);
      const depth = surface[edge] - (pose.y + x * byX + deck * byY + z * byZ);
      if (depth <= deepest) continue;
      deepest = depth;
      local.x = x;
      local.y = deck;
      local.z = z;
    }
    if (deepest > 0 && this.dryFor >= DRAINING_SECONDS && this.hasHistory && !this.isCapsized) {
      this._raiseImpact("deckWet", pose, Math.max((deepest - this.deckDepth) / TICK, 0));
    }
    this.dryFor = deepest > 0 ? 0 : Math.min(this.dryFor + TICK, DRAINING_SECONDS);
    this.deckDepth = deepest;
  }

  private _raiseImpact(kind: "slam" | "deckWet", pose: Pose, speed: number): void {
    const position = { x: 0, y: 0, z: 0 };
    pose.pointToRef(this._local, position);
    this.events.push({ kind, impact: { position, speed } });
  }
}
