import type { ThinRenderTargetTexture } from "@babylonjs/core/Materials/Textures/thinRenderTargetTexture.js";
import type { ShaderFeature } from "../../blocks/linking/shaderFeature.js";
import { fraction, GRAVITY, TWO_PI } from "../../model/math.js";
import type { OpenSea } from "../../model/surface/openSea.js";
import { Whitecaps } from "../../model/surface/whitecaps.js";
import { GERSTNER_SHADERS } from "../../shaders/gerstner/index.js";
import type { Appearance } from "../appearance.js";
import { SLOPE_SPAN } from "../coreFeature.js";
import type { GpuPasses } from "../gpuPasses.js";
import type { PassShader } from "../passShader.js";
import type { SeaView } from "../seaView.js";
import { TileFrames } from "../tileFrames.js";
import { WaveAtlas } from "../waveAtlas.js";
import { remainingSlopeVariance, setWeatherUniforms } from "../weatherUniforms.js";
import { detailParameters, HEIGHT_SCALE, LAYERS, MAP_TEXELS, MIDDLE_SHARE, TYPICAL_CYCLES } from "./detailLayers.js";
import type { StyleRenderer } from "./styleRenderer.js";

/** A few trains under scrolling normal maps. It runs no FFT and renders to no float texture. */
export class GerstnerStyle implements StyleRenderer {
  public readonly feature: ShaderFeature = {
    libraries: [GERSTNER_SHADERS],
    parameters: detailParameters(),
    replaces: {
      oceanWaves: "oceanGerstnerWaves",
      oceanWhitecaps: "oceanGerstnerWhitecaps",
      oceanNormal: "oceanGerstnerNormal",
    },
  };
  private readonly _tiles: TileFrames;
  private readonly _atlas: WaveAtlas;
  private readonly _whitecaps = new Whitecaps();
  private readonly _map: ThinRenderTargetTexture;
  private readonly _mapPass: PassShader;
  private _isMapDrawn = false;

  public constructor(
    private readonly _passes: GpuPasses,
    private readonly _sea: OpenSea,
    private readonly _appearance: Appearance,
  ) {
    this._tiles = new TileFrames(_passes.inputs);
    this._atlas = new WaveAtlas(_passes, _sea);
    this._map = _passes.createTarget("oceanDetail", { texels: MAP_TEXELS, blendsMipLevels: false });
    this._mapPass = _passes.createPass("oceanDetailMapPass", this.feature);
  }

  public setTier(): void {}

  public invalidate(): void {
    this._isMapDrawn = false;
  }

  public update(): void {
    const { _sea: sea, _whitecaps: whitecaps } = this;
    const { inputs } = this._passes;
    if (!this._isMapDrawn) this._passes.run(this._mapPass, this._map);
    this._isMapDrawn = true;
    this._atlas.uploadTrains();
    setWeatherUniforms(inputs, sea);
    whitecaps.update(sea);
    const slope = Math.sqrt(remainingSlopeVariance(sea.conditions.windSpeed, sea.trains.slopeVariance));
    const heightSpan = (SLOPE_SPAN * Math.sqrt(MIDDLE_SHARE) * slope * LAYERS[1].length) / (TWO_PI * HEIGHT_SCALE);
    inputs.set("oceanBreakingOnset", whitecaps.onset);
    inputs.set("oceanBreakingFull", whitecaps.full);
    inputs.set("oceanDetailSlope", slope);
    inputs.set("oceanParallaxHeight", heightSpan * this._appearance.parallax);
  }

  public updateView(view: SeaView): void {
    this._tiles.updateView(view);
    this._atlas.updateView(view);
    const { inputs } = this._passes;
    // A map that turned with a veering wind would race far from the origin, so it takes the new direction at once.
    const { windDirection = 0 } = this._sea.timeline.target.options;
    inputs.set("oceanDetailWind", Math.sin(windDirection), Math.cos(windDirection));
    for (let index = 0; index < LAYERS.length; index++) {
      const { length, veer } = LAYERS[index];
      const cos = Math.sin(windDirection + veer) / length;
      const sin = Math.cos(windDirection + veer) / length;
      const scroll = (this._sea.time * Math.sqrt((GRAVITY * length) / (TWO_PI * TYPICAL_CYCLES))) / length;
      const origins = inputs.components(index === 0 ? "oceanLongDetailOrigin" : "oceanDetailOrigins");
      const at = index === 2 ? 2 : 0;
      origins[at] = fraction(cos * view.originX + sin * view.originZ - scroll);
      origins[at + 1] = fraction(cos * view.originZ - sin * view.originX);
    }
  }

  public dispose(): void {
    this._atlas.dispose();
    this._map.dispose();
    this._passes.removePass(this._mapPass);
  }
}
