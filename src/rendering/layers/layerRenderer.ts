import "@babylonjs/core/Engines/AbstractEngine/abstractEngine.alpha.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import { Viewport } from "@babylonjs/core/Maths/math.viewport.js";
import type { ShaderFeature } from "../../blocks/linking/shaderFeature.js";
import { LayerOrder } from "../../model/layers/layerOrder.js";
import { cosTurns, sinTurns } from "../../model/math.js";
import { LAYERS_SHADERS } from "../../shaders/layers/index.js";
import type { SeaExtension } from "../seaExtension.js";
import type { SeaRenderer } from "../seaRenderer.js";
import type { SeaView } from "../seaView.js";
import { Shared } from "../shared.js";
import { canDrawToFloats } from "../targets.js";
import { CameraMaps } from "./cameraMaps.js";
import { LEVELS, Slice, type LayerMaps } from "./layerMaps.js";

/** The world point that the quads are placed about. */
export interface Origin {
  x: number;
  z: number;
}

/** A layer that draws itself as quads in the layer maps. It takes no texture or varying of the sea's shader. */
export interface LayerPainter {
  /** It paints the slice of heights that are fixed to the world. */
  readonly isAnchored: boolean;
  readonly isReady: boolean;
  readonly error: string;
  /** The most that it adds to the height, in metres. */
  readonly margin: number;
  /** Makes the frame's quads. */
  fill(maps: readonly LayerMaps[]): void;
  /** Draws them into the level that is bound. `widening` is for ribbons that are narrower than a texel. */
  paint(slice: number, widening: number): void;
  /** Frees the GPU's buffers, as when it has lost them. */
  release(): void;
}

/** What stands for zero in a map of bytes. */
const BYTE_ZERO = 128 / 255;
const EMPTY = { r: 0, g: 0, b: 0, a: 0 };
const LEVEL_WATER_IN_BYTES = { r: BYTE_ZERO, g: BYTE_ZERO, b: BYTE_ZERO, a: 0 };
const WHOLE = /* @__PURE__ */ new Viewport(0, 0, 1, 1);
/** Turns a second of the churned water's sun. */
const CHURN_RATE = 0.9;
/** In metres: a focus that is nowhere near leaves the maps unread. */
const NOWHERE = 1e9;

const libraries = [LAYERS_SHADERS];
const RIDING: ShaderFeature = { libraries, layer: { order: LayerOrder.wakes, oceanDisplaceByLayer: "oceanDisplaceByRidingWaves" } };
const ANCHORED: ShaderFeature = { libraries, layer: { order: LayerOrder.custom, oceanDisplaceByLayer: "oceanDisplaceByAnchoredWaves" } };
const SHADING: ShaderFeature = {
  libraries,
  layer: { order: LayerOrder.wakes, oceanShadeByLayer: "oceanShadeByMaps" },
  replaces: { oceanStirring: "oceanStirringInMaps", oceanAeration: "oceanAerationInMaps" },
  optional: "the foam and slopes of wakes and layers",
};

/** Has an ocean's painters draw into maps round each camera, which its shaders then read. */
export class LayerRenderer implements SeaExtension {
  public features = [RIDING, SHADING];
  public readonly flatFeatures = [SHADING];
  public readonly geometryRadius = 500;
  public margin = 0;
  public readonly origin: Origin = { x: 0.5, z: 0.5 };
  private _painters: readonly LayerPainter[] = [];
  private _isAnchored = false;
  private readonly _maps: CameraMaps;
  /** True where the device has bytes alone, which keep heights and slopes about a middle value. */
  private readonly _isBiased: boolean;
  private readonly _viewports = Array.from({ length: LEVELS }, (_, level) => new Viewport(level / LEVELS, 0, 1 / LEVELS, 1));
  private readonly _subscriptions: { remove(): void }[];

  public constructor(private readonly _renderer: SeaRenderer) {
    const engine = _renderer.mesh.getEngine();
    this._maps = new CameraMaps(_renderer.mesh);
    this._isBiased = !canDrawToFloats(engine);
    // A new context complains if it is asked to free the old one's buffers.
    const release = (): void => this._painters.forEach((painter) => painter.release());
    this._subscriptions = [engine.onContextLostObservable, engine.onContextRestoredObservable].map((event) => event.add(release));
    _renderer.inputs.set("oceanLayerZero", this._isBiased ? BYTE_ZERO : 0);
    _renderer.addExtension(this);
  }

  public get isReady(): boolean {
    return this._painters.every(({ isReady }) => isReady);
  }

  public get error(): string {
    return this._painters.find(({ error }) => error)?.error ?? "";
  }

  public add(painter: LayerPainter): void {
    this._setPainters([...this._painters, painter]);
  }

  public remove(painter: LayerPainter): void {
    this._setPainters(this._painters.filter((other) => other !== painter));
  }

  public runPasses(): void {
    const { _painters: painters, origin } = this;
    const { all: maps } = this._maps;
    this._maps.follow(this._renderer.tier.layerTexels, 1 + (this._isAnchored ? Slice.anchored : Slice.wash));
    if (maps.length === 0) return;
    for (let index = 0; index < maps.length; index++) maps[index].aim(this._renderer.levelAt(maps[index].camera));
    origin.x = maps[0].focusX;
    origin.z = maps[0].focusZ;
    this.margin = 0;
    for (let index = 0; index < painters.length; index++) {
      if (painters[index].isReady) painters[index].fill(maps);
      this.margin += painters[index].margin;
    }
    for (let index = 0; index < maps.length; index++) this._paint(maps[index]);
  }

  public updateView(view: SeaView): void {
    const { inputs, time } = this._renderer;
    const maps = this._maps.choose(view);
    inputs.set("oceanBowOrigin", this.origin.x - view.originX, this.origin.z - view.originZ);
    inputs.setTexture("oceanLayerMaps", maps?.texture ?? null);
    if (!maps?.isFilled) return this._hideMaps();
    const scales = inputs.components("oceanLayerScales");
    for (let level = 0; level < LEVELS; level++) scales[level] = 1 / (maps.halfWidth * maps.ratio ** level);
    inputs.set("oceanLayerFocus", maps.focusX - view.originX, maps.focusZ - view.originZ);
    inputs.set("oceanLayerLean", maps.leanX, maps.leanZ);
    inputs.set("oceanChurnTurn", cosTurns(CHURN_RATE * time), sinTurns(CHURN_RATE * time));
  }

  public dispose(): void {
    this._renderer.removeExtension(this);
    // The old shader draws until the new one is ready.
    this._hideMaps();
    for (const subscription of this._subscriptions) subscription.remove();
    this._maps.dispose();
  }

  private _setPainters(painters: readonly LayerPainter[]): void {
    this._painters = painters;
    this._isAnchored = painters.some(({ isAnchored }) => isAnchored);
    this.features = this._isAnchored ? [RIDING, ANCHORED, SHADING] : [RIDING, SHADING];
  }

  private _hideMaps(): void {
    this._renderer.inputs.set("oceanLayerFocus", NOWHERE, NOWHERE);
    this._renderer.inputs.set("oceanLayerScales", 1, 1, 1, 1);
  }

  private _paint(maps: LayerMaps): void {
    const engine = this._renderer.mesh.getEngine();
    const target = maps.texture.renderTarget!;
    const { depthTest, cull } = engine.depthCullingState;
    const { stencilTest } = engine.stencilState;
    engine.depthCullingState.depthTest = engine.depthCullingState.cull = engine.stencilState.stencilTest = false;
    for (let slice = 0; slice < maps.slices; slice++) {
      const isBiased = this._isBiased && slice !== Slice.wash;
      engine.bindFramebuffer(target, 0, undefined, undefined, true, 0, slice);
      engine.setViewport(WHOLE);
      engine.clear(isBiased ? LEVEL_WATER_IN_BYTES : EMPTY, true, false, false);
      engine.setAlphaMode(slice === Slice.wash ? Constants.ALPHA_SCREENMODE : Constants.ALPHA_ONEONE_ONEONE, true);
      this._paintLevels(maps, slice, 1);
      if (isBiased) {
        // Bytes take no negative numbers, so the troughs are drawn apart and subtracted.
        engine.setAlphaEquation(Constants.ALPHA_EQUATION_REVERSE_SUBTRACT);
        this._paintLevels(maps, slice, -1);
        engine.setAlphaEquation(Constants.ALPHA_EQUATION_ADD);
      }
      engine.unBindFramebuffer(target);
    }
    engine.setAlphaMode(Constants.ALPHA_DISABLE, true);
    engine.depthCullingState.depthTest = depthTest;
    engine.depthCullingState.cull = cull;
    engine.stencilState.stencilTest = stencilTest;
    maps.isFilled = true;
  }

  private _paintLevels(maps: LayerMaps, slice: number, sign: number): void {
    const { _painters: painters, origin } = this;
    const { inputs, mesh, tier } = this._renderer;
    const { focusX, focusZ, leanX, leanZ, ratio } = maps;
    inputs.set("oceanLayerLean", leanX, leanZ);
    inputs.set("oceanPaintSign", sign);
    for (let level = 0, halfWidth = maps.halfWidth; level < LEVELS; level++, halfWidth *= ratio) {
      const isLast = level === LEVELS - 1;
      const detail = ((slice === Slice.wash ? 1 : tier.layerWaveDetail) * 2 * halfWidth) / maps.texels;
      mesh.getEngine().setViewport(this._viewports[level]);
      inputs.set("oceanLevelCenter", focusX + leanX * halfWidth - origin.x, focusZ + leanZ * halfWidth - origin.z);
      inputs.set("oceanLevelScale", 1 / halfWidth);
      inputs.set("oceanLevelDetail", detail);
      inputs.set("oceanNextLevelDetail", isLast ? 0 : ratio * detail);
      for (let index = 0; index < painters.length; index++) {
        if (painters[index].isReady) painters[index].paint(slice, isLast ? detail : ratio * detail);
      }
    }
  }
}

export const layerRenderers = /* @__PURE__ */ new Shared((renderer: SeaRenderer) => new LayerRenderer(renderer));
