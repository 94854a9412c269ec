import { Observable } from "@babylonjs/core/Misc/observable.js";
import { flagOption, type OptionSchema } from "../../model/options/optionSchema.js";
import { disposedError, readOptions } from "../../model/options/readOptions.js";
import { DISTURBANCE_OPTIONS, progressOf, type Disturbance } from "../../model/wake/disturbance.js";
import { defineLiveOptions } from "../liveOptions.js";
import { notifySafely } from "../notifySafely.js";
import type { OceanComponent } from "../oceanSystem/oceanComponent.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { requireOcean } from "../requireOcean.js";
import { EntrySplashes } from "./entrySplashes.js";
import { WakeStage } from "./wakeStage.js";

/** Where a splash or a downwash is, and how large. */
export interface DisturbanceOptions {
  x: number;
  z: number;
  /** Of a splash's crater (1 m by default), or of a rotor (8 m by default). */
  radius?: number;
  /** Multiplies its waves and its foam; 1 by default. */
  strength?: number;
}

/** Options of `WaterDisturbances`. Each is also a live property. */
export interface WaterDisturbancesOptions {
  /** The nodes that the ocean watches, and ships with physics bodies, splash when they fall in. False by default. */
  autoSplash?: boolean;
}

export const WATER_DISTURBANCES_OPTIONS: OptionSchema = {
  autoSplash: /* @__PURE__ */ flagOption("Whether watched nodes and floating bodies splash when they fall in. Default false."),
};

/** The ring that a rotor blows on the water. Its properties are live. */
export interface RotorDownwash extends Required<DisturbanceOptions> {
  dispose(): void;
}

/** Each costs every query a little, so past this many splashes the oldest gives way. */
const MAX_SPLASHES = 128;

/** Splash rings and rotor downwash that game code places. Their waves are part of every query. */
export class WaterDisturbances implements OceanComponent {
  public readonly onDisposeObservable = new Observable<WaterDisturbances>();
  declare public autoSplash: boolean;
  private readonly _entries: EntrySplashes;
  private readonly _stage: WakeStage;
  private readonly _own: Disturbance[] = [];
  private _isDisposed = false;

  public constructor(
    public readonly name: string,
    public readonly ocean: OceanSystem,
    options: WaterDisturbancesOptions = {},
  ) {
    requireOcean(ocean);
    const settings = { autoSplash: false, ...readOptions<WaterDisturbancesOptions>(WATER_DISTURBANCES_OPTIONS, options) };
    defineLiveOptions(this, WATER_DISTURBANCES_OPTIONS, settings, () => {
      if (this._isDisposed) throw disposedError("disturbances", name);
    });
    this._entries = new EntrySplashes(ocean, (splash) => this.addSplash(splash));
    this._stage = WakeStage.Acquire(ocean);
    ocean._addComponent(this, { type: "WaterDisturbances", component: this, schema: WATER_DISTURBANCES_OPTIONS, values: settings });
  }

  /** How many splashes and downwashes are on the water. */
  public get count(): number {
    return this._own.length;
  }

  public get isDisposed(): boolean {
    return this._isDisposed;
  }

  public getClassName(): string {
    return "WaterDisturbances";
  }

  /** Throws up a crown and a plume, and starts rings that spread and die away by themselves. */
  public addSplash(options: DisturbanceOptions): void {
    this._add("splash", 1, options);
    const splashes = this._own.filter(({ kind }) => kind === "splash");
    if (splashes.length > MAX_SPLASHES) this._remove(splashes[0]);
  }

  /** Starts a downwash, which lasts until it is disposed of. */
  public addDownwash(options: DisturbanceOptions): RotorDownwash {
    const disturbance = this._add("downwash", 8, options);
    const downwash = { dispose: () => this._remove(disturbance) };
    defineLiveOptions(downwash, DISTURBANCE_OPTIONS, disturbance, () => this._stage.field.index.invalidate());
    return downwash as RotorDownwash;
  }

  public dispose(): void {
    if (this._isDisposed) return;
    this._isDisposed = true;
    for (const disturbance of [...this._own]) this._remove(disturbance);
    this.ocean._removeComponent(this);
    this._stage.release();
    notifySafely(this.onDisposeObservable, this);
    this.onDisposeObservable.clear();
  }

  /** @internal */
  public _advance(seconds: number): void {
    if (this.autoSplash && seconds > 0) this._entries.advance(seconds);
    for (let index = this._own.length - 1; index >= 0; index--) {
      if (progressOf(this._own[index], this.ocean.time) >= 1) this._remove(this._own[index]);
    }
  }

  /** @internal */
  public _serializeState(): Disturbance[] {
    return this._own.map((disturbance) => ({ ...disturbance }));
  }

  /** @internal Takes checked disturbances. The game holds its downwashes, so those that are here are moved rather than replaced. */
  public _restoreState(stored: readonly Disturbance[]): void {
    const downwashes = this._own.filter(({ kind }) => kind === "downwash");
    for (const splash of this._own.filter(({ kind }) => kind === "splash")) this._remove(splash);
    for (const disturbance of stored) {
      const held = disturbance.kind === "downwash" ? downwashes.shift() : undefined;
      Object.assign(held ?? this._add(disturbance.kind, 1, { x: 0, z: 0 }), disturbance);
    }
    for (const downwash of downwashes) this._remove(downwash);
    this._stage.field.index.invalidate();
  }

  private _add(kind: Disturbance["kind"], radius: number, options: DisturbanceOptions): Disturbance {
    if (this._isDisposed) throw new Error(`babylon-ocean: the disturbances "${this.name}" have been disposed of.`);
    const given = readOptions<DisturbanceOptions>(DISTURBANCE_OPTIONS, options);
    const disturbance = {
      kind,
      x: given.x,
      z: given.z,
      radius: given.radius ?? radius,
      strength: given.strength ?? 1,
      start: this.ocean.time,
    };
    this._own.push(disturbance);
    this._stage.field.disturbances.push(disturbance);
    this._stage.field.index.invalidate();
    return disturbance;
  }

  private _remove(disturbance: Disturbance): void {
    if (!this._own.includes(disturbance)) return;
    for (const list of [this._own, this._stage.field.disturbances]) list.splice(list.indexOf(disturbance), 1);
    this._stage.field.index.invalidate();
  }
}
