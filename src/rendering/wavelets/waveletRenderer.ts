import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { ThinRenderTargetTexture } from "@babylonjs/core/Materials/Textures/thinRenderTargetTexture.js";
import type { Node } from "@babylonjs/core/node.js";
import type { ShaderFeature } from "../../blocks/linking/shaderFeature.js";
import type { Lake } from "../../model/inland/lake.js";
import { LayerOrder } from "../../model/layers/layerOrder.js";
import { SurfacePoint } from "../../model/surface/surfacePoint.js";
import { WaterSample } from "../../model/waterSample.js";
import { RIPPLES_SHADERS } from "../../shaders/ripples/index.js";
import type { DrawnWater } from "../drawnWater.js";
import { mainCamera } from "../mainCamera.js";
import type { PassShader } from "../passShader.js";
import type { SeaExtension } from "../seaExtension.js";
import type { SeaRenderer } from "../seaRenderer.js";
import type { SeaView } from "../seaView.js";
import { createTarget } from "../targets.js";
import { SourceMap, WAVELET_CELL, WAVELET_PUSH } from "./sourceMap.js";
import { WaveletSources, type Drop } from "./waveletSources.js";

export interface WaveletSettings {
  strength: number;
  meshes: readonly Node[] | null;
}

/** In seconds of sea time, whatever the frame rate. */
const STEP = 1 / 60;
/** After a longer gap, the water starts again from rest. */
const MOST_STEPS = 20;
/** In metres. From higher up they could not be seen. */
const HIGHEST_EYE = 60;
/** Of the grid's width: how far ahead of the camera its middle may be. */
const LEAD = 0.33;
/** A drop digs its crater over so many steps. */
const DROP_STEPS = 3;

const SHADERS: ShaderFeature = {
  libraries: [RIPPLES_SHADERS],
  parameters: { OCEAN_WAVELET_CELL: WAVELET_CELL, OCEAN_WAVELET_STEP: STEP, OCEAN_WAVELET_PUSH: WAVELET_PUSH },
};

interface Grid {
  readonly map: SourceMap;
  readonly sources: RawTexture;
  readonly states: ThinRenderTargetTexture[];
}

/** Simulates the ripples that things make, on the water nearest the main camera, and adds their slopes to it. */
export class WaveletRenderer implements SeaExtension {
  public readonly features: ShaderFeature[] = [
    {
      ...SHADERS,
      layer: { order: LayerOrder.ripples, oceanShadeByLayer: "oceanShadeByWavelets" },
      replaces: { oceanRippleFocus: "oceanWaveletFocus" },
      optional: "the ripples that things make",
    },
  ];
  private readonly _pass: PassShader;
  private readonly _sources: WaveletSources;
  private readonly _point = new SurfacePoint();
  private readonly _sample = new WaterSample();
  private _digging: (Drop & { stepsLeft: number })[] = [];
  private _grid: Grid | undefined;
  private _water: DrawnWater | null = null;
  private _step = NaN;

  public constructor(
    private readonly _renderer: SeaRenderer,
    private readonly _settings: WaveletSettings,
  ) {
    this._pass = _renderer.passes.createPass("oceanWaveletStep", SHADERS);
    this._sources = new WaveletSources(_renderer);
    _renderer.addExtension(this);
  }

  public addDrop(drop: Drop): void {
    const { _point: point } = this;
    Object.assign(point, { x: drop.x, y: Infinity, z: drop.z });
    this._renderer.model._surface.locate(point);
    // Nothing takes them while no frame is drawn.
    if (this._sources.drops.length < 256)
      this._sources.drops.push({ ...drop, x: drop.x + point.restOffsetX, z: drop.z + point.restOffsetZ });
  }

  public runPasses(): void {
    const { _renderer: renderer, _sources: sources } = this;
    const camera = mainCamera(renderer.passes.scene);
    const step = Math.floor(renderer.time / STEP + 1e-6);
    if (!camera || step === this._step) return;
    const level = renderer.levelAt(camera);
    const steps = step - this._step;
    const from = this._step;
    const isOld = this._grid?.map.texels === renderer.tier.waveletTexels;
    const keeps = isOld && steps > 0 && steps <= MOST_STEPS;
    const isNear = Math.abs(camera.globalPosition.y - level) < HIGHEST_EYE;
    this._step = isNear ? step : NaN;
    if (!isNear) return void (sources.drops.length = 0);
    const grid = isOld ? this._grid! : this._createGrid();
    const { inputs, passes } = renderer;
    const count = keeps ? steps : 1;
    this._water = renderer.inland?.focusOf(camera) ?? null;
    this._move(grid.map, camera, level, count * STEP);
    sources.paint(grid.map, level, keeps ? from : NaN, step, count * STEP, this._settings.meshes, this._water?.source as Partial<Lake>);
    this._dig(grid.map, count);
    grid.sources.update(grid.map.bytes);
    inputs.set("oceanWaveletTexels", grid.map.texels);
    inputs.set("oceanKeepsWavelets", keeps);
    for (let done = 0; done < count; done++) {
      inputs.setTexture("oceanWavelets", grid.states[0]);
      passes.run(this._pass, grid.states.reverse()[0]);
      inputs.set("oceanWaveletShift", 0, 0);
    }
    inputs.setTexture("oceanWavelets", grid.states[0]);
  }

  public updateView({ originX, originZ }: SeaView, water: DrawnWater | null = null): void {
    const map = this._grid?.map;
    const isShown = map && !Number.isNaN(this._step) && (water === this._water || (water !== null && this._water !== null));
    const { inputs } = this._renderer;
    if (isShown) inputs.set("oceanWaveletFrame", map.x - originX, map.z - originZ, 1 / map.width, this._settings.strength);
    else inputs.set("oceanWaveletFrame", 0, 0, 0, 0);
  }

  public dispose(): void {
    this._renderer.removeExtension(this);
    this._renderer.passes.removePass(this._pass);
    // The old shader draws until the new one is ready.
    this._renderer.inputs.set("oceanWaveletFrame", 0, 0, 0, 0);
    this._disposeGrid();
  }

  /** The grid drifts with the water, and follows the camera by whole texels, so that neither blurs it. */
  private _move(map: SourceMap, camera: Camera, level: number, seconds: number): void {
    const { _point: point, _sample: sample } = this;
    const { x, y, z } = camera.globalPosition;
    const view = camera.getViewMatrix().m;
    const forward = camera.getScene().useRightHandedSystem ? -1 : 1;
    const lead = forward * Math.min(Math.abs(y - level) / (Math.abs(view[6]) + 0.01) + 2, LEAD * map.width);
    point.x = x + lead * view[2];
    point.y = level;
    point.z = z + lead * view[10];
    this._renderer.model._surface.sample(point, sample);
    map.x += seconds * sample.drift.x;
    map.z += seconds * sample.drift.z;
    const columns = Math.round((point.x - map.width / 2 - map.x) / WAVELET_CELL) || 0;
    const rows = Math.round((point.z - map.width / 2 - map.z) / WAVELET_CELL) || 0;
    map.x = map.x + columns * WAVELET_CELL || 0;
    map.z = map.z + rows * WAVELET_CELL || 0;
    this._renderer.inputs.set("oceanWaveletShift", columns, rows);
  }

  private _dig(map: SourceMap, steps: number): void {
    const { drops } = this._sources;
    if (drops.length + this._digging.length === 0) return;
    this._digging.push(...drops.splice(0).map((drop) => ({ ...drop, stepsLeft: DROP_STEPS })));
    for (const drop of this._digging) {
      map.addCrater(drop.x, drop.z, drop.radius, (drop.depth * Math.min(drop.stepsLeft, steps)) / (DROP_STEPS * steps * STEP));
      drop.stepsLeft -= steps;
    }
    this._digging = this._digging.filter(({ stepsLeft }) => stepsLeft > 0);
  }

  private _createGrid(): Grid {
    const { passes, tier, inputs } = this._renderer;
    const texels = tier.waveletTexels;
    const map = new SourceMap(texels);
    const nearest = Constants.TEXTURE_NEAREST_SAMPLINGMODE;
    const sources = new RawTexture(map.bytes, texels, texels, Constants.TEXTUREFORMAT_RG, passes.scene, false, false, nearest);
    const states = [0, 1].map(() =>
      createTarget(passes.scene.getEngine(), "oceanWavelets", { texels, wantsFloats: true, isClamped: true }),
    );
    inputs.setTexture("oceanWaveletSources", sources);
    this._disposeGrid();
    return (this._grid = { map, sources, states });
  }

  private _disposeGrid(): void {
    for (const texture of this._grid ? [this._grid.sources, ...this._grid.states] : []) texture.dispose();
  }
}
