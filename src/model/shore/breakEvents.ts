import { TWO_PI, type XYZ } from "../math.js";
import type { SeaModel } from "../seaModel.js";
import type { Bed } from "./bed/bed.js";
import { BreakerSites, setProbeTime, SITE_SPACING, type Area, type SiteTile } from "./breakerSites.js";
import { shoreOf } from "./shoreOf.js";
import { SurfProbe } from "./surfProbe.js";
import { Channel } from "./solver/channels.js";
import { PLUNGING_FROM, SURGING_FROM } from "./waveShape.js";

/** A few metres of a crest, as it starts to break. */
export interface BreakingWave {
  position: XYZ;
  /** Of the crest. */
  velocity: XYZ;
  /** Crest to trough. */
  height: number;
  /** Still-water depth. */
  depth: number;
  type: "spilling" | "plunging" | "surging";
  /** The sea time at which it starts. */
  time: number;
}

/** The search runs on a fixed grid of times, so that the frame rate cannot change what it finds. */
const TICK = 0.5;
const SHORT_WAVE_TICK = 0.125;
/** A crest starts to break within this long of passing the site that finds it. */
const MAX_OFFSET = 1;
/** A longer step, as after a hidden tab, raises the events of its last part alone. */
const MAX_CATCH_UP = 30;
/** The area can move this far before the search starts afresh. */
const AREA_SLACK = 16;
/** Lower waves than this share of the rms amplitude are ripples at the water's edge. */
const LEAST_HEIGHT = 0.3;
const HALVINGS = 8;

/** Finds where and when crests start to break. The search runs a little ahead of the clock. */
export class BreakEvents {
  private readonly _sites: BreakerSites;
  private readonly _probe = new SurfProbe();
  private readonly _clock = { time: 0.5 };
  private readonly _searched: Area = { x: NaN, z: NaN, radius: NaN };
  /** Latest first. */
  private _queue: { wave: BreakingWave; bed: Bed }[] = [];
  private _until = NaN;
  private _tick = TICK;
  private _nextTick = 0;

  public constructor(private readonly _sea: SeaModel) {
    this._sites = new BreakerSites(_sea);
  }

  /** Calls `raise`, in order of time, for each crest in the area that started to break in the sea's last `seconds`. */
  public advance(seconds: number, area: Area, raise: (wave: BreakingWave, bed: Bed) => void): void {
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

  private _searchTile({ points, notes }: SiteTile, hasLastAges: boolean): void {
    const { _probe: probe } = this;
    for (let site = 0; site < notes.length; site++) {
      probe.x = points[2 * site];
      probe.z = points[2 * site + 1];
      probe.lag = 0;
      probe.gather();
      probe.findAge();
      const { age } = probe.shape;
      const before = notes[site];
      notes[site] = age;
      if (hasLastAges && age < before - 0.5) this._followCrest((this._tick * age) / (age + 1 - before));
    }
  }

  /** A crest passed the probe's site `ago` seconds back. Looks for the start of its breaking along the lattice's line there. */
  private _followCrest(ago: number): void {
    const { _probe: probe } = this;
    const { x, z, cyclesX, cyclesZ, shape } = probe;
    const frequency = shape.omega / TWO_PI;
    const isAlongX = Math.abs(cyclesX) > Math.abs(cyclesZ);
    const cycles = isAlongX ? cyclesX : cyclesZ;
    let unbroken = -SITE_SPACING / 2;
    let broken = SITE_SPACING / 2;
    // It looks at both ends, halves the gap, and stops on the broken side. A closure for one look would box its numbers.
    for (let look = 0; look <= HALVINGS + 2; look++) {
      const ahead = look === 0 ? unbroken : look === 1 || look === HALVINGS + 2 ? broken : (unbroken + broken) / 2;
      probe.x = x + (isAlongX ? ahead * Math.sign(cycles) : 0);
      probe.z = z + (isAlongX ? 0 : ahead * Math.sign(cycles));
      probe.lag = ago - Math.min(Math.max((ahead * Math.abs(cycles)) / frequency, -MAX_OFFSET), MAX_OFFSET);
      probe.gather();
      const isUnbroken = shape.stage < 0;
      if (look < 2 && isUnbroken !== (look === 0)) return;
      if (isUnbroken) unbroken = ahead;
      else broken = ahead;
    }
    const time = this._clock.time - probe.lag;
    const depth = probe.level - probe.ground;
    if (time <= this._until || depth <= 0 || probe.bed!.fall > 0 || shape.height < LEAST_HEIGHT * probe.values[Channel.amplitude]) return;
    shape.age = 0;
    shape.trace();
    const slowness = (probe.cyclesX ** 2 + probe.cyclesZ ** 2) / frequency;
    const wave: BreakingWave = {
      position: { x: probe.x, y: probe.ground + shape.waterDepth, z: probe.z },
      velocity: { x: probe.cyclesX / slowness, y: 0, z: probe.cyclesZ / slowness },
      height: shape.height,
      depth,
      type: shape.iribarren < PLUNGING_FROM ? "spilling" : shape.iribarren < SURGING_FROM ? "plunging" : "surging",
      time,
    };
    this._queue.push({ wave, bed: probe.bed! });
  }
}
