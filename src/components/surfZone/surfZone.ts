import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import type { Node } from "@babylonjs/core/node.js";
import type { XYZ } from "../../model/math.js";
import { disposedError, invalidValue, isRecord, readOptions } from "../../model/options/readOptions.js";
import { DEFAULT_LENGTH, DEFAULT_SLOPE } from "../../model/shore/bed/beachBed.js";
import type { Bed } from "../../model/shore/bed/bed.js";
import { BreakEvents, type BreakingWave } from "../../model/shore/breakEvents.js";
import { Coast } from "../../model/shore/coast.js";
import { COAST_OPTIONS, type CoastChanges, type CoastOptions, type Sandbar } from "../../model/shore/coastOptions.js";
import { ImpactEvents, type WaveImpact } from "../../model/shore/impactEvents.js";
import { notifySafely } from "../notifySafely.js";
import type { OceanComponent } from "../oceanSystem/oceanComponent.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { requireOcean } from "../requireOcean.js";
import { measureTerrain } from "./measureTerrain.js";
import { findObserver } from "../findObserver.js";
import { SurfDrawing } from "./surfDrawing.js";
import {
  MAX_SEARCH_RADIUS,
  SURF_ZONE_OPTIONS,
  type AreaOfInterest,
  type SurfZoneChanges,
  type SurfZoneOptions,
} from "./surfZoneOptions.js";

const DEFAULT_RADIUS = 200;

interface SplitChanges {
  coast: CoastChanges;
  terrain?: AbstractMesh;
  excluded: readonly Node[];
  area?: AreaOfInterest | null;
}

/** Checks the zone's own options, and returns them apart from those of its coast, which checks the rest. */
function splitChanges(changes: SurfZoneChanges, ocean: OceanSystem, zone?: SurfZone): SplitChanges {
  if (!isRecord(changes)) throw invalidValue("options", "an object", changes);
  const { terrain: mesh, excludedMeshes, areaOfInterest, ...coast } = changes as SurfZoneChanges;
  const names = Object.fromEntries(Object.keys(coast).map((name) => [name, undefined]));
  const given = { terrain: mesh ?? undefined, excludedMeshes: excludedMeshes === null ? [] : excludedMeshes, areaOfInterest };
  const own = readOptions<SurfZoneOptions>(SURF_ZONE_OPTIONS, { ...names, ...given });
  const rival = Object.entries(coast).find(([, value]) => value !== undefined && value !== null);
  const terrain = own.terrain ?? (own.excludedMeshes && !rival ? zone?.terrain : undefined);
  const rest = { excluded: own.excludedMeshes ?? zone?.excludedMeshes ?? [], area: own.areaOfInterest };
  if (!terrain) return { coast, ...rest };
  if (rival) {
    throw new RangeError(`babylon-ocean: "terrain" and "${rival[0]}" contradict each other: the mesh gives the whole coast and its place.`);
  }
  return { coast: measureTerrain(terrain, rest.excluded, ocean.model.conditions.level), terrain, ...rest };
}

/** A coast on an ocean, where the sea shoals, breaks and washes up the beach. The ocean's queries include it. */
export class SurfZone implements OceanComponent {
  /** The coast itself, which knows no engine. */
  public readonly coast: Coast;
  /** Raised where a crest starts to break, once for about every 4 m of it, within `areaOfInterest`. */
  public readonly onWaveBreakObservable = new Observable<BreakingWave>();
  /** Raised where a crest strikes a cliff, a wall or a rock, once for about every 4 m of it, within `areaOfInterest`. */
  public readonly onWaveImpactObservable = new Observable<WaveImpact>();
  /** Raised with the share of each solve that is done, up to 1. */
  public readonly onSolveProgressObservable = new Observable<number>();
  /** Raised after the bed has changed. */
  public readonly onBedChangedObservable = new Observable<SurfZone>();
  public readonly onDisposeObservable = new Observable<SurfZone>();

  // Each of these is described in SurfZoneOptions. To change a list or an object, assign a new one.
  declare public origin: Readonly<{ x: number; z: number }>;
  declare public direction: number;
  declare public length: number;
  declare public slope: CoastOptions["slope"];
  declare public profile: CoastOptions["profile"];
  declare public sandbars: Sandbar[];
  declare public bathymetry: CoastOptions["bathymetry"];

  private readonly _events: BreakEvents;
  private readonly _impacts: ImpactEvents;
  private readonly _drawing: SurfDrawing | null;
  private readonly _searched: AreaOfInterest = { x: 0.5, z: 0.5, radius: 0.5 };
  private _area: AreaOfInterest | null;
  private _terrain: AbstractMesh | undefined;
  private _excluded: readonly Node[];
  private _isDisposed = false;

  public constructor(
    public readonly name: string,
    public readonly ocean: OceanSystem,
    options: SurfZoneOptions = {},
  ) {
    requireOcean(ocean);
    const { coast, terrain, excluded, area = null } = splitChanges(options, ocean);
    this.coast = new Coast(ocean.model, coast as CoastOptions);
    this._terrain = terrain;
    this._excluded = excluded;
    this._area = area;
    this._events = new BreakEvents(ocean.model);
    this._impacts = new ImpactEvents(ocean.model);
    // With no worker a solve runs inside a query, where no observer may.
    this.coast.onSolveProgress = (share) => queueMicrotask(() => notifySafely(this.onSolveProgressObservable, share));
    for (const option of Object.keys(COAST_OPTIONS) as (keyof CoastOptions)[]) {
      const get = (): unknown => this.coast.options[option] ?? this._defaults[option];
      Object.defineProperty(this, option, {
        enumerable: true,
        configurable: true,
        get,
        set: (value: unknown) => this.setOptions({ [option]: value ?? null }),
      });
    }
    this._drawing = SurfDrawing.Acquire(ocean);
    ocean._addComponent(this, { type: "SurfZone", component: this, schema: SURF_ZONE_OPTIONS, values: this });
  }

  /** Where breaks and impacts are raised. Null, the default, is 200 m round the active camera. */
  public get areaOfInterest(): AreaOfInterest | null {
    return this._area;
  }

  public set areaOfInterest(area: AreaOfInterest | null) {
    this.setOptions({ areaOfInterest: area });
  }

  /** The mesh that the bed was measured from. Set it again after the mesh has moved or changed. */
  public get terrain(): AbstractMesh | undefined {
    return this._terrain;
  }

  public set terrain(terrain: AbstractMesh | undefined) {
    this.setOptions({ terrain });
  }

  /** Parts of `terrain` that are left out. Setting it measures the terrain again. */
  public get excludedMeshes(): readonly Node[] {
    return this._excluded;
  }

  public set excludedMeshes(excludedMeshes: readonly Node[]) {
    this.setOptions({ excludedMeshes });
  }

  public get isDisposed(): boolean {
    return this._isDisposed;
  }

  public getClassName(): string {
    return "SurfZone";
  }

  /** Changes the options given and keeps the others; `null` resets one. An invalid call throws and changes nothing. */
  public setOptions(changes: SurfZoneChanges): void {
    if (this._isDisposed) throw disposedError("surf zone", this.name);
    const { coast, terrain, excluded, area } = splitChanges(changes, this.ocean, this);
    const before = this.coast.options.bathymetry;
    const changesBed = Object.values(coast).some((value) => value !== undefined);
    if (changesBed) this.coast.setOptions(coast);
    if (this.coast.options.bathymetry !== before) this._terrain = terrain;
    this._excluded = excluded;
    if (area !== undefined) this._area = area;
    if (changesBed) notifySafely(this.onBedChangedObservable, this);
  }

  /** The world Y of the ground at (x, z), under water or not. -Infinity where this zone has none. */
  public getGroundAt(x: number, z: number): number {
    return this.coast.getGroundAt(x, z);
  }

  /** True in the air under the lip of a plunging breaker. */
  public isInTube(point: XYZ): boolean {
    return this.coast.isInTube(point);
  }

  /** Finds the middle of the tube in the crest that is nearest to (x, z), abreast of that point. False if it has no tube there. */
  public getTubeCenterToRef(x: number, z: number, result: XYZ): boolean {
    return this.coast.getTubeCenterToRef(x, z, result);
  }

  public dispose(): void {
    if (this._isDisposed) return;
    this._isDisposed = true;
    this.ocean._removeComponent(this);
    this.coast.dispose();
    notifySafely(this.onDisposeObservable, this);
    this._drawing?.release();
    for (const event of [this.onWaveBreakObservable, this.onWaveImpactObservable, this.onSolveProgressObservable]) event.clear();
    for (const event of [this.onBedChangedObservable, this.onDisposeObservable]) event.clear();
  }

  /** @internal */
  public _advance(seconds: number): void {
    if (!this.onWaveBreakObservable.hasObservers() && !this.onWaveImpactObservable.hasObservers()) return;
    const { _area: area, _searched: searched } = this;
    searched.x = area?.x ?? this.coast._bed.originX;
    searched.z = area?.z ?? this.coast._bed.originZ;
    searched.radius = Math.min(area?.radius ?? DEFAULT_RADIUS, MAX_SEARCH_RADIUS);
    if (!area) findObserver(this.ocean.getScene(), searched);
    if (this.onWaveBreakObservable.hasObservers()) this._events.advance(seconds, searched, this._raise);
    if (this.onWaveImpactObservable.hasObservers()) this._impacts.advance(seconds, searched, this._raiseImpact);
  }

  private readonly _raiseImpact = (impact: WaveImpact, bed: Bed): void => {
    if (!this._isDisposed && bed === this.coast._state.bed) notifySafely(this.onWaveImpactObservable, impact);
  };

  private readonly _raise = (wave: BreakingWave, bed: Bed): void => {
    if (!this._isDisposed && bed === this.coast._state.bed) notifySafely(this.onWaveBreakObservable, wave);
  };

  private get _defaults(): CoastOptions {
    const { profile, bathymetry } = this.coast.options;
    return {
      origin: { x: 0, z: 0 },
      direction: 0,
      length: bathymetry ? 2 * this.coast._bed.halfLength : DEFAULT_LENGTH,
      sandbars: [],
      slope: profile || bathymetry ? undefined : DEFAULT_SLOPE,
    };
  }
}
