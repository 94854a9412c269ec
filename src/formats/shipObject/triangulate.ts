import earcut from "earcut";
import { areaVector } from "./normals.js";
import { cross, dot, subtract, type Triple } from "./vectors.js";

function isConvex(points: readonly Triple[], normal: Triple): boolean {
  return points.every((point, i) => {
    const next = points[(i + 1) % points.length];
    return dot(cross(subtract(next, point), subtract(points[(i + 2) % points.length], next)), normal) >= -1e-9;
  });
}

/** Corner numbers, three to a triangle, each wound as the polygon is. */
export function triangulate(points: readonly Triple[]): number[] {
  const normal = areaVector(points);
  if (isConvex(points, normal)) return points.slice(2).flatMap((_, i) => [0, i + 1, i + 2]);
  const sizes = normal.map(Math.abs);
  const dropped = sizes.indexOf(Math.max(...sizes));
  const corners = earcut(points.flatMap((point) => [point[(dropped + 1) % 3], point[(dropped + 2) % 3]]));
  for (let i = 0; i < corners.length; i += 3) {
    const winding = areaVector([points[corners[i]], points[corners[i + 1]], points[corners[i + 2]]]);
    if (winding[dropped] * normal[dropped] < 0) [corners[i + 1], corners[i + 2]] = [corners[i + 2], corners[i + 1]];
  }
  return corners;
}
