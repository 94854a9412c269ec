import type { ShaderFeature } from "../../blocks/linking/shaderFeature.js";
import { LayerOrder } from "../../model/layers/layerOrder.js";
import { RAIN_SHADERS } from "../../shaders/rain/index.js";
import type { SeaExtension } from "../seaExtension.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { isEyeSubmerged } from "../submergedEye.js";
import { LOW_WIND } from "../whiteWater.js";
import { SpriteMesh } from "./spriteMesh.js";

const RINGS: ShaderFeature = { libraries: [RAIN_SHADERS], layer: { order: LayerOrder.rain, oceanShadeByLayer: "oceanShadeByRain" } };
/** In millimetres an hour. Heavier rain has no more drops drawn. */
const DOWNPOUR = 60;
/** Of a drop 2.5 mm across, in metres a second (Gunn and Kinzer 1949). */
const FALL_SPEED = 7.4;
const RING_SECONDS = 0.6;
/** rain.glsl's patterns repeat within these, in metres and in lives of a ring. */
const FALL_PERIOD = 256;
const RING_PERIOD = 64;

/** Streaks round the camera, and rings on the water. */
export class Rain implements SeaExtension {
  public readonly features = [RINGS];
  public readonly flatFeatures = [];
  private readonly _streaks: SpriteMesh;
  private _time = 0;

  public constructor(private readonly _renderer: SeaRenderer) {
    const shader = { library: RAIN_SHADERS, corner: "oceanRainStreak", pixel: "oceanRoundSprite" } as const;
    this._streaks = new SpriteMesh("rain", _renderer, shader, () => !isEyeSubmerged(_renderer.passes.scene));
    _renderer.inputs.set("oceanRainFall", 0, 0, 0);
    _renderer.addExtension(this);
  }

  public get isReady(): boolean {
    return this._streaks.isReady;
  }

  public get error(): string {
    return this._streaks.error;
  }

  public runPasses(): void {
    const { inputs, appearance, tier, time, model } = this._renderer;
    const { windSpeed, windDirection } = model.conditions;
    const share = Math.min(Math.sqrt(appearance.rain / DOWNPOUR), 1);
    const streaks = Math.ceil(share * tier.rainStreaks);
    const wind = LOW_WIND * windSpeed;
    inputs.set("oceanRainShare", share);
    inputs.set("oceanRainStreaks", streaks);
    inputs.set("oceanRainVelocity", wind * Math.sin(windDirection), -FALL_SPEED, wind * Math.cos(windDirection));
    inputs.set("oceanRainCycles", (time / RING_SECONDS) % RING_PERIOD);
    // It is summed, since a change of wind times the whole of the time would fling the drops about.
    const [fall, velocity] = [inputs.components("oceanRainFall"), inputs.components("oceanRainVelocity")];
    for (let axis = 0; axis < 3; axis++) fall[axis] = (fall[axis] + velocity[axis] * (time - this._time)) % FALL_PERIOD;
    this._time = time;
    this._streaks.show(streaks);
  }

  public updateView(): void {}

  public dispose(): void {
    this._renderer.removeExtension(this);
    // The old shader draws until the new one is ready.
    this._renderer.inputs.set("oceanRainShare", 0);
    this._streaks.dispose();
  }
}
