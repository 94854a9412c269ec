import { LAYER_READERS, type SavedLayer } from "../layers/savedLayer.js";
import { disposedError, isRecord, requireFinite } from "../options/readOptions.js";
import type { SeaModel } from "../seaModel.js";
import type { Weather } from "../surface/weather.js";
import type { WeatherTimeline } from "../surface/weatherTimeline.js";
import type { Bed } from "./bed/bed.js";
import { createBed } from "./bed/createBed.js";
import { packHeights, unpackHeights, type HeightGrid } from "./bed/heightGrid.js";
import { changeCoastOptions, type CoastChanges, type CoastOptions } from "./coastOptions.js";
import type { CoastState } from "./liveSurf.js";
import { Shore } from "./shore.js";
import { SurfSolver } from "./solver/surfSolver.js";
import { mixSolutions, planSolution, type SurfSolution } from "./surfSolution.js";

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

  private _options: CoastOptions;
  private _shown: CoastState;
  private _shownTimeline: WeatherTimeline | null = null;
  private _solutions = new WeakMap<Weather, SurfSolution>();
  private _solving: Promise<void> | null = null;
  private _isDisposed = false;
  private readonly _solver = new SurfSolver();
  private readonly _point = { x: 0.5, z: 0.5 };

  public constructor(
    public readonly sea: SeaModel,
    options: CoastOptions = {},
  ) {
    if (Coast.AllOn(sea).length >= MAX_COASTS) throw new RangeError(`babylon-ocean: a sea takes at most ${MAX_COASTS} surf zones.`);
    this._options = stored.has(options) ? options : changeCoastOptions({}, options);
    this._bed = createBed(this._options, stored.has(options) ? Infinity : this._level);
    this._shown = { bed: this._bed, from: null, to: null };
    registerCoast();
    sea._savedLayers.push(this);
    Shore.On(sea).add(this);
    this._requestSolutions();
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
    this._solutions = new WeakMap();
    this._shownTimeline = null;
    this._requestSolutions();
  }

  /** The world Y of the ground at (x, z), under water or not. -Infinity where this coast has none. */
  public getGroundAt(x: number, z: number): number {
    if (this._isDisposed) throw disposedError("coast");
    requireFinite("x", (this._point.x = x));
    requireFinite("z", (this._point.z = z));
    this._bed.measure(this._point);
    return this._bed.elevation;
  }

  /** Resolves when the surf of the latest options and weather is solved. Until then, queries give the surf as it was. */
  public async whenReadyAsync(): Promise<void> {
    while (this._solving) await this._solving;
    if (!this._isDisposed) this._updateState();
  }

  public dispose(): void {
    if (this._isDisposed) return;
    this._isDisposed = true;
    this._solver.stop();
    this.sea._savedLayers.splice(this.sea._savedLayers.indexOf(this), 1);
    Shore.On(this.sea).remove(this);
  }

  /** @internal Where there is no worker, the first query after a change solves it. */
  public get _state(): CoastState {
    if (this._shownTimeline !== this.sea._openSea.timeline) this._updateState();
    return this._shown;
  }

  /** @internal */
  public get _isSolving(): boolean {
    return this._solving !== null;
  }

  /** @internal */
  public _requestSolutions(): void {
    if (this._solver.hasWorker && !this._isDisposed) this._solving ??= this._solveInWorker();
  }

  /** @internal */
  public _serialize(): unknown {
    const grid = this._options.bathymetry as HeightGrid | undefined;
    return grid ? { ...this._options, bathymetry: { ...grid, elevations: packHeights(grid.elevations) } } : this._options;
  }

  private get _level(): number {
    return this.sea._openSea.timeline.target.options.level ?? 0;
  }

  /** Solves what is missing, newest weather first. A change made meanwhile is picked up by the next round. */
  private async _solveInWorker(): Promise<void> {
    await Promise.resolve();
    while (this._solver.hasWorker && !this._isDisposed) {
      const solutions = this._solutions;
      const weather = this.sea._openSea.timeline.weathers.filter((candidate) => !solutions.has(candidate)).pop();
      if (!weather) break;
      const bed = this._bed;
      const { job, finish } = planSolution(bed, weather);
      const fields = await this._solver.solveInWorker(job);
      if (fields) {
        const solution = finish(fields);
        solutions.set(weather, solution);
        // Even if it is out of date by now, it is nearer than what is shown.
        if (bed !== this._shown.bed || !this.sea.isTransitioning) this._shown = { bed, from: solution, to: solution };
      }
      this._shownTimeline = null;
    }
    this._solver.stop();
    this._solving = null;
  }

  private _updateState(): void {
    const { timeline } = this.sea._openSea;
    if (this._shownTimeline === timeline) return;
    this._shownTimeline = timeline;
    for (const weather of this._solver.hasWorker ? [] : timeline.weathers) {
      if (this._solutions.has(weather)) continue;
      const { job, finish } = planSolution(this._bed, weather);
      this._solutions.set(weather, finish(this._solver.solveNow(job)));
    }
    const standIn = this._shown.bed === this._bed ? this._shown.to : null;
    const solutions = timeline.weathers.map((weather) => this._solutions.get(weather) ?? standIn);
    if (solutions.includes(null)) return;
    const to = solutions.at(-1)!;
    const from =
      timeline.sources.length > 0
        ? mixSolutions(timeline.sources.map(({ weight }, index) => ({ solution: solutions[index]!, weight })))
        : to;
    this._shown = { bed: this._bed, from, to };
  }
}
