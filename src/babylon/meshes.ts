// The private parts of Babylon's meshes.
import type {} from "@babylonjs/core/Culling/Octrees/octreeSceneComponent.js";
import type { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Node } from "@babylonjs/core/node.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** The meshes that the scene's selection octree offers to every view. Undefined if it has none. */
export function alwaysSelectedMeshes(scene: Scene): AbstractMesh[] | undefined {
  return scene._selectionOctree?.dynamicContent;
}

/** What a node adds to its parent's world matrix, as that was last worked out. */
export function localMatrixOf(node: Node): Matrix {
  return (node as Partial<TransformNode>)._localMatrix ?? node.getWorldMatrix();
}

/** Has a mesh take another's material in each render pass, now and later. The depth renderer does not ask through the public method. */
export function sharePassMaterials(mesh: AbstractMesh, from: AbstractMesh): void {
  const get = (): unknown => from._internalAbstractMeshDataInfo._materialForRenderPass;
  Object.defineProperty(mesh._internalAbstractMeshDataInfo, "_materialForRenderPass", { get, set: () => {} });
  mesh.setMaterialForRenderPass = () => {};
}

/** A lower level of detail stands for its master. */
export function masterOf(mesh: AbstractMesh): AbstractMesh {
  return mesh._masterMesh ?? mesh;
}

/**
 * For a mesh that has something to show only now and then. Hiding it would not do: a game may freeze the list of active meshes at any time.
 * Passes with shaders of their own, such as the geometry buffer, never draw it, since they would misplace its triangles or show stale ones.
 */
export function drawOnlyWhen(mesh: Mesh, isWanted: () => boolean): void {
  let isRendering = false;
  mesh.render = (subMesh, isBlended, replacement) => {
    isRendering = isWanted();
    if (isRendering) Mesh.prototype.render.call(mesh, subMesh, isBlended, replacement);
    isRendering = false;
    return mesh;
  };
  mesh._draw = (subMesh, fillMode, instances) => (isRendering ? Mesh.prototype._draw.call(mesh, subMesh, fillMode, instances) : mesh);
}

/** Gives a mesh new geometry. It keeps its one sub-mesh, and with that the shaders that it has compiled. */
export function reshape(mesh: Mesh, positions: Float32Array, indices: Uint16Array): void {
  const [part] = mesh.subMeshes ?? [];
  const vertices = positions.length / 3;
  // Babylon replaces a sub-mesh that reaches past the new buffers.
  if (part) part.indexCount = part.verticesCount = 0;
  mesh.setVerticesData("position", positions);
  mesh.geometry!.setIndices(indices, vertices, false, part !== undefined);
  if (!part) return;
  part.indexCount = indices.length;
  part.verticesCount = vertices;
  // It holds the lines of a wireframe.
  part._rebuild();
}

/** Does some drawing. With aggressive performance priority, a camera would afterwards take the mesh for one that it has queued already. */
export function drawUnnoticed(mesh: AbstractMesh, draw: () => void): void {
  const wasDispatched = mesh.subMeshes.map((part) => part._wasDispatched);
  draw();
  mesh.subMeshes.forEach((part, index) => (part._wasDispatched = wasDispatched[index]));
}
