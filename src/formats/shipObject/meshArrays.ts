import { areaVector } from "./normals.js";
import type { ShipPolygon } from "./shipObject.js";
import { triangulate } from "./triangulate.js";
import { add, dot, toTriples } from "./vectors.js";

export interface MeshArrays {
  positions: number[];
  normals: number[];
  indices: number[];
}

/**
 * Triangles whose front, by Babylon's winding rule, is the side that the normals point to. Object files fix no winding.
 * `mirroredAxis` (0 to 2) is negated, to change handedness.
 */
export function toMeshArrays(polygons: readonly Pick<ShipPolygon, "positions" | "normals">[], mirroredAxis?: number): MeshArrays {
  const mirror = (values: number[]): number[] => values.map((value, i) => (i % 3 === mirroredAxis ? 0 - value : value));
  const arrays: MeshArrays = { positions: [], normals: [], indices: [] };
  for (const polygon of polygons) {
    const [positions, normals] = [mirror(polygon.positions), mirror(polygon.normals)];
    const points = toTriples(positions);
    const corners = triangulate(points);
    if (dot(areaVector(points), toTriples(normals).reduce(add)) > 0) corners.reverse();
    const first = arrays.positions.length / 3;
    for (const corner of corners) arrays.indices.push(first + corner);
    for (const value of positions) arrays.positions.push(value);
    for (const value of normals) arrays.normals.push(value);
  }
  return arrays;
}
