import type { SeaModel } from "../seaModel.js";
import type { Weather } from "../surface/weather.js";
import type { WeatherTimeline } from "../surface/weatherTimeline.js";
import type { CoastState } from "./liveSurf.js";
import { shoreOf } from "./shoreOf.js";
import { SurfProbe } from "./surfProbe.js";

/** Breakers and impacts are looked for on a lattice that is fixed in the world, so that what is found does not depend on who looks. */
export const SITE_SPACING = 4;
const TILE_SITES = 16;
const TILE_SIZE = SITE_SPACING * TILE_SITES;
const MAX_TILES = 8192;
/** In metres. No coast reaches so far, and much further out, counting tiles would never end. */
const MAX_RANGE = 1e10;

export interface Area {
  x: number;
  z: number;
  radius: number;
}

export interface SiteTile {
  /** x0, z0, x1, z1, ... */
  readonly points: Float64Array;
  readonly headings: Float64Array;
  /** For the searcher's own use: a number for each point, and a mark of how recent they are. */
  readonly notes: Float64Array;
  stamp: number;
}

const NONE = /* @__PURE__ */ new Float64Array(0);
const NO_SITES: SiteTile = { points: NONE, headings: NONE, notes: NONE, stamp: NaN };

/** Sets a probe of one's own to any time, without disturbing the sea. */
export function setProbeTime(probe: SurfProbe, sea: SeaModel, clock: { time: number }): void {
  const { timeline } = sea._openSea;
  const progress = timeline.progressAt(clock.time);
  probe.level = 0;
  for (let index = 0; index < timeline.weathers.length; index++) {
    probe.level += timeline.weightOf(index, progress) * (timeline.weathers[index].options.level ?? 0);
  }
  probe.prepare(shoreOf(sea)!.coasts, timeline, clock);
}

function isAlikeSea(a: Weather, b: Weather): boolean {
  return Math.abs((a.options.level ?? 0) - (b.options.level ?? 0)) < 0.2 && Math.abs(a.variance - b.variance) <= 0.4 * a.variance;
}

/** Some of the lattice's sites, found tile by tile as they are asked for. */
export abstract class SurfSites {
  /** The first `count` are those of the last `select`. */
  public readonly tiles: SiteTile[] = [];
  public count = 0;
  private readonly _known = new Map<number, SiteTile>();
  protected readonly _probe = new SurfProbe();
  private _states: CoastState[] = [];
  private _timeline: WeatherTimeline | null = null;
  /** What `_isSite` has to say of the site that it has found. */
  protected _heading = 0;

  public constructor(private readonly _sea: SeaModel) {}

  /** Forgets the sites if a coast or the weather has changed, and says whether it did. */
  public refresh(): boolean {
    const { coasts } = shoreOf(this._sea)!;
    const { timeline } = this._sea._openSea;
    // Sites have room for a little change, so a slider does not have them found again each frame.
    const isAlike = this._timeline === timeline || (!!this._timeline && isAlikeSea(this._timeline.target, timeline.target));
    let isSame = isAlike && coasts.length === this._states.length;
    for (let index = 0; isSame && index < coasts.length; index++) isSame = coasts[index]._state === this._states[index];
    if (isSame) return false;
    this._timeline = timeline;
    this._states = coasts.map((coast) => coast._state);
    this._known.clear();
    return true;
  }

  /** Lists the tiles that touch an area and have any sites. */
  public select({ x, z, radius }: Area): void {
    if (this._known.size > MAX_TILES) this._known.clear();
    this.count = 0;
    if (!(Math.abs(x) + Math.abs(z) < MAX_RANGE)) return;
    for (let row = Math.floor((z - radius) / TILE_SIZE); row * TILE_SIZE <= z + radius; row++) {
      for (let column = Math.floor((x - radius) / TILE_SIZE); column * TILE_SIZE <= x + radius; column++) {
        if (((column + 0.5) * TILE_SIZE - x) ** 2 + ((row + 0.5) * TILE_SIZE - z) ** 2 > (radius + 0.71 * TILE_SIZE) ** 2) continue;
        const key = column + row * 2 ** 23;
        let tile = this._known.get(key);
        if (!tile) this._known.set(key, (tile = this._survey(column, row)));
        if (tile !== NO_SITES) this.tiles[this.count++] = tile;
      }
    }
  }

  /** The probe is at a point of the lattice, and may be moved to a better one near it. */
  protected abstract _isSite(): boolean;

  /** A site counts if it would at any part of the weather's transition. */
  private _survey(column: number, row: number): SiteTile {
    const { _probe: probe } = this;
    const { timeline, time } = this._sea._openSea;
    const { start, duration } = timeline;
    const isChanging = timeline.sources.length > 0 && time < start + duration;
    const times = isChanging ? [0, 0.35, 0.5, 0.65, 1].map((share) => start + share * duration) : [time];
    const found = new Map<number, number[]>();
    for (const moment of times) {
      setProbeTime(probe, this._sea, { time: moment });
      for (let site = 0; site < TILE_SITES * TILE_SITES; site++) {
        probe.x = column * TILE_SIZE + SITE_SPACING * (site % TILE_SITES);
        probe.z = row * TILE_SIZE + SITE_SPACING * Math.floor(site / TILE_SITES);
        if (!found.has(site) && this._isSite()) found.set(site, [probe.x, probe.z, this._heading]);
      }
    }
    if (found.size === 0) return NO_SITES;
    const sites = [...found.values()];
    const points = Float64Array.from(sites.flatMap(([x, z]) => [x, z]));
    return { points, headings: Float64Array.from(sites, (site) => site[2]), notes: new Float64Array(found.size), stamp: NaN };
  }
}
