import { BoxGrid, isInBox } from "../boxGrid.js";
import { LayerOrder } from "../layers/layerOrder.js";
import type { ModelLayer } from "../layers/modelLayer.js";
import type { OpenSea } from "../surface/openSea.js";
import type { SurfacePoint } from "../surface/surfacePoint.js";
import type { WaterSample } from "../waterSample.js";
import { BED_THICKNESS, WaterSite } from "./inlandWater.js";
import type { Lake } from "./lake.js";
import { LakeWaves } from "./lakeWaves.js";

/** All the lakes of a sea. Where there is one, it takes the place of the sea and of its surf. */
export class LakeLayer implements ModelLayer {
  public readonly order = LayerOrder.lakes;
  /** Highest first. */
  private readonly _lakes: readonly Lake[];
  private readonly _grid: BoxGrid;
  private readonly _site = new WaterSite();
  private readonly _waves: LakeWaves;

  public constructor(
    lakes: readonly Lake[],
    private readonly _sea: OpenSea,
  ) {
    this._lakes = [...lakes].sort((a, b) => b.shape.level - a.shape.level);
    this._grid = new BoxGrid().build(this._lakes.map(({ box }) => box), Math.min(4 * lakes.length, 64));
    this._waves = new LakeWaves(_sea);
  }

  public shelter(point: SurfacePoint): void {
    const { _grid: grid, _site: site, _sea: sea, _waves: waves } = this;
    const cell = grid.cellAt(point);
    if (cell < 0) return;
    for (let at = grid.starts[cell]; at < grid.starts[cell + 1]; at++) {
      const lake = this._lakes[grid.entries[at]];
      if (!isInBox(lake.box, point)) continue;
      site.x = point.x;
      site.z = point.z;
      lake.read(site);
      sea.updateWeather();
      const seaLevel = point.isSeaGone ? -Infinity : sea.conditions.level;
      if (site.edge < 0 || site.level < seaLevel || site.bed > Math.max(point.y + BED_THICKNESS, seaLevel)) continue;
      lake.fetch.turn(sea.conditions.windDirection);
      waves.fetch = lake.fetch.at(point);
      waves.depth = site.level - site.bed;
      waves.openness = site.openness;
      waves.setGains(point);
      point.water = lake;
      return;
    }
  }

  public applyToHeight(point: SurfacePoint): void {
    if (!point.water) return;
    const { level, bed } = this._site;
    point.height = Math.max(point.height - point.level + level, bed);
    point.level = level;
    point.ground = bed;
    point.waterDepth = point.height - bed;
    point.meanDepth = point.wakeDepth = level - bed;
    point.surfHeight = 0;
  }

  public applyToSample(point: SurfacePoint, result: WaterSample): void {
    if (!point.water) return;
    this.applyToHeight(point);
    const { flowX, flowZ } = this._site;
    const { conditions, levelRate } = this._sea;
    const { velocity, drift } = result;
    result.height = point.height;
    result.depth = point.meanDepth;
    result.waveDirection = conditions.windDirection;
    result.phaseSpeed = this._waves.phaseSpeed;
    result.groupSpeed = result.phaseSpeed / 2;
    point.layerFlowX = flowX;
    point.layerFlowZ = flowZ;
    point.carrying = 1;
    velocity.x += flowX - conditions.currentX;
    velocity.y -= levelRate;
    velocity.z += flowZ - conditions.currentZ;
    drift.x += flowX - conditions.currentX;
    drift.z += flowZ - conditions.currentZ;
  }
}
