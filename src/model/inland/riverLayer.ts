import { BoxGrid } from "../boxGrid.js";
import { LayerOrder } from "../layers/layerOrder.js";
import { LEAST_WATER } from "../layers/layeredSurface.js";
import type { ModelLayer } from "../layers/modelLayer.js";
import { GRAVITY, lerp, smoothstep } from "../math.js";
import type { OpenSea } from "../surface/openSea.js";
import type { SurfacePoint } from "../surface/surfacePoint.js";
import type { WaterSample } from "../waterSample.js";
import { BED_THICKNESS, WaterSite } from "./inlandWater.js";
import { MOST_STEP } from "./joinRiver.js";
import type { Stream } from "./stream.js";

/** Slopes are differences over this many metres. */
const NUDGE = 0.02;
/** More rivers than this in one place are passed over. */
const MOST_OVERLAPS = 4;

/** The height over the sea's level within which a river's surface gives way to the sea's waves. */
export function estuaryHeight(sea: OpenSea): number {
  return Math.min(0.05 + sea.deviation, 1);
}

/** All the rivers of a sea. Each is blended over the water that it joins: the sea, a lake or a larger river. */
export class RiverLayer implements ModelLayer {
  public readonly order = LayerOrder.rivers;
  private readonly _grid: BoxGrid;
  /** Of the rivers at the point. Their `presence` takes the sea into account. */
  private readonly _sites = Array.from({ length: MOST_OVERLAPS }, () => new WaterSite());
  private readonly _found: Stream[] = [];
  private readonly _beside = new WaterSite();
  private _count = 0;

  /** The largest river comes first. */
  public constructor(
    private readonly _streams: readonly Stream[],
    private readonly _sea: OpenSea,
  ) {
    this._grid = new BoxGrid().build(_streams.map(({ box }) => box), Math.min(4 * _streams.length, 64));
  }

  public shelter(point: SurfacePoint): void {
    const { _grid: grid, _sea: sea } = this;
    const cell = grid.cellAt(point);
    this._count = 0;
    if (cell < 0) return;
    sea.updateWeather();
    const seaLevel = point.isSeaGone || point.water ? -Infinity : sea.conditions.level;
    let level = point.water?.highestLevel ?? seaLevel;
    for (let at = grid.starts[cell]; at < grid.starts[cell + 1] && this._count < MOST_OVERLAPS; at++) {
      const stream = this._streams[grid.entries[at]];
      const site = this._sites[this._count];
      site.x = point.x;
      site.z = point.z;
      this._read(stream, site);
      if (site.edge < 0 || site.level < level - MOST_STEP || site.bed > Math.max(point.y + BED_THICKNESS, level)) continue;
      if (site.level > level + MOST_STEP) {
        // It has nothing to fade into. A tail that runs out over dry land is no water at all.
        if (site.presence === 0) continue;
        site.presence = site.flowShare = 1;
      } else if (level === seaLevel) site.presence *= smoothstep(0, estuaryHeight(sea), site.level - level);
      if (site.presence > 0) level = site.level;
      point.dampWaves(1 - site.presence);
      this._found[this._count++] = stream;
    }
  }

  public applyToHeight(point: SurfacePoint): void {
    for (let index = 0; index < this._count; index++) this._raise(point, index);
  }

  public applyToSample(point: SurfacePoint, result: WaterSample): void {
    const { velocity, drift, normal } = result;
    for (let index = 0; index < this._count; index++) {
      const site = this._sites[index];
      const { presence, flowShare, flowX, flowZ } = site;
      const { currentX, currentZ } = this._sea.conditions;
      const seaShare = point.water || point.isSeaGone ? 0 : 1;
      this._raise(point, index);
      if (point.waterDepth === 0) continue;
      const slopeX = this._slopeOf(index, NUDGE, 0);
      const slopeZ = this._slopeOf(index, 0, NUDGE);
      const length = Math.sqrt(slopeX * slopeX + 1 + slopeZ * slopeZ);
      // The sea's own current is no layer's flow, and has no part in a river's.
      point.layerFlowX = lerp(point.layerFlowX, flowX, flowShare) + seaShare * currentX * (point.water ? 1 - flowShare : -flowShare);
      point.layerFlowZ = lerp(point.layerFlowZ, flowZ, flowShare) + seaShare * currentZ * (point.water ? 1 - flowShare : -flowShare);
      point.carrying = Math.max(point.carrying, flowShare);
      velocity.x = (velocity.x - drift.x) * (1 - presence) + (drift.x = lerp(drift.x, flowX, flowShare));
      velocity.z = (velocity.z - drift.z) * (1 - presence) + (drift.z = lerp(drift.z, flowZ, flowShare));
      velocity.y = lerp(velocity.y, flowX * slopeX + flowZ * slopeZ, presence);
      const x = lerp(normal.x, -slopeX / length, presence);
      const y = lerp(normal.y, 1 / length, presence);
      const z = lerp(normal.z, -slopeZ / length, presence);
      const size = Math.sqrt(x * x + y * y + z * z);
      normal.x = x / size;
      normal.y = y / size;
      normal.z = z / size;
      result.height = point.height;
      result.breaking = lerp(result.breaking, site.white, presence);
      if (presence === 0) continue;
      result.depth = point.meanDepth;
      result.waveDirection = Math.atan2(flowX, flowZ);
      result.phaseSpeed = result.groupSpeed = Math.sqrt(GRAVITY * Math.max(point.meanDepth, 0.01));
    }
  }

  private _read(stream: Stream, site: WaterSite): void {
    stream.read(site);
    const drop = this._sea.isPresent ? site.drawdown * stream.dropTo(this._sea.conditions.level) : 0;
    site.level -= drop;
    site.bed -= drop;
  }

  private _slopeOf(index: number, stepX: number, stepZ: number): number {
    const { _beside: beside } = this;
    const site = this._sites[index];
    beside.x = site.x + stepX;
    beside.z = site.z + stepZ;
    this._read(this._found[index], beside);
    const slope = (beside.level + beside.hump - site.level - site.hump) / NUDGE;
    return Math.abs(slope) < 20 && beside.edge > -Infinity ? slope : 0;
  }

  private _raise(point: SurfacePoint, index: number): void {
    const { presence, level, hump, bed } = this._sites[index];
    if (presence === 0) return;
    // Dry ground that is above the river does not lift it.
    const under = point.waterDepth > 0 ? point.height : Math.min(point.height, level);
    point.height = lerp(under, Math.max(level + hump, bed), presence);
    point.level = lerp(Math.min(point.level, level + MOST_STEP), level, presence);
    point.ground = presence < 1 ? Math.min(point.ground > -Infinity ? point.ground : bed, bed, point.height - 2 * LEAST_WATER) : bed;
    point.waterDepth = point.height - point.ground;
    point.meanDepth = point.wakeDepth = point.level - point.ground;
    point.surfHeight = 0;
    point.water = this._found[index];
  }
}
