import { LayerOrder } from "../layers/layerOrder.js";
import type { ModelLayer, SurfaceBounds } from "../layers/modelLayer.js";
import type { SeaModel } from "../seaModel.js";
import { CASCADE_COUNT } from "../surface/lattice.js";
import type { SurfacePoint } from "../surface/surfacePoint.js";
import type { WeatherTimeline } from "../surface/weatherTimeline.js";
import type { WaterSample } from "../waterSample.js";
import { planHandover } from "./carriers.js";
import type { Coast } from "./coast.js";
import { shoreOf } from "./shoreOf.js";
import { LEAD, LEAST_FADE, MEMORY, scheduleSurf, stageAt, stagesOf } from "./scheduleSurf.js";
import { SurfProbe } from "./surfProbe.js";
import { SurfSampler } from "./surfSampler.js";
import { SurfSolutions } from "./surfSolutions.js";
import { Channel } from "./solver/channels.js";

/** Chop is held to this share of the mean depth, in standard deviations, so that it dies out at the water's edge. */
export const CHOP_PER_DEPTH = 0.12;
/** Surf reaches this much further from the still level than the open sea's waves do. */
const SHOALING_REACH = 3;
/** Weather that keeps changing has at most this many nodes solved in a second, for each carrier. */
const NODES_PER_SECOND = 30_000;
const SLOWEST_PACE = 30;

/** All the coasts of a sea, as one layer: it scales the open sea's waves, and adds the surf and the ground. */
export class Shore implements ModelLayer {
  public readonly order = LayerOrder.shore;
  /** Coarsest first, and otherwise oldest first. A grid's surf takes the place of those before it. */
  public readonly coasts: Coast[] = [];
  public readonly solutions = new SurfSolutions();
  public readonly probe = new SurfProbe();
  private readonly _sampler = new SurfSampler(this.probe);
  /** What the coasts show holds for this timeline and revision of the solutions, between these times. */
  private _timeline: WeatherTimeline | null = null;
  private _revision = -1;
  private _holdsFrom = 0.5;
  private _holdsUntil = 0.5;
  /** A timeline that somebody waits for, so that all its stages are solved at once. */
  private _awaited: WeatherTimeline | null = null;

  private constructor(private readonly _sea: SeaModel) {
    _sea._surface.add(this);
  }

  public static On(sea: SeaModel): Shore {
    return shoreOf(sea) ?? new Shore(sea);
  }

  public add(coast: Coast): void {
    this.coasts.push(coast);
    this.followBeds();
  }

  public remove(coast: Coast): void {
    this.coasts.splice(this.coasts.indexOf(coast), 1);
    this.followBeds();
    if (this.coasts.length === 0) this._sea._surface.remove(this);
  }

  public followBeds(): void {
    const ages = this._sea._savedLayers;
    this.coasts.sort((a, b) => Math.sign(b._bed.coarseness - a._bed.coarseness) || ages.indexOf(a) - ages.indexOf(b));
    this.solutions.setCoasts(this.coasts);
    this.followWeather();
  }

  /** Adds the surf's own stages to the timeline that a call of `setSea` has made. */
  public schedule(next: WeatherTimeline): WeatherTimeline {
    const { timeline, time } = this._sea._openSea;
    const nodes = this.coasts.reduce((sum, { _bed: { along, across } }) => sum + along.count * across.count, 0);
    const pace = (nodes * planHandover(next.target).carriers.length) / NODES_PER_SECOND;
    return next.withSurf(scheduleSurf(timeline, next, time, Math.min(Math.max(pace, LEAST_FADE), SLOWEST_PACE)));
  }

  /** Sets the workers going. Without them nothing is solved until it is shown. */
  public followWeather(): void {
    const { timeline, time } = this._sea._openSea;
    const now = stageAt(timeline, time);
    const stages = stagesOf(timeline);
    // While calls keep coming, the last stage is replaced before it starts.
    const isFinal = timeline === this._awaited || time >= timeline.start + LEAD / 3;
    const coming = stages.filter(({ start }, index) => start > time && (isFinal || index < stages.length - 1));
    const past = stages.filter(({ start, duration }) => start <= time && time < start + duration + MEMORY);
    this.solutions.want([now, ...coming, ...past].flatMap(({ from, to }) => [...from.map(({ weather }) => weather), to]));
  }

  /** Brings what each coast shows up to the sea's time. */
  public show(): void {
    const sea = this._sea._openSea;
    const { solutions } = this;
    const isSame = this._timeline === sea.timeline && this._revision === solutions.revision;
    if (!isSame || sea.time < this._holdsFrom || sea.time >= this._holdsUntil) this._showAfresh();
  }

  /** Resolves when every stage is solved, and shows just what is due. */
  public async whenReadyAsync(): Promise<void> {
    while (this._awaited !== this._sea._openSea.timeline || this.solutions.isSolving) {
      this._awaited = this._sea._openSea.timeline;
      this.followWeather();
      if (this.solutions.isSolving) await this.solutions.whenSolvedAsync();
    }
    for (const coast of this.coasts) coast._shown.snap();
    this._showAfresh();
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
    probe.presence = 0;
    if (point.water) return;
    this.prepare();
    probe.x = point.x;
    probe.z = point.z;
    probe.gather();
    const { presence, values, chopCascades } = probe;
    if (presence === 0 || point.isSeaGone) return;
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
    if (point.isSeaGone) return void (point.height = point.level = point.ground = probe.ground);
    probe.findAge();
    // The surf is carried sideways by the open sea's waves, as the drawn mesh is.
    const age = shape.age - probe.cyclesX * point.restOffsetX - probe.cyclesZ * point.restOffsetZ;
    shape.age = age - Math.floor(age);
    shape.trace();
    point.ground = probe.ground;
    point.surfHeight = 2 * Math.SQRT2 * probe.values[Channel.amplitude];
    point.meanDepth = point.wakeDepth = shape.meanDepth;
    point.waterDepth = Math.max(shape.waterDepth + (point.height - probe.level), 0);
    point.height = point.ground + point.waterDepth;
  }

  public applyToSample(point: SurfacePoint, result: WaterSample): void {
    const { probe } = this;
    if (probe.presence === 0) return;
    this.applyToHeight(point);
    result.height = point.height;
    if (point.isSeaGone) return;
    this._sampler.addTo(result, point, this._sea._openSea.conditions);
    // The sampler has moved the probe to the water's rest position.
    if (probe.presence === 0) point.wakeDepth = Infinity;
    else point.wakeDepth = probe.shape.meanDepth;
  }

  private _showAfresh(): void {
    const { timeline, time } = this._sea._openSea;
    const { solutions } = this;
    const stage = stageAt(timeline, time);
    this._timeline = timeline;
    this.followWeather();
    for (const coast of this.coasts) coast._shown.update(coast._bed, stage, time, (weather) => solutions.find(coast, weather));
    const turns = [
      timeline.start + LEAD / 3,
      ...stagesOf(timeline).flatMap(({ start, duration }) => [start - MEMORY, start, start + duration, start + duration + MEMORY]),
      ...this.coasts.flatMap(({ _shown: { state } }) => [state.catchUpStart, state.catchUpStart + LEAST_FADE]),
    ];
    this._holdsFrom = Math.max(...turns.filter((turn) => turn <= time));
    this._holdsUntil = Math.min(...turns.filter((turn) => turn > time));
    this._revision = solutions.revision;
  }
}
