import { pressureDecay } from "../hull/wavePressure.js";
import { GRAVITY, Triple, type XYZ } from "../math.js";
import type { SeaModel } from "../seaModel.js";
import type { OpenSea } from "../surface/openSea.js";
import { castRay, type RayLike } from "../surface/rayCast.js";
import { SurfacePoint } from "../surface/surfacePoint.js";
import { SurfaceProbe } from "../surface/surfaceProbe.js";
import { WaterSample } from "../waterSample.js";
import { LEAST_WATER, type LayeredSurface } from "./layeredSurface.js";

/** In metres. What stands on the bed, as a wader's feet do, is in the water. */
const BED_MARGIN = 0.02;
/** A ray for water alone is cast afresh this many metres past each place where it meets the water's level and no water. */
const RAY_RESTART = 0.05;
const MOST_RESTARTS = 16;

/** The share of a wave's rise and fall that is left so far under the surface: sinh k(h - z) / sinh kh. */
function riseDecay(wavenumber: number, below: number, depth: number): number {
  return (Math.exp(-wavenumber * below) * Math.expm1(-2 * wavenumber * Math.max(depth - below, 0))) / Math.expm1(-2 * wavenumber * depth);
}

/** The water between the surface and the ground: whether a point is in it, how it moves there, and where a ray meets it. */
export class WaterColumn {
  private readonly _point = new SurfacePoint();
  private readonly _sea: OpenSea;
  private readonly _surface: LayeredSurface;
  private readonly _probe: SurfaceProbe;
  private readonly _whole = new WaterSample();
  private readonly _open = new WaterSample();
  private readonly _place = new Triple();

  public constructor(private readonly _model: SeaModel) {
    this._sea = _model._openSea;
    this._surface = _model._surface;
    this._probe = new SurfaceProbe(this._sea);
  }

  /** Finds the water that a point is in or over. The object is reused. */
  public locate({ x, y, z }: XYZ, seesDryVolumes = true): SurfacePoint {
    const { _point: point } = this;
    point.x = x;
    point.y = y;
    point.z = z;
    point.seesDryVolumes = seesDryVolumes;
    this._surface.locate(point);
    return point;
  }

  /** How far up or down a point is from leaving the water. It is negative outside it. */
  public immersionOf(at: XYZ): number {
    const { height, ground, waterDepth } = this.locate(at);
    return waterDepth > LEAST_WATER ? Math.min(height - at.y, at.y - ground + BED_MARGIN) : -Infinity;
  }

  /** Finds where a ray first meets water, or a coast's ground too. */
  public intersect(ray: RayLike, meetsGround: boolean, result: XYZ): boolean {
    const { _model: model, _sea: sea } = this;
    const { reach, shoaling, highestGround } = this._surface.findBounds();
    const { level } = sea.conditions;
    const span = shoaling * (reach + 0.01);
    const { origin, length = Infinity } = ray;
    let range = Infinity;
    if (!meetsGround) range = this.castBetween(ray, 0, length, level, level, span, result);
    else {
      const hit = { x: 0, y: 0, z: 0 };
      const field = { getHeightAt: (x: number, z: number): number => this._heightOver(x, level, z) };
      const isHit = castRay(field, level - span, Math.max(level + span, highestGround), ray, hit, model._customLayers);
      // With no sea, there is only a stand-in for the ground beyond the coasts.
      if (isHit && (sea.isPresent || hit.y > level + RAY_RESTART)) {
        range = Math.hypot(hit.x - origin.x, hit.y - origin.y, hit.z - origin.z);
        ({ x: result.x, y: result.y, z: result.z } = hit);
      }
    }
    return (model._inland?.cast(ray, this, range, result) ?? range) < Infinity;
  }

  /** Casts a stretch of a ray at the water whose still level is from `low` to `high`. Returns the range of a hit, or Infinity. */
  public castBetween(ray: RayLike, near: number, far: number, low: number, high: number, reach: number, result: XYZ): number {
    const { _point: point, _model: model } = this;
    const { origin, direction } = ray;
    const isWet = (): boolean => point.waterDepth > LEAST_WATER && point.level > low - reach && point.level < high + reach;
    const field = {
      getHeightAt: (x: number, z: number): number => (this._heightOver(x, high, z), isWet() ? point.height : (low + high) / 2),
    };
    const hit = { x: 0, y: 0, z: 0 };
    for (let cast = 0, gone = near; cast < MOST_RESTARTS && (cast === 0 || gone <= far); cast++) {
      const scale = gone === 0 ? 0 : gone / Math.hypot(direction.x, direction.y, direction.z);
      const from =
        gone === 0 ? origin : { x: origin.x + scale * direction.x, y: origin.y + scale * direction.y, z: origin.z + scale * direction.z };
      if (!castRay(field, low - reach, high + reach, { origin: from, direction, length: far - gone }, hit, model._customLayers)) break;
      gone = Math.hypot(hit.x - origin.x, hit.y - origin.y, hit.z - origin.z);
      if (Math.abs(field.getHeightAt(hit.x, hit.z) - hit.y) < RAY_RESTART && isWet() && !model._inland?.spaceAt(hit)) {
        ({ x: result.x, y: result.y, z: result.z } = hit);
        return gone;
      }
      gone += RAY_RESTART;
    }
    return Infinity;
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
    const isSea = !point.water && !point.isSeaGone;
    const depth = Math.min(point.waterDepth, isSea ? whole.height - sea.conditions.level + sea.conditions.depth : Infinity);
    // The open sea's samples hold its current and its tide, which other water must take back.
    const layerFlowX = point.layerFlowX - (isSea ? 0 : sea.conditions.currentX);
    const layerFlowZ = point.layerFlowZ - (isSea ? 0 : sea.conditions.currentZ);

    // Surf and wakes are what the layers add to the open sea. They die away as the dominant wave does: c² = (g / k) tanh kh.
    this._probe.sample(point, this._open);
    const deepWavenumber = GRAVITY / Math.max(whole.phaseSpeed, 0.5) ** 2;
    const shallowness = Math.min(1 / (deepWavenumber * depth), 1);
    let dominant = deepWavenumber * Math.sqrt(1.0001 - shallowness * shallowness);
    for (let pass = 0; pass < 4; pass++) dominant = deepWavenumber * Math.tanh(dominant * depth);
    const kept = pressureDecay(dominant, below, depth);
    const keptRise = riseDecay(dominant, below, depth);
    const x = layerFlowX + kept * (whole.velocity.x - open.x - layerFlowX);
    const tide = isSea ? 0 : sea.levelRate;
    const y = keptRise * (whole.velocity.y - open.y + tide);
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
    result.y = y + (kept > 1e-9 ? ((open.y - tide) * keptRise) / kept : 0);
    result.z = z + open.z;
  }

  /** Of the water at about this level, as if there were no dry volumes. */
  private _heightOver(x: number, level: number, z: number): number {
    const { _place: place } = this;
    place.x = x;
    place.y = level;
    place.z = z;
    return this.locate(place, false).height;
  }
}
