import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { alwaysSelectedMeshes, reshape } from "../babylon/meshes.js";

const STRIP_CELLS = 8;
const ownedMeshes = /* @__PURE__ */ new WeakSet<object>();

/** The ids of the render passes that draw the surface with nothing to mask it. */
export const bareSeaPasses = /* @__PURE__ */ new Set<number>();

/** Likewise for those that draw the depth of dry volumes. */
export const dryDepthPasses = /* @__PURE__ */ new Set<number>();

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

/** A selection octree would file them by their bounds, at the origin, and drop them from any view that leaves it out. */
export function keepOwnMeshesSelected(scene: Scene): void {
  const { meshes } = scene;
  const selected = alwaysSelectedMeshes(scene);
  for (let i = 0; selected && i < meshes.length; i++) if (isOwnedMesh(meshes[i]) && !selected.includes(meshes[i])) selected.push(meshes[i]);
}

/** Puts a mesh before the cameras that see the sea, in the same rendering group. */
export function accompany(mesh: Mesh, sea: Mesh): void {
  mesh.isVisible = sea.isVisible && sea.isEnabled();
  mesh.layerMask = sea.layerMask;
  mesh.renderingGroupId = sea.renderingGroupId;
}

/**
 * Orders a patch's triangles for the vertex cache; `cells` is even. Narrow strips keep a row's vertices there for the next row.
 * Each two rows start with triangles that share no corner, so a GPU that shades neighbouring indices together finds them all new.
 */
function patchIndices(cells: number): number[] {
  const side = cells + 1;
  const indices: number[] = [];
  for (let strip = 0; strip < cells; strip += STRIP_CELLS) {
    for (let row = 0; row < cells; row += 2) {
      const later: number[] = [];
      for (let column = 0; column < Math.min(STRIP_CELLS, cells - strip); column++) {
        const near = row * side + strip + column;
        const far = near + side;
        later.push(near, near + 1, far + 1, near, far + 1, far);
        (column % 3 === 1 ? indices : later).push(far, far + 1, far + side + 1);
        (column % 3 === 0 ? indices : later).push(far, far + side + 1, far + side);
      }
      indices.push(...later);
    }
  }
  return indices;
}

/** Makes the mesh one square patch, in the form that grid.glsl reads. */
export function setPatchGeometry(mesh: Mesh, cells: number): void {
  const side = cells + 1;
  const positions = new Float32Array(3 * side * side);
  for (let vertex = 0; vertex < side * side; vertex++) positions[3 * vertex] = (vertex % side) + 256 * Math.floor(vertex / side);
  reshape(mesh, positions, new Uint16Array(patchIndices(cells)));
  clearBounds(mesh);
}

/** Positions that only a shader can place would mislead whatever frames the scene by its meshes' bounds. */
export function clearBounds(mesh: Mesh): void {
  const { boundingBox } = mesh.getBoundingInfo();
  mesh.buildBoundingInfo(boundingBox.minimum.setAll(0), boundingBox.maximum.setAll(0));
}
