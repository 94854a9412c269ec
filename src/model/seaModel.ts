import type { Inland } from "./inland/inland.js";
import { CustomLayer, requireOutsideLayers } from "./layers/customLayer.js";
import { LayeredSurface } from "./layers/layeredSurface.js";
import { LAYER_READERS, type SavedLayer } from "./layers/savedLayer.js";
import type { SurfaceLayer } from "./layers/surfaceLayer.js";
import { WaterColumn } from "./layers/waterColumn.js";
import { Triple, type XYZ } from "./math.js";
import { isSameJson } from "./options/isSameJson.js";
import { numberOption, required, type OptionSchema } from "./options/optionSchema.js";
import { invalidValue, isRecord, readOptions } from "./options/readOptions.js";
import { changeSeaOptions, type SeaChanges, type SeaOptions } from "./seaOptions.js";
import { shoreOf } from "./shore/shoreOf.js";
import { readSnapshot, writeSnapshot } from "./snapshot.js";
import type { SeaConditions } from "./surface/conditions.js";
import { OpenSea } from "./surface/openSea.js";
import type { RayLike } from "./surface/rayCast.js";
import { SurfacePoint } from "./surface/surfacePoint.js";
import { Weather } from "./surface/weather.js";
import { WeatherTimeline } from "./surface/weatherTimeline.js";
import type { WaterSample } from "./waterSample.js";

export interface SeaTransition {
  /** In seconds of sea time. */
  duration: number;
}

const TRANSITION_OPTIONS: OptionSchema = { duration: required(numberOption(0, 1e9, "s", "How long the change takes.")) };

/** @internal */
export function durationOf(transition: SeaTransition = { duration: 0 }): number {
  return readOptions<SeaTransition>(TRANSITION_OPTIONS, transition, "transition.").duration;
}

/** Three million years. Further on, a number could not count the ships' ticks. */
const MAX_TIME = 1e14;

/** The whole sea without an engine: a pure function of its settings, its seed and the time. */
export class SeaModel {
  /** @internal */
  public readonly _openSea: OpenSea;
  /** @internal The open sea with its layers. Code inside the package queries this, with a `SurfacePoint` of its own. */
  public readonly _surface: LayeredSurface;
  /** @internal Queries leave out the waves that this source makes, so that a ship does not feel its own wake. */
  public _ignoredSource: object | null = null;
  /** @internal What a snapshot carries besides the weather. */
  public readonly _savedLayers: SavedLayer[] = [];
  /** @internal The game's own layers, oldest first. Replaced, not edited, on each change. */
  public _customLayers: readonly CustomLayer[] = [];
  /** @internal The lakes, rivers, local water and dry places. Null while there are none. */
  public _inland: Inland | null = null;

  private readonly _point = new SurfacePoint();
  private readonly _onSurface = new Triple();
  private _column: WaterColumn | null = null;

  public constructor(options: SeaOptions = {}) {
    this._openSea = new OpenSea(new WeatherTimeline(new Weather(changeSeaOptions({}, options))));
    this._surface = new LayeredSurface(this._openSea);
  }

  /** Takes what `serialize` gave, coasts, lakes, wakes and running transitions included. */
  public static Parse(snapshot: unknown): SeaModel {
    const { timeline, time, layers } = readSnapshot(snapshot);
    const model = new SeaModel({ beaufort: 0 });
    model._setTimeline(timeline);
    model.time = time;
    layers.forEach(({ kind, data }, index) => LAYER_READERS.get(kind)!(model, data, `snapshot.layers[${index}].data`));
    return model;
  }

  /** In seconds. It may jump, forwards or backwards. */
  public get time(): number {
    return this._openSea.time;
  }

  public set time(time: number) {
    if (!Number.isFinite(time) || Math.abs(time) > MAX_TIME) {
      throw invalidValue("time", "a finite number of seconds, within 1e14 of 0", time);
    }
    this._openSea.time = time;
  }

  /** A copy of the options as they were given, with every change since. */
  public get options(): SeaOptions {
    return JSON.parse(JSON.stringify(this._openSea.timeline.target.options)) as SeaOptions;
  }

  /** The wind, height and period that hold now. The object is reused. */
  public get conditions(): SeaConditions {
    this._openSea.updateWeather();
    return this._openSea.conditions;
  }

  /** True until the last timed `setSea` has run its course. */
  public get isTransitioning(): boolean {
    const { sources, start, duration } = this._openSea.timeline;
    return sources.length > 0 && this.time < start + duration;
  }

  /** Changes the options given and keeps the others. An invalid call throws and changes nothing. */
  public setSea(options: SeaChanges, transition?: SeaTransition): void {
    const duration = durationOf(transition);
    const { timeline } = this._openSea;
    const { target } = timeline;
    const changed = changeSeaOptions(target.options, options);
    const next = timeline.divert(isSameJson(changed, target.options) ? target : new Weather(changed, target), this.time, duration);
    if (next !== timeline) this._setTimeline(shoreOf(this)?.schedule(next) ?? next);
  }

  /** Resolves when every answer is final. The open sea's are from the start. */
  public async whenReadyAsync(): Promise<void> {
    await Promise.all(this._savedLayers.map((layer) => layer.whenReadyAsync?.()));
  }

  /** The surface above world (x, z), horizontal displacement accounted for. On dry land, the ground. */
  public getHeightAt(x: number, z: number): number {
    this._aim(x, z);
    this._surface.locate(this._point);
    return this._point.height;
  }

  /** `xz` holds x0, z0, x1, z1, ... */
  public getHeightsToRef(xz: ArrayLike<number>, heights: Float32Array | Float64Array): void {
    if (xz.length % 2 !== 0) throw invalidValue("xz", "pairs of x and z, so an even length", xz.length);
    if (heights.length < xz.length / 2) throw invalidValue("heights", `a length of at least ${xz.length / 2}`, heights.length);
    requireOutsideLayers();
    this._surface.locateAll(this._point, xz, heights);
  }

  /** Fills in `result` for the water above world (x, z), and returns it. */
  public sampleToRef(x: number, z: number, result: WaterSample): WaterSample {
    this._aim(x, z);
    this._surface.sample(this._point, result);
    if (this._inland !== null && result.hasWater) result.hasWater = !this._isSurfaceDry(this._inland);
    return result;
  }

  /** Puts the point where the ray first meets the surface, from above or below, in `result`. False if it never does. */
  public intersectRayToRef(ray: RayLike, result: XYZ): boolean {
    return this._readyColumn().intersect(ray, true, result);
  }

  /** As `intersectRayToRef`, but the ray passes through land, and meets nothing but the water's surface. */
  public intersectWaterToRef(ray: RayLike, result: XYZ): boolean {
    return this._columnAt(ray.origin, "ray.origin").intersect(ray, false, result);
  }

  /** True only in water: false in the air, in the ground, under a lake's bed and in a dry volume. */
  public isUnderwater(point: XYZ): boolean {
    return this._immersionOf(point) > 0;
  }

  /** Puts the water's velocity at a point in `result`, and returns that. Orbital motion dies away with depth. Zero outside the water. */
  public getVelocityToRef<T extends XYZ>(point: XYZ, result: T): T {
    this._columnAt(point, "point").findVelocity(point, result);
    return result;
  }

  /** Adds a game's own layer, after those that are there. Snapshots do not carry it. An invalid call throws and changes nothing. */
  public addLayer(layer: SurfaceLayer): void {
    if (this._customLayers.some(({ definition }) => definition === layer)) {
      throw new RangeError("babylon-ocean: this surface layer has been added to the sea already.");
    }
    const added = new CustomLayer(layer, this._openSea);
    this._customLayers = [...this._customLayers, added];
    this._surface.add(added);
  }

  /** Does nothing if the sea does not have the layer. */
  public removeLayer(layer: SurfaceLayer): void {
    const removed = this._customLayers.find(({ definition }) => definition === layer);
    if (!removed) return;
    this._customLayers = this._customLayers.filter((other) => other !== removed);
    this._surface.remove(removed);
  }

  /** Plain JSON with a format version. */
  public serialize(): unknown {
    return writeSnapshot(this._openSea.timeline, this.time, this._savedLayers);
  }

  /** @internal True while some answers are not final. `whenReadyAsync` waits for them. */
  public get _isSolving(): boolean {
    return this._savedLayers.some((layer) => layer._isSolving);
  }

  /** @internal Unlike `whenReadyAsync`, it leaves a surf that was solved late to catch up smoothly. */
  public async _whenSolvedAsync(): Promise<void> {
    await shoreOf(this)?.solutions.whenSolvedAsync();
  }

  /** @internal */
  public _setTimeline(timeline: WeatherTimeline): void {
    this._openSea.timeline = timeline;
    this._surface.followWeather();
  }

  /** @internal The water that a point is in or over, as if there were no dry volumes. The object is reused. */
  public _waterAround(point: XYZ): Readonly<SurfacePoint> {
    return this._columnAt(point, "point").locate(point, false);
  }

  /** @internal How far up or down a point is from leaving the water. It is negative outside it. */
  public _immersionOf(point: XYZ): number {
    return this._columnAt(point, "point").immersionOf(point);
  }

  private _columnAt(point: XYZ, name: string): WaterColumn {
    if (!isRecord(point) || !Number.isFinite(point.x + point.y + point.z)) throw invalidValue(name, "a finite point { x, y, z }", point);
    return this._readyColumn();
  }

  private _readyColumn(): WaterColumn {
    requireOutsideLayers();
    this._inland?.refresh();
    return (this._column ??= new WaterColumn(this));
  }

  /** The height is left as it is in a dry volume, since a game may float the hull round it on that. */
  private _isSurfaceDry(inland: Inland): boolean {
    const { _onSurface: place, _point: point } = this;
    place.x = point.x;
    place.y = point.height;
    place.z = point.z;
    inland.refresh();
    return (inland.spaceAt(place)?.floodLevel ?? Infinity) < place.y;
  }

  private _aim(x: number, z: number): void {
    if (!Number.isFinite(x)) throw invalidValue("x", "a finite number", x);
    if (!Number.isFinite(z)) throw invalidValue("z", "a finite number", z);
    requireOutsideLayers();
    this._point.x = x;
    this._point.z = z;
  }
}
