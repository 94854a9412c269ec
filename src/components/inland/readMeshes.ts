import { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { XZ } from "../../model/boxGrid.js";
import { weld } from "../../model/dry/closeMesh.js";
import { groundOption, type GroundGrid } from "../../model/inland/groundGrid.js";
import { isInRing, signedArea } from "../../model/inland/outline.js";
import type { CustomOption } from "../../model/options/optionSchema.js";
import { invalidValue, isRecord } from "../../model/options/readOptions.js";
import { measureTerrain } from "../surfZone/measureTerrain.js";

const MAX_FOOTPRINT_TRIANGLES = 600_000;

export function meshOption(description: string): CustomOption {
  const read = (value: unknown, path: string): unknown => {
    if (value === null || (isRecord(value) && typeof value.getVerticesData === "function")) return value;
    throw invalidValue(path, "a mesh", value);
  };
  return { kind: "custom", takes: "a mesh", description, read };
}

export function groundOf(terrain: AbstractMesh): GroundGrid {
  const { origin, direction, bathymetry } = measureTerrain(terrain, [], Infinity);
  return groundOption("").read({ ...bathymetry, origin, direction }, "terrain") as GroundGrid;
}

/** Nine numbers for each triangle of a mesh, or of its children if it has none of its own. They are in its own space unless `inWorld`. */
export function cornersOf(mesh: AbstractMesh, inWorld: boolean, mostTriangles: number): number[] {
  const parts = mesh.getTotalVertices() > 0 ? [mesh] : mesh.getChildMeshes().filter((part) => part.getTotalVertices() > 0);
  const count = parts.reduce((sum, part) => sum + (part.getTotalIndices() || part.getTotalVertices()) / 3, 0);
  if (!(count > 0 && count <= mostTriangles)) {
    throw new RangeError(`babylon-ocean: the mesh "${mesh.name}" has ${count} triangles, but this takes 1 to ${mostTriangles}.`);
  }
  const toOwn = Matrix.Invert(mesh.computeWorldMatrix(true));
  return parts.flatMap((part) => {
    const world = part.computeWorldMatrix(true);
    const { m } = inWorld ? world : part === mesh ? Matrix.IdentityReadOnly : world.multiply(toOwn);
    const positions = part.getVerticesData("position")!;
    const indices = part.getTotalIndices() ? Array.from(part.getIndices()!) : Array.from({ length: positions.length / 3 }, (_, at) => at);
    return indices.flatMap((at) =>
      [0, 1, 2].map(
        (axis) => positions[3 * at] * m[axis] + positions[3 * at + 1] * m[4 + axis] + positions[3 * at + 2] * m[8 + axis] + m[12 + axis],
      ),
    );
  });
}

/** Joins edges, each filed under its first point, into closed rings of points. */
function chain(edges: Map<number, number[]>): number[][] {
  const rings: number[][] = [];
  for (const [start, ends] of edges) {
    while (ends.length > 0) {
      const ring = [start];
      for (let next = ends.pop(); next !== undefined && next !== start; next = edges.get(next)?.pop()) ring.push(next);
      rings.push(ring);
    }
  }
  return rings;
}

/** A mesh as it is seen from above: the rim of the triangles that face one way. */
export function footprintOf(mesh: AbstractMesh): { outline: XZ[]; islands: XZ[][]; top: number; bottom: number } {
  const corners = cornersOf(mesh, true, MAX_FOOTPRINT_TRIANGLES);
  const heights = corners.filter((_, at) => at % 3 === 1);
  const { points, indices, size } = weld(corners.map((value, at) => (at % 3 === 1 ? 0 : value)));
  const places = points.map(([x, , z]) => ({ x, z }));
  const faces = Array.from({ length: indices.length / 3 }, (_, at) => indices.slice(3 * at, 3 * at + 3));
  const areas = faces.map((face) => signedArea(face.map((index) => places[index])));
  const side = areas.reduce((sum, area) => sum + area) < 0 ? -1 : 1;
  const counts = new Map<number, number>();
  for (const face of faces.filter((_, index) => side * areas[index] > 1e-12 * size * size)) {
    face.forEach((from, corner) => {
      const key = from * points.length + face[(corner + 1) % 3];
      counts.set(key, (counts.get(key) ?? 0) + 1);
    });
  }
  const edges = new Map<number, number[]>();
  for (const [key, count] of counts) {
    const [from, to] = [Math.floor(key / points.length), key % points.length];
    if (count > (counts.get(to * points.length + from) ?? 0)) edges.set(from, [...(edges.get(from) ?? []), to]);
  }
  const rings = chain(edges)
    .map((ring) => ring.map((index) => places[index]))
    .sort((a, b) => Math.abs(signedArea(b)) - Math.abs(signedArea(a)));
  // A ring is a shore only if it has water on one side alone. The others are rims of layers that lie over each other.
  const shores: XZ[][] = [];
  for (const ring of rings) {
    const isInWater = shores.filter((shore) => isInRing(shore, ring[0].x, ring[0].z)).length % 2 === 1;
    if (isInWater === side * signedArea(ring) < 0) shores.push(ring);
  }
  if (shores.length === 0) throw new RangeError(`babylon-ocean: the mesh "${mesh.name}" covers nothing, as it is seen from above.`);
  const [top, bottom] = [Math.max, Math.min].map((end) => heights.reduce((a, b) => end(a, b)));
  return { outline: shores[0], islands: shores.slice(1), top, bottom };
}
