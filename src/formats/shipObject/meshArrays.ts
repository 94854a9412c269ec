import { areaVector } from "./normals.js";
import { type ShipMaterial, ShipMaterials } from "./shipMaterials.js";
import type { ShipObject, ShipPolygon } from "./shipObject.js";
import { triangulate } from "./triangulate.js";
import { add, dot, lengthOf, toTriples, type Triple, unit } from "./vectors.js";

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
  const mirror = (vector: Triple): number[] => vector.map((value, axis) => (axis === mirroredAxis ? 0 - value : value));
  const arrays: MeshArrays = { positions: [], normals: [], indices: [] };
  for (const polygon of polygons) {
    const points = toTriples(polygon.positions);
    const area = areaVector(points);
    // A normal of no length would shade black.
    const normals = toTriples(polygon.normals).map((normal) => unit(lengthOf(normal) > 0 ? normal : area));
    const corners = triangulate(points);
    const isAnticlockwise = dot(area, normals.reduce(add)) > 0;
    if (isAnticlockwise === (mirroredAxis === undefined)) corners.reverse();
    const first = arrays.positions.length / 3;
    for (const corner of corners) arrays.indices.push(first + corner);
    for (const point of points) arrays.positions.push(...mirror(point));
    for (const normal of normals) arrays.normals.push(...mirror(normal));
  }
  return arrays;
}

/** The triangles of each material, in order of first use. */
export function toMaterialParts({ polygons }: ShipObject, mirroredAxis?: number): (MeshArrays & { name: string; material: ShipMaterial })[] {
  return [...new Set(polygons.map(({ material }) => material))].map((name) => ({
    name,
    material: ShipMaterials.get(name)!,
    ...toMeshArrays(polygons.filter((polygon) => polygon.material === name), mirroredAxis),
  }));
}
