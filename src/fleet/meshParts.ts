import type { Material } from "@babylonjs/core/Materials/material.js";
import { MultiMaterial } from "@babylonjs/core/Materials/multiMaterial.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { MeshArrays } from "../formats/shipObject/meshArrays.js";

/** Many times faster than `flat` on long lists. */
const join = (lists: number[][]): number[] => ([] as number[]).concat(...lists);

/** Gives a mesh its geometry. Each part that is not empty is a sub-mesh, drawn with the sub-material of the same number. */
export function fillMesh(mesh: Mesh, parts: readonly (MeshArrays & { colors?: number[] })[]): void {
  const firstVertices = [0];
  for (const { positions } of parts) firstVertices.push(firstVertices[firstVertices.length - 1] + positions.length / 3);
  const data = new VertexData();
  data.positions = new Float32Array(join(parts.map(({ positions }) => positions)));
  data.normals = new Float32Array(join(parts.map(({ normals }) => normals)));
  data.indices = join(parts.map(({ indices }, part) => indices.map((index) => index + firstVertices[part])));
  if (parts[0].colors) data.colors = new Float32Array(join(parts.map(({ colors }) => colors!)));
  data.applyToMesh(mesh);
  mesh.releaseSubMeshes();
  let firstIndex = 0;
  parts.forEach(({ positions, indices }, part) => {
    if (indices.length > 0) SubMesh.AddToMesh(part, firstVertices[part], positions.length / 3, firstIndex, indices.length, mesh);
    firstIndex += indices.length;
  });
}

export function joinMaterials(name: string, scene: Scene, materials: Material[]): MultiMaterial {
  const joined = new MultiMaterial(name, scene);
  joined.subMaterials = materials;
  // A saved scene finds materials by id, and two ships may share a name.
  for (const material of [joined, ...materials]) material.id = `${material.name} ${material.uniqueId}`;
  return joined;
}
