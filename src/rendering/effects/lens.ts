import { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { DrySpace } from "../../model/dry/drySpace.js";
import type { InlandWater } from "../../model/inland/inlandWater.js";
import { LEAST_WATER } from "../../model/layers/layeredSurface.js";
import type { SeaModel } from "../../model/seaModel.js";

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
  /** The lake, the river or the flooded volume that it is at. Null for the sea. */
  public water: InlandWater | DrySpace | null = null;

  public constructor(private readonly _sea: SeaModel) {}

  public measure(camera: Camera, canBeWet: boolean): void {
    const { _sea: sea } = this;
    this.state = DRY;
    this.water = null;
    camera.getViewMatrix();
    const eye = camera.globalPosition;
    if (!canBeWet || camera.mode === Camera.ORTHOGRAPHIC_CAMERA || !Number.isFinite(eye.x + eye.y + eye.z)) return;
    const projection = camera.getProjectionMatrix().m;
    const reach = camera.minZ * Math.sqrt(1 + 1 / projection[0] ** 2 + 1 / projection[5] ** 2);
    const { height, ground, waterDepth, meanDepth, water } = sea._waterAround(eye);
    const doubt = (1 + STEEPNESS) * reach + MESH_ERROR + (water ? 0 : MESH_ERROR_PER_DEVIATION * sea._openSea.deviation);
    const space = sea._inland?.spaceAt(eye);
    const isFlooded = space && eye.y < space.floodLevel + doubt && space.floodLevel < space.maxY;
    this.water = isFlooded ? space : water;
    this.waterLevel = isFlooded ? space.floodLevel : height;
    const hasWater = isFlooded || (waterDepth > LEAST_WATER && meanDepth > 0 && eye.y > ground - doubt);
    // From a dry volume, the water may show through any opening that is under it.
    const lowest = space && !isFlooded ? space.minY : eye.y;
    if (hasWater && lowest < this.waterLevel + doubt) this.state = eye.y < this.waterLevel - doubt && (isFlooded || !space) ? UNDER : AWASH;
  }
}
