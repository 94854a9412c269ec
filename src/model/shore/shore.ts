import type { SeaModel } from "../seaModel.js";
import { BAND_COUNT } from "../surface/lattice.js";
import type { WaterSample } from "../waterSample.js";
import type { Coast } from "./coast.js";
import { SurfProbe } from "./surfProbe.js";
import { SurfSampler } from "./surfSampler.js";
import { Channel } from "./surfSolution.js";

/** Chop is held to this share of the mean depth, in standard deviations, so that it dies out at the water's edge. */
export const CHOP_PER_DEPTH = 0.12;

/** All the coasts of a sea. It answers the sea's queries: the open sea's waves, scaled, with the surf added. */
export class Shore {
  public readonly coasts: Coast[] = [];
  public readonly probe = new SurfProbe();
  private readonly _sampler = new SurfSampler(this.probe);

  public constructor(private readonly _sea: SeaModel) {}

  public get highestGround(): number {
    let highest = -Infinity;
    for (const coast of this.coasts) highest = Math.max(highest, coast._state.bed.highest + 0.01);
    return highest;
  }

  public add(coast: Coast): void {
    this.coasts.push(coast);
  }

  public remove(coast: Coast): void {
    this.coasts.splice(this.coasts.indexOf(coast), 1);
    if (this.coasts.length > 0) return;
    this._openGains();
    this._sea._shore = null;
  }

  public requestSolutions(): void {
    for (const coast of this.coasts) coast._requestSolutions();
  }

  /** Brings `probe` up to the sea's time. */
  public prepare(): void {
    const sea = this._sea._openSea;
    sea.updateWeather();
    this.probe.level = sea.conditions.level;
    this.probe.openDepth = sea.conditions.depth;
    this.probe.prepare(this.coasts, sea.timeline, sea);
  }

  /** As `SurfaceProbe.locate`. */
  public locate(): void {
    const open = this._sea._probe;
    const isOnCoast = this._aim();
    if (isOnCoast && this._isCalmedOut()) this._restOpenSea();
    else open.locate();
    if (isOnCoast) this._addSurf();
  }

  /** As `SurfaceProbe.sample`. */
  public sample(result: WaterSample): void {
    const open = this._sea._probe;
    const isOnCoast = this._aim();
    open.sample(result);
    if (!isOnCoast) return;
    this._addSurf();
    result.height = open.height;
    this._sampler.addTo(result, open, this._sea._openSea.conditions);
  }

  /** Gathers the surf at the open probe's point, and scales the open sea for it. False off every coast. */
  private _aim(): boolean {
    const { probe } = this;
    const open = this._sea._probe;
    this.prepare();
    probe.x = open.x;
    probe.z = open.z;
    probe.gather();
    const { presence, values, chopBands } = probe;
    if (presence === 0) {
      this._openGains();
      return false;
    }
    const { bands, trains } = this._sea._openSea;
    const handed = values[Channel.openGain];
    let variance = handed * handed * trains.variance;
    for (let band = 0; band < BAND_COUNT; band++) {
      const gain = (open.bandGains[band] = handed + chopBands[band] * (values[Channel.chopGain] - handed));
      variance += gain * gain * bands[band].variance;
    }
    // Where nothing has been handed over, the open sea is left as it is.
    const room = (CHOP_PER_DEPTH + handed) * Math.max(probe.shape.meanDepth, 0);
    const limit = room * room < variance ? room / Math.sqrt(variance) : 1;
    for (let band = 0; band < BAND_COUNT; band++) open.bandGains[band] = Math.sqrt(1 - presence + presence * (limit * open.bandGains[band]) ** 2);
    open.trainGain = Math.sqrt(1 - presence + presence * (limit * handed) ** 2);
    return true;
  }

  /** True where none of the open sea is left, which saves building its tiles. */
  private _isCalmedOut(): boolean {
    const { bandGains, trainGain } = this._sea._probe;
    const { bands, trains } = this._sea._openSea;
    for (let band = 0; band < BAND_COUNT; band++) if (bandGains[band] * bands[band].variance > 0) return false;
    return trainGain * trains.variance === 0;
  }

  private _restOpenSea(): void {
    const open = this._sea._probe;
    open.height = this.probe.level;
    open.restOffsetX = open.restOffsetZ = 0;
    for (let band = 0; band < BAND_COUNT; band++) open.bandHeights[band] = 0;
  }

  private _openGains(): void {
    const open = this._sea._probe;
    for (let band = 0; band < BAND_COUNT; band++) open.bandGains[band] = 1;
    open.trainGain = 1;
  }

  private _addSurf(): void {
    const { probe } = this;
    const { shape } = probe;
    const open = this._sea._probe;
    probe.findAge();
    // The surf is carried sideways by the open sea's waves, as the drawn mesh is.
    const age = shape.age - probe.cyclesX * open.restOffsetX - probe.cyclesZ * open.restOffsetZ;
    shape.age = age - Math.floor(age);
    shape.trace();
    open.height = probe.ground + Math.max(shape.waterDepth + (open.height - probe.level), 0);
  }
}
