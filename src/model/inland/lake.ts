import type { Box, XZ } from "../boxGrid.js";
import { smoothstep } from "../math.js";
import { numberOption, required, type OptionSchema } from "../options/optionSchema.js";
import { invalidValue, orNull } from "../options/readOptions.js";
import { FetchField } from "./fetchField.js";
import { fillBasin } from "./fillBasin.js";
import { groundOption, type GroundGrid } from "./groundGrid.js";
import type { InlandWater, Slab, WaterSite } from "./inlandWater.js";
import { Outline, readPlace, readRing } from "./outline.js";

export interface LakeShape {
  level: number;
  depth: number;
  density: number;
  outline?: readonly XZ[] | null;
  islands?: readonly (readonly XZ[])[];
  bed?: GroundGrid | null;
  from?: XZ | null;
}

/** Where a river meets a lake. */
export interface Mouth extends XZ {
  /** Into the lake, in m³/s. It is negative at an outlet. */
  discharge: number;
  width: number;
}

const MAX_ISLANDS = 1000;
/** Waves may run up a shore to this height over the level, in metres. */
const LAP = 0.3;
/** Turns that height into about a distance. */
const RUN_PER_RISE = 4;
/** The bed is kept for so many cells beyond the water. */
const BED_MARGIN = 12;
/** In widths of a river: a lake's waves die away between these distances from its mouth. */
const MOUTH_SHELTER = [1.5, 5];

export const DENSITY_OPTION = /* @__PURE__ */ numberOption(100, 20_000, "kg/m³", "Things float higher in denser water. Default 1000.");

function readIslands(value: unknown, path: string): unknown {
  if (!Array.isArray(value) || value.length > MAX_ISLANDS) throw invalidValue(path, `a list of at most ${MAX_ISLANDS} outlines`, value);
  return Object.freeze(Array.from(value, (ring, index) => readRing(ring, `${path}[${index}]`)));
}

export const LAKE_SHAPE: OptionSchema = {
  level: required(numberOption(-1e5, 1e5, "m", "World Y of the still surface. With `mesh`, its top by default.")),
  depth: numberOption(0.01, 12_000, "m", "Down to a flat bed, where there is no `terrain` or `bed`. Default 5, or the height of `mesh`."),
  outline: orNull({ kind: "custom", takes: "a list of points { x, z }", description: "The shore, in either winding.", read: readRing }),
  islands: { kind: "custom", takes: "a list of lists of points { x, z }", description: "Land inside `outline`.", read: readIslands },
  bed: groundOption("Heights of the ground, in place of `terrain`.", true),
  from: orNull({ kind: "custom", takes: "a point { x, z }", description: "Where `terrain` or `bed` is filled from.", read: readPlace }),
  density: DENSITY_OPTION,
};

/** Still water at one level, inside an outline or in a basin of the ground. */
export class Lake implements InlandWater {
  /** With no more of the bed than it needs. */
  public readonly shape: LakeShape;
  public readonly box: Box;
  public readonly outline: Outline | null;
  public readonly lowestBed: number;
  public readonly lowestLevel: number;
  public readonly highestLevel: number;
  public readonly density: number;
  public revision = 0;
  public look: object | null = null;
  public mouths: readonly Mouth[] = [];
  /** The bed, with the hollows that the water cannot reach filled in. */
  private readonly _heights: Float32Array | null = null;
  private readonly _meanDepth: number;
  private _fetch: FetchField | null = null;

  public constructor({ level, depth, density, outline, islands = [], bed, from }: LakeShape) {
    if (!outline && !bed) throw new RangeError('babylon-ocean: a water body takes an "outline", a "mesh" or a "terrain".');
    if (bed && !from) throw new RangeError('babylon-ocean: a water body on a terrain takes "from", a point in the basin to fill.');
    this.outline = outline ? new Outline(outline, islands) : null;
    this.lowestLevel = this.highestLevel = level;
    this.density = density;
    this.lowestBed = level - depth;
    this._meanDepth = depth;
    if (bed) bed = bed.crop(fillBasin(bed, from!, level, this.outline), BED_MARGIN);
    this.shape = { level, depth, density, outline, islands, bed, from };
    this.box = bed?.box ?? this.outline!.box;
    if (!bed) return;
    const isWet = fillBasin(bed, from!, level, this.outline);
    this._heights = bed.elevations.map((height, node) => (isWet[node] || height >= level ? height : level + 100 * LAP));
    const wet = bed.elevations.filter((_, node) => isWet[node]);
    this.lowestBed = wet.reduce((lowest, height) => Math.min(lowest, height));
    this._meanDepth = level - wet.reduce((sum, height) => sum + height, 0) / wet.length;
  }

  public get slabs(): Slab[] {
    return [{ box: this.box, low: this.lowestLevel, high: this.highestLevel }];
  }

  public get fetch(): FetchField {
    return (this._fetch ??= new FetchField(this));
  }

  public read(site: WaterSite): void {
    const { level, depth, bed } = this.shape;
    site.clear();
    site.level = level;
    site.bed = level - depth;
    site.edge = Infinity;
    this.outline?.measure(site);
    if (bed) {
      site.bed = bed.find(site) ? bed.blend(this._heights!) : level + 2 * LAP;
      site.edge = Math.min(site.edge, RUN_PER_RISE * (level + LAP - site.bed));
    }
    site.bank = site.edge;
    // Potential flow: each mouth is a source or a sink in a straight shore.
    for (let index = 0; index < this.mouths.length; index++) {
      const { x, z, discharge, width } = this.mouths[index];
      const square = (site.x - x) ** 2 + (site.z - z) ** 2;
      const rate = discharge / (Math.PI * this._meanDepth * (square + 0.25 * width * width));
      site.flowX += rate * (site.x - x);
      site.flowZ += rate * (site.z - z);
      site.openness *= smoothstep(MOUTH_SHELTER[0], MOUTH_SHELTER[1], Math.sqrt(square) / width);
    }
  }
}
