import { FogBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/fogBlock.js";
import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import { wire } from "../nodeGraph.js";

/** Adds the scene's fog to a colour. `fromEye` is a position relative to the camera. */
export function fogged(color: NodeMaterialConnectionPoint, fromEye: NodeMaterialConnectionPoint): NodeMaterialConnectionPoint {
  const identity = new InputBlock("identity");
  identity.value = Matrix.Identity();
  return wire(new FogBlock("fog"), { worldPosition: fromEye, view: identity.output, input: color }).output;
}
