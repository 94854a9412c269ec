import type { Disturbance } from "../../model/wake/disturbance.js";
import type { Wake } from "../../model/wake/wake.js";
import { WAKE_SHADERS } from "../../shaders/wake/index.js";
import { Slice, type LayerMaps } from "../layers/layerMaps.js";
import { layerRenderers, type LayerPainter, type LayerRenderer } from "../layers/layerRenderer.js";
import { createQuadShader, QuadBatch } from "../layers/quadBatch.js";
import type { PassShader } from "../passShader.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { BowSheets, type DrawnBow } from "./bowSheets.js";
import { SplashSpray } from "./splashSpray.js";
import { WashQuads } from "./washQuads.js";
import { addKelvinQuads, addRingQuad } from "./waveQuads.js";

export interface DrawnWake extends DrawnBow {
  readonly wake: Wake;
  readonly settings: DrawnBow["settings"] & { foam: number };
}

/** A bow wave is drawn within this many of its heights of a camera. */
const BOW_RANGE = 600;
const FUNCTIONS = ["oceanPaintKelvinWaves", "oceanPaintHullWash", "oceanPaintRingWaves", "oceanPaintRingWash"] as const;

/** Paints all an ocean's wakes and disturbances into the layer maps, and draws its bow waves. */
export class WakeRenderer implements LayerPainter {
  public readonly isAnchored = false;
  public margin = 0;
  private readonly _layers: LayerRenderer;
  /** In the order of FUNCTIONS. */
  private readonly _shaders: PassShader[];
  private readonly _kelvinQuads: QuadBatch;
  private readonly _washQuads: QuadBatch;
  private readonly _ringQuads: QuadBatch;
  private readonly _wash: WashQuads;
  private readonly _bows: BowSheets;
  private readonly _splashes: SplashSpray;
  private _hulls: readonly DrawnWake[] = [];
  private _disturbances: readonly Disturbance[] = [];

  public constructor(private readonly _renderer: SeaRenderer) {
    const engine = _renderer.mesh.getEngine();
    this._layers = layerRenderers.acquire(_renderer);
    this._shaders = FUNCTIONS.map((name) => createQuadShader(engine, name, WAKE_SHADERS));
    this._kelvinQuads = new QuadBatch(engine);
    this._washQuads = new QuadBatch(engine);
    this._ringQuads = new QuadBatch(engine);
    this._wash = new WashQuads(this._washQuads, this._layers.origin);
    this._bows = new BowSheets(_renderer, this._layers.origin);
    this._splashes = new SplashSpray(_renderer);
    this._layers.add(this);
  }

  public get isReady(): boolean {
    for (let index = 0; index < this._shaders.length; index++) if (!this._shaders[index].isReady) return false;
    return true;
  }

  public get error(): string {
    return this._shaders.find(({ error }) => error)?.error ?? "";
  }

  /** Says what the next frame is to show. */
  public show(hulls: readonly DrawnWake[], disturbances: readonly Disturbance[]): void {
    this._hulls = hulls;
    this._disturbances = this._splashes.splashes = disturbances;
  }

  public fill(maps: readonly LayerMaps[]): void {
    const { _hulls: hulls, _disturbances: disturbances, _ringQuads: rings } = this;
    this._kelvinQuads.count = this._washQuads.count = rings.count = this.margin = 0;
    this._bows.begin(hulls.length);
    for (let index = 0; index < hulls.length; index++) this._addHull(hulls[index], maps);
    for (let index = 0; index < disturbances.length; index++) {
      addRingQuad(rings, disturbances[index], this._renderer.time, this._layers.origin);
    }
    this._bows.end();
    this._kelvinQuads.upload();
    this._washQuads.upload();
    rings.upload();
  }

  public paint(slice: number, widening: number): void {
    if (slice === Slice.anchored) return;
    const { inputs } = this._renderer;
    const isWash = slice === Slice.wash;
    inputs.set("oceanRibbonWidening", 0);
    this._ringQuads.draw(this._shaders[isWash ? 3 : 2], inputs);
    if (isWash) inputs.set("oceanRibbonWidening", widening);
    (isWash ? this._washQuads : this._kelvinQuads).draw(this._shaders[isWash ? 1 : 0], inputs);
  }

  public release(): void {
    for (const batch of [this._kelvinQuads, this._washQuads, this._ringQuads]) batch.release();
  }

  public dispose(): void {
    this._layers.remove(this);
    layerRenderers.release(this._renderer);
    this.release();
    for (const part of [this._bows, this._splashes, ...this._shaders]) part.dispose();
  }

  private _addHull(hull: DrawnWake, maps: readonly LayerMaps[]): void {
    const { wake, bow } = hull;
    const { legs, waves } = wake;
    this._wash.foam = hull.settings.foam;
    for (let index = 0; index < legs.length; index++) {
      addKelvinQuads(this._kelvinQuads, waves[index], this._layers.origin);
      this._wash.add(wake, legs[index]);
      this.margin = Math.max(this.margin, waves[index].highest);
    }
    for (let index = 0; index < maps.length; index++) {
      const { focusX, focusZ } = maps[index];
      if ((bow.x - focusX) ** 2 + (bow.z - focusZ) ** 2 < (BOW_RANGE * bow.height) ** 2) return this._bows.add(hull);
    }
  }
}
