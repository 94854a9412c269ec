import { add, centreOf, cross, dot, lengthOf, scale, subtract, type Triple, unit } from "./vectors.js";

export interface Face {
  points: readonly Triple[];
  normal: Triple;
}

/** Newell's normal, twice the area long. It is right for concave and slightly warped polygons too. */
export function areaVector(points: readonly Triple[]): Triple {
  let sum: Triple = [0, 0, 0];
  for (let i = 2; i < points.length; i++) sum = add(sum, cross(subtract(points[i - 1], points[0]), subtract(points[i], points[0])));
  return sum;
}

/** The unit normal that points away from `inside`. */
export function outwardNormal(points: readonly Triple[], inside: Triple): Triple {
  const normal = unit(areaVector(points));
  return dot(normal, subtract(centreOf(points), inside)) < 0 ? scale(normal, -1) : normal;
}

/** Equal for points within about a micrometre. */
function pointKey([x, y, z]: Triple): string {
  return `${Math.round(x * 1e6)} ${Math.round(y * 1e6)} ${Math.round(z * 1e6)}`;
}

/**
 * For each vertex of each face, the mean of the unit normals of all the faces of this area that meet there.
 * With `isTriangulated`, faces in one plane count once, so that the way a polygon was cut up does not tilt the mean.
 */
export function averageNormals(area: readonly Face[], isTriangulated = false): Triple[][] {
  const keys = area.map(({ points }) => points.map(pointKey));
  const meeting = new Map<string, Triple[]>();
  area.forEach(({ normal }, face) => {
    for (const key of new Set(keys[face])) {
      const normals = meeting.get(key) ?? meeting.set(key, []).get(key)!;
      if (!isTriangulated || normals.every((other) => dot(other, normal) < 1 - 1e-8)) normals.push(normal);
    }
  });
  const sums = new Map([...meeting].map(([key, normals]) => [key, normals.reduce(add)]));
  return area.map(({ normal }, face) =>
    keys[face].map((key) => {
      const sum = sums.get(key)!;
      // The two sides of a thin plate cancel.
      return lengthOf(sum) > 1e-6 ? unit(sum) : normal;
    }),
  );
}
