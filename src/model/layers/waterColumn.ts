import { pressureDecay } from "../hull/wavePressure.js";
import { GRAVITY, type XYZ } from "../math.js";
import type { OpenSea } from "../surface/openSea.js";
import type { HeightField } from "../surface/rayCast.js";
import { SurfacePoint } from "../surface/surfacePoint.js";
import { SurfaceProbe } from "../surface/surfaceProbe.js";
import { WaterSample } from "../waterSample.js";
import { LEAST_WATER, type LayeredSurface } from "./layeredSurface.js";

/** In metres. What stands on the bed, as a wader's feet do, is in the water. */
const BED_MARGIN = 0.02;

/** The share of a wave's rise and fall that is left so far under the surface: sinh k(h - z) / sinh kh. */
function riseDecay(wavenumber: number, below: number, depth: number): number {
  return (Math.exp(-wavenumber * below) * Math.expm1(-2 * wavenumber * Math.max(depth - below, 0))) / Math.expm1(-2 * wavenumber * depth);
}

/** The water between the surface and the ground. As a height field, it is the water's surface with the land taken away. */
export class WaterColumn implements HeightField {
  private readonly _point = new SurfacePoint();
  private readonly _probe: SurfaceProbe;
  private readonly _whole = new WaterSample();
  private readonly _open = new WaterSample();

  public constructor(
    private readonly _sea: OpenSea,
    private readonly _surface: LayeredSurface,
  ) {
    this._probe = new SurfaceProbe(_sea);
  }

  /** At the place that was last asked about. */
  public get hasWater(): boolean {
    return this._point.waterDepth > LEAST_WATER;
  }

  public getHeightAt(x: number, z: number): number {
    const { _point: point } = this;
    point.x = x;
    point.z = z;
    this._surface.locate(point);
    return this.hasWater ? point.height : Math.min(point.height, this._sea.conditions.level);
  }

  /** How far up or down a point is from leaving the water. It is negative outside it. */
  public immersionOf({ x, y, z }: XYZ): number {
    const height = this.getHeightAt(x, z);
    return this.hasWater ? Math.min(height - y, y - this._point.ground + BED_MARGIN) : -Infinity;
  }

  /** By linear theory, with depths measured from the moving surface (Wheeler's stretching). */
  public findVelocity(at: XYZ, result: XYZ): void {
    if (!(this.immersionOf(at) > 0)) {
      result.x = result.y = result.z = 0;
      return;
    }
    const { _point: point, _whole: whole, _sea: sea } = this;
    const { velocity: open } = this._open;
    this._surface.sample(point, whole);
    const below = whole.height - at.y;
    const depth = Math.min(point.waterDepth, whole.height - sea.conditions.level + sea.conditions.depth);
    const { layerFlowX, layerFlowZ } = point;

    // Surf and wakes are what the layers add to the open sea. They die away as the dominant wave does: c² = (g / k) tanh kh.
    this._probe.sample(point, this._open);
    const deepWavenumber = GRAVITY / Math.max(whole.phaseSpeed, 0.5) ** 2;
    const shallowness = Math.min(1 / (deepWavenumber * depth), 1);
    let dominant = deepWavenumber * Math.sqrt(1.0001 - shallowness * shallowness);
    for (let pass = 0; pass < 4; pass++) dominant = deepWavenumber * Math.tanh(dominant * depth);
    const kept = pressureDecay(dominant, below, depth);
    const keptRise = riseDecay(dominant, below, depth);
    const x = layerFlowX + kept * (whole.velocity.x - open.x - layerFlowX);
    const y = keptRise * (whole.velocity.y - open.y);
    const z = layerFlowZ + kept * (whole.velocity.z - open.z - layerFlowZ);

    // Each band of the open sea dies away at its own rate.
    const { cascades, trains } = sea;
    for (let cascade = 0; cascade < cascades.length; cascade++) {
      const { meanWavenumber } = cascades[cascade];
      if (meanWavenumber > 0) point.cascadeGains[cascade] *= pressureDecay(meanWavenumber, below, depth);
    }
    if (trains.variance > 0) point.trainGain *= pressureDecay(Math.sqrt(trains.slopeVariance / trains.variance), below, depth);
    point.isSheltered = true;
    this._probe.sample(point, this._open);
    result.x = x + open.x;
    result.y = y + (kept > 1e-9 ? (open.y * keptRise) / kept : 0);
    result.z = z + open.z;
  }
}
