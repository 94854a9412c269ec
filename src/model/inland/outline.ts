import { BoxGrid, boxRound, type Box, type XZ } from "../boxGrid.js";
import { clamp } from "../math.js";
import { invalidValue, isRecord } from "../options/readOptions.js";
import { placeName } from "./inlandWater.js";

export const MAX_OUTLINE_POINTS = 20_000;
export const MAX_COORDINATE = 1e7;
/** In metres. Nearer points are one. */
const SAME_POINT = 1e-6;
const CELLS = 48;
/** Of a cell: where its inside is known. An odd place, so that no edge of a drawn shape runs through it. */
const PROBE_X = 0.5137;
const PROBE_Z = 0.4721;

type Edge = readonly [from: XZ, to: XZ, name: string];

const side = (a: XZ, b: XZ, x: number, z: number): number => (b.x - a.x) * (z - a.z) - (b.z - a.z) * (x - a.x);

function squaredDistance(a: XZ, b: XZ, x: number, z: number): number {
  const alongX = b.x - a.x;
  const alongZ = b.z - a.z;
  const share = clamp(((x - a.x) * alongX + (z - a.z) * alongZ) / (alongX * alongX + alongZ * alongZ), 0, 1);
  return (x - a.x - share * alongX) ** 2 + (z - a.z - share * alongZ) ** 2;
}

/** Positive for one winding and negative for the other. */
export function signedArea(ring: readonly XZ[]): number {
  return (
    ring.reduce(
      (sum, point, index) => sum + side(ring[0], point, ring[(index + 1) % ring.length].x, ring[(index + 1) % ring.length].z),
      0,
    ) / 2
  );
}

export function isInRing(ring: readonly XZ[], x: number, z: number): boolean {
  let isInside = false;
  for (let index = 0, last = ring[ring.length - 1]; index < ring.length; last = ring[index++]) {
    const next = ring[index];
    if (last.z > z !== next.z > z && side(last, next, x, z) > 0 === next.z > last.z) isInside = !isInside;
  }
  return isInside;
}

/** Takes anything with an x and a z, such as a Vector3. */
export function readPlace(value: unknown, path: string): XZ {
  const isUsable = (part: unknown): part is number => typeof part === "number" && Math.abs(part) <= MAX_COORDINATE;
  if (isRecord(value) && isUsable(value.x) && isUsable(value.z)) return Object.freeze({ x: value.x, z: value.z });
  throw invalidValue(path, `a point { x, z } within ${MAX_COORDINATE} m of the origin`, value);
}

export function readRing(value: unknown, path: string): readonly XZ[] {
  if (!Array.isArray(value) || value.length < 3 || value.length > MAX_OUTLINE_POINTS) {
    throw invalidValue(path, `a list of 3 to ${MAX_OUTLINE_POINTS} points { x, z }`, value);
  }
  return Object.freeze(Array.from(value, (point, index) => readPlace(point, `${path}[${index}]`)));
}

/** A point that repeats the one before it makes no edge. */
function edgesOf(ring: readonly XZ[], name: string): Edge[] {
  return ring
    .map((from, index): Edge => [from, ring[(index + 1) % ring.length], `${name}[${index}]`])
    .filter(([from, to]) => Math.hypot(to.x - from.x, to.z - from.z) > SAME_POINT);
}

/** Sweeps along x, so that only edges that overlap there are compared. */
function requireNoCrossing(edges: readonly Edge[]): void {
  const sorted = edges.map((edge) => ({ edge, box: boxRound([edge[0], edge[1]]) })).sort((a, b) => a.box.minX - b.box.minX);
  sorted.forEach(({ edge: [a, b, name], box }, index) => {
    for (let other = index + 1; other < sorted.length && sorted[other].box.minX <= box.maxX; other++) {
      if (sorted[other].box.minZ > box.maxZ || sorted[other].box.maxZ < box.minZ) continue;
      const [c, d, otherName] = sorted[other].edge;
      const [before, after] = [side(c, d, a.x, a.z), side(c, d, b.x, b.z)];
      if (!(before * after < 0 && side(a, b, c.x, c.z) * side(a, b, d.x, d.z) < 0)) continue;
      const share = before / (before - after);
      const place = placeName(a.x + share * (b.x - a.x), a.z + share * (b.z - a.z));
      throw new RangeError(`babylon-ocean: the outline crosses itself at ${place}, on the edges from "${name}" and "${otherName}".`);
    }
  });
}

/** The shore of a lake and of its islands. It finds the exact distance to them, out to `reach`. */
export class Outline {
  public readonly box: Box;
  public readonly edges: readonly Edge[];
  public readonly reach: number;
  private readonly _grid = new BoxGrid();
  /** For each cell, at its probe. */
  private readonly _isInside: boolean[];

  public constructor(outline: readonly XZ[], islands: readonly (readonly XZ[])[]) {
    const rings = [outline, ...islands];
    const points = rings.flat();
    if (points.length > MAX_OUTLINE_POINTS) throw invalidValue("islands", `at most ${MAX_OUTLINE_POINTS} points with the outline`, points);
    const edges = (this.edges = rings.flatMap((ring, index) => edgesOf(ring, index === 0 ? "outline" : `islands[${index - 1}]`)));
    requireNoCrossing(edges);
    const box = (this.box = boxRound(points));
    const size = Math.max(box.maxX - box.minX, box.maxZ - box.minZ);
    if (!(Math.abs(signedArea(outline)) > 1e-9 * size * size && size > 0.01)) {
      const start = placeName(outline[0].x, outline[0].z);
      throw new RangeError(`babylon-ocean: the outline that starts at ${start} encloses nothing. It takes 3 points that are not in line.`);
    }
    const reach = (this.reach = size / CELLS);
    const grid = this._grid;
    grid.build(
      edges.map(([from, to]) => boxRound([from, to], reach)),
      CELLS,
      (edge, x, z) => squaredDistance(edges[edge][0], edges[edge][1], x, z) < (reach + 0.71 * grid.cellSize) ** 2,
    );
    this._isInside = [];
    for (let row = 0; row < grid.rows; row++) {
      const z = grid.minZ + (row + PROBE_Z) * grid.cellSize;
      const crossings = edges.filter(([a, b]) => a.z > z !== b.z > z).map(([a, b]) => a.x + ((b.x - a.x) * (z - a.z)) / (b.z - a.z));
      for (let column = 0; column < grid.columns; column++) {
        this._isInside.push(crossings.filter((x) => x > grid.minX + (column + PROBE_X) * grid.cellSize).length % 2 === 1);
      }
    }
  }

  /** Sets `edge`, which is positive in the water. */
  public measure(site: XZ & { edge: number }): void {
    const { _grid: grid, edges, reach } = this;
    const { x, z } = site;
    const cell = grid.cellAt(site);
    site.edge = -reach;
    if (cell < 0) return;
    const probeX = grid.minX + ((cell % grid.columns) + PROBE_X) * grid.cellSize;
    const probeZ = grid.minZ + (Math.floor(cell / grid.columns) + PROBE_Z) * grid.cellSize;
    let isInside = this._isInside[cell];
    let least = reach * reach;
    for (let at = grid.starts[cell]; at < grid.starts[cell + 1]; at++) {
      const { 0: a, 1: b } = edges[grid.entries[at]];
      least = Math.min(least, squaredDistance(a, b, x, z));
      const isAcross = side(site, a, probeX, probeZ) > 0 !== side(site, b, probeX, probeZ) > 0;
      if (isAcross && side(a, b, x, z) > 0 !== side(a, b, probeX, probeZ) > 0) isInside = !isInside;
    }
    site.edge = isInside ? Math.sqrt(least) : -Math.sqrt(least);
  }
}
