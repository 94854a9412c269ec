import type { SurfacePoint } from "../surface/surfacePoint.js";
import type { WaterSample } from "../waterSample.js";
import { LayerOrder } from "./layerOrder.js";
import type { ModelLayer } from "./modelLayer.js";

/** In metres: how far under its floor a floorless point finds the ground. */
export const PIT_DEPTH = 100;

/** Makes it a sample of water that does not move, or of none. */
export function stillSample(point: SurfacePoint, result: WaterSample): void {
  const { normal, velocity, drift } = result;
  result.height = point.height;
  result.depth = point.level - point.ground;
  normal.x = normal.z = velocity.x = velocity.y = velocity.z = drift.x = drift.z = result.breaking = 0;
  normal.y = 1;
}

/** Takes the open sea away, and leaves level ground for the lakes and rivers that follow. */
export class NoSea implements ModelLayer {
  public readonly order = LayerOrder.noSea;
  /** The ground is at the sea's level, or here if that is lower, so that it is under every lake. */
  public floor = Infinity;

  public shelter(point: SurfacePoint): void {
    point.dampWaves(0);
    point.isSeaGone = true;
  }

  public applyToHeight(point: SurfacePoint): void {
    if (!point.isSeaGone || point.water) return;
    if (point.ground === -Infinity) point.ground = Math.min(point.level, this.floor) - (point.isFloorless ? PIT_DEPTH : 0);
    point.height = point.level = point.ground;
    point.waterDepth = point.meanDepth = point.wakeDepth = point.surfHeight = 0;
  }

  public applyToSample(point: SurfacePoint, result: WaterSample): void {
    this.applyToHeight(point);
    if (point.isSeaGone && !point.water) stillSample(point, result);
  }
}
