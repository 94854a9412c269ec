// Runs in the page.
import * as blocks from "babylon-ocean/blocks";
import { buildMaterial, link } from "./nodeGraphs.js";

export const BLOCKS = Object.entries(blocks).filter(([, value]) => value.prototype instanceof BABYLON.NodeMaterialBlock);

const constant = (value) => Object.assign(new BABYLON.InputBlock("constant"), { value }).output;

/** A sea material with one of every exported block, whose colour depends on each of them. */
export function materialOfEveryBlock(scene, oceanName) {
  const made = Object.fromEntries(BLOCKS.map(([name, Block]) => [name, Object.assign(new Block(name), { oceanName })]));
  const { OceanGridBlock: grid, OceanDisplacementBlock: waves, OceanProjectionBlock: projection, OceanNormalBlock: normal } = made;
  link(grid, { vertex: new BABYLON.InputBlock("position").setAsAttribute("position").output });
  link(waves, { rest: grid.rest, cellSize: grid.cellSize });
  const byType = { Float: () => constant(0.5), Vector2: () => waves.vertexRest, Vector3: () => waves.seaPosition, Vector4: () => projection.fromEye, Color3: () => constant(BABYLON.Color3.Teal()) };

  let sum = constant(0);
  for (const block of Object.values(made)) {
    for (const input of block.inputs.filter(({ isOptional, isConnected }) => !isOptional && !isConnected)) {
      (input.name === "normal" ? normal.normal : byType[BABYLON.NodeMaterialBlockConnectionPointTypes[input.type]]()).connectTo(input);
    }
    // The vertex blocks show in the shape of the sea.
    if (block.target === BABYLON.NodeMaterialBlockTargets.Vertex) continue;
    const [output] = block.outputs;
    const size = output.type === BABYLON.NodeMaterialBlockConnectionPointTypes.Float ? output : link(new BABYLON.LengthBlock("size"), { value: output }).output;
    sum = link(new BABYLON.AddBlock("sum"), { left: sum, right: size }).output;
  }
  const wave = link(Object.assign(new BABYLON.TrigonometryBlock("wave"), { operation: BABYLON.TrigonometryBlockOperations.Sin }), { input: sum }).output;
  return buildMaterial(scene, projection.clipPosition, { rgb: link(new BABYLON.ColorMergerBlock("color"), { r: wave, g: wave, b: wave }).rgb });
}

/** The three ways in which Babylon copies a material. The last is the manual's way to run generated code. */
export const COPIES = {
  parsed: (material) => BABYLON.NodeMaterial.Parse(JSON.parse(JSON.stringify(material.serialize())), material.getScene(), "", material.shaderLanguage),
  cloned: (material) => material.clone("clone"),
  generated(material) {
    BABYLON.NodeMaterial.DefaultShaderLanguage = material.shaderLanguage;
    return new Function("BABYLON", `${material.generateCode()}; return nodeMaterial;`)({ ...BABYLON, ...blocks });
  },
};
