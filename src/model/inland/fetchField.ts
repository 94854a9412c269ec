import type { XZ } from "../boxGrid.js";
import { clamp, TWO_PI } from "../math.js";
import { WaterSite, type InlandWater } from "./inlandWater.js";

/** Nodes along each side of the lake's box. */
export const FETCH_NODES = 48;
/** The fetch is traced for so many directions of the wind, and blended between two. */
const DIRECTIONS = 90;
const MOST_MASK_CELLS = 192;
/** In nodes: how far inland a node takes the fetch of the water upwind of it, so that waves run right up to a lee shore. */
const SHORE_REACH = 1.5;

/** The stretch of water upwind of each place on a lake. */
export class FetchField {
  /** Row by row, for the direction last given to `turn`. */
  public readonly values = new Float32Array(FETCH_NODES * FETCH_NODES);
  public readonly maskCells: number;
  /** 1 for each cell of the box that is water. */
  public readonly mask: Uint8Array;
  private _direction = NaN;
  private _traced = new Map<number, Float32Array>();

  public constructor(private readonly _lake: InlandWater) {
    const { minX, minZ, maxX, maxZ } = _lake.box;
    const cells = (this.maskCells = clamp(Math.ceil(8 * Math.max(maxX - minX, maxZ - minZ)), 16, MOST_MASK_CELLS));
    const site = new WaterSite();
    this.mask = new Uint8Array(cells * cells).map((_, at) => {
      site.x = minX + (((at % cells) + 0.5) * (maxX - minX)) / cells;
      site.z = minZ + ((Math.floor(at / cells) + 0.5) * (maxZ - minZ)) / cells;
      _lake.read(site);
      return Number(site.edge > 0 && site.bed < site.level);
    });
  }

  public turn(windDirection: number): void {
    if (windDirection === this._direction) return;
    this._direction = windDirection;
    const steps = (windDirection / TWO_PI) * DIRECTIONS;
    const first = Math.floor(steps);
    this._traced = new Map([first, first + 1].map((step) => [step, this._traced.get(step) ?? this._trace((TWO_PI * step) / DIRECTIONS)]));
    const [before, after] = this._traced.values();
    for (let at = 0; at < before.length; at++) this.values[at] = before[at] + (after[at] - before[at]) * (steps - first);
  }

  public at(point: XZ): number {
    const { minX, minZ, maxX, maxZ } = this._lake.box;
    const { values } = this;
    const u = clamp((point.x - minX) / (maxX - minX), 0, 0.99999) * (FETCH_NODES - 1);
    const v = clamp((point.z - minZ) / (maxZ - minZ), 0, 0.99999) * (FETCH_NODES - 1);
    const at = (v | 0) * FETCH_NODES + (u | 0);
    const near = values[at] + (values[at + 1] - values[at]) * (u % 1);
    return near + (values[at + FETCH_NODES] + (values[at + FETCH_NODES + 1] - values[at + FETCH_NODES]) * (u % 1) - near) * (v % 1);
  }

  /** Walks upwind from each node, a cell of the mask at a time, to the first land. */
  private _trace(direction: number): Float32Array {
    const { mask, maskCells: cells } = this;
    const { minX, minZ, maxX, maxZ } = this._lake.box;
    const [perMetreU, perMetreV] = [(-Math.sin(direction) * cells) / (maxX - minX), (-Math.cos(direction) * cells) / (maxZ - minZ)];
    const stride = 1 / Math.hypot(perMetreU, perMetreV);
    const spacing = (cells - 0.02) / (FETCH_NODES - 1);
    return this.values.map((_, node) => {
      let u = 0.01 + spacing * (node % FETCH_NODES);
      let v = 0.01 + spacing * Math.floor(node / FETCH_NODES);
      let wet = 0;
      for (let step = 0; u >= 0 && v >= 0 && u < cells && v < cells; step++, u += stride * perMetreU, v += stride * perMetreV) {
        if (mask[(v | 0) * cells + (u | 0)]) wet++;
        else if (wet > 0 || step > SHORE_REACH * spacing) break;
      }
      return Math.max(wet - 0.5, 0) * stride;
    });
  }
}
