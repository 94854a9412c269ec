import type { ThinRenderTargetTexture } from "@babylonjs/core/Materials/Textures/thinRenderTargetTexture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { NOISE_TEXELS } from "./coreFeature.js";
import { GpuPasses } from "./gpuPasses.js";
import type { PassShader } from "./passShader.js";
import { Shared } from "./shared.js";
import { Sky, type SkyUser } from "./sky/sky.js";

/** What all the water of a scene shares: the noise, and a sky for each distinct way in which its oceans ask for one. */
export class SceneResources {
  public readonly passes: GpuPasses;
  public readonly noise: ThinRenderTargetTexture;
  private readonly _noisePass: PassShader;
  private readonly _skies: Sky[] = [];
  private _hasNoise = false;

  public constructor(scene: Scene) {
    this.passes = new GpuPasses(scene);
    this.noise = this.passes.createTarget("oceanNoise", { texels: NOISE_TEXELS, blendsMipLevels: true });
    this._noisePass = this.passes.createPass("oceanNoisePass");
  }

  public prepareFrame(): void {
    if (!this._hasNoise) this.passes.run(this._noisePass, this.noise);
    this._hasNoise = true;
  }

  /** The sky that suits a user now. It leaves the one that it had, if that is another. */
  public skyFor(user: SkyUser, current: Sky | undefined): Sky {
    let index = 0;
    while (index < this._skies.length && !this._skies[index].suits(user)) index++;
    const sky = (this._skies[index] ??= new Sky(this.passes.scene, this.noise));
    if (sky === current) return sky;
    sky.add(user);
    if (current) this.leaveSky(user, current);
    return sky;
  }

  public leaveSky(user: SkyUser, sky: Sky): void {
    if (sky.remove(user) > 0) return;
    this._skies.splice(this._skies.indexOf(sky), 1);
    sky.dispose();
  }

  /** The GPU has lost what the passes drew. */
  public invalidate(): void {
    this._hasNoise = false;
    for (const sky of this._skies) sky.invalidate();
  }

  public dispose(): void {
    this.noise.dispose();
    this.passes.dispose();
  }
}

export const sceneResources = /* @__PURE__ */ new Shared((scene: Scene) => new SceneResources(scene));
