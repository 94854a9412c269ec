import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { ThinRenderTargetTexture } from "@babylonjs/core/Materials/Textures/thinRenderTargetTexture.js";
import { clamp } from "../../model/math.js";
import { createTarget } from "../targets.js";

export const LEVELS = 4;
/** shaders/layers/layerMaps.glsl lists their channels. */
export const Slice = { waves: 0, wash: 1, anchored: 2 } as const;
/** Half-widths, in metres, of the first level at its smallest and of the last. */
const NEAREST = 24;
const FURTHEST = 1536;
/** How far a level's centre is ahead of the focus, in its half-widths. */
const LEAN = 0.68;

/** The array texture that holds the painted layers round one camera. */
export class LayerMaps {
  public readonly texture: ThinRenderTargetTexture;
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
    public readonly camera: Camera,
    public readonly texels: number,
    public readonly slices: number,
  ) {
    this.texture = createTarget(camera.getEngine(), "oceanLayerMaps", {
      texels,
      aspect: LEVELS,
      slices,
      wantsFloats: true,
      isClamped: true,
    });
  }

  /** Lays the levels out from where the bottom of the picture meets the water, towards where the camera looks. */
  public aim(level: number): void {
    // An XR camera's own matrices follow the headset only through its eyes.
    const camera = this.camera.rigCameras[0] ?? this.camera;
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

  /** True if any of a circle is in the last level. */
  public reaches(circle: { x: number; z: number; radius: number }): boolean {
    const halfWidth = this.halfWidth * this.ratio ** (LEVELS - 1);
    const offX = Math.abs(circle.x - this.focusX - this.leanX * halfWidth);
    return Math.max(offX, Math.abs(circle.z - this.focusZ - this.leanZ * halfWidth)) < halfWidth + circle.radius;
  }

  public dispose(): void {
    this.texture.dispose();
  }
}
