import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { OceanBlock } from "./oceanBlock.js";

/** The reflected sun. */
export class OceanGlitterBlock extends OceanBlock {
  /** Input. Where the water would be with no waves: x and z in sea space. */
  declare public readonly rest: NodeMaterialConnectionPoint;
  /** Input. A position in sea space. */
  declare public readonly seaPosition: NodeMaterialConnectionPoint;
  /** Input. Unit normal, in world axes. */
  declare public readonly normal: NodeMaterialConnectionPoint;
  /** Input, optional. Variance of the slopes too fine for this pixel: the roughness. */
  declare public readonly slopeVariance: NodeMaterialConnectionPoint;
  /** Input, optional. 0 in shadow and 1 in the sun, as a LightBlock's `shadow` output is. */
  declare public readonly shadow: NodeMaterialConnectionPoint;
  /** Output. Linear colour, which can be far brighter than white. */
  declare public readonly color: NodeMaterialConnectionPoint;

  public constructor(name: string) {
    super(name, {
      calls: "oceanGlitter",
      target: "Fragment",
      inputs: { rest: "Vector2", seaPosition: "Vector3", normal: "Vector3", slopeVariance: "Float", shadow: "Float" },
      defaults: { slopeVariance: 0, shadow: 1 },
      outputs: { color: "Color3" },
      takesPixel: true,
      takesSight: true,
    });
  }

  public override getClassName(): string {
    return "OceanGlitterBlock";
  }
}
