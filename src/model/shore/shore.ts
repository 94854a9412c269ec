import { LayerOrder } from "../layers/layerOrder.js";
import type { ModelLayer, SurfaceBounds } from "../layers/modelLayer.js";
import type { SeaModel } from "../seaModel.js";
import { CASCADE_COUNT } from "../surface/lattice.js";
import type { SurfacePoint } from "../surface/surfacePoint.js";
import type { WaterSample } from "../waterSample.js";
import type { Coast } from "./coast.js";
import { shoreOf } from "./shoreOf.js";
import { SurfProbe } from "./surfProbe.js";
import { SurfSampler } from "./surfSampler.js";
import { Channel } from "./solver/channels.js";

/** Chop is held to this share of the mean depth, in standard deviations, so that it dies out at the water's edge. */
export const CHOP_PER_DEPTH = 0.12;
/** Surf reaches this much further from the still level than the open sea's waves do. */
const SHOALING_REACH = 3;

/** All the coasts of a sea, as one layer: it scales the open sea's waves, and adds the surf and the ground. */
export class Shore implements ModelLayer {
  public readonly order = LayerOrder.shore;
  public readonly coasts: Coast[] = [];
  public readonly probe = new SurfProbe();
  private readonly _sampler = new SurfSampler(this.probe);

  private constructor(private readonly _sea: SeaModel) {
    _sea._surface.add(this);
  }

  public static On(sea: SeaModel): Shore {
    return shoreOf(sea) ?? new Shore(sea);
  }

  public add(coast: Coast): void {
    this.coasts.push(coast);
  }

  public remove(coast: Coast): void {
    this.coasts.splice(this.coasts.indexOf(coast), 1);
    if (this.coasts.length === 0) this._sea._surface.remove(this);
  }

  public followWeather(): void {
    for (const coast of this.coasts) coast._requestSolutions();
  }

  public widen(bounds: SurfaceBounds): void {
    bounds.shoaling = SHOALING_REACH;
    for (const coast of this.coasts) bounds.highestGround = Math.max(bounds.highestGround, coast._state.bed.highest + 0.01);
  }

  /** Brings `probe` up to the sea's time. */
  public prepare(): void {
    const sea = this._sea._openSea;
    sea.updateWeather();
    this.probe.level = sea.conditions.level;
    this.probe.openDepth = sea.conditions.depth;
    this.probe.prepare(this.coasts, sea.timeline, sea);
  }

  /** Also gathers the surf at the point, for the call that follows. */
  public shelter(point: SurfacePoint): void {
    const { probe } = this;
    this.prepare();
    probe.x = point.x;
    probe.z = point.z;
    probe.gather();
    const { presence, values, chopCascades } = probe;
    if (presence === 0) return;
    const { cascades, trains } = this._sea._openSea;
    const { cascadeGains: gains } = point;
    const handed = values[Channel.openGain];
    let variance = handed * handed * trains.variance;
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) {
      const gain = (gains[cascade] = handed + chopCascades[cascade] * (values[Channel.chopGain] - handed));
      variance += gain * gain * cascades[cascade].variance;
    }
    // Where nothing has been handed over, the open sea is left as it is.
    const room = (CHOP_PER_DEPTH + handed) * Math.max(probe.shape.meanDepth, 0);
    const limit = room * room < variance ? room / Math.sqrt(variance) : 1;
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) {
      gains[cascade] = Math.sqrt(1 - presence + presence * (limit * gains[cascade]) ** 2);
    }
    point.trainGain = Math.sqrt(1 - presence + presence * (limit * handed) ** 2);
    point.isSheltered = true;
  }

  public applyToHeight(point: SurfacePoint): void {
    const { probe } = this;
    const { shape } = probe;
    if (probe.presence === 0) return;
    probe.findAge();
    // The surf is carried sideways by the open sea's waves, as the drawn mesh is.
    const age = shape.age - probe.cyclesX * point.restOffsetX - probe.cyclesZ * point.restOffsetZ;
    shape.age = age - Math.floor(age);
    shape.trace();
    point.ground = probe.ground;
    point.meanDepth = point.wakeDepth = shape.meanDepth;
    point.waterDepth = Math.max(shape.waterDepth + (point.height - probe.level), 0);
    point.height = point.ground + point.waterDepth;
  }

  public applyToSample(point: SurfacePoint, result: WaterSample): void {
    const { probe } = this;
    if (probe.presence === 0) return;
    this.applyToHeight(point);
    result.height = point.height;
    this._sampler.addTo(result, point, this._sea._openSea.conditions);
    // The sampler has moved the probe to the water's rest position.
    if (probe.presence === 0) point.wakeDepth = Infinity;
    else point.wakeDepth = probe.shape.meanDepth;
  }
}
