import type { ThinRenderTargetTexture } from "@babylonjs/core/Materials/Textures/thinRenderTargetTexture.js";
import type { GpuPasses } from "../gpuPasses.js";
import type { PassShader } from "../passShader.js";
import type { Tier } from "../quality.js";
import { canDrawToFloats } from "../targets.js";
import { SKY_MAP_TEXELS, type Sky } from "./sky.js";

/** The sky as one body of water reflects it: blurred by that water's own roughness. */
export class SkyReflection {
  private readonly _pass: PassShader;
  private _map: ThinRenderTargetTexture | undefined;
  private _sky: Sky | undefined;
  private _revision = NaN;
  private _blur = NaN;

  public constructor(private readonly _passes: GpuPasses) {
    this._pass = _passes.createPass("oceanSkyBlurPass");
  }

  public setTier({ floatSky }: Tier): void {
    const { _passes: passes } = this;
    this._map?.dispose();
    this._map = passes.createTarget("oceanSkyMap", { texels: SKY_MAP_TEXELS, wantsFloats: floatSky, isClamped: true });
    passes.inputs.set("oceanSkyMapIsBytes", !(floatSky && canDrawToFloats(passes.scene.getEngine())));
    this._blur = NaN;
  }

  public update(sky: Sky, windSpeed: number): void {
    // A calm mirrors the sky sharply. The steps keep a changing wind from blurring it anew in every frame.
    const blur = Math.round(8 * Math.log2(1 + 5 * Math.sqrt(windSpeed))) / 8;
    // A new sky may still be compiling, and the last one serves meanwhile.
    if (sky.revision === 0 || (blur === this._blur && sky === this._sky && sky.revision === this._revision)) return;
    this._blur = blur;
    this._sky = sky;
    this._revision = sky.revision;
    this._passes.inputs.set("oceanSkyBlur", blur);
    this._passes.inputs.setTexture("oceanSharpSky", sky.map);
    this._passes.run(this._pass, this._map!);
  }

  public dispose(): void {
    this._map?.dispose();
  }
}
