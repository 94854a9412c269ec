import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { clamp, GRAVITY, smoothstep } from "../../model/math.js";
import type { SeaModel } from "../../model/seaModel.js";
import { defaultBowShapes, resampleShapes } from "../../model/wake/bowShapes.js";
import { BowWave, bowWaveHeight, breadthShare, CLEAR_BOW, entranceShare, planingShare } from "../../model/wake/bowWave.js";
import { Passage } from "../../model/wake/passage.js";
import { SequencePointer } from "../../model/wake/sequencePointer.js";
import { TrackPoint } from "../../model/wake/trackLeg.js";
import { Wake } from "../../model/wake/wake.js";
import type { DrawnWake } from "../../rendering/wake/wakeRenderer.js";
import { freshWorldMatrix, type HullFrame } from "../shipMotion/hullFrame.js";
import { measureParticulars, plainFrame } from "../shipMotion/measureNode.js";
import { NodePlacer } from "../shipMotion/nodePlacer.js";
import { warnOfLostNode } from "../warnOfLostNode.js";
import { HullSides } from "./hullSides.js";
import type { WakeSequencerSettings } from "./wakeOptions.js";

export interface HullOwner {
  step(index: number): void;
  cycle(cycles: number): void;
  underWay(isUnderWay: boolean): void;
}

/** What networking may know of a hull that leaves a wake, and do with it. */
export interface WakeMaker {
  readonly wake: Wake;
  /** Takes the node as it is, with no events. */
  settle(): void;
  /** Moves the bow wave's pointer on, with no events. */
  runBowWaveOn(seconds: number): void;
}

/** A wake starts above the first of these speeds and stops below the second, in m/s. */
const START_SPEED = 0.8;
const STOP_SPEED = 0.5;
/** With `autoScale` off, the bow wave is that of this Froude number. */
const FIXED_FROUDE = 0.35;

/** What is stepped for one WakeSequencer. It is apart from that class, whose live options make its fields slow to reach. */
export class FollowedHull implements DrawnWake, WakeMaker {
  public readonly wake: Wake;
  public readonly bow = new BowWave();
  public readonly pointer: SequencePointer;
  public crests!: Float32Array;
  public isUnderWay = false;
  /** How far the water at the leading end is above its resting waterline, and how fast that grows. */
  public immersion = 0;
  public entrySpeed = 0;
  /** The strength of the slam that `throwSpray` has asked for. */
  public burst = 0;

  private _frame!: HullFrame;
  /** Measured when the bow wave is first drawn. */
  private _sides: HullSides | null | undefined;
  private _placer!: NodePlacer;
  /** Game code moves the node after the ocean's step, so its place at that step is a frame old. */
  private _movesLate = false;
  private _isWaiting = false;
  private _hasImmersion = false;
  private readonly _point = new TrackPoint();
  private readonly _passage = new Passage();
  private readonly _bowAxis = new Vector3();
  private _waterline = 0.5;

  public constructor(
    private readonly _sea: SeaModel,
    public readonly node: TransformNode,
    public readonly settings: WakeSequencerSettings,
    public readonly owner: HullOwner,
  ) {
    this.wake = new Wake(_sea, { hull: { length: 1, beam: 1, draft: 1 }, duration: settings.duration, waveHeight: settings.waveHeight });
    this.wake.belongsTo = (source) =>
      source === node || node.isDescendantOf(source as TransformNode) || (source as TransformNode).isDescendantOf?.(node);
    this.pointer = new SequencePointer(1, owner);
    this.measure();
    this.reshape();
  }

  /** Works the hull out. If that throws, it is as it was. */
  public measure(): void {
    const { node } = this;
    const { hull } = this.settings;
    const { particulars, frame } = hull
      ? { particulars: hull, frame: plainFrame(node, { bowAxis: "auto", upAxis: "auto" }) }
      : measureParticulars(node);
    this._frame = frame;
    this._sides = undefined;
    this._placer = new NodePlacer(node, frame);
    this.wake.settings.hull = particulars;
    this.wake.invalidate();
  }

  /** At metres aft of the end that leads, and over the waterline. */
  public halfBreadthAt(aft: number, up: number): number {
    const { bow } = this;
    const { length, draft } = this.wake.settings.hull;
    if (this._sides === undefined) this._sides = HullSides.Measure(this.node, this._frame, length);
    const usual = bow.halfBeam * breadthShare(aft / bow.entrance);
    return this._sides && bow.isAhead ? this._sides.halfBreadthAt(length / 2 - aft, clamp(up, -0.5 * draft, 0.25 * length)) : usual;
  }

  public reshape(): void {
    const { shapes } = this.settings;
    const { pointer } = this;
    const list = typeof shapes === "number" ? defaultBowShapes(shapes) : shapes;
    this.crests = resampleShapes(list);
    pointer.count = list.length;
    pointer.position %= list.length;
  }

  /** Follows the node over one step of the clock, and raises that step's events. */
  public advance(seconds: number): void {
    const hasMoved = this._readNode();
    this._isWaiting = this._movesLate && !hasMoved && !this._isWaiting && seconds > 0;
    this._movesLate = this._isWaiting;
    if (!this._isWaiting) this._record();
    const { immersion, _hasImmersion: hadImmersion } = this;
    this._updateBow();
    this.entrySpeed = hadImmersion && this._hasImmersion && seconds > 0 ? (this.immersion - immersion) / seconds : 0;
    const wasUnderWay = this.isUnderWay;
    this.isUnderWay = this.bow.speed > (wasUnderWay ? STOP_SPEED : START_SPEED);
    if (this.isUnderWay !== wasUnderWay) this.owner.underWay(this.isUnderWay);
    if (this.isUnderWay) this.pointer.advance(seconds * this.settings.rate);
  }

  public runBowWaveOn(seconds: number): void {
    const { pointer } = this;
    if (this.isUnderWay) pointer.jump(pointer.cycles * pointer.count + pointer.position + seconds * this.settings.rate);
  }

  public settle(): void {
    this._readNode();
    this._record();
    this._updateBow();
    this.entrySpeed = 0;
  }

  /** Just before a frame is drawn, takes in any move that game code has made since the step. */
  public catchUp(): void {
    const hasMoved = this._readNode();
    if (!hasMoved && !this._isWaiting) return;
    this._movesLate = hasMoved;
    this._isWaiting = false;
    this._record();
    // The next step measures the entry speed from its own last reading.
    const { immersion } = this;
    this._updateBow();
    this.immersion = immersion;
  }

  /** Returns true if the node has moved since it was last read. */
  private _readNode(): boolean {
    const { _placer: placer, _point: point, _frame: frame } = this;
    const { x, z, heading } = placer;
    const { draft, length, beam, freeboard = 0.3 * beam } = this.wake.settings.hull;
    const { _sea: sea } = this;
    const world = freshWorldMatrix(this.node);
    placer.read();
    Vector3.TransformNormalToRef(frame.bow, world, this._bowAxis).normalize();
    this._waterline = world.m[13] + frame.origin.y;
    let height = this._waterline - (sea._openSea.isPresent && !sea._inland ? sea.conditions.level : Infinity);
    if (Math.abs(height) > 0.5 * Math.min(draft, freeboard) && Number.isFinite(placer.x + placer.z)) {
      // It may be on a crest or in a trough.
      sea._ignoredSource = this.node;
      const overWater = this._waterline - sea.getHeightAt(placer.x, placer.z);
      sea._ignoredSource = null;
      if (Math.abs(overWater) < Math.abs(height)) height = overWater;
    }
    const keelDepth = draft - height + (Math.abs(this._bowAxis.y) * length) / 2;
    const isAfloat = smoothstep(0, 0.3 * draft, keelDepth) * (1 - smoothstep(freeboard, freeboard + draft, -height));
    point.contact = this.node.isEnabled() ? isAfloat : 0;
    return placer.x !== x || placer.z !== z || placer.heading !== heading;
  }

  private _record(): void {
    const { _placer: placer, _point: point, wake } = this;
    point.time = this._sea.time;
    point.x = placer.x;
    point.z = placer.z;
    point.heading = placer.heading;
    // A place that is not a number would never leave the track again.
    if (Number.isFinite(point.x + point.z + point.heading + point.contact)) return wake.record(point);
    wake.breakTrack();
    warnOfLostNode(this.node, "Its wake starts again when it is one.");
  }

  private _updateBow(): void {
    const { _passage: passage, _sea: sea, _bowAxis: bowAxis, bow, settings } = this;
    const { hull } = this.wake.settings;
    const leg = this.wake.openLeg;
    bow.speed = bow.height = bow.planing = 0;
    this._hasImmersion = leg !== null && leg.count > 1;
    if (leg === null) return;
    passage.age = 0;
    passage.read(sea, leg, hull);
    const { axisX, axisZ, halfLength } = passage;
    bow.x = passage.x + axisX * halfLength;
    bow.z = passage.z + axisZ * halfLength;
    bow.axisX = axisX;
    bow.axisZ = axisZ;
    bow.speed = passage.speed * passage.presence;
    bow.halfBeam = passage.halfBeam;
    const ahead = axisX * bowAxis.x + axisZ * bowAxis.z;
    bow.isAhead = ahead > 0.5;
    bow.planing = bow.isAhead ? planingShare(hull, bow.speed) : 0;
    // A stern is blunter than a bow.
    bow.entrance = 2 * halfLength * entranceShare(hull) * (ahead > 0.5 ? 1 : 0.3);

    sea._ignoredSource = this.node;
    this.immersion = sea.getHeightAt(bow.x, bow.z) - this._waterline - bowAxis.y * ahead * halfLength;
    sea._ignoredSource = null;
    const usual = bowWaveHeight(hull, settings.autoScale ? bow.speed : FIXED_FROUDE * Math.sqrt(GRAVITY * hull.length));
    const scale = settings.autoScale
      ? clamp(1 + this.immersion / hull.draft, 0.7 * bow.planing, 1.8)
      : smoothstep(STOP_SPEED, START_SPEED, bow.speed);
    bow.height = settings.bowWaveSize * usual * scale;
    bow.length = Math.min(13 * settings.bowWaveSize * usual, (1.3 - 0.3 * CLEAR_BOW * bow.planing) * halfLength) + 1e-3;
  }
}
