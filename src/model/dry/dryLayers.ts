import { LayerOrder } from "../layers/layerOrder.js";
import type { ModelLayer } from "../layers/modelLayer.js";
import { NoSea, PIT_DEPTH, stillSample } from "../layers/noSea.js";
import type { XYZ } from "../math.js";
import type { SeaModel } from "../seaModel.js";
import type { SurfacePoint } from "../surface/surfacePoint.js";
import type { WaterSample } from "../waterSample.js";
import type { DryGround } from "./dryGround.js";
import type { DrySpace } from "./drySpace.js";

/** Takes the sea out of the hollows of terrains. Lakes and rivers may still lie there. */
export class DryGroundLayer extends NoSea {
  public constructor(private readonly _grounds: readonly DryGround[]) {
    super();
  }

  public override shelter(point: SurfacePoint): void {
    for (let index = 0; index < this._grounds.length; index++) {
      const height = this._grounds[index].heightAt(point);
      if (Number.isNaN(height)) continue;
      super.shelter(point);
      point.ground = height;
    }
  }
}

/** For a point that has a height: inside a dry volume there is no water but its own. */
export class DrySpaceLayer implements ModelLayer {
  public readonly order = LayerOrder.dry;

  public constructor(
    private readonly _spaces: readonly DrySpace[],
    private readonly _model: SeaModel,
  ) {}

  /** A ship floats on the water that its own hold keeps out. */
  public spaceAt(point: XYZ): DrySpace | null {
    const { _spaces: spaces } = this;
    const { _ignoredSource: ignored } = this._model;
    for (let index = 0; index < spaces.length; index++) {
      if (spaces[index].contains(point) && (ignored === null || !spaces[index].belongsTo(ignored))) return spaces[index];
    }
    return null;
  }

  public applyToHeight(point: SurfacePoint): void {
    this._empty(point);
  }

  public applyToSample(point: SurfacePoint, result: WaterSample): void {
    if (!this._empty(point)) return;
    stillSample(point, result);
    point.layerFlowX = point.layerFlowZ = point.layerHeight = point.carrying = 0;
  }

  private _empty(point: SurfacePoint): boolean {
    const space = point.seesDryVolumes && point.y < Infinity ? this.spaceAt(point) : null;
    if (space === null) return false;
    point.ground = Math.max(point.ground, space.floor) - (point.isFloorless ? PIT_DEPTH : 0);
    point.height = point.level = Math.max(point.ground, Math.min(space.floodLevel, space.maxY));
    point.waterDepth = point.meanDepth = point.height - point.ground;
    point.surfHeight = 0;
    point.isSeaGone = true;
    point.dampWaves(0);
    point.cascadeHeights.fill(0);
    return true;
  }
}
