import { isInBox, type XZ } from "../boxGrid.js";
import type { DryGround } from "../dry/dryGround.js";
import { DryGroundLayer, DrySpaceLayer } from "../dry/dryLayers.js";
import type { DrySpace } from "../dry/drySpace.js";
import type { ModelLayer } from "../layers/modelLayer.js";
import { LAYER_READERS, type SavedLayer } from "../layers/savedLayer.js";
import type { WaterColumn } from "../layers/waterColumn.js";
import type { XYZ } from "../math.js";
import type { SeaModel } from "../seaModel.js";
import type { RayLike } from "../surface/rayCast.js";
import { castThroughSlabs } from "./castThroughSlabs.js";
import type { Station } from "./centreline.js";
import { INLAND_KIND, readInland, writeInland } from "./inlandSnapshot.js";
import { WaterSite, type InlandWater } from "./inlandWater.js";
import { MOST_STEP } from "./joinRiver.js";
import type { Lake, Mouth } from "./lake.js";
import { LakeLayer } from "./lakeLayer.js";
import { LocalLayer } from "./localLayer.js";
import type { LocalPatch } from "./localPatch.js";
import { RiverLayer } from "./riverLayer.js";
import { SteadyFlow } from "./steadyFlow.js";
import type { Stream } from "./stream.js";

export interface InlandParts {
  lakes: Lake;
  streams: Stream;
  patches: LocalPatch;
  spaces: DrySpace;
  grounds: DryGround;
}

export type InlandKind = keyof InlandParts;
export type InlandLists = { [Kind in InlandKind]: readonly InlandParts[Kind][] };

/** The most of each that a sea takes, and what a game calls them. */
export const INLAND_LIMITS: Readonly<Record<InlandKind, readonly [number, string]>> = {
  lakes: [4096, "water bodies"],
  streams: [512, "rivers"],
  patches: [1024, "patches of local water"],
  spaces: [1024, "dry volumes"],
  grounds: [64, "dry lands"],
};

/** A hull meets the edge of its water as a bank of this slope, that ends so many metres over the level. */
const BANK_SLOPE = 50;
const BANK_HEIGHT = 0.3;

/** Lets `SeaModel.Parse` restore lakes, rivers, local water and dry places. */
export function registerInland(): void {
  LAYER_READERS.set(INLAND_KIND, (sea, data, path) => {
    for (const [kind, parts] of Object.entries(readInland(data, path))) {
      for (const part of parts) Inland.Replace(sea, kind as InlandKind, null, part);
    }
  });
}

/** The lakes, rivers, local water and dry places of one sea. */
export class Inland implements SavedLayer {
  public readonly _kind = INLAND_KIND;
  /** Oldest first. Each list is replaced, not edited. */
  public readonly parts: InlandLists = { lakes: [], streams: [], patches: [], spaces: [], grounds: [] };
  private _waters: readonly InlandWater[] = [];
  private _flow: SteadyFlow | null = null;
  private readonly _layers: Partial<Record<InlandKind, ModelLayer>> = {};
  private readonly _stale = new Set<InlandKind>();
  private readonly _site = new WaterSite();
  private readonly _findLocal = (): LocalLayer | undefined => this._layers.patches as LocalLayer | undefined;

  private constructor(private readonly _sea: SeaModel) {
    registerInland();
    _sea._savedLayers.push(this);
    _sea._inland = this;
  }

  /** Puts one part in the place of another. Either may be null. */
  public static Replace<Kind extends InlandKind>(
    sea: SeaModel,
    kind: Kind,
    old: InlandParts[Kind] | null,
    part: InlandParts[Kind] | null,
  ): void {
    const inland = sea._inland ?? new Inland(sea);
    const list: readonly InlandParts[Kind][] = inland.parts[kind];
    const [most, noun] = INLAND_LIMITS[kind];
    if (!old && list.length >= most) throw new RangeError(`babylon-ocean: a sea takes at most ${most} ${noun}.`);
    const parts = old ? list.map((other) => (other === old ? part : other)) : [...list, part];
    Object.assign(inland.parts, { [kind]: parts.filter((other) => other !== null) });
    inland._stale.add(kind);
    sea._surface.onNextQuery = () => inland.update();
    if (Object.values(inland.parts).every(({ length }) => length === 0)) inland._dispose();
  }

  /** Lakes, and then rivers from the largest: each may be drawn over those before it. A new list after each change. */
  public get waters(): readonly InlandWater[] {
    this.update();
    return this._waters;
  }

  public get flow(): SteadyFlow {
    this.update();
    return (this._flow ??= new SteadyFlow(this._sea._openSea, this._waters, this.parts.lakes.length, this._findLocal));
  }

  /** Changes are taken in together, before the next query. */
  public update(): void {
    const { _stale: stale, _sea: sea } = this;
    if (stale.size === 0) return;
    const { lakes, patches, spaces, grounds } = this.parts;
    const streams = [...this.parts.streams].sort((a, b) => b.shape.discharge - a.shape.discharge);
    if (stale.has("lakes")) stale.add("streams");
    if (stale.has("streams")) this._join(lakes, streams);
    const makers: Record<InlandKind, () => ModelLayer> = {
      lakes: () => new LakeLayer(lakes, sea._openSea),
      streams: () => new RiverLayer(streams, sea._openSea),
      patches: () => new LocalLayer(patches),
      spaces: () => new DrySpaceLayer(spaces, sea),
      grounds: () => new DryGroundLayer(grounds),
    };
    for (const kind of stale) {
      if (this._layers[kind]) sea._surface.remove(this._layers[kind]);
      this._layers[kind] = this.parts[kind].length > 0 ? makers[kind]() : undefined;
      if (this._layers[kind]) sea._surface.add(this._layers[kind]);
    }
    if (stale.has("streams")) this._flow = null;
    stale.clear();
  }

  /** Has each dry volume catch up with its mesh. */
  public refresh(): void {
    const { spaces } = this.parts;
    for (let index = 0; index < spaces.length; index++) spaces[index].refresh?.();
  }

  public spaceAt(point: XYZ): DrySpace | null {
    this.update();
    return (this._layers.spaces as DrySpaceLayer | undefined)?.spaceAt(point) ?? null;
  }

  /** The ground for a hull that floats in `water`, at a place that no other water at that level covers. */
  public bankAt(water: InlandWater, { x, z }: XZ): number {
    const { _site: site } = this;
    site.x = x;
    site.z = z;
    water.read(site);
    if (site.edge === -Infinity) return water.highestLevel + BANK_HEIGHT;
    return Math.max(site.bed, Math.min(site.bed - BANK_SLOPE * site.bank, site.level + BANK_HEIGHT));
  }

  /** Puts the nearest place where a ray meets a lake or a river in `result`, if that is nearer than `range`. Returns how far it is. */
  public cast(ray: RayLike, column: WaterColumn, range: number, result: XYZ): number {
    const { reach } = this._sea._surface.findBounds();
    return castThroughSlabs(
      this.waters.flatMap(({ slabs }) => slabs),
      reach,
      column,
      ray,
      range,
      result,
    );
  }

  public _serialize(): unknown {
    this.refresh();
    return writeInland(this.parts);
  }

  private _join(lakes: readonly Lake[], streams: readonly Stream[]): void {
    const { _site: site } = this;
    const mouths = new Map<InlandWater, Mouth[]>(lakes.map((lake) => [lake, []]));
    const waters: InlandWater[] = [...lakes];
    for (const stream of streams) {
      const { box } = stream;
      const near = waters.filter(
        (water) => water.box.minX <= box.maxX && water.box.maxX >= box.minX && water.box.minZ <= box.maxZ && water.box.maxZ >= box.minZ,
      );
      const find = (station: Station): { water: InlandWater; level: number } | null => {
        const isMet = (water: InlandWater): boolean => {
          if (!isInBox(water.box, station)) return false;
          site.x = station.x;
          site.z = station.z;
          water.read(site);
          return site.edge > 0 && site.presence === 1 && site.bed < site.level && Math.abs(site.level - station.y) <= MOST_STEP;
        };
        const water = near.find(isMet);
        return water ? { water, level: site.level } : null;
      };
      for (const { water, ...mouth } of stream.join(find)) mouths.get(water)?.push(mouth);
      waters.push(stream);
    }
    for (const lake of lakes) {
      if (JSON.stringify(mouths.get(lake)) !== JSON.stringify(lake.mouths)) lake.revision++;
      lake.mouths = mouths.get(lake)!;
    }
    this._waters = waters;
    this._sea._surface.noSea.floor = waters.reduce((lowest, { lowestBed }) => Math.min(lowest, lowestBed), Infinity);
  }

  private _dispose(): void {
    const { _sea: sea } = this;
    this.update();
    sea._savedLayers.splice(sea._savedLayers.indexOf(this), 1);
    sea._inland = null;
  }
}
