import { clamp, interpolate, smoothstep } from "../../math.js";
import type { CoastOptions, Sandbar } from "../coastOptions.js";
import { Axis } from "./axis.js";
import { Bed } from "./bed.js";

export const DEFAULT_LENGTH = 3000;
export const DEFAULT_SLOPE = 1 / 30;
/** A slope runs on this far above and below the origin. */
const SLOPE_RELIEF = 2000;
/** Waves are solved from this depth to this height, and most finely between the second pair. */
const DEEPEST = -300;
const HIGHEST = 40;
const FINE_DEEPEST = -8;
const FINE_HIGHEST = 3;
/** Seaward of a profile, the waves pass from the open sea's depth to its own over this distance. */
const APRON = 600;
const MAX_FINE_ROWS = 512;
const MAX_FINE_COLUMNS = 256;
/** Run over rise of a bar's seaward and landward sides. Its ends are half as steep. */
const BAR_RUN = 15;

interface RampedBar extends Required<Sandbar> {
  ramp: number;
}

function slopeProfile(slope: NonNullable<CoastOptions["slope"]>): [number[], number[]] {
  const zones = typeof slope === "number" ? [{ slope, width: 0 }] : slope;
  const distances = [-SLOPE_RELIEF / zones[0].slope, 0];
  const elevations = [SLOPE_RELIEF, 0];
  zones.forEach((zone, index) => {
    const width = index === zones.length - 1 ? SLOPE_RELIEF / zone.slope : zone.width;
    distances.push(distances.at(-1)! + width);
    elevations.push(elevations.at(-1)! - zone.slope * width);
  });
  return [distances, elevations];
}

/** A straight shore: one cross-section, with sandbars on it. */
export class BeachBed extends Bed {
  public readonly isBeach = true;
  public readonly endsAtOpenDepth: boolean;
  public readonly halfLength: number;
  public readonly halfWidth = Infinity;
  public readonly margin = 200;
  public readonly lowest: number;
  public readonly highest: number;
  public readonly along: Axis;
  public readonly across: Axis;
  /** The cross-section, by distance seaward. */
  private readonly _distances: Float64Array;
  private readonly _elevations: Float64Array;
  private readonly _bars: readonly RampedBar[];
  /** The distance at which the open sea's depth starts to take over. */
  private readonly _apronStart: number;

  public constructor({
    origin = { x: 0, z: 0 },
    direction = 0,
    length = DEFAULT_LENGTH,
    slope = DEFAULT_SLOPE,
    profile,
    sandbars = [],
  }: CoastOptions) {
    super(origin.x, origin.z, direction);
    const [distances, elevations] = profile
      ? [profile.map((point) => point.distance), profile.map((point) => point.elevation)]
      : slopeProfile(slope);
    this._distances = Float64Array.from(distances);
    this._elevations = Float64Array.from(elevations);
    this.endsAtOpenDepth = !profile;
    this.halfLength = length / 2;
    this.lowest = elevations.reduce((least, elevation) => Math.min(least, elevation));
    this.highest = elevations.reduce((most, elevation) => Math.max(most, elevation), 0);
    this._bars = sandbars.map((bar) => ({
      offset: 0,
      ...bar,
      ramp: Math.max(BAR_RUN * (-bar.depth - this.sectionAt(bar.distance)), bar.width / 4),
    }));

    // A profile may be drawn about any datum, so its heights count from the point nearest to Y = 0.
    const datum = clamp(
      0,
      this.lowest,
      elevations.reduce((most, elevation) => Math.max(most, elevation)),
    );
    const [nearest, furthest] = this._span(datum + FINE_HIGHEST, datum + FINE_DEEPEST);
    const [landward, seaward] = profile ? [distances[0], distances.at(-1)!] : this._span(HIGHEST, DEEPEST);
    const outer = this._bars.reduce((most, bar) => Math.max(most, bar.distance + bar.width / 2 + bar.ramp), furthest);
    const cells = clamp(Math.ceil((outer - nearest) / 1.5), 192, MAX_FINE_ROWS);
    this._apronStart = Math.max(seaward, outer);
    this.across = new Axis(-outer, (outer - nearest) / cells, cells, 0.04, this._apronStart + APRON - outer, nearest - landward + 500);
    this.along = this._alongAxis();
  }

  /** The ground at a distance seaward, bars left out. */
  public sectionAt(distance: number): number {
    return interpolate(this._distances, this._elevations, distance);
  }

  public insideAt(_u: number, v: number): number {
    return smoothstep(this._apronStart + APRON, this._apronStart, -v);
  }

  protected _read(): void {
    const { _distances: distances, _elevations: elevations, _bars: bars } = this;
    const distance = -this.v;
    let low = 0;
    let high = distances.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (distances[middle] <= distance) low = middle;
      else high = middle;
    }
    const held = Math.min(Math.max(distance, distances[low]), distances[high]);
    // Counting from the end nearer to the origin keeps a slope exact.
    const from = distances[high] <= 0 ? high : low;
    const base = elevations[from] + ((held - distances[from]) * (elevations[high] - elevations[low])) / (distances[high] - distances[low]);
    let rise = 0;
    for (let index = 0; index < bars.length; index++) {
      const bar = bars[index];
      const across = Math.max(Math.abs(distance - bar.distance) - bar.width / 2, 0) / bar.ramp;
      if (across >= 1) continue;
      const along = Math.max(Math.abs(this.u - bar.offset) - bar.length / 2, 0) / (2 * bar.ramp);
      const top = 1 - Math.sqrt(across * across + along * along);
      if (top > 0) rise = Math.max(rise, (-bar.depth - base) * top * top * (3 - 2 * top));
    }
    this.elevation = base + rise;
  }

  /** The least and greatest distance at which the section lies between two heights. */
  private _span(top: number, bottom: number): [number, number] {
    const { _distances: distances, _elevations: elevations } = this;
    let nearest = Infinity;
    let furthest = -Infinity;
    for (let i = 1; i < distances.length; i++) {
      const [before, after] = [elevations[i - 1], elevations[i]];
      if (Math.min(before, after) >= top || Math.max(before, after) <= bottom) continue;
      for (const [end, height] of [before, after].entries()) {
        const share = before === after ? end : (clamp(height, bottom, top) - before) / (after - before);
        const distance = distances[i - 1] + share * (distances[i] - distances[i - 1]);
        nearest = Math.min(nearest, distance);
        furthest = Math.max(furthest, distance);
      }
    }
    return [nearest, furthest];
  }

  /** Two columns do where the beach is the same all along. Otherwise they crowd round the ends of the bars. */
  private _alongAxis(): Axis {
    const reach = this.halfLength + this.margin;
    const ends = this._bars
      .flatMap(({ offset, length, ramp }) => [-1, 1].map((side) => ({ u: offset + (side * length) / 2, room: 2 * ramp + 60 })))
      .filter(({ u, room }) => Math.abs(u) < reach + room);
    if (ends.length === 0) return new Axis(-reach, 2 * reach, 1);
    const first = Math.min(...ends.map(({ u, room }) => u - room));
    const last = Math.max(...ends.map(({ u, room }) => u + room));
    const cells = Math.min(Math.ceil((last - first) / 5), MAX_FINE_COLUMNS);
    return new Axis(first, (last - first) / cells, cells, 0.15, first + reach, reach - last);
  }
}
