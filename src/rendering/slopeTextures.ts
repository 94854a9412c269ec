import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { ThinRenderTargetTexture } from "@babylonjs/core/Materials/Textures/thinRenderTargetTexture.js";
import type { OpenSea } from "../model/surface/openSea.js";
import type { GpuPasses } from "./gpuPasses.js";
import type { PassShader } from "./passShader.js";
import type { Tier } from "./quality.js";
import { Ripples } from "./ripples.js";
import { RIPPLE_TEXELS } from "./tileLayout.js";

/** The slices before this hold two cascades each. */
const RIPPLE_SLICE = 2;

/** The mip-mapped slopes of every cascade and of the ripples, which the pixel shader sums into a normal. */
export class SlopeTextures {
  private readonly _ripples = new Ripples();
  private readonly _rippleHeights: RawTexture;
  private readonly _cascadePass: PassShader;
  private readonly _ripplePass: PassShader;
  private _slopes: ThinRenderTargetTexture | undefined;

  public constructor(
    private readonly _passes: GpuPasses,
    private readonly _sea: OpenSea,
  ) {
    this._rippleHeights = _passes.createData("oceanRippleHeights", this._ripples.heights, RIPPLE_TEXELS, 2);
    this._cascadePass = _passes.createPass("oceanCascadeSlopesPass");
    this._ripplePass = _passes.createPass("oceanRippleSlopesPass");
  }

  public setTier({ slopeTexels: texels, blendsMipLevels, floatWaves: wantsFloats }: Tier): void {
    this._slopes?.dispose();
    this._slopes = this._passes.createTarget("oceanSlopes", { texels, slices: RIPPLE_SLICE + 1, blendsMipLevels, wantsFloats });
  }

  /** The atlas must hold the same time. */
  public update(): void {
    const { _passes: passes, _sea: sea } = this;
    for (let slice = 0; slice < RIPPLE_SLICE; slice++) {
      passes.inputs.set("oceanPassCascade", 2 * slice);
      passes.run(this._cascadePass, this._slopes!, slice);
    }
    this._ripples.update(sea.time, sea.conditions.windDirection, sea.timeline.target.medium.seed);
    this._rippleHeights.update(this._ripples.heights);
    passes.run(this._ripplePass, this._slopes!, RIPPLE_SLICE);
  }

  public dispose(): void {
    this._slopes?.dispose();
    this._rippleHeights.dispose();
    this._passes.removePass(this._cascadePass);
    this._passes.removePass(this._ripplePass);
  }
}
