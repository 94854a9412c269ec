import { placeName } from "../inland/inlandWater.js";

export const MAX_DRY_TRIANGLES = 50_000;
/** Of the mesh's size: vertices that are nearer are one. */
const WELD = 1e-5;

export interface ClosedMesh {
  /** Nine numbers a triangle. Corners that are one have the same numbers. */
  corners: Float32Array;
  /** Its triangles all face the same way, so parts that overlap can be told from hollows. */
  isOriented: boolean;
}

type Point = number[];

/** Gives each corner the number of the first that is at its place. */
export function weld(corners: ArrayLike<number>): { points: Point[]; indices: number[]; size: number } {
  const ends = [0, 1, 2].map(() => [Infinity, -Infinity]);
  for (let at = 0; at < corners.length; at++)
    ends[at % 3] = [Math.min(ends[at % 3][0], corners[at]), Math.max(ends[at % 3][1], corners[at])];
  const size = Math.max(...ends.map(([least, most]) => most - least));
  const numbers = new Map<string, number>();
  const points: Point[] = [];
  const indices = Array.from({ length: corners.length / 3 }, (_, corner) => {
    const point = [corners[3 * corner], corners[3 * corner + 1], corners[3 * corner + 2]];
    // The odd offset keeps round numbers away from the edges between cells.
    const key = point.map((value, axis) => Math.floor((value - ends[axis][0]) / (WELD * size) + 0.377)).join();
    if (!numbers.has(key)) numbers.set(key, points.push(point) - 1);
    return numbers.get(key)!;
  });
  return { points, indices, size };
}

/** A two-sided mesh has each triangle twice. */
function dropBackFaces(triangles: number[][]): number[][] {
  const distinct = new Map(triangles.map((triangle) => [[...triangle].sort().join(), triangle]));
  return 2 * distinct.size === triangles.length ? [...distinct.values()] : triangles;
}

/** Throws unless the edges that have no twin are cracks with no area, such as T-junctions leave. */
function requireNoHoles(open: number[][], points: Point[], size: number, name: string, toWorld: (point: Point) => Point): void {
  const parents = points.map((_, index) => index);
  const rootOf = (index: number): number => {
    while (parents[index] !== index) index = parents[index] = parents[parents[index]];
    return index;
  };
  for (const [from, to] of open) parents[rootOf(from)] = rootOf(to);
  const areas = new Map<number, number[]>();
  for (const [from, to] of open) {
    const root = rootOf(from);
    const [a, b] = [from, to].map((end) => points[end].map((value, axis) => value - points[root][axis]));
    const sum = areas.get(root) ?? [0, 0, 0];
    areas.set(
      root,
      sum.map((part, axis) => part + a[(axis + 1) % 3] * b[(axis + 2) % 3] - a[(axis + 2) % 3] * b[(axis + 1) % 3]),
    );
  }
  for (const [root, area] of areas) {
    if (Math.hypot(...area) < WELD * size * size) continue;
    const [from, to] = open.find(([end]) => rootOf(end) === root)!.map((end) => placeName(...toWorld(points[end])));
    throw new RangeError(`babylon-ocean: the mesh "${name}" is not closed. It has a hole whose rim runs from ${from} to ${to}.`);
  }
}

/** Welds seams, and drops empty and doubled triangles. Throws if a hole is left. `toWorld` is for naming its place. */
export function closeMesh(corners: ArrayLike<number>, name: string, toWorld = (point: Point): Point => point): ClosedMesh {
  const count = corners.length / 9;
  if (!(count >= 1 && count <= MAX_DRY_TRIANGLES && Number.isInteger(count))) {
    throw new RangeError(`babylon-ocean: the mesh "${name}" has ${count} triangles, but a dry volume takes 4 to ${MAX_DRY_TRIANGLES}.`);
  }
  const { points, indices, size } = weld(corners);
  if (!(size > 0 && size < Infinity)) throw new RangeError(`babylon-ocean: the mesh "${name}" has no size, or a vertex that is no number.`);
  const all = Array.from({ length: count }, (_, triangle) => indices.slice(3 * triangle, 3 * triangle + 3));
  const triangles = dropBackFaces(all.filter((triangle) => new Set(triangle).size === 3));
  // For each edge, how many more times it is run one way than the other.
  const balances = new Map<number, number>();
  for (const triangle of triangles) {
    triangle.forEach((from, corner) => {
      const to = triangle[(corner + 1) % 3];
      const key = Math.min(from, to) * points.length + Math.max(from, to);
      balances.set(key, (balances.get(key) ?? 0) + (from < to ? 1 : -1));
    });
  }
  const open = [...balances]
    .filter(([, balance]) => balance % 2 !== 0)
    .map(([key, balance]) => [Math.floor(key / points.length), key % points.length].sort((a, b) => balance * (a - b)));
  requireNoHoles(open, points, size, name, toWorld);
  return {
    corners: Float32Array.from(triangles.flat().flatMap((index) => points[index])),
    isOriented: [...balances.values()].every((balance) => Math.abs(balance) < 2),
  };
}
