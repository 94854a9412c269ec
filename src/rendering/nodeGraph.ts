import { FogBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/fogBlock.js";
import { ImageProcessingBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/imageProcessingBlock.js";
import { FragmentOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/fragmentOutputBlock.js";
import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { VertexOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Vertex/vertexOutputBlock.js";
import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialConnectionPoint as Port } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { manageDepthMode } from "./depthMode.js";

export type Wiring = Record<string, Port>;

/** Connects a block's inputs, by name. */
export function wire<T extends NodeMaterialBlock>(block: T, inputs: Wiring): T {
  for (const [name, output] of Object.entries(inputs)) {
    const input = block.getInputByName(name);
    if (!input) throw new Error(`babylon-ocean: ${block.getClassName()} has no input "${name}".`);
    output.connectTo(input);
  }
  return block;
}

export function attribute(name: string): Port {
  return new InputBlock(name).setAsAttribute(name).output;
}

export function constant(name: string, value: number | object): Port {
  return Object.assign(new InputBlock(name), { value }).output;
}

/** Adds the scene's fog to a colour. Fog needs only the distance, so the position is taken from the eye and needs no view. */
export function fogged(color: Port, fromEye: Port): Port {
  return wire(new FogBlock("fog"), { worldPosition: fromEye, view: constant("identity", Matrix.Identity()), input: color }).output;
}

/** Takes a colour in gamma space through the scene's tone mapping, exposure and so on, or readies it for a post-process to do so. */
export function imageProcessed(color: Port): Port {
  return wire(new ImageProcessingBlock("image processing"), { color }).rgb;
}

/**
 * Builds a two-sided material, in the engine's own shader language, that is not saved with the scene.
 * `sortsWithScene` gives it the game's kind of depth.
 */
export function buildMaterial(name: string, scene: Scene, clipPosition: Port, color: Wiring, sortsWithScene = true): NodeMaterial {
  const shaderLanguage = scene.getEngine().isWebGPU ? ShaderLanguage.WGSL : ShaderLanguage.GLSL;
  const material = new NodeMaterial(name, scene, { shaderLanguage });
  material.addOutputNode(wire(new VertexOutputBlock("vertex output"), { vector: clipPosition }));
  material.addOutputNode(wire(new FragmentOutputBlock("fragment output"), color));
  material.backFaceCulling = false;
  material.doNotSerialize = true;
  // It writes colour alone, and WebGPU refuses a pre-pass whose other targets have no output.
  Object.defineProperty(material, "isPrePassCapable", { value: false });
  manageDepthMode(material, scene, sortsWithScene);
  material.build();
  return material;
}
