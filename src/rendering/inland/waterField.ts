import type { Box } from "../../model/boxGrid.js";
import { WaterSite, type InlandWater } from "../../model/inland/inlandWater.js";
import type { Lake } from "../../model/inland/lake.js";
import type { Stream } from "../../model/inland/stream.js";
import { clamp, lerp } from "../../model/math.js";

/** Of every texture that is read by the number of a texel. */
export const TEXTURE_WIDTH = 1024;
const PAGE_CELLS = 16;
const PAGE_ROW = PAGE_CELLS + 1;
const PAGE_NODES = PAGE_ROW * PAGE_ROW;
const MOST_PAGES = 1200;
const MOST_PAGES_A_SIDE = 400;
/** Cells across a lake, and across a river where it is narrowest. */
const LAKE_CELLS = 256;
const RIVER_CELLS = 20;
/** In metres: the edge that is stored where there is no water near. */
const FAR_OUTSIDE = -1;

export const isStream = (water: object): water is Stream => "stations" in water;

export function padToRows(floats: number): Float32Array {
  return new Float32Array(4 * TEXTURE_WIDTH * Math.max(Math.ceil(floats / 4 / TEXTURE_WIDTH), 1));
}

/**
 * A lake or a river, sampled on a grid of pages. First comes a texel for each page: where its nodes start or -1, and its level, depth and
 * edge. Only pages that vary have nodes, in up to three slots: edge, level, depth and presence; flow and slope; and white, drawdown
 * and openness.
 */
export class WaterField {
  public readonly texels: Float32Array;
  public readonly cellSize: number;
  public readonly originX: number;
  public readonly originZ: number;
  public readonly columns: number;
  public readonly rows: number;
  /** How many pages have water, up to each corner of a page. */
  private readonly _sums: Int32Array;
  private readonly _site = new WaterSite();
  private readonly _other = new WaterSite();

  /** `rivers` are those whose flow may run on through it. */
  public constructor(
    private readonly _water: InlandWater,
    private readonly _isRunning: boolean,
    private readonly _rivers: readonly Stream[],
  ) {
    const { minX, minZ, maxX, maxZ } = _water.box;
    const cell = (this.cellSize = cellSizeOf(_water));
    this.originX = minX - 2 * cell;
    this.originZ = minZ - 2 * cell;
    const columns = (this.columns = Math.ceil(((maxX - minX) / cell + 4) / PAGE_CELLS));
    const rows = (this.rows = Math.ceil(((maxZ - minZ) / cell + 4) / PAGE_CELLS));
    const pages = isStream(_water) ? this._riverPages(_water) : this._lakePages(_water as Lake);
    const slots = _isRunning ? 3 : 1;
    let next = columns * rows;
    for (let at = 0; at < pages.length; at += 4) if (pages[at] >= 0) [pages[at], next] = [next, next + slots * PAGE_NODES];
    this.texels = padToRows(4 * next);
    this.texels.set(pages);
    const sums = (this._sums = new Int32Array((columns + 1) * (rows + 1)));
    for (let page = 0; page < columns * rows; page++) {
      const hasWater = pages[4 * page] >= 0 ? this._fillPage(page) : pages[4 * page + 3] > 0;
      const at = page + Math.floor(page / columns) + columns + 2;
      sums[at] = Number(hasWater) + sums[at - 1] + sums[at - columns - 1] - sums[at - columns - 2];
    }
  }

  public covers(x: number, z: number, size: number): boolean {
    const { columns, rows, _sums: sums } = this;
    const page = PAGE_CELLS * this.cellSize;
    const left = clamp(Math.floor((x - this.originX) / page), 0, columns);
    const right = clamp(Math.ceil((x + size - this.originX) / page), 0, columns);
    const near = (columns + 1) * clamp(Math.floor((z - this.originZ) / page), 0, rows);
    const far = (columns + 1) * clamp(Math.ceil((z + size - this.originZ) / page), 0, rows);
    return sums[far + right] - sums[far + left] - sums[near + right] + sums[near + left] > 0;
  }

  private _readAt(page: number, column: number, row: number): WaterSite {
    const { _site: site } = this;
    site.x = this.originX + (PAGE_CELLS * (page % this.columns) + column) * this.cellSize;
    site.z = this.originZ + (PAGE_CELLS * Math.floor(page / this.columns) + row) * this.cellSize;
    this._water.read(site);
    return site;
  }

  /** A page is even if a few samples all find it well inside a flat bed, or well outside. */
  private _lakePages(lake: Lake): Float32Array {
    const pages = new Float32Array(4 * this.columns * this.rows);
    const clearance = 3 * this.cellSize;
    for (let page = 0; page < pages.length / 4; page++) {
      const edges = Array.from({ length: 25 }, (_, probe) => this._readAt(page, 4 * (probe % 5), 4 * Math.floor(probe / 5)).edge);
      const isInside = !this._isRunning && edges.every((edge) => edge > clearance);
      const isEven = !lake.shape.bed && (isInside || edges.every((edge) => edge < -clearance));
      pages.set([isEven ? -1 : 0, lake.shape.level, lake.shape.depth, isInside ? clearance : FAR_OUTSIDE], 4 * page);
    }
    return pages;
  }

  /** Every page gets the level of the nearest reach, for the vertices that a coarse mesh has there. */
  private _riverPages({ stations }: Stream): Float32Array {
    const { columns, rows } = this;
    const size = PAGE_CELLS * this.cellSize;
    const pages = new Float32Array(4 * columns * rows).fill(FAR_OUTSIDE);
    const nearest = new Float32Array(columns * rows).fill(Infinity);
    stations.forEach(({ x, y, z, width, way }, index) => {
      const reach = (width + 0.5 * ((stations[index + 1]?.way ?? way) - way) + 2 * this.cellSize) / size;
      const [u, v] = [(x - this.originX) / size, (z - this.originZ) / size];
      for (let row = Math.max(Math.floor(v - reach), 0); row < Math.min(v + reach, rows); row++) {
        for (let column = Math.max(Math.floor(u - reach), 0); column < Math.min(u + reach, columns); column++) {
          const [page, range] = [row * columns + column, Math.hypot(column + 0.5 - u, row + 0.5 - v)];
          if (range < nearest[page]) [nearest[page], pages[4 * page], pages[4 * page + 1]] = [range, 0, y];
        }
      }
    });
    const queue = Array.from(nearest.keys()).filter((page) => nearest[page] < Infinity);
    for (const page of queue) {
      for (const next of [page - columns, page + columns, page % columns > 0 ? page - 1 : -1, (page + 1) % columns > 0 ? page + 1 : -1]) {
        if (nearest[next] !== Infinity) continue;
        [nearest[next], pages[4 * next + 1]] = [0, pages[4 * page + 1]];
        queue.push(next);
      }
    }
    return pages;
  }

  /** Returns true if it has any water. */
  private _fillPage(page: number): boolean {
    const { texels } = this;
    const start = 4 * texels[4 * page];
    let hasWater = false;
    for (let node = 0, at = start; node < PAGE_NODES; node++, at += 4) {
      const site = this._readAt(page, node % PAGE_ROW, Math.floor(node / PAGE_ROW));
      const isKnown = site.edge > -Infinity;
      hasWater ||= site.edge > -this.cellSize;
      texels[at] = isKnown ? site.edge : FAR_OUTSIDE;
      texels[at + 1] = isKnown ? site.level + site.hump : texels[4 * page + 1];
      texels[at + 2] = isKnown ? Math.max(site.level - site.bed, -1) : 0;
      texels[at + 3] = site.presence;
      if (!this._isRunning || !isKnown) continue;
      if (site.edge > 0) this._addOtherFlows(site);
      texels[at + 4 * PAGE_NODES] = site.flowX;
      texels[at + 4 * PAGE_NODES + 1] = site.flowZ;
      texels[at + 8 * PAGE_NODES] = site.white;
      texels[at + 8 * PAGE_NODES + 1] = site.drawdown;
      texels[at + 8 * PAGE_NODES + 2] = site.openness;
    }
    if (isStream(this._water)) this._findSlopes(start);
    return hasWater;
  }

  /** As the model blends them, so that the ripples of two waters agree where they meet. */
  private _addOtherFlows(site: WaterSite): void {
    const { _other: other, _rivers: rivers } = this;
    site.flowX *= site.flowShare;
    site.flowZ *= site.flowShare;
    other.x = site.x;
    other.z = site.z;
    for (let index = 0; index < rivers.length; index++) {
      rivers[index].read(other);
      if (other.edge < 0 || other.afloat === 0 || Math.abs(other.level - site.level) > 1) continue;
      site.flowX = lerp(site.flowX, other.flowX, other.flowShare);
      site.flowZ = lerp(site.flowZ, other.flowZ, other.flowShare);
      site.white = lerp(site.white, other.white, other.flowShare);
    }
  }

  private _findSlopes(start: number): void {
    const { texels, cellSize } = this;
    for (let node = 0; node < PAGE_NODES; node++) {
      for (let axis = 0; axis < 2; axis++) {
        const [place, stride] = axis === 0 ? [node % PAGE_ROW, 1] : [Math.floor(node / PAGE_ROW), PAGE_ROW];
        const [back, on] = [Number(place > 0), Number(place < PAGE_CELLS)];
        const rise = texels[start + 4 * (node + on * stride) + 1] - texels[start + 4 * (node - back * stride) + 1];
        texels[start + 4 * (PAGE_NODES + node) + 2 + axis] = clamp(rise / ((back + on) * cellSize), -5, 5);
      }
    }
  }
}

export const sizeOf = ({ minX, minZ, maxX, maxZ }: Box): number => Math.max(maxX - minX, maxZ - minZ);

function cellSizeOf(water: InlandWater): number {
  if (!isStream(water)) {
    const { bed } = (water as Lake).shape;
    return clamp(
      bed ? Math.min(bed.cellSize.x, bed.cellSize.z) : Infinity,
      sizeOf(water.box) / (2 * LAKE_CELLS),
      sizeOf(water.box) / LAKE_CELLS,
    );
  }
  // A long river gets larger cells, so that its pages stay within their number.
  const { stations } = water;
  const length = stations[stations.length - 1].way - stations[0].way;
  const area = (2 * length * stations.reduce((sum, { width }) => sum + width, 0)) / stations.length;
  const page = Math.max(Math.sqrt((2 * area) / MOST_PAGES), (2.5 * length) / MOST_PAGES, sizeOf(water.box) / MOST_PAGES_A_SIDE);
  return Math.max(water.leastWidth / RIVER_CELLS, page / PAGE_CELLS);
}
