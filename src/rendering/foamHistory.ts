import type { EffectWrapper } from "@babylonjs/core/Materials/effectRenderer.js";
import type { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import type { OpenSea } from "../model/surface/openSea.js";
import { FIRST_BREAKING_BAND, LAST_BREAKING_BAND, Whitecaps } from "../model/surface/whitecaps.js";
import { BAND_STRAIN_PASS, FOAM_HISTORY_PASS } from "./chunks.js";
import type { GpuPasses } from "./gpuPasses.js";
import type { QualityPreset } from "./quality.js";
import type { TileFrames } from "./tileFrames.js";
import { BYTE_SPAN } from "./weatherUniforms.js";

/** Foam is kept in bytes, so it fades by whole steps on this grid of time: one step a tick for the foam that lingers. */
const TICKS_PER_SECOND = 32;
const FRESH_FADE_PER_TICK = 6;
/** Full foam is gone after this long. */
export const FOAM_SECONDS = 255 / TICKS_PER_SECOND;
const STRAIN_TEXELS = 128;

/** Where crests have broken lately. One periodic texture serves every camera. */
export class FoamHistory {
  private readonly _whitecaps = new Whitecaps();
  private readonly _strainPass: EffectWrapper;
  private readonly _historyPass: EffectWrapper;
  private readonly _strains: RenderTargetTexture[];
  private _histories: RenderTargetTexture[] = [];
  private _current = 0;
  private _tick = NaN;

  public constructor(
    private readonly _passes: GpuPasses,
    private readonly _sea: OpenSea,
    private readonly _tiles: TileFrames,
  ) {
    this._strainPass = _passes.createPass("ocean strain", BAND_STRAIN_PASS);
    this._historyPass = _passes.createPass("ocean foam history", FOAM_HISTORY_PASS);
    this._strains = ["oceanShortStrain", "oceanLongStrain"].map((name) => _passes.createTarget(name, STRAIN_TEXELS));
  }

  /** False in a wind too light to raise whitecaps. */
  public get isBreaking(): boolean {
    this._whitecaps.update(this._sea);
    return this._whitecaps.isBreaking;
  }

  public setQuality({ foamTexels, foamFilter }: QualityPreset): void {
    for (const history of this._histories) history.dispose();
    this._histories = [0, 1].map(() => this._passes.createTarget("oceanFoamHistory", foamTexels, foamFilter));
    this.forget();
  }

  /** The next update starts from clear water. */
  public forget(): void {
    this._tick = NaN;
  }

  /** The atlas must hold the sea's time. */
  public update(): void {
    const { _passes: passes, _sea: sea, _tiles: tiles } = this;
    const { inputs } = passes;
    const tick = Math.floor(sea.time * TICKS_PER_SECOND);
    if (tick === this._tick) return;
    const ticks = Number.isNaN(this._tick) ? 256 : Math.abs(tick - this._tick);
    this._tick = tick;
    this._whitecaps.update(sea);

    for (let band = FIRST_BREAKING_BAND; band <= LAST_BREAKING_BAND; band++) {
      inputs.set("oceanPassBand", band);
      passes.run(this._strainPass, this._strains[band - FIRST_BREAKING_BAND]);
    }
    const shortSpan = BYTE_SPAN * Math.sqrt(sea.bands[FIRST_BREAKING_BAND].strainVariance);
    const longSpan = BYTE_SPAN * Math.sqrt(sea.bands[LAST_BREAKING_BAND].strainVariance);
    inputs.set("oceanBreaking", shortSpan, longSpan, this._whitecaps.onset, this._whitecaps.full);
    inputs.set("oceanFoamStep", (FRESH_FADE_PER_TICK * ticks) / 255, ticks / 255, tiles.foamDriftU, tiles.foamDriftV);
    inputs.setTexture("oceanPreviousFoam", this._histories[this._current]);
    this._current = 1 - this._current;
    passes.run(this._historyPass, this._histories[this._current]);
    inputs.setTexture("oceanFoamHistory", this._histories[this._current]);
  }

  public dispose(): void {
    for (const texture of [...this._strains, ...this._histories]) texture.dispose();
    this._passes.removePass(this._strainPass);
    this._passes.removePass(this._historyPass);
  }
}
