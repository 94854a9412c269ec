import { BoxGrid, type XZ } from "../boxGrid.js";
import { LayerOrder } from "../layers/layerOrder.js";
import type { ModelLayer } from "../layers/modelLayer.js";
import type { SurfacePoint } from "../surface/surfacePoint.js";
import type { WaterSample } from "../waterSample.js";
import { WaterSite } from "./inlandWater.js";
import type { LocalPatch } from "./localPatch.js";

/** The currents and calm patches of a sea, on whatever water is under them. */
export class LocalLayer implements ModelLayer {
  public readonly order = LayerOrder.local;
  private readonly _grid: BoxGrid;
  private readonly _sum = new WaterSite();

  public constructor(private readonly _patches: readonly LocalPatch[]) {
    this._grid = new BoxGrid().build(_patches.map(({ box }) => box), Math.min(2 * _patches.length, 64));
  }

  public shelter(point: SurfacePoint): void {
    this.sumAt(point, this._sum);
    if (this._sum.openness < 1) point.dampWaves(this._sum.openness);
  }

  /** Sets the flow, its share and the openness that the patches give at a place. */
  public sumAt(point: XZ, sum: WaterSite): void {
    const { _grid: grid } = this;
    const cell = grid.cellAt(point);
    sum.clear();
    sum.flowShare = 0;
    if (cell < 0) return;
    for (let at = grid.starts[cell]; at < grid.starts[cell + 1]; at++) this._patches[grid.entries[at]].addTo(point, sum);
  }

  public applyToHeight(): void {
    // The gains have done all that it does to a height.
  }

  public applyToSample(point: SurfacePoint, { velocity, drift }: WaterSample): void {
    const { flowX, flowZ, flowShare } = this._sum;
    if (point.waterDepth === 0) return;
    point.layerFlowX += flowX;
    point.layerFlowZ += flowZ;
    point.carrying = Math.max(point.carrying, flowShare);
    velocity.x += flowX;
    velocity.z += flowZ;
    drift.x += flowX;
    drift.z += flowZ;
  }
}
