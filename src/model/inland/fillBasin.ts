import type { XZ } from "../boxGrid.js";
import type { GroundGrid } from "./groundGrid.js";
import { placeName } from "./inlandWater.js";
import type { Outline } from "./outline.js";

/** A binary heap of nodes, lowest first. */
class NodeHeap {
  private readonly _nodes: number[] = [];

  public constructor(private readonly _heights: Float32Array) {}

  public push(node: number): void {
    const { _nodes: nodes, _heights: heights } = this;
    let at = nodes.length;
    for (; at > 0 && heights[nodes[(at - 1) >> 1]] > heights[node]; at = (at - 1) >> 1) nodes[at] = nodes[(at - 1) >> 1];
    nodes[at] = node;
  }

  /** -1 when it is empty. */
  public pop(): number {
    const { _nodes: nodes, _heights: heights } = this;
    const lowest = nodes[0] ?? -1;
    const last = nodes.pop()!;
    let at = 0;
    for (let child = 1; child < nodes.length; at = child, child = 2 * at + 1) {
      if (child + 1 < nodes.length && heights[nodes[child + 1]] < heights[nodes[child]]) child++;
      if (heights[nodes[child]] >= heights[last]) break;
      nodes[at] = nodes[child];
    }
    if (nodes.length > 0) nodes[at] = last;
    return lowest;
  }
}

/**
 * For each node, the level to which water from the sources must rise to reach it: Barnes, Lehman and Mulla's (2014) Priority-Flood.
 * Nodes that `level` does not reach are left at Infinity. `visit` is told of the others, lowest first, and may stop it there.
 */
export function floodLevels(
  ground: GroundGrid,
  sources: number[],
  level: number,
  visit?: (node: number, reached: number) => boolean,
): Float32Array {
  const { columns, elevations } = ground;
  const reached = new Float32Array(elevations.length).fill(Infinity);
  const heap = new NodeHeap(reached);
  const reach = (node: number, from: number): void => {
    if (reached[node] !== Infinity || !(elevations[node] < level)) return;
    reached[node] = Math.max(elevations[node], from);
    heap.push(node);
  };
  for (const source of sources) reach(source, -Infinity);
  for (let node = heap.pop(); node >= 0; node = heap.pop()) {
    if (visit?.(node, reached[node]) === false) continue;
    if (node % columns > 0) reach(node - 1, reached[node]);
    if ((node + 1) % columns > 0) reach(node + 1, reached[node]);
    reach(node - columns, reached[node]);
    reach(node + columns, reached[node]);
  }
  return reached;
}

/** Marks the nodes that water at `level` covers, when it is poured in at `from`. An outline holds it as a dam would. */
export function fillBasin(ground: GroundGrid, from: XZ, level: number, outline: Outline | null): Uint8Array {
  const start = placeName(from.x, from.z);
  if (!ground.find(from)) throw new RangeError(`babylon-ocean: "from", ${start}, is not on the terrain.`);
  const source = ground.node;
  if (!(ground.elevations[source] < level)) {
    const height = ground.elevations[source].toFixed(2);
    throw new RangeError(`babylon-ocean: the ground at "from", ${start}, is at ${height} m, which is not under the level of ${level} m.`);
  }
  let sill = source;
  const site = { x: 0.5, z: 0.5, edge: 0.5 };
  const levels = floodLevels(ground, [source], level, (node) => {
    outline?.measure(Object.assign(site, ground.placeOf(node)));
    if (outline && site.edge < 0 && node === source) throw new RangeError(`babylon-ocean: "from", ${start}, is outside the outline.`);
    if (outline && site.edge < 0) return false;
    if (ground.elevations[node] > ground.elevations[sill]) sill = node;
    if (outline || !ground.isOnRim(node)) return true;
    const [over, off] = [sill, node].map((at) => ground.placeOf(at)).map(({ x, z }) => placeName(x, z));
    throw new RangeError(
      `babylon-ocean: water at a level of ${level} m would spill at ${over}, and leak off the terrain at ${off}. ` +
        `The basin holds ${ground.elevations[sill].toFixed(2)} m. Lower the level, or give an "outline" to dam it.`,
    );
  });
  return Uint8Array.from(levels, (reached) => Number(reached < Infinity));
}
