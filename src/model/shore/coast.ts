import { LAYER_READERS, type SavedLayer } from "../layers/savedLayer.js";
import type { XYZ } from "../math.js";
import { disposedError, invalidValue, isRecord, requireFinite } from "../options/readOptions.js";
import type { SeaModel } from "../seaModel.js";
import type { Bed } from "./bed/bed.js";
import { createBed } from "./bed/createBed.js";
import { packHeights, unpackHeights, type HeightGrid } from "./bed/heightGrid.js";
import { changeCoastOptions, type CoastChanges, type CoastOptions } from "./coastOptions.js";
import type { CoastState } from "./liveSurf.js";
import { Shore } from "./shore.js";
import { ShownSurf } from "./shownSurf.js";
import { SurfSolver, type ThreadClass } from "./solver/surfSolver.js";
import { TubeFinder } from "./tubeFinder.js";

const KIND = "coast";
export const MAX_COASTS = 16;

/** Stands for options that come from a snapshot, whose tide may have run out since they were checked against it. */
const stored = /* @__PURE__ */ new WeakSet<object>();

/** Lets `SeaModel.Parse` restore coasts. */
export function registerCoast(): void {
  LAYER_READERS.set(KIND, (sea, data, path) => {
    const grid = isRecord(data) && isRecord(data.bathymetry) ? data.bathymetry : null;
    const unpacked = grid
      ? { ...(data as object), bathymetry: { ...grid, elevations: unpackHeights(grid.elevations, `${path}.bathymetry.elevations`) } }
      : data;
    const options = changeCoastOptions({}, unpacked as CoastOptions, `${path}.`);
    stored.add(options);
    new Coast(sea, options);
  });
}

/** A beach or any other coast on a `SeaModel`, with its surf. It needs no engine: `SurfZone` is one of these, drawn. */
export class Coast implements SavedLayer {
  /** @internal */
  public readonly _kind = KIND;
  /** @internal The bed of the latest options, which `_state` may not show yet. */
  public _bed: Bed;
  /** @internal */
  public readonly _shown: ShownSurf;
  /** Told the share of each solve that is done, up to 1. With no worker it is called inside a query, so it must not query the sea. */
  public onSolveProgress: ((share: number) => void) | null = null;

  private _options: CoastOptions;
  private _isDisposed = false;
  private readonly _shore: Shore;
  private readonly _tubes: TubeFinder;
  private readonly _point = { x: 0.5, z: 0.5 };

  public constructor(
    public readonly sea: SeaModel,
    options: CoastOptions = {},
  ) {
    if (Coast.AllOn(sea).length >= MAX_COASTS) throw new RangeError(`babylon-ocean: a sea takes at most ${MAX_COASTS} surf zones.`);
    this._options = stored.has(options) ? options : changeCoastOptions({}, options);
    this._bed = createBed(this._options, stored.has(options) ? Infinity : this._level);
    this._shown = new ShownSurf(this._bed);
    this._tubes = new TubeFinder(sea);
    registerCoast();
    sea._savedLayers.push(this);
    this._shore = Shore.On(sea);
    this._shore.add(this);
  }

  /** Lets a server solve surf off its main thread. Pass the `Worker` class of "node:worker_threads", or null to stop. */
  public static UseThreads(Worker: ThreadClass | null): void {
    if (Worker !== null && typeof Worker !== "function") {
      throw invalidValue("Worker", 'the Worker class of "node:worker_threads", or null', Worker);
    }
    SurfSolver.Thread = Worker;
  }

  /** The coasts of a sea, such as one that `SeaModel.Parse` gave. */
  public static AllOn(sea: SeaModel): Coast[] {
    return sea._savedLayers.filter((layer) => layer instanceof Coast);
  }

  /** The options as they were checked and repaired. A function has become a grid. Change them through `setOptions`. */
  public get options(): Readonly<CoastOptions> {
    return this._options;
  }

  /** Changes the options given and keeps the others. An invalid call throws and changes nothing. */
  public setOptions(changes: CoastChanges): void {
    if (this._isDisposed) throw disposedError("coast");
    const options = changeCoastOptions(this._options, changes);
    this._bed = createBed(options, this._level);
    this._options = options;
    this._shore.followBeds();
  }

  /** The world Y of the ground at (x, z), under water or not. -Infinity where this coast has none. */
  public getGroundAt(x: number, z: number): number {
    if (this._isDisposed) throw disposedError("coast");
    requireFinite("x", (this._point.x = x));
    requireFinite("z", (this._point.z = z));
    this._bed.measure(this._point);
    return this._bed.elevation;
  }

  /** True in the air under the lip of a plunging breaker. */
  public isInTube(point: XYZ): boolean {
    if (this._isDisposed) throw disposedError("coast");
    if (!isRecord(point)) throw invalidValue("point", "an object { x, y, z }", point);
    requireFinite("point.y", point.y);
    return this.getGroundAt(point.x, point.z) > -Infinity && this._tubes.contains(point);
  }

  /** Finds the middle of the tube in the crest that is nearest to (x, z), abreast of that point. False if it has no tube there. */
  public getTubeCenterToRef(x: number, z: number, result: XYZ): boolean {
    if (this._isDisposed) throw disposedError("coast");
    if (!isRecord(result)) throw invalidValue("result", "an object { x, y, z }", result);
    return this.getGroundAt(x, z) > -Infinity && this._tubes.findCenter(x, z, result);
  }

  /** Resolves when the surf of the latest options and weather is solved. Until then, queries give the surf as it was. */
  public async whenReadyAsync(): Promise<void> {
    if (!this._isDisposed) await this._shore.whenReadyAsync();
  }

  public dispose(): void {
    if (this._isDisposed) return;
    this._isDisposed = true;
    this.sea._savedLayers.splice(this.sea._savedLayers.indexOf(this), 1);
    this._shore.remove(this);
  }

  /** @internal Where there is no worker, the first query after a change solves it. */
  public get _state(): CoastState {
    this._shore.show();
    return this._shown.state;
  }

  /** @internal */
  public get _isSolving(): boolean {
    return this._shore.solutions.isSolving;
  }

  /** @internal */
  public _reportProgress(share: number): void {
    this.onSolveProgress?.(share);
  }

  /** @internal */
  public _serialize(): unknown {
    const grid = this._options.bathymetry as HeightGrid | undefined;
    return grid ? { ...this._options, bathymetry: { ...grid, elevations: packHeights(grid.elevations) } } : this._options;
  }

  private get _level(): number {
    return this.sea._openSea.timeline.target.options.level ?? 0;
  }
}
