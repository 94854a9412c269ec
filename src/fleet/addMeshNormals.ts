import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
import { Material } from "@babylonjs/core/Materials/material.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import { areaVector, averageNormals, type Face, outwardNormal } from "../formats/shipObject/normals.js";
import { dot, scale, toTriples, unit } from "../formats/shipObject/vectors.js";
import type { XYZ } from "../model/math.js";
import { type CustomOption, numberOption, type OptionSchema, required } from "../model/options/optionSchema.js";
import { invalidValue, readOption, readOptions } from "../model/options/readOptions.js";

/** Options of `AddMeshNormals`. Triangles are numbered as in the mesh's indices. */
export interface MeshNormalOptions {
  /** In the mesh's own coordinates, for all or for each. Triangles are turned to face away from it. By default they keep their fronts. */
  insidePoint?: XYZ | ((triangle: number) => XYZ);
  /** Normals are averaged among triangles for which this gives the same value. By default each sub-mesh is an area. */
  areaOf?: (triangle: number) => number | string;
  /** "smooth" by default. "flat" gives each triangle its face normal. */
  shading?: "flat" | "smooth";
}

const COORDINATE = /* @__PURE__ */ required(/* @__PURE__ */ numberOption(-Number.MAX_VALUE, Number.MAX_VALUE, "", "In the mesh's coordinates."));

function readPoint(value: unknown, path: string): XYZ {
  return readOption({ kind: "group", description: "", fields: { x: COORDINATE, y: COORDINATE, z: COORDINATE } }, value, path);
}

function functionOption(description: string, otherwise: CustomOption["read"]): CustomOption {
  return { kind: "custom", takes: "a function", description, read: (value, path) => (typeof value === "function" ? value : otherwise(value, path)) };
}

export const NORMAL_OPTIONS: OptionSchema = {
  insidePoint: /* @__PURE__ */ functionOption("Triangles face away from it.", readPoint),
  areaOf: /* @__PURE__ */ functionOption("Gives a triangle's area.", (value, path) => {
    throw invalidValue(path, "a function", value);
  }),
  shading: { kind: "choice", choices: ["flat", "smooth"], description: "Face or vertex normals." },
};

/** 1 if the mesh's fronts are on the side of (b - a) × (c - a), as in glTF, and -1 if not, as from Babylon's builders. */
function frontSign(mesh: Mesh): number {
  const isClockwise = (mesh.material?.sideOrientation ?? mesh.sideOrientation) === Material.ClockWiseSideOrientation;
  return isClockwise === mesh.getScene().useRightHandedSystem ? -1 : 1;
}

/**
 * ADDNORM for a Babylon mesh: replaces its normals with outward ones, averaged within each area alone, so that edges between areas stay sharp.
 * Each triangle gets vertices of its own. Other vertex data and sub-meshes are kept, and clones are left as they were.
 */
export function AddMeshNormals(mesh: Mesh, options: MeshNormalOptions = {}): void {
  const { insidePoint, areaOf, shading } = readOptions<MeshNormalOptions>(NORMAL_OPTIONS, options);
  const positions = mesh?.getVerticesData?.(VertexBuffer.PositionKind);
  if (!positions?.length || !mesh.makeGeometryUnique) throw invalidValue("mesh", "a Mesh with triangles", mesh);
  const vertices = toTriples(positions);
  const isIndexed = mesh.getTotalIndices() > 0;
  const triangles = toTriples(isIndexed ? mesh.getIndices()! : vertices.map((_, i) => i));
  const sign = frontSign(mesh);

  const areas = new Map<unknown, (Face & { triangle: number })[]>();
  const indices = triangles.flatMap((corners, triangle) => {
    const points = corners.map((corner) => vertices[corner]);
    const front = scale(unit(areaVector(points)), sign);
    const inside = typeof insidePoint === "function" ? readPoint(insidePoint(triangle), `insidePoint(${triangle})`) : insidePoint;
    const normal = inside ? outwardNormal(points, [inside.x, inside.y, inside.z]) : front;
    const subMesh = mesh.subMeshes.find(({ indexStart, indexCount }) => 3 * triangle >= indexStart && 3 * triangle < indexStart + indexCount);
    const area = shading === "flat" ? triangle : areaOf ? areaOf(triangle) : subMesh;
    if (!areas.has(area)) areas.set(area, []);
    areas.get(area)!.push({ points, normal, triangle });
    return (dot(normal, front) < 0 ? [0, 2, 1] : [0, 1, 2]).map((corner) => 3 * triangle + corner);
  });
  const normals = new Float32Array(3 * indices.length);
  for (const area of areas.values()) averageNormals(area, true).forEach((corners, i) => normals.set(corners.flat(), 9 * area[i].triangle));

  mesh.makeGeometryUnique();
  if (isIndexed) mesh.convertToUnIndexedMesh();
  const subMeshes = mesh.subMeshes.map(({ materialIndex, indexStart, indexCount }) => [materialIndex, indexStart, indexCount]);
  mesh.isUnIndexed = false;
  mesh.setIndices(indices);
  mesh.setVerticesData(VertexBuffer.NormalKind, normals);
  if (!isIndexed) return;
  mesh.releaseSubMeshes();
  for (const [materialIndex, start, count] of subMeshes) SubMesh.AddToMesh(materialIndex, start, count, start, count, mesh);
}
