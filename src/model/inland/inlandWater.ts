import type { Box } from "../boxGrid.js";

/** A place to ask a lake or a river about, and the answer. Its numbers are fields for the reason that `SurfacePoint` gives. */
export class WaterSite {
  public x = 0.5;
  public z = 0.5;
  /** About the metres to the water's edge, and negative outside it. The rest holds a little way beyond. */
  public edge = 0.5;
  /** Likewise to the nearest bank. The ends of a river are none. */
  public bank = 0.5;
  /** World Y of the still surface and of the bed. */
  public level = 0.5;
  public bed = 0.5;
  /** What standing waves add to the level. */
  public hump = 0.5;
  public flowX = 0.5;
  public flowZ = 0.5;
  /** Of a river's section, and 1 where that lies in other water. */
  public width = 0.5;
  public depth = 0.5;
  public afloat = 0.5;
  /** 0 to 1: white water. */
  public white = 0.5;
  /** 0 to 1: how far a river's surface, and its flow, take the place of those of the water that it joins. */
  public presence = 0.5;
  public flowShare = 0.5;
  /** 0 to 1: the share of the fall to the sea that a river has made. */
  public drawdown = 0.5;
  /** 0 to 1: what the mouths of rivers leave of a lake's waves. */
  public openness = 0.5;

  /** Makes it a place with no water. */
  public clear(): void {
    this.edge = this.bank = -Infinity;
    this.hump = this.flowX = this.flowZ = this.white = this.drawdown = 0;
    this.presence = this.flowShare = this.openness = 1;
  }
}

/** A part of a water, with the range of its still surface there. */
export interface Slab {
  readonly box: Box;
  readonly low: number;
  readonly high: number;
}

/** A lake or a river. Its shape never changes: a component replaces it with another. */
export interface InlandWater {
  readonly box: Box;
  /** They hold all of it, and are tight enough to cast rays through. */
  readonly slabs: readonly Slab[];
  /** World Y of its deepest bed, and of its lowest and highest still surface. */
  readonly lowestBed: number;
  readonly lowestLevel: number;
  readonly highestLevel: number;
  /** In kg/m³. */
  readonly density: number;
  /** Rises when a neighbour has changed its level or its flow. */
  readonly revision: number;
  /** How it is drawn, which the model does not read. */
  look: object | null;
  read(site: WaterSite): void;
}

/** In metres. A point that is further under a bed may be in other water, such as the sea under a pool on a pier. */
export const BED_THICKNESS = 1;
/** In kg/m³. */
export const FRESH_WATER_DENSITY = 1000;

/** Names a place in an error. */
export function placeName(...coordinates: number[]): string {
  return `(${coordinates.map((value) => Number(value.toFixed(2)) + 0).join(", ")})`;
}
