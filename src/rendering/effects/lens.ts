import { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { SeaModel } from "../../model/seaModel.js";
import { WaterSample } from "../../model/waterSample.js";
import { surfaceDeviation } from "../weatherUniforms.js";

export const DRY = 0;
export const AWASH = 1;
export const UNDER = 2;

/** How far the coarsest mesh can be from the queried surface near the camera: metres, and more for each of the surface's deviation. */
const MESH_ERROR = 0.15;
const MESH_ERROR_PER_DEVIATION = 0.1;
/** The surface may rise by up to this share of the near plane's reach, across it. */
const STEEPNESS = 0.6;

/** Finds whether a camera's near plane is clear of the water, may be cut by it, or is wholly under it. */
export class Lens {
  public state = DRY;
  public waterLevel = 0;
  private readonly _water = new WaterSample();

  public constructor(private readonly _sea: SeaModel) {}

  public measure(camera: Camera, canBeWet: boolean): void {
    this.state = DRY;
    if (!canBeWet || camera.mode === Camera.ORTHOGRAPHIC_CAMERA) return;
    const projection = camera.getProjectionMatrix().m;
    camera.getViewMatrix();
    const { x, y, z } = camera.globalPosition;
    const { height, depth, hasWater } = this._sea.sampleToRef(x, z, this._water);
    const reach = camera.minZ * Math.sqrt(1 + 1 / projection[0] ** 2 + 1 / projection[5] ** 2);
    const doubt = (1 + STEEPNESS) * reach + MESH_ERROR + MESH_ERROR_PER_DEVIATION * surfaceDeviation(this._sea._openSea);
    this.waterLevel = height;
    const isBuried = y < height - doubt && Number.isFinite(y) && this._sea._immersionOf(camera.globalPosition) < -doubt;
    if (hasWater && depth > 0 && !isBuried && y < height + doubt) this.state = y < height - doubt ? UNDER : AWASH;
  }
}
