import type { EffectWrapper } from "@babylonjs/core/Materials/effectRenderer.js";
import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { ThinRenderTargetTexture } from "@babylonjs/core/Materials/Textures/thinRenderTargetTexture.js";
import { RIPPLE_SHAPES } from "../blocks/tileLayout.js";
import type { OpenSea } from "../model/surface/openSea.js";
import { BAND_SLOPES_PASS, RIPPLE_SLOPES_PASS } from "./chunks.js";
import type { GpuPasses } from "./gpuPasses.js";
import type { QualityPreset } from "./quality.js";
import { RIPPLE_TEXELS, Ripples } from "./ripples.js";

/** The mip-mapped slopes of every band and of the ripples, which the pixel shader sums into a normal. */
export class SlopeTextures {
  private readonly _ripples = new Ripples();
  private readonly _rippleHeights: RawTexture;
  private readonly _bandPass: EffectWrapper;
  private readonly _ripplePass: EffectWrapper;
  private _targets: ThinRenderTargetTexture[] = [];

  public constructor(
    private readonly _passes: GpuPasses,
    private readonly _sea: OpenSea,
  ) {
    this._rippleHeights = _passes.createData("oceanRippleHeights", this._ripples.heights, RIPPLE_TEXELS, 2);
    this._bandPass = _passes.createPass("ocean band slopes", BAND_SLOPES_PASS);
    this._ripplePass = _passes.createPass("ocean ripple slopes", RIPPLE_SLOPES_PASS);
    _passes.inputs.vectors("oceanRippleAxes").set(RIPPLE_SHAPES.flatMap(({ rotation }) => [Math.cos(rotation), Math.sin(rotation)]));
  }

  public setQuality({ bandTexels, rippleTexels, slopeFilter, longSlopeFilter }: QualityPreset): void {
    for (const target of this._targets) target.dispose();
    this._targets = [
      this._passes.createTarget("oceanShortSlopes", bandTexels, slopeFilter),
      this._passes.createTarget("oceanLongSlopes", bandTexels, longSlopeFilter),
      this._passes.createTarget("oceanRippleSlopes", rippleTexels, slopeFilter),
    ];
  }

  /** The atlas must hold the same time. */
  public update(): void {
    const { _passes: passes, _sea: sea } = this;
    for (let pair = 0; pair < 2; pair++) {
      passes.inputs.set("oceanPassBand", 2 * pair);
      passes.run(this._bandPass, this._targets[pair]);
    }
    this._ripples.update(sea.time, sea.conditions.windDirection, sea.timeline.target.medium.seed);
    this._rippleHeights.update(this._ripples.heights);
    passes.run(this._ripplePass, this._targets[2]);
  }

  public dispose(): void {
    for (const target of this._targets) target.dispose();
    this._rippleHeights.dispose();
    this._passes.removePass(this._bandPass);
    this._passes.removePass(this._ripplePass);
  }
}
