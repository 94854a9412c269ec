import { invalidValue } from "../options/readOptions.js";
import type { OpenSea } from "../surface/openSea.js";
import { MAX_POINTS } from "../surface/simd/kernelSolver.js";
import type { SurfacePoint } from "../surface/surfacePoint.js";
import { SurfaceProbe } from "../surface/surfaceProbe.js";
import type { WaterSample } from "../waterSample.js";
import type { ModelLayer, SurfaceBounds } from "./modelLayer.js";
import { NoSea } from "./noSea.js";

/** No crest or trough is further from the level than this many standard deviations. */
const EXTREME_DEVIATIONS = 7;

/** In metres. A thinner film leaves the ground dry. */
export const LEAST_WATER = 0.001;

function aimAtPair(point: SurfacePoint, xz: ArrayLike<number>, pair: number): void {
  const x = xz[2 * pair];
  const z = xz[2 * pair + 1];
  if (!Number.isFinite(x)) throw invalidValue("x", "a finite number", x);
  if (!Number.isFinite(z)) throw invalidValue("z", "a finite number", z);
  point.x = x;
  point.z = z;
}

/** The open sea with its layers, in order. It answers every query, and allocates nothing. */
export class LayeredSurface {
  /** It is among the layers while the sea's options say that there is no open sea. */
  public readonly noSea = new NoSea();
  /** Lets many changes to the layers be taken in at once. */
  public onNextQuery: (() => void) | null = null;
  private readonly _probe: SurfaceProbe;
  /** Both are replaced rather than edited, so that a layer can be removed in mid-query. */
  private _layers: readonly ModelLayer[] = [];
  private _sheltering: readonly ModelLayer[] = [];
  private readonly _bounds: SurfaceBounds = { reach: 0.5, shoaling: 0.5, highestGround: 0.5 };

  public constructor(private readonly _sea: OpenSea) {
    this._probe = new SurfaceProbe(_sea);
    this.followWeather();
  }

  public add(layer: ModelLayer): void {
    this._setLayers([...this._layers, layer].sort((a, b) => a.order - b.order));
  }

  public remove(layer: ModelLayer): void {
    this._setLayers(this._layers.filter((other) => other !== layer));
  }

  /** The first layer with this number of `LayerOrder`. */
  public find(order: number): ModelLayer | null {
    for (let index = 0; index < this._layers.length; index++) if (this._layers[index].order === order) return this._layers[index];
    return null;
  }

  public followWeather(): void {
    if (this._sea.isPresent) this.remove(this.noSea);
    else if (!this._layers.includes(this.noSea)) this.add(this.noSea);
    for (const layer of this._layers) layer.followWeather?.();
  }

  /** Finds the surface above the point's `x` and `z`. */
  public locate(point: SurfacePoint): void {
    this._shelter(point);
    this._probe.locate(point);
    this._applyToHeight(point);
  }

  /** As `locate`, and fills in the whole sample. */
  public sample(point: SurfacePoint, result: WaterSample): void {
    this._shelter(point);
    const { _layers: layers } = this;
    this._probe.sample(point, result);
    point.level = this._sea.conditions.level;
    for (let index = 0; index < layers.length; index++) layers[index].applyToSample(point, result);
    result.hasWater = point.waterDepth > LEAST_WATER;
  }

  /** The heights above x0, z0, x1, z1, .. */
  public locateAll(point: SurfacePoint, xz: ArrayLike<number>, heights: Float32Array | Float64Array): void {
    const { _probe: probe } = this;
    const count = xz.length / 2;
    if (this.onNextQuery !== null) this._catchUp();
    for (let first = 0; first < count; first += MAX_POINTS) {
      const end = Math.min(first + MAX_POINTS, count);
      point.reset();
      // The kernel takes one set of gains for all its points.
      const solver = this._sheltering.length === 0 ? probe.prepareSolver(point, end - first) : null;
      for (let i = first; solver !== null && i < end; i++) {
        aimAtPair(point, xz, i);
        probe.warp(point);
        solver.put(i - first);
      }
      solver?.solve(end - first);
      for (let i = first; i < end; i++) {
        aimAtPair(point, xz, i);
        solver?.take(i - first, point);
        if (solver === null) this.locate(point);
        else this._applyToHeight(point);
        heights[i] = point.height;
      }
    }
  }

  /** At the sea's time. The object is reused. */
  public findBounds(): Readonly<SurfaceBounds> {
    const { _bounds: bounds, _layers: layers, _sea: sea } = this;
    sea.updateWeather();
    bounds.reach = EXTREME_DEVIATIONS * sea.deviation;
    bounds.shoaling = 1;
    bounds.highestGround = -Infinity;
    for (let index = 0; index < layers.length; index++) layers[index].widen?.(bounds);
    return bounds;
  }

  private _setLayers(layers: readonly ModelLayer[]): void {
    this._layers = layers;
    this._sheltering = layers.filter((layer) => layer.shelter);
  }

  private _catchUp(): void {
    const work = this.onNextQuery!;
    this.onNextQuery = null;
    work();
  }

  private _shelter(point: SurfacePoint): void {
    if (this.onNextQuery !== null) this._catchUp();
    const { _sheltering: layers } = this;
    point.reset();
    for (let index = 0; index < layers.length; index++) layers[index].shelter!(point);
  }

  private _applyToHeight(point: SurfacePoint): void {
    const { _layers: layers } = this;
    point.level = this._sea.conditions.level;
    for (let index = 0; index < layers.length; index++) layers[index].applyToHeight(point);
  }
}
