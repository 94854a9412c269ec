// A frame graph's geometry renderer draws each mesh with its own material, which must then write depth and normals too.
import { FragCoordBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/fragCoordBlock.js";
import { PrePassOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/prePassOutputBlock.js";
import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { TransformBlock } from "@babylonjs/core/Materials/Node/Blocks/transformBlock.js";
import { VectorSplitterBlock } from "@babylonjs/core/Materials/Node/Blocks/vectorSplitterBlock.js";
import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialConnectionPoint as Port } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { isOwnedMaterial } from "./depthMode.js";
import { constant, wire, type Wiring } from "./nodeGraph.js";

/** Only such a scene pays for the outputs. */
export function updateGeometryOutputs({ frameGraph, materials }: Scene): void {
  if (!frameGraph?.tasks.some(drawsGeometry)) return;
  for (let i = 0; i < materials.length; i++) {
    const material = materials[i] as NodeMaterial;
    if (isOwnedMaterial(material) && material.buildIsInProgress === false && !material.getBlockByName("geometry")) addOutputs(material);
  }
}

function drawsGeometry(task: object): boolean {
  return "geometryViewDepthTexture" in task;
}

/** The place is the one that the material gives its fog. What has no waves' normal counts as level. */
function addOutputs(material: NodeMaterial): void {
  const view = new InputBlock("view").setAsSystemValue(NodeMaterialSystemValues.View).output;
  const inView = (vector: Port): Port =>
    perPixel(Object.assign(new TransformBlock("in view"), { complementW: 0 }), { vector, transform: view }).output;
  const split = (xyzw: Port): VectorSplitterBlock => perPixel(new VectorSplitterBlock("split"), { xyzw });
  const fromEye = material.getBlockByName("fog")?.inputs[0].connectedPoint;
  const normal = material.getBlockByName("surface normal")?.outputs[0] ?? constant("up", Vector3.Up());
  const outputs = wire(new PrePassOutputBlock("geometry"), {
    screenDepth: new FragCoordBlock("pixel").z,
    viewNormal: split(inView(normal)).xyzOut,
  });
  if (fromEye) wire(outputs, { viewDepth: split(inView(split(fromEye).xyzOut)).z });
  material.addOutputNode(outputs).build();
}

/** WebGPU may have no varying to spare. */
function perPixel<T extends NodeMaterialBlock>(block: T, inputs: Wiring): T {
  block.target = NodeMaterialBlockTargets.Fragment;
  return wire(block, inputs);
}
