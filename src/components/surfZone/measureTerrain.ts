import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { Node } from "@babylonjs/core/node.js";
import { clamp } from "../../model/math.js";
import { MAX_GRID_SIDE } from "../../model/shore/bed/heightGrid.js";
import type { CoastOptions } from "../../model/shore/coastOptions.js";

/** Cells are split up to this many a side. A finer mesh keeps its own. */
const SPLIT_CELLS = 512;
/** In cells. A point on an edge belongs to both its triangles. */
const ON_EDGE = 1e-3;
/** The vertices of an even grid are within this share of a cell of their places. */
const EVEN = 0.02;

/** One mesh, in world space turned by the coast's direction. */
interface Piece {
  name: string;
  us: Float64Array;
  ys: Float64Array;
  vs: Float64Array;
  indices: ArrayLike<number>;
}

interface GridAxis {
  start: number;
  step: number;
  count: number;
}

const least = (values: Float64Array): number => values.reduce((a, b) => Math.min(a, b), Infinity);
const most = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, b), -Infinity);

function readPiece(mesh: AbstractMesh, direction: number): Piece {
  const positions = mesh.getVerticesData("position")!;
  const { m } = mesh.computeWorldMatrix(true);
  const [xs, ys, zs] = [0, 1, 2].map((axis) =>
    new Float64Array(positions.length / 3).map(
      (_, i) => positions[3 * i] * m[axis] + positions[3 * i + 1] * m[4 + axis] + positions[3 * i + 2] * m[8 + axis] + m[12 + axis],
    ),
  );
  const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
  const indices = mesh.getIndices()?.length ? mesh.getIndices()! : xs.map((_, i) => i);
  return { name: mesh.name, us: xs.map((x, i) => x * cos - zs[i] * sin), ys, vs: xs.map((x, i) => x * sin + zs[i] * cos), indices };
}

/** The lines that some coordinates lie on, if they are evenly spaced. */
function findLines(values: Float64Array): GridAxis | null {
  const sorted = values.slice().sort();
  const extent = sorted[sorted.length - 1] - sorted[0];
  const widest = most(sorted.map((value, i) => value - sorted[Math.max(i - 1, 0)]));
  const cells = Math.round(extent / widest);
  const step = extent / cells;
  const isEven = sorted.every((value) => Math.abs((value - sorted[0]) / step - Math.round((value - sorted[0]) / step)) < EVEN);
  return isEven ? { start: sorted[0], step, count: cells + 1 } : null;
}

/** Covers `from` to `to` with cells of about `wanted` metres, and puts a node on each of `lines` if the grid's limit allows. */
function planAxis(from: number, to: number, wanted: number, lines: GridAxis | null): GridAxis {
  const extent = to - from;
  if (!lines) {
    const cells = clamp(Math.round(extent / wanted), 1, SPLIT_CELLS);
    return { start: from, step: extent / cells, count: cells + 1 };
  }
  const split = clamp(Math.round(lines.step / wanted), 1, Math.max(Math.floor((SPLIT_CELLS * lines.step) / extent + EVEN), 1));
  const step = (lines.step / split) * Math.ceil(extent / lines.step / (MAX_GRID_SIDE - 1) - 1e-6);
  const start = lines.start - step * Math.floor((lines.start - from) / step + EVEN);
  return { start, step, count: Math.max(Math.floor((to - start) / step + EVEN), 1) + 1 };
}

/** Raises the grid to a mesh's top. Returns how many nodes that made dry. */
function rasterize({ us, ys, vs, indices }: Piece, along: GridAxis, across: GridAxis, level: number, elevations: Float32Array): number {
  const xs = us.map((u) => (u - along.start) / along.step);
  const zs = vs.map((v) => (v - across.start) / across.step);
  let dried = 0;
  for (let at = 0; at + 2 < indices.length; at += 3) {
    const [a, b, c] = [indices[at], indices[at + 1], indices[at + 2]];
    const area = (xs[b] - xs[a]) * (zs[c] - zs[a]) - (xs[c] - xs[a]) * (zs[b] - zs[a]);
    const firstColumn = Math.max(Math.ceil(Math.min(xs[a], xs[b], xs[c]) - ON_EDGE), 0);
    const lastColumn = Math.min(Math.max(xs[a], xs[b], xs[c]) + ON_EDGE, along.count - 1);
    const lastRow = Math.min(Math.max(zs[a], zs[b], zs[c]) + ON_EDGE, across.count - 1);
    for (let row = Math.max(Math.ceil(Math.min(zs[a], zs[b], zs[c]) - ON_EDGE), 0); row <= lastRow && area !== 0; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const second = ((column - xs[a]) * (zs[c] - zs[a]) - (xs[c] - xs[a]) * (row - zs[a])) / area;
        const third = ((xs[b] - xs[a]) * (row - zs[a]) - (column - xs[a]) * (zs[b] - zs[a])) / area;
        if (Math.min(second, third, 1 - second - third) < -ON_EDGE) continue;
        const height = ys[a] + second * (ys[b] - ys[a]) + third * (ys[c] - ys[a]);
        const node = row * along.count + column;
        if (elevations[node] < level && height > level) dried++;
        if (!(elevations[node] > height)) elevations[node] = height;
      }
    }
  }
  return dried;
}

/** The top of a mesh and its children, seen from above, as a coast's options. What they do not cover is left as holes. */
export function measureTerrain(terrain: AbstractMesh, excluded: readonly Node[], level: number): CoastOptions {
  const meshes = [terrain, ...terrain.getChildMeshes()]
    .filter((mesh) => mesh.getVerticesData?.("position")?.length && !excluded.some((node) => node === mesh || mesh.isDescendantOf(node)))
    .sort((a, b) => b.getTotalVertices() - a.getTotalVertices());
  // A height map's own grid is kept, however it is turned, since a cliff between two vertices would move by metres.
  const { m } = (meshes[0] ?? terrain).computeWorldMatrix(true);
  const grids = meshes.slice(0, 1).flatMap((mesh) => [0, Math.atan2(-m[2], m[0])].map((turn) => ({ turn, piece: readPiece(mesh, turn) })));
  const grid = grids
    .map(({ turn, piece }) => ({ turn, lines: [piece.us, piece.vs].map(findLines) }))
    .find(({ lines }) => lines.every(Boolean));
  const direction = grid?.turn ?? 0;
  const pieces = meshes.map((mesh) => readPiece(mesh, direction));

  const bounds = (["us", "vs"] as const).map((axis) => [least, most].map((end) => end(Float64Array.from(pieces, (p) => end(p[axis])))));
  const [width, depth] = bounds.map(([from, to]) => to - from);
  if (!(width > 0 && depth > 0 && width + depth < Infinity)) {
    throw new RangeError(`babylon-ocean: "terrain" (the mesh "${terrain.name}") covers no ground. If it is still loading, wait for it.`);
  }
  // Twice as fine as the mesh, which follows its triangles.
  const corners = pieces.reduce((sum, { indices }) => sum + indices.length, 0);
  const side = Math.max(width, depth);
  const wanted = clamp(Math.sqrt((6 * width * depth) / corners) / 2, side / SPLIT_CELLS, side / 128);
  const [along, across] = bounds.map(([from, to], axis) => planAxis(from, to, wanted, grid?.lines[axis] ?? null));

  const elevations = new Float32Array(along.count * across.count).fill(NaN);
  for (const { piece, foot } of pieces.map((piece) => ({ piece, foot: least(piece.ys) })).sort((a, b) => a.foot - b.foot)) {
    if (rasterize(piece, along, across, level, elevations) === 0 || foot <= level) continue;
    Logger.Warn(
      `babylon-ocean: the terrain's mesh "${piece.name}" hangs over the water, and counts as solid land. ` +
        `If waves should pass under it, list it in "excludedMeshes".`,
    );
  }
  const [u, v] = [along, across].map(({ start, step, count }) => start + (step * (count - 1)) / 2);
  const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
  return {
    origin: { x: u * cos + v * sin, z: v * cos - u * sin },
    direction,
    bathymetry: { columns: along.count, rows: across.count, cellSize: { x: along.step, z: across.step }, elevations },
  };
}
