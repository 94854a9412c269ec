import { TWO_PI, type XYZ } from "../math.js";
import type { SeaModel } from "../seaModel.js";
import type { Bed } from "./bed/bed.js";
import { shoreOf } from "./shoreOf.js";
import { SurfProbe } from "./surfProbe.js";
import { setProbeTime, SITE_SPACING, type Area, type SiteTile, type SurfSites } from "./surfSites.js";

/** The search runs on a fixed grid of times, so that the frame rate cannot change what it finds. */
const TICK = 0.5;
const SHORT_WAVE_TICK = 0.125;
/** An event is within this long of its crest's passing the site that finds it. */
export const MAX_OFFSET = 1;
/** A longer step, as after a hidden tab, raises the events of its last part alone. */
const MAX_CATCH_UP = 30;
/** The area can move this far before the search starts afresh. */
const AREA_SLACK = 16;

/** Finds what happens as crests pass some sites. The search runs a little ahead of the clock. */
export abstract class CrestEvents<Event extends { position: XYZ; time: number }> {
  protected readonly _probe = new SurfProbe();
  protected readonly _clock = { time: 0.5 };
  private readonly _searched: Area = { x: NaN, z: NaN, radius: NaN };
  /** Latest first. */
  private _queue: { wave: Event; bed: Bed }[] = [];
  private _until = NaN;
  private _tick = TICK;
  private _nextTick = 0;

  public constructor(
    private readonly _sea: SeaModel,
    private readonly _sites: SurfSites,
  ) {}

  /** Calls `raise`, in order of time, for each event in the area in the sea's last `seconds`. */
  public advance(seconds: number, area: Area, raise: (wave: Event, bed: Bed) => void): void {
    if (!(seconds > 0) || !shoreOf(this._sea)) return;
    const now = this._sea.time;
    const { _searched: searched } = this;
    const hasMoved = !(Math.sqrt((area.x - searched.x) ** 2 + (area.z - searched.z) ** 2) + area.radius + SITE_SPACING <= searched.radius);
    const isInStep = Math.abs(now - seconds - this._until) < 1e-6 && seconds <= MAX_CATCH_UP;
    if (!isInStep) this._until = now - Math.min(seconds, MAX_CATCH_UP);
    if (this._sites.refresh() || hasMoved || !isInStep) this._restart(area);
    while (this._nextTick * this._tick <= now + MAX_OFFSET) this._search(this._nextTick++);

    this._until = now;
    while (this._queue.length > 0 && this._queue[this._queue.length - 1].wave.time <= now) {
      const { wave, bed } = this._queue.pop()!;
      if ((wave.position.x - area.x) ** 2 + (wave.position.z - area.z) ** 2 <= area.radius ** 2) raise(wave, bed);
    }
  }

  /** A crest passed the probe's site `ago` seconds before the clock's time. */
  protected abstract _followCrest(ago: number, heading: number): void;

  /** Queues an event on the probe's bed, unless its time is past. */
  protected _add(wave: Event): void {
    if (wave.time > this._until) this._queue.push({ wave, bed: this._probe.bed! });
  }

  private _restart({ x, z, radius }: Area): void {
    Object.assign(this._searched, { x, z, radius: radius + AREA_SLACK + SITE_SPACING });
    this._sites.select(this._searched);
    this._queue = [];
    const omegas = shoreOf(this._sea)!.coasts.flatMap(({ _state: { from, to } }) =>
      [from, to].map((solution) => solution?.trains[0]?.carrier.wave.omega ?? 0),
    );
    this._tick = Math.max(...omegas) > TWO_PI / 3 ? SHORT_WAVE_TICK : TICK;
    this._nextTick = Math.floor((this._until - MAX_OFFSET) / this._tick);
  }

  /** Queues the events of the crests that pass a site between this tick and the next. */
  private _search(tick: number): void {
    const queued = this._queue.length;
    for (let edge = tick; edge <= tick + 1; edge++) {
      this._clock.time = edge * this._tick;
      setProbeTime(this._probe, this._sea, this._clock);
      for (let index = 0; index < this._sites.count; index++) {
        const tile = this._sites.tiles[index];
        if (tile.stamp !== edge) this._searchTile(tile, edge > tick);
        tile.stamp = edge;
      }
    }
    if (this._queue.length > queued) {
      this._queue.sort(({ wave: a }, { wave: b }) => b.time - a.time || b.position.x - a.position.x || b.position.z - a.position.z);
    }
  }

  private _searchTile({ points, headings, notes }: SiteTile, hasLastAges: boolean): void {
    const { _probe: probe } = this;
    for (let site = 0; site < notes.length; site++) {
      probe.x = points[2 * site];
      probe.z = points[2 * site + 1];
      probe.lag = 0;
      probe.gather();
      // A bore's ragged front has no say in when its wave broke.
      probe.shape.bore = 0;
      probe.findAge();
      const { age } = probe.shape;
      const before = notes[site];
      notes[site] = age;
      if (hasLastAges && age < before - 0.5) this._followCrest((this._tick * age) / (age + 1 - before), headings[site]);
    }
  }
}
