import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import type { HullParticulars } from "../../model/hull/hullParticulars.js";
import type { XYZ } from "../../model/math.js";
import { numberOption, required, type OptionSchema } from "../../model/options/optionSchema.js";
import { invalidValue, isRecord, readOption, readOptions } from "../../model/options/readOptions.js";
import { loadLegs, storedLegs, storedVersion, writeLegs, type StoredLeg } from "../../model/wake/wakeSnapshot.js";
import { defineLiveOptions } from "../liveOptions.js";
import { notifySafely } from "../notifySafely.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { requireOcean } from "../requireOcean.js";
import { FollowedHull, type WakeMaker } from "./followedHull.js";
import { WAKE_DEFAULTS, WAKE_OPTIONS, type WakeSequencerOptions, type WakeSequencerSettings } from "./wakeOptions.js";
import { WakeStage } from "./wakeStage.js";

const FORMAT = "babylon-ocean/wake";

/**
 * The bow wave, white water and Kelvin waves of one hull. It follows the node, whatever moves it, and its waves are part of every query.
 */
export class WakeSequencer {
  /** Raised with the index of each shape that the bow wave's pointer reaches. */
  public readonly onStepObservable = new Observable<number>();
  /** Raised with the number of whole cycles, when the pointer comes back to the first shape. */
  public readonly onCycleObservable = new Observable<number>();
  /** Raised when the hull starts to make a wake. */
  public readonly onWakeStartedObservable = new Observable<WakeSequencer>();
  /** Raised when the hull stops making one. What it has made lives on. */
  public readonly onWakeStoppedObservable = new Observable<WakeSequencer>();
  public readonly onDisposeObservable = new Observable<WakeSequencer>();

  // Each of these is described in WakeSequencerOptions.
  declare public hull: Readonly<HullParticulars> | null;
  declare public duration: number;
  declare public waveHeight: number;
  declare public foam: number;
  declare public spray: number;
  declare public bowWaveSize: number;
  declare public autoScale: boolean;
  declare public shapes: number | readonly (readonly XYZ[])[];
  declare public rate: number;
  declare public blend: boolean;
  declare public color: Readonly<{ r: number; g: number; b: number }>;
  declare public rootColor: Readonly<{ r: number; g: number; b: number }>;

  private readonly _hull: FollowedHull;
  private readonly _stage: WakeStage;
  private readonly _subscription: { remove(defer?: boolean): void };
  private _isDisposed = false;

  public constructor(
    public readonly name: string,
    public readonly ocean: OceanSystem,
    public readonly node: TransformNode,
    options: WakeSequencerOptions = {},
  ) {
    requireOcean(ocean);
    if (typeof node?.getAbsolutePosition !== "function" || node.isDisposed()) {
      throw invalidValue("node", "a TransformNode or mesh that has not been disposed of", node);
    }
    const settings: WakeSequencerSettings = { ...WAKE_DEFAULTS, ...readOptions<WakeSequencerOptions>(WAKE_OPTIONS, options) };
    this._hull = new FollowedHull(ocean.model, node, settings, {
      step: (index) => notifySafely(this.onStepObservable, index),
      cycle: (cycles) => notifySafely(this.onCycleObservable, cycles),
      underWay: (isUnderWay) => notifySafely(isUnderWay ? this.onWakeStartedObservable : this.onWakeStoppedObservable, this),
    });
    defineLiveOptions(this, WAKE_OPTIONS, settings, (option) => {
      const hull = this._liveHull;
      if (option === "hull") hull.measure();
      else if (option === "shapes") hull.reshape();
      hull.wake.settings.duration = settings.duration;
      hull.wake.settings.waveHeight = settings.waveHeight;
      hull.wake.invalidate();
    });
    this._hull.settle();
    this._stage = WakeStage.Acquire(ocean);
    this._stage.addHull(this._hull);
    ocean._addComponent(this, { type: "WakeSequencer", component: this, schema: WAKE_OPTIONS, values: settings });
    this._subscription = node.onDisposeObservable.add(() => this.dispose());
  }

  /** True between `onWakeStartedObservable` and `onWakeStoppedObservable`. */
  public get isUnderWay(): boolean {
    return this._hull.isUnderWay;
  }

  /** Through the water, in m/s, as the track shows it. */
  public get speed(): number {
    return this._hull.bow.speed;
  }

  /** The shape that the bow wave's pointer is on. */
  public get shapeIndex(): number {
    return this._hull.pointer.index;
  }

  /** In metres above the water. */
  public get bowWaveHeight(): number {
    return this._hull.bow.height;
  }

  public get isDisposed(): boolean {
    return this._isDisposed;
  }

  public getClassName(): string {
    return "WakeSequencer";
  }

  /** Ends the track where it is, and leaves it to fade. Call it for a teleport so short that it could be taken for sailing. */
  public breakTrack(): void {
    this._liveHull.wake.breakTrack();
  }

  /** Removes all that the hull has left on the water. */
  public clear(): void {
    loadLegs(this._liveHull.wake, []);
    this._hull.settle();
  }

  /** Throws the spray of a slam from the bow at the next step. A bow that goes in hard does so by itself. */
  public throwSpray(strength = 1): void {
    this._liveHull.burst = readOption(numberOption(0, 4, "", "1 is a slam."), strength, "strength");
  }

  /** Measures the hull again. Call it after a change to the node's meshes or scale. */
  public remeasure(): void {
    this._liveHull.measure();
  }

  /** The track and the pointer, as plain JSON with a format version. */
  public serializeState(): unknown {
    const { wake, pointer } = this._liveHull;
    return { format: FORMAT, version: 1, steps: pointer.cycles * pointer.count + pointer.position, legs: writeLegs(wake) };
  }

  /** Takes what `serializeState` gave. Set the ocean's time and place the node first. */
  public restoreState(snapshot: unknown): void {
    const hull = this._liveHull;
    if (!isRecord(snapshot) || snapshot.format !== FORMAT) {
      throw invalidValue("snapshot", "the object that a wake's serializeState() gave", snapshot);
    }
    const fields: OptionSchema = {
      format: { kind: "choice", choices: [FORMAT], description: "Tells a snapshot from other JSON." },
      version: storedVersion(),
      steps: required(numberOption(-1e15, 1e15, "", "Of the pointer.")),
      legs: storedLegs(),
    };
    const { steps, legs } = readOptions<{ steps: number; legs: StoredLeg[] }>(fields, snapshot, "snapshot.");
    loadLegs(hull.wake, legs);
    hull.pointer.jump(steps);
  }

  /** Its waves and foam go at once. */
  public dispose(): void {
    if (this._isDisposed) return;
    this._isDisposed = true;
    this._subscription.remove(true);
    this.ocean._removeComponent(this);
    this._stage.removeHull(this._hull);
    this._stage.release();
    notifySafely(this.onDisposeObservable, this);
    for (const field of Object.values(this)) if (field instanceof Observable) field.clear();
  }

  /** @internal */
  public get _maker(): WakeMaker {
    return this._hull;
  }

  private get _liveHull(): FollowedHull {
    if (this._isDisposed) throw new Error(`babylon-ocean: the wake "${this.name}" has been disposed of.`);
    return this._hull;
  }
}
