import type { OpenSea } from "../../model/surface/openSea.js";
import { FOAM_SECONDS, FoamHistory } from "../foamHistory.js";
import type { GpuPasses } from "../gpuPasses.js";
import type { Tier } from "../quality.js";
import type { SeaView } from "../seaView.js";
import { SlopeTextures } from "../slopeTextures.js";
import { TileFrames } from "../tileFrames.js";
import { WaveAtlas } from "../waveAtlas.js";
import { setWeatherUniforms } from "../weatherUniforms.js";
import type { StyleRenderer } from "./styleRenderer.js";

/** After a longer gap than this between frames, the foam is rebuilt from the waves that came before. */
const JUMP_SECONDS = 3;
const REPLAY_STEPS = 24;
/** A new sea shows at once, with the crests that break now, and gets its older foam in the next two frames. */
const FIRST_REPLAY_STEPS_A_FRAME = 12;

/** The full sea: the model's tiles, their slopes, ripples, and foam with a history. */
export class SpectralStyle implements StyleRenderer {
  public readonly feature = {};
  private readonly _tiles: TileFrames;
  private readonly _atlas: WaveAtlas;
  private readonly _slopes: SlopeTextures;
  private readonly _foam: FoamHistory;
  private _time = NaN;
  private _timeline: unknown;
  private _weatherRevision = -1;
  private _replayEnd = NaN;
  private _replayStepsLeft = 0;

  public constructor(
    private readonly _passes: GpuPasses,
    private readonly _sea: OpenSea,
  ) {
    this._tiles = new TileFrames(_passes.inputs);
    this._atlas = new WaveAtlas(_passes, _sea);
    this._slopes = new SlopeTextures(_passes, _sea);
    this._foam = new FoamHistory(_passes, _sea, this._tiles);
  }

  public setTier(tier: Tier): void {
    this._slopes.setTier(tier);
    this._foam.setTier(tier);
    this.invalidate();
  }

  /** The textures' contents are gone. */
  public invalidate(): void {
    this._time = NaN;
  }

  public update(): void {
    const { _sea: sea } = this;
    const { time, timeline } = sea;
    const isUnchanged = time === this._time && timeline === this._timeline;
    if (isUnchanged && this._replayStepsLeft === 0) return;
    // With the clock stopped, new weather would otherwise keep the old weather's foam for good.
    if (!isUnchanged && (time === this._time || !(Math.abs(time - this._time) < JUMP_SECONDS))) {
      const isNewSea = this._timeline === undefined;
      this._restartFoam();
      if (!isNewSea) this._replayFoam(REPLAY_STEPS);
    } else if (this._replayStepsLeft > 0) this._replayFoam(FIRST_REPLAY_STEPS_A_FRAME);
    this._timeline = timeline;
    this._atlas.upload();
    this._addCrests(false);
    this._time = this._tiles.time = time;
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

  private _addCrests(arePast: boolean): void {
    const { _sea: sea, _tiles: tiles } = this;
    if (sea.weatherRevision !== this._weatherRevision) setWeatherUniforms(this._passes.inputs, sea);
    this._weatherRevision = sea.weatherRevision;
    tiles.driftX += sea.conditions.currentX * (sea.time - this._time);
    tiles.driftZ += sea.conditions.currentZ * (sea.time - this._time);
    this._foam.addCrests(arePast);
  }

  private _restartFoam(): void {
    const { _sea: sea, _tiles: tiles } = this;
    sea.updateWeather();
    this._time = this._replayEnd = sea.time;
    tiles.driftX = sea.conditions.currentX * sea.time;
    tiles.driftZ = sea.conditions.currentZ * sea.time;
    this._foam.restart();
    this._replayStepsLeft = this._foam.isBreaking ? REPLAY_STEPS : 0;
  }

  /** Adds the foam of the waves that came before the restart, the latest first. */
  private _replayFoam(steps: number): void {
    const { _sea: sea, _tiles: tiles } = this;
    const now = sea.time;
    const { driftX, driftZ } = tiles;
    for (let step = 0; step < steps && this._replayStepsLeft > 0; step++) {
      sea.time = this._replayEnd - FOAM_SECONDS * (1 - this._replayStepsLeft-- / (REPLAY_STEPS + 1));
      this._atlas.uploadBreaking();
      this._addCrests(true);
      tiles.driftX = driftX;
      tiles.driftZ = driftZ;
      // WebGPU would otherwise do every upload before any pass.
      this._passes.scene.getEngine().flushFramebuffer();
    }
    sea.time = now;
  }
}
