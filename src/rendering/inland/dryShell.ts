import { Material } from "@babylonjs/core/Materials/material.js";
import { TransformBlock } from "@babylonjs/core/Materials/Node/Blocks/transformBlock.js";
import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { drawOnlyWhen } from "../../babylon/meshes.js";
import type { DrySpace } from "../../model/dry/drySpace.js";
import { attribute, buildMaterial, constant, wire } from "../nodeGraph.js";
import { createOwnedMesh, dryDepthPasses } from "../seaMesh.js";
import type { SeaRenderer } from "../seaRenderer.js";

/** A copy of a dry volume's mesh, which only the map of their depth draws. Its material is its own, to dispose of with it. */
export function createDryShell({ name, passes: { scene } }: SeaRenderer, { mesh: { corners } }: DrySpace): Mesh {
  const shell = createOwnedMesh(`${name} dry volume`, scene);
  shell.setVerticesData("position", corners);
  shell.setIndices(Array.from({ length: corners.length / 3 }, (_, corner) => corner));
  const transform = new InputBlock("transform").setAsSystemValue(NodeMaterialSystemValues.WorldViewProjection).output;
  const clipPosition = wire(new TransformBlock("projection"), { vector: attribute("position"), transform }).output;
  shell.material = buildMaterial(shell.name, scene, clipPosition, { rgb: constant("black", Color3.Black()) }, false);
  shell.material.transparencyMode = Material.MATERIAL_OPAQUE;
  drawOnlyWhen(shell, () => dryDepthPasses.has(scene.getEngine().currentRenderPassId));
  return shell;
}
