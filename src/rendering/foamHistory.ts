import type { ThinRenderTargetTexture } from "@babylonjs/core/Materials/Textures/thinRenderTargetTexture.js";
import { fraction } from "../model/math.js";
import type { OpenSea } from "../model/surface/openSea.js";
import { FIRST_BREAKING_CASCADE, LAST_BREAKING_CASCADE, Whitecaps } from "../model/surface/whitecaps.js";
import { SLOPE_SPAN } from "./coreFeature.js";
import type { GpuPasses } from "./gpuPasses.js";
import type { PassShader } from "./passShader.js";
import type { Tier } from "./quality.js";
import type { TileFrames } from "./tileFrames.js";
import { FOAM_AXIS } from "./tileLayout.js";

/** Foam may be kept in bytes, so it fades by whole steps on this grid of time: one step a tick for the foam that lingers. */
const TICKS_PER_SECOND = 32;
/** Full foam is gone after this long. */
export const FOAM_SECONDS = 255 / TICKS_PER_SECOND;
const STRAIN_TEXELS = 128;
const STRAIN_NAMES = ["oceanShortStrain", "oceanLongStrain"] as const;

/** Where crests have broken lately. One periodic texture serves every camera. */
export class FoamHistory {
  private readonly _whitecaps = new Whitecaps();
  private readonly _strainPass: PassShader;
  private readonly _historyPass: PassShader;
  private _strains: ThinRenderTargetTexture[] = [];
  private _histories: ThinRenderTargetTexture[] = [];
  private _current = 0;
  /** The time that the history shows, and that of the last crests added to it. */
  private _tick = NaN;
  private _crestTick = NaN;

  public constructor(
    private readonly _passes: GpuPasses,
    private readonly _sea: OpenSea,
    private readonly _tiles: TileFrames,
  ) {
    this._strainPass = _passes.createPass("oceanStrainPass");
    this._historyPass = _passes.createPass("oceanFoamHistoryPass");
  }

  /** False in a wind too light to raise whitecaps. */
  public get isBreaking(): boolean {
    this._whitecaps.update(this._sea);
    return this._whitecaps.isBreaking;
  }

  public setTier({ foamTexels: texels, blendsMipLevels, floatWaves: wantsFloats }: Tier): void {
    const { _passes: passes } = this;
    for (const texture of [...this._strains, ...this._histories]) texture.dispose();
    this._strains = STRAIN_NAMES.map((name) => passes.createTarget(name, { texels: STRAIN_TEXELS, wantsFloats }));
    this._histories = [0, 1].map(() => passes.createTarget("oceanFoamHistory", { texels, blendsMipLevels, wantsFloats }));
  }

  /** Starts again from clear water, at the sea's time. */
  public restart(): void {
    this._tick = Math.floor(this._sea.time * TICKS_PER_SECOND);
    this._crestTick = NaN;
  }

  /**
   * Adds the crests of the sea's time, which the atlas must hold. The history moves on to that time, unless they are from its past:
   * then they are added as faded as they would be by now.
   */
  public addCrests(arePast: boolean): void {
    const { _passes: passes, _sea: sea, _tiles: tiles } = this;
    const { inputs } = passes;
    const tick = Math.floor(sea.time * TICKS_PER_SECOND);
    if (tick === this._crestTick) return;
    const ticks = Math.abs(tick - this._tick);
    const isRestarting = Number.isNaN(this._crestTick);
    const driftU = fraction(FOAM_AXIS[0] * tiles.driftX + FOAM_AXIS[1] * tiles.driftZ);
    const driftV = fraction(FOAM_AXIS[0] * tiles.driftZ - FOAM_AXIS[1] * tiles.driftX);
    inputs.set("oceanOldFoamTicks", isRestarting ? 256 : arePast ? 0 : ticks);
    inputs.set("oceanNewFoamTicks", arePast ? ticks : 0);
    inputs.set("oceanFoamDrift", driftU, driftV);
    if (!arePast) this._tick = tick;
    this._crestTick = tick;
    this._whitecaps.update(sea);

    for (let cascade = FIRST_BREAKING_CASCADE; cascade <= LAST_BREAKING_CASCADE; cascade++) {
      inputs.set("oceanPassCascade", cascade);
      passes.run(this._strainPass, this._strains[cascade - FIRST_BREAKING_CASCADE]);
    }
    const shortSpan = SLOPE_SPAN * Math.sqrt(sea.cascades[FIRST_BREAKING_CASCADE].strainVariance);
    const longSpan = SLOPE_SPAN * Math.sqrt(sea.cascades[LAST_BREAKING_CASCADE].strainVariance);
    inputs.set("oceanStrainSpans", shortSpan, longSpan);
    inputs.set("oceanBreakingOnset", this._whitecaps.onset);
    inputs.set("oceanBreakingFull", this._whitecaps.full);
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
