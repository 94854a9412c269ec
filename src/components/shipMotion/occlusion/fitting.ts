import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { manageDepthMode } from "../../../rendering/depthMode.js";
import { FITTINGS } from "../measureNode.js";

/** An empty two-sided mesh that rides on a ship's node, and is neither measured, picked nor saved. */
export function createFitting(name: string, node: TransformNode): { mesh: Mesh; material: StandardMaterial } {
  const mesh = new Mesh(`${node.name} ${name}`, node.getScene(), node);
  const material = (mesh.material = new StandardMaterial(mesh.name, node.getScene()));
  material.backFaceCulling = false;
  material.doNotSerialize = mesh.doNotSerialize = true;
  manageDepthMode(material, node.getScene());
  mesh.isPickable = false;
  FITTINGS.add(mesh);
  return { mesh, material };
}
