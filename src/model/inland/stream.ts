import { BoxGrid, boxRound, type Box } from "../boxGrid.js";
import { clamp, cosTurns, lerp, smoothstep } from "../math.js";
import { numberOption, required, type OptionSchema } from "../options/optionSchema.js";
import { invalidValue } from "../options/readOptions.js";
import { traceCentreline, type RiverPoint, type Station } from "./centreline.js";
import { placeName, type InlandWater, type Slab, type WaterSite } from "./inlandWater.js";
import { joinRiver, MOST_STEP, type Finder, type JoinedRiver, type JoinedStation } from "./joinRiver.js";
import { DENSITY_OPTION } from "./lake.js";
import { MAX_COORDINATE } from "./outline.js";
import { Rocks, type RiverRock } from "./rocks.js";

export interface StreamShape {
  path: readonly RiverPoint[];
  discharge: number;
  rocks: readonly RiverRock[];
  density: number;
}

const MAX_POINTS = 10_000;
/** In m/s. */
const TOP_SPEED = 40;
/** In widths from the middle: how far out the level is known, for the vertices of a coarse mesh. */
export const STREAM_REACH = 1.5;
/** Of the standing waves in full white water, in metres. */
const HUMP_HEIGHT = 0.1;

const SLAB_STATIONS = 6;

const coordinate = required(numberOption(-MAX_COORDINATE, MAX_COORDINATE, "m", "In the world."));

export const STREAM_SHAPE: OptionSchema = {
  path: {
    kind: "list",
    required: true,
    maxLength: MAX_POINTS,
    description: "From the source to the mouth.",
    fields: {
      x: coordinate,
      y: required(numberOption(-1e5, 1e5, "m", "Of the surface.")),
      z: coordinate,
      width: required(numberOption(0.1, 10_000, "m", "From bank to bank.")),
      depth: required(numberOption(0.01, 1000, "m", "In the middle.")),
    },
  },
  discharge: required(numberOption(0, 1e6, "m³/s", "What passes each section.")),
  rocks: {
    kind: "list",
    maxLength: MAX_POINTS,
    description: "What stands in the stream. The water runs round each, and is white behind it.",
    fields: { x: coordinate, z: coordinate, radius: required(numberOption(0.05, 100, "m", "At the surface.")) },
  },
  density: DENSITY_OPTION,
};

// Both take the share of the way from the middle to a bank.
const depthShare = (across: number): number => 1 - across ** 8;
/** Manning's law makes the speed go with depth to the power of 2/3. The banks drag on it too. */
const speedShare = (across: number): number => Math.max(depthShare(across), 0) ** (2 / 3) * (1 - 0.35 * across * across);

function meanOverSection(share: (across: number) => number): number {
  return Array.from({ length: 400 }, (_, step) => share((step + 0.5) / 400) / 400).reduce((sum, part) => sum + part);
}

const MEAN_DEPTH = 8 / 9;
/** The speed in the middle, over the section's mean. */
const PEAK_SPEED = MEAN_DEPTH / meanOverSection((across) => depthShare(across) * speedShare(across));

/** A river: a channel along a curve, with a steady flow. */
export class Stream implements InlandWater {
  public box!: Box;
  public slabs!: readonly Slab[];
  public stations!: readonly JoinedStation[];
  public lowestBed = 0;
  public lowestLevel = 0;
  public highestLevel = 0;
  public readonly density: number;
  public revision = 0;
  public look: object | null = null;
  public freeEnd: Station | null = null;
  public readonly leastWidth: number;
  private readonly _line: readonly Station[];
  private readonly _rocks: Rocks;
  private readonly _grid = new BoxGrid();
  private _joins = "";

  public constructor(public readonly shape: StreamShape) {
    const { path, discharge, rocks, density } = shape;
    if (path.length < 2) throw invalidValue("path", "a list of at least 2 points { x, y, z, width, depth }", path);
    path.forEach(({ x, y, z, width, depth }, index) => {
      if (discharge <= TOP_SPEED * width * depth) return;
      const speed = (discharge / (width * depth)).toFixed(0);
      throw new RangeError(`babylon-ocean: ${discharge} m³/s would run at ${speed} m/s through "path[${index}]", ${placeName(x, y, z)}.`);
    });
    this._line = traceCentreline(path);
    this._rocks = new Rocks(rocks);
    this.density = density;
    this.leastWidth = path.reduce((least, { width }) => Math.min(least, width), Infinity);
    this.join(() => null);
  }

  /** Fits it to the waters that `find` knows of. */
  public join<Water>(find: Finder<Water>): JoinedRiver<Water>["mouths"] {
    const { stations, mouths, freeEnd } = joinRiver(this._line, this.shape.discharge, MEAN_DEPTH, find);
    const joins = `${stations.length} ${stations.filter(({ afloat }) => afloat).map(({ way, y }) => [way, y])}`;
    if (joins === this._joins) return mouths;
    this._joins = joins;
    this.revision++;
    this.stations = stations;
    this.freeEnd = freeEnd;
    const boxes = stations
      .slice(1)
      .map((to, index) => boxRound([stations[index], to], STREAM_REACH * Math.max(stations[index].width, to.width)));
    const { minX, minZ, maxX, maxZ } = boxRound(stations);
    this.box = this._grid.build(
      boxes,
      clamp(Math.ceil(Math.max(maxX - minX, maxZ - minZ) / this.leastWidth), 1, Math.min(boxes.length, 256)),
    );
    this.slabs = Array.from({ length: Math.ceil(boxes.length / SLAB_STATIONS) }, (_, slab) => {
      const part = stations.slice(slab * SLAB_STATIONS, (slab + 1) * SLAB_STATIONS + 1);
      const box = boxRound(part, Math.max(...part.map(({ width }) => width)) / 2);
      return { box, low: Math.min(...part.map(({ y, drawdown }) => y - drawdown * MOST_STEP)), high: Math.max(...part.map(({ y }) => y)) };
    });
    this.highestLevel = Math.max(...this.slabs.map(({ high }) => high));
    this.lowestLevel = Math.min(...this.slabs.map(({ low }) => low));
    this.lowestBed = stations.reduce((least, { y, depth }) => Math.min(least, y - depth), Infinity);
    return mouths;
  }

  /** How far its end must fall to meet a sea at this level. It is 0 where that is out of reach. */
  public dropTo(seaLevel: number): number {
    const step = this.freeEnd ? this.freeEnd.y - seaLevel : 0;
    return step > 0 ? Math.min(step, Math.max(3 * (1.3 * MOST_STEP - step), 0)) : 0;
  }

  /** A place lies between two sections when it is downstream of one and upstream of the next, which leaves no gap at a bend. */
  public read(site: WaterSite): void {
    const { _grid: grid, stations } = this;
    const cell = grid.cellAt(site);
    site.clear();
    if (cell < 0) return;
    let best = -1;
    let bestShare = 0;
    for (let at = grid.starts[cell]; at < grid.starts[cell + 1]; at++) {
      const index = grid.entries[at];
      const from = stations[index];
      const to = stations[index + 1];
      const past = (site.x - from.x) * from.alongX + (site.z - from.z) * from.alongZ;
      const short = (to.x - site.x) * to.alongX + (to.z - site.z) * to.alongZ;
      if ((past < 0 && index > 0) || (short < 0 && index < stations.length - 2) || past + short <= 0) continue;
      const share = past / (past + short);
      const aside = Math.sqrt((site.x - lerp(from.x, to.x, share)) ** 2 + (site.z - lerp(from.z, to.z, share)) ** 2);
      const bank = 0.5 * lerp(from.width, to.width, clamp(share, 0, 1)) - aside;
      const edge = Math.min(bank, index === 0 ? past + 1e-6 : Infinity, index === stations.length - 2 ? short : Infinity);
      if (edge <= site.edge) continue;
      site.edge = edge;
      site.bank = bank;
      best = index;
      bestShare = clamp(share, 0, 1);
    }
    if (best >= 0) this._describe(site, stations[best], stations[best + 1], bestShare);
  }

  private _describe(site: WaterSite, from: JoinedStation, to: JoinedStation, share: number): void {
    const width = (site.width = lerp(from.width, to.width, share));
    const across = Math.min(1 - (2 * site.bank) / width, 1.1);
    const alongX = lerp(from.alongX, to.alongX, share);
    const alongZ = lerp(from.alongZ, to.alongZ, share);
    const aside = (site.x - lerp(from.x, to.x, share)) * alongZ - (site.z - lerp(from.z, to.z, share)) * alongX;
    const speed = PEAK_SPEED * lerp(from.speed, to.speed, share) * speedShare(across);
    // Streamlines close in as the banks do.
    const widening = (aside * (to.width - from.width)) / (width * (to.way - from.way + 1e-6));
    const afloat = (site.afloat = lerp(from.afloat, to.afloat, share));
    const lateralFade = 1 - afloat * smoothstep(0.4, 1, across);
    site.level = lerp(from.y, to.y, share);
    site.depth = lerp(from.depth, to.depth, share);
    site.bed = site.level - site.depth * depthShare(across);
    site.flowX = speed * (alongX + widening * alongZ);
    site.flowZ = speed * (alongZ - widening * alongX);
    site.presence = lerp(from.presence, to.presence, share) * lateralFade;
    site.flowShare = lerp(from.flowShare, to.flowShare, share) * lateralFade;
    site.drawdown = lerp(from.drawdown, to.drawdown, share);

    // A rough bed raises standing waves, and the water is whitest just below each. The pattern is by eye.
    const white = lerp(from.white, to.white, share);
    const way = lerp(from.way, to.way, share);
    const turns = way / 4.3 + 0.45 * cosTurns(aside / 6.1 + way / 17) + 0.2 * cosTurns(aside / 2.9 - way / 7.7);
    const patch = 0.5 + 0.5 * cosTurns(aside / 4.7 + way / 23 + 0.4 * cosTurns(way / 11.3));
    site.hump = HUMP_HEIGHT * Math.sqrt(white) * patch * cosTurns(turns) * Math.max(depthShare(across), 0);
    site.white = Math.min(white * (0.5 + 0.3 * patch + 0.35 * patch * cosTurns(turns - 0.2)) * (1 - 0.5 * across ** 4), 1);
    this._rocks.disturb(site);
  }
}
