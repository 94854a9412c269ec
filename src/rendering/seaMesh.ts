import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";

const ownedMeshes = /* @__PURE__ */ new WeakSet<object>();

/** The ids of the render passes that draw the surface with nothing to mask it. */
export const bareSeaPasses = /* @__PURE__ */ new Set<number>();

export function isOwnedMesh(mesh: object): boolean {
  return ownedMeshes.has(mesh);
}

/** A mesh that is always drawn and never saved, because its shader places it and its owner makes it anew. */
export function createOwnedMesh(name: string, scene: Scene): Mesh {
  const mesh = new Mesh(name, scene);
  mesh.alwaysSelectAsActiveMesh = mesh.doNotSyncBoundingInfo = mesh.doNotSerialize = true;
  mesh.isPickable = false;
  ownedMeshes.add(mesh);
  return mesh;
}

/** Makes the mesh one square patch, in the form that grid.glsl reads. */
export function setPatchGeometry(mesh: Mesh, cells: number): void {
  const side = cells + 1;
  const positions = new Float32Array(3 * side * side);
  for (let vertex = 0; vertex < side * side; vertex++) positions[3 * vertex] = (vertex % side) + 256 * Math.floor(vertex / side);
  const indices: number[] = [];
  // Narrow strips keep a row's vertices in the GPU's cache until the next row needs them.
  for (let strip = 0; strip < cells; strip += 8) {
    for (let row = 0; row < cells; row++) {
      for (let column = strip; column < Math.min(strip + 8, cells); column++) {
        const corner = row * side + column;
        indices.push(corner, corner + 1, corner + side + 1, corner, corner + side + 1, corner + side);
      }
    }
  }
  mesh.setVerticesData("position", positions);
  mesh.setIndices(indices, side * side);
  clearBounds(mesh);
}

/** Positions that only a shader can place would mislead whatever frames the scene by its meshes' bounds. */
export function clearBounds(mesh: Mesh): void {
  const { boundingBox } = mesh.getBoundingInfo();
  mesh.buildBoundingInfo(boundingBox.minimum.setAll(0), boundingBox.maximum.setAll(0));
}
