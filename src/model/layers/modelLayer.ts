import type { SurfacePoint } from "../surface/surfacePoint.js";
import type { WaterSample } from "../waterSample.js";

/** How far the surface can be from the still level. Each layer widens it for a ray. */
export interface SurfaceBounds {
  /** No crest is higher, nor any trough deeper, in deep water. */
  reach: number;
  /** Multiplies the reach. */
  shoaling: number;
  highestGround: number;
}

/**
 * One step from the open sea to the surface that is queried. A layer finds on the point what the layers before it left there,
 * and may add to that or replace it. None of these may allocate.
 */
export interface ModelLayer {
  /** One of `LayerOrder`. */
  readonly order: number;
  /** Scales the open sea's waves through the point's gains. Every layer does this before the waves are read. */
  shelter?(point: SurfacePoint): void;
  /** Changes the point's height. */
  applyToHeight(point: SurfacePoint): void;
  /** Changes the point's height in the same way, and all else in the sample. */
  applyToSample(point: SurfacePoint, result: WaterSample): void;
  widen?(bounds: SurfaceBounds): void;
  /** The sea has a new timeline of weathers. */
  followWeather?(): void;
}
