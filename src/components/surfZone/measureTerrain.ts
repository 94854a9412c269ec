import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { clamp } from "../../model/math.js";
import type { CoastOptions } from "../../model/shore/coastOptions.js";

const MAX_CELLS = 511;
/** A point on an edge belongs to both its triangles. */
const ON_EDGE = 1e-6;

/** Three vertices a triangle, in world space. */
function worldTriangles(terrain: AbstractMesh): Vector3[] {
  return [terrain, ...terrain.getChildMeshes()].flatMap((mesh) => {
    const positions = mesh.getVerticesData?.("position");
    if (!positions) return [];
    const world = mesh.computeWorldMatrix(true);
    const vertices = Array.from({ length: positions.length / 3 }, (_, i) =>
      Vector3.TransformCoordinates(Vector3.FromArray(positions, 3 * i), world),
    );
    const indices = mesh.getIndices();
    return indices?.length ? Array.from(indices, (index) => vertices[index]) : vertices;
  });
}

/** The top of a mesh, seen from above, as a coast's options. What it does not cover is left as holes. */
export function measureTerrain(terrain: AbstractMesh): CoastOptions {
  const corners = worldTriangles(terrain);
  const least = corners.reduce((bound, corner) => bound.minimizeInPlace(corner), new Vector3(Infinity, Infinity, Infinity));
  const size = corners.reduce((bound, corner) => bound.maximizeInPlace(corner), least.clone()).subtractInPlace(least);
  if (!(size.x > 0 && size.z > 0 && size.x + size.z < Infinity)) {
    throw new RangeError(`babylon-ocean: "terrain" (the mesh "${terrain.name}") covers no ground. If it is still loading, wait for it.`);
  }
  // Twice as fine as the mesh, which puts a node on every vertex of an even grid.
  const step = Math.max(
    Math.max(size.x, size.z) / MAX_CELLS,
    Math.min(Math.sqrt((6 * size.x * size.z) / corners.length) / 2, Math.max(size.x, size.z) / 128),
  );
  const [columns, rows] = [size.x, size.z].map((extent) => Math.max(Math.round(extent / step), 1) + 1);
  const cellSize = { x: size.x / (columns - 1), z: size.z / (rows - 1) };
  const elevations = new Float32Array(columns * rows).fill(NaN);
  const between = (values: number[], count: number): number[] =>
    [Math.ceil(Math.min(...values) - ON_EDGE), Math.floor(Math.max(...values) + ON_EDGE)].map((index) => clamp(index, 0, count - 1));

  for (let at = 0; at + 2 < corners.length; at += 3) {
    const triangle = corners.slice(at, at + 3);
    const xs = triangle.map(({ x }) => (x - least.x) / cellSize.x);
    const zs = triangle.map(({ z }) => (z - least.z) / cellSize.z);
    const area = (xs[1] - xs[0]) * (zs[2] - zs[0]) - (xs[2] - xs[0]) * (zs[1] - zs[0]);
    const [firstColumn, lastColumn] = between(xs, columns);
    const [firstRow, lastRow] = between(zs, rows);
    for (let row = firstRow; row <= lastRow && area !== 0; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const second = ((column - xs[0]) * (zs[2] - zs[0]) - (xs[2] - xs[0]) * (row - zs[0])) / area;
        const third = ((xs[1] - xs[0]) * (row - zs[0]) - (column - xs[0]) * (zs[1] - zs[0])) / area;
        if (Math.min(second, third, 1 - second - third) < -ON_EDGE) continue;
        const height = triangle[0].y + second * (triangle[1].y - triangle[0].y) + third * (triangle[2].y - triangle[0].y);
        if (!(elevations[row * columns + column] > height)) elevations[row * columns + column] = height;
      }
    }
  }
  return {
    origin: { x: least.x + size.x / 2, z: least.z + size.z / 2 },
    direction: 0,
    bathymetry: { columns, rows, cellSize, elevations },
  };
}
