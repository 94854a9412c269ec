// The vertex stage of a mesh that its world matrix places. That matrix is the only thing that knows of a floating origin.
import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { TransformBlock } from "@babylonjs/core/Materials/Node/Blocks/transformBlock.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { OceanPositionBlock } from "../blocks/oceanPositionBlock.js";
import { OceanProjectionBlock } from "../blocks/oceanProjectionBlock.js";
import type { ShaderSource } from "../blocks/shaderSource.js";
import { attribute, wire } from "./nodeGraph.js";

type PlacedVertex = Record<"worldPosition" | "seaPosition" | "clipPosition" | "fromEye", NodeMaterialConnectionPoint>;

export function worldMatrix(): NodeMaterialConnectionPoint {
  return new InputBlock("world").setAsSystemValue(NodeMaterialSystemValues.World).output;
}

/** Takes the position attribute into the world, and projects it as the sea is projected. */
export function placeVertex(source: ShaderSource, transform = worldMatrix()): PlacedVertex {
  const worldPosition = wire(new TransformBlock("world position"), { vector: attribute("position"), transform }).xyz;
  const position = wire(new OceanPositionBlock("position"), { worldPosition });
  position._source = source;
  const { seaPosition } = position;
  const { clipPosition, fromEye } = wire(new OceanProjectionBlock("projection"), { seaPosition });
  return { worldPosition, seaPosition, clipPosition, fromEye };
}
