import {
  AddBlock, Color3, FragmentOutputBlock, InputBlock, LerpBlock, MultiplyBlock, NodeMaterial, NodeMaterialSystemValues, ShaderLanguage, SmoothStepBlock, VertexOutputBlock,
  type NodeMaterialBlock, type NodeMaterialConnectionPoint, type Scene, type Vector3,
} from "@babylonjs/core";

// Shorthand for writing a node graph in code. The Node Material Editor makes the same graphs.

export type Port = NodeMaterialConnectionPoint;
/** A string is a colour, such as "#3399ff". */
type Value = Port | number | string | Vector3;

function toPort(value: Value): Port {
  if (typeof value === "object" && "connectTo" in value) return value;
  return Object.assign(new InputBlock("constant"), { value: typeof value === "string" ? Color3.FromHexString(value) : value }).output;
}

/** Connects a block's inputs, by name. */
export function wire<Block extends NodeMaterialBlock>(block: Block, inputs: Record<string, Value>): Block {
  for (const [name, value] of Object.entries(inputs)) toPort(value).connectTo(block.getInputByName(name)!);
  return block;
}

export const attribute = (name: string): Port => new InputBlock(name).setAsAttribute(name).output;
export const system = (name: keyof typeof NodeMaterialSystemValues): Port => new InputBlock(name).setAsSystemValue(NodeMaterialSystemValues[name]).output;
export const add = (left: Value, right: Value): Port => wire(new AddBlock("add"), { left, right }).output;
export const multiply = (left: Value, right: Value): Port => wire(new MultiplyBlock("multiply"), { left, right }).output;
export const blend = (left: Value, right: Value, gradient: Value): Port => wire(new LerpBlock("blend"), { left, right, gradient }).output;
export const ramp = (value: Port, edge0: number, edge1: number): Port => wire(new SmoothStepBlock("ramp"), { value, edge0, edge1 }).output;

/** In WGSL on WebGPU, where GLSL would need a compiler to be downloaded. */
export function buildMaterial(name: string, scene: Scene, clipPosition: Port, rgb: Port): NodeMaterial {
  const material = new NodeMaterial(name, scene, { shaderLanguage: scene.getEngine().isWebGPU ? ShaderLanguage.WGSL : ShaderLanguage.GLSL });
  material.addOutputNode(wire(new VertexOutputBlock("vertex"), { vector: clipPosition }));
  material.addOutputNode(wire(new FragmentOutputBlock("fragment"), { rgb }));
  material.backFaceCulling = false;
  material.build();
  return material;
}
