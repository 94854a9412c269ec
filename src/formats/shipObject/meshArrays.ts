import { areaVector } from "./normals.js";
import { type ShipMaterial, ShipMaterials } from "./shipMaterials.js";
import type { ShipObject, ShipPolygon } from "./shipObject.js";
import { triangulate } from "./triangulate.js";
import { add, dot, lengthOf, toTriples, unit } from "./vectors.js";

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
    const positions = mirror(polygon.positions);
    const points = toTriples(positions);
    const area = areaVector(points);
    // A normal of no length would shade black.
    const normals = toTriples(mirror(polygon.normals)).map((normal) => unit(lengthOf(normal) > 0 ? normal : area));
    const corners = triangulate(points);
    if (dot(area, normals.reduce(add)) > 0) corners.reverse();
    const first = arrays.positions.length / 3;
    for (const corner of corners) arrays.indices.push(first + corner);
    for (const value of positions) arrays.positions.push(value);
    for (const normal of normals) arrays.normals.push(...normal);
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
