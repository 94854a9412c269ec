import type { OpenSea } from "../../model/surface/openSea.js";
import { FOAM_SECONDS, FoamHistory } from "../foamHistory.js";
import type { GpuPasses } from "../gpuPasses.js";
import type { QualityPreset } from "../quality.js";
import type { SeaView } from "../seaView.js";
import { SlopeTextures } from "../slopeTextures.js";
import { TileFrames } from "../tileFrames.js";
import { WaveAtlas } from "../waveAtlas.js";
import { setWeatherUniforms } from "../weatherUniforms.js";
import type { StyleRenderer } from "./styleRenderer.js";

/** After a longer gap than this between frames, the foam is rebuilt from the waves that came before. */
const JUMP_SECONDS = 3;
const REPLAY_STEPS = 24;

/** The full sea: the model's tiles, their slopes, ripples, and foam with a history. */
export class SpectralStyle implements StyleRenderer {
  public readonly overrides = [];
  private readonly _tiles: TileFrames;
  private readonly _atlas: WaveAtlas;
  private readonly _slopes: SlopeTextures;
  private readonly _foam: FoamHistory;
  private _time = NaN;
  private _timeline: unknown;
  private _weatherRevision = -1;

  public constructor(
    private readonly _passes: GpuPasses,
    private readonly _sea: OpenSea,
  ) {
    this._tiles = new TileFrames(_passes.inputs);
    this._atlas = new WaveAtlas(_passes, _sea);
    this._slopes = new SlopeTextures(_passes, _sea);
    this._foam = new FoamHistory(_passes, _sea, this._tiles);
  }

  public setQuality(preset: QualityPreset): void {
    this._slopes.setQuality(preset);
    this._foam.setQuality(preset);
    this.invalidate();
  }

  /** The textures' contents are gone. */
  public invalidate(): void {
    this._time = NaN;
  }

  public update(): void {
    const { _sea: sea } = this;
    const { time, timeline } = sea;
    if (time === this._time && timeline === this._timeline) return;
    // With the clock stopped, new weather would otherwise keep the old weather's foam for good.
    if (time === this._time || !(Math.abs(time - this._time) < JUMP_SECONDS)) this._replayFoam();
    this._timeline = timeline;
    this._atlas.upload();
    this._advanceFoam();
    this._slopes.update();
  }

  public updateView(view: SeaView): void {
    this._tiles.updateView(view);
    this._atlas.updateView(view);
  }

  public dispose(): void {
    this._atlas.dispose();
    this._slopes.dispose();
    this._foam.dispose();
  }

  private _advanceFoam(): void {
    const { _sea: sea, _tiles: tiles } = this;
    if (sea.weatherRevision !== this._weatherRevision) setWeatherUniforms(this._passes.inputs, sea);
    this._weatherRevision = sea.weatherRevision;
    tiles.driftFoam(sea.conditions.currentX * (sea.time - this._time), sea.conditions.currentZ * (sea.time - this._time));
    this._time = tiles.time = sea.time;
    this._foam.update();
  }

  private _replayFoam(): void {
    const { _sea: sea, _tiles: tiles } = this;
    const now = sea.time;
    tiles.foamDriftU = tiles.foamDriftV = this._time = 0;
    this._foam.forget();
    sea.updateWeather();
    for (let step = this._foam.isBreaking ? REPLAY_STEPS : 0; step > 0; step--) {
      sea.time = now - (FOAM_SECONDS * step) / (REPLAY_STEPS + 1);
      this._atlas.uploadBreaking();
      this._advanceFoam();
      // WebGPU would otherwise do every upload before any pass.
      this._passes.scene.getEngine().flushFramebuffer();
    }
    sea.time = now;
  }
}
