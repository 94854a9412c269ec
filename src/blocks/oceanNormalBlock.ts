import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { OceanBlock } from "./oceanBlock.js";

/** The normal of the surface down to its ripples, and the roughness that is left. */
export class OceanNormalBlock extends OceanBlock {
  /** Input. Where the water would be with no waves: x and z in sea space. */
  declare public readonly rest: NodeMaterialConnectionPoint;
  /** Output. Unit normal, in world axes. */
  declare public readonly normal: NodeMaterialConnectionPoint;
  /** Output. Variance of the slopes too fine for this pixel: the roughness. */
  declare public readonly slopeVariance: NodeMaterialConnectionPoint;

  public constructor(name: string) {
    super(name, {
      calls: "oceanNormal",
      target: "Fragment",
      inputs: { rest: "Vector2" },
      outputs: { normal: "Vector3", slopeVariance: "Float" },
      takesPixel: true,
    });
  }

  public override getClassName(): string {
    return "OceanNormalBlock";
  }
}
