import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { SURF_SHADERS } from "../../shaders/surf/index.js";
import { OceanBlock } from "../oceanBlock.js";

/** Says how wet a terrain's pixel is: soaked under the swash, and drying behind it. With no surf zone it follows the tide. */
export class OceanWetSandBlock extends OceanBlock {
  /** Input. The terrain's position in world space. */
  declare public readonly worldPosition: NodeMaterialConnectionPoint;
  /** Output. 0 to 1: darken the ground by this. */
  declare public readonly wetness: NodeMaterialConnectionPoint;
  /** Output. 0 to 1: the film of water that is still draining. Make the ground glossy by this. */
  declare public readonly film: NodeMaterialConnectionPoint;
  /** Output. Metres of water over the ground. */
  declare public readonly waterDepth: NodeMaterialConnectionPoint;

  public constructor(name: string) {
    super(name, {
      calls: "oceanWetSand",
      libraries: [SURF_SHADERS],
      target: "Fragment",
      inputs: { worldPosition: "Vector3" },
      outputs: { wetness: "Float", film: "Float", waterDepth: "Float" },
    });
  }

  public override getClassName(): string {
    return "OceanWetSandBlock";
  }
}
