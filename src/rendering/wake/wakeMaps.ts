import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import { ThinRenderTargetTexture } from "@babylonjs/core/Materials/Textures/thinRenderTargetTexture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { clamp } from "../../model/math.js";
import type { QualityLevel } from "../quality.js";

export const LEVELS = 4;
/** Texels along one level. */
const TEXELS = { low: { waves: 80, wash: 160 }, medium: { waves: 112, wash: 224 }, high: { waves: 384, wash: 512 } };
/** Half-widths, in metres, of the first level at its smallest and of the last. */
const NEAREST = 24;
const FURTHEST = 1536;
/** How far a level's centre is ahead of the focus, in its half-widths. */
const LEAN = 0.68;

/** The textures that hold the wakes round one camera. shaders/wake/levels.glsl describes them. */
export class WakeMaps {
  public readonly waves: ThinRenderTargetTexture;
  /** What pixels read of the waves. Below high quality it is in bytes, which are quicker to filter. */
  public readonly slopes: ThinRenderTargetTexture;
  public readonly wash: ThinRenderTargetTexture;
  /** True where the waves are drawn in bytes, with heights about a middle value. */
  public readonly isBiased: boolean;
  /** Frames since its camera last drew the sea. */
  public idleFrames = 0;
  public isFilled = false;
  /** The nearest water in sight, in world x and z. */
  public focusX = 0.5;
  public focusZ = 0.5;
  public leanX = 0.5;
  public leanZ = 0.5;
  /** Of the first level. Each of the others is `ratio` times the last. */
  public halfWidth = 1.5;
  public ratio = 1.5;

  public constructor(
    scene: Scene,
    public readonly camera: Camera,
    public readonly quality: QualityLevel,
  ) {
    const { textureHalfFloatRender, textureHalfFloatLinearFiltering } = scene.getEngine().getCaps();
    this.isBiased = !(textureHalfFloatRender && textureHalfFloatLinearFiltering);
    this.waves = createMap("oceanWakeWaves", scene, TEXELS[quality].waves, this.isBiased ? Constants.TEXTURETYPE_UNSIGNED_BYTE : Constants.TEXTURETYPE_HALF_FLOAT);
    this.slopes = this.isBiased || quality === "high" ? this.waves : createMap("oceanWakeSlopes", scene, TEXELS[quality].waves, Constants.TEXTURETYPE_UNSIGNED_BYTE);
    this.wash = createMap("oceanWakeWash", scene, TEXELS[quality].wash, Constants.TEXTURETYPE_UNSIGNED_BYTE);
  }

  /** Lays the levels out from where the bottom of the picture meets the water, towards where the camera looks. */
  public aim(level: number): void {
    const { camera } = this;
    const view = camera.getViewMatrix().m;
    const projection = camera.getProjectionMatrix().m;
    const { x, y, z } = camera.globalPosition;
    const scale = 1 / Math.sqrt(view[2] * view[2] + view[6] * view[6] + view[10] * view[10]);
    const forward = camera.getScene().useRightHandedSystem ? -scale : scale;
    const pitch = Math.asin(clamp(-forward * view[6], -1, 1));
    // Looking down, the top of the picture says which way is ahead.
    const aheadX = forward * view[2] + Math.sin(pitch) * scale * view[1];
    const aheadZ = forward * view[10] + Math.sin(pitch) * scale * view[9];
    const ahead = Math.sqrt(aheadX * aheadX + aheadZ * aheadZ) + 1e-6;
    const height = Math.abs(y - level);
    const spread = 1 / Math.abs(projection[5]);
    const isOrthographic = projection[15] === 1;
    const dip = clamp(isOrthographic ? pitch : pitch + Math.atan(spread), isOrthographic ? 0.02 : Math.atan(spread), 2.6);
    const range = height / Math.sin(dip);
    const distance = range * Math.cos(dip) - (isOrthographic ? spread / Math.sin(dip) : 0);
    this.focusX = x + (aheadX / ahead) * distance;
    this.focusZ = z + (aheadZ / ahead) * distance;
    this.leanX = (LEAN * aheadX) / ahead;
    this.leanZ = (LEAN * aheadZ) / ahead;
    this.halfWidth = Math.max(NEAREST, 1.3 * spread * (isOrthographic ? 1 : range));
    this.ratio = Math.max(Math.cbrt(FURTHEST / this.halfWidth), 2.2);
  }

  public dispose(): void {
    for (const map of new Set([this.waves, this.slopes, this.wash])) map.dispose();
  }
}

function createMap(name: string, scene: Scene, texels: number, type: number): ThinRenderTargetTexture {
  const options = { label: name, generateMipMaps: false, samplingMode: Constants.TEXTURE_BILINEAR_SAMPLINGMODE, type, generateDepthBuffer: false };
  const map = new ThinRenderTargetTexture(scene.getEngine(), { width: LEVELS * texels, height: texels }, options);
  map.wrapU = map.wrapV = Constants.TEXTURE_CLAMP_ADDRESSMODE;
  map.anisotropicFilteringLevel = 1;
  return map;
}
