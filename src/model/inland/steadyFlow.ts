import { BoxGrid, isInBox } from "../boxGrid.js";
import { lerp } from "../math.js";
import type { OpenSea } from "../surface/openSea.js";
import { WaterSite, type InlandWater } from "./inlandWater.js";
import { MOST_STEP } from "./joinRiver.js";
import type { LocalLayer } from "./localLayer.js";

/** A place, and the flow there. */
export interface FlowPoint {
  x: number;
  z: number;
  flowX: number;
  flowZ: number;
  /** The flow is a river's or a local current's, and so differs from place to place. */
  isUneven: boolean;
}

/** The flow of the highest water at a place, without its waves. It changes nothing in the layers, so it can be read in mid-query. */
export class SteadyFlow {
  private readonly _grid: BoxGrid;
  private readonly _site = new WaterSite();

  /** The first `_lakeCount` of the waters are lakes. */
  public constructor(
    private readonly _sea: OpenSea,
    private readonly _waters: readonly InlandWater[],
    private readonly _lakeCount: number,
    private readonly _findLocal: () => LocalLayer | undefined,
  ) {
    this._grid = new BoxGrid().build(_waters.map(({ box }) => box), Math.min(4 * _waters.length + 1, 64));
  }

  public read(point: FlowPoint): void {
    const { conditions, isPresent } = this._sea;
    point.flowX = isPresent ? conditions.currentX : 0;
    point.flowZ = isPresent ? conditions.currentZ : 0;
    point.isUneven = false;
    this._readWaters(point);
    this._addPatches(point);
  }

  private _readWaters(point: FlowPoint): void {
    const { _grid: grid, _site: site, _sea: sea } = this;
    const cell = grid.cellAt(point);
    if (cell < 0) return;
    let level = sea.isPresent ? sea.conditions.level : -Infinity;
    site.x = point.x;
    site.z = point.z;
    for (let at = grid.starts[cell]; at < grid.starts[cell + 1]; at++) {
      const water = this._waters[grid.entries[at]];
      if (!isInBox(water.box, point)) continue;
      const isRiver = grid.entries[at] >= this._lakeCount;
      water.read(site);
      if (site.edge < 0 || site.level < level - (isRiver ? MOST_STEP : 0)) continue;
      // As in RiverLayer, a river blends only into water that is near its level.
      const share = site.level > level + MOST_STEP ? Math.sign(site.presence) : site.flowShare;
      point.flowX = lerp(point.flowX, site.flowX, share);
      point.flowZ = lerp(point.flowZ, site.flowZ, share);
      point.isUneven ||= isRiver;
      if (site.presence > 0) level = site.level;
    }
  }

  private _addPatches(point: FlowPoint): void {
    const { _site: sum } = this;
    const local = this._findLocal();
    if (!local) return;
    local.sumAt(point, sum);
    point.flowX += sum.flowX;
    point.flowZ += sum.flowZ;
    point.isUneven ||= sum.flowShare > 0;
  }
}
