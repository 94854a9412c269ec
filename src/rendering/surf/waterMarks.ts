import type { ThinRenderTargetTexture } from "@babylonjs/core/Materials/Textures/thinRenderTargetTexture.js";
import { SURF_SHADERS } from "../../shaders/surf/index.js";
import { mainCamera } from "../mainCamera.js";
import type { PassShader } from "../passShader.js";
import type { SeaExtension } from "../seaExtension.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { Shared } from "../shared.js";
import { surfRenderers } from "./surfRenderer.js";

const TEXELS = 256;

/** A map of how high the water stands, and has stood, for materials that cannot work out the surf themselves. */
export class WaterMarks implements SeaExtension {
  public readonly features = [];
  public readonly texture: ThinRenderTargetTexture;
  /** World x and z of the map's centre. */
  public readonly centre = { originX: 0.5, originZ: 0.5 };
  /** The height over the level that a texel of 1 stands for. */
  public range = 1;
  private readonly _pass: PassShader;

  public constructor(private readonly _renderer: SeaRenderer) {
    const { passes } = _renderer;
    this._pass = passes.createPass("oceanWaterMarksPass", { libraries: [SURF_SHADERS] });
    this.texture = passes.createTarget("oceanWaterMarks", { texels: TEXELS, wantsFloats: true, isClamped: true });
    _renderer.addExtension(this);
  }

  public runPasses(): void {
    const { passes, inputs, model } = this._renderer;
    const eye = mainCamera(passes.scene)?.globalPosition;
    const surf = surfRenderers.get(this._renderer);
    this.centre.originX = eye?.x ?? 0;
    this.centre.originZ = eye?.z ?? 0;
    this.range = 0.1 + Math.max(3 * model._openSea.deviation, surf?.margin ?? 0);
    surf?.updateView(this.centre);
    inputs.set("oceanMarksRange", this.range);
    passes.run(this._pass, this.texture);
  }

  public updateView(): void {
    // Each material places the map for itself.
  }

  public dispose(): void {
    this._renderer.removeExtension(this);
    this._renderer.passes.removePass(this._pass);
    this.texture.dispose();
  }
}

export const waterMarks = /* @__PURE__ */ new Shared((renderer: SeaRenderer) => new WaterMarks(renderer));
