// Runs in the page.

export function link(block, inputs) {
  for (const [name, output] of Object.entries(inputs)) output.connectTo(block.getInputByName(name));
  return block;
}

export function buildMaterial(scene, clipPosition, color) {
  const material = new BABYLON.NodeMaterial("probe", scene, { shaderLanguage: scene.getEngine().isWebGPU ? 1 : 0 });
  material.addOutputNode(link(new BABYLON.VertexOutputBlock("vertex"), { vector: clipPosition }));
  material.addOutputNode(link(new BABYLON.FragmentOutputBlock("fragment"), color));
  material.backFaceCulling = false;
  material.build();
  return material;
}
