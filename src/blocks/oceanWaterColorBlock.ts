import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { OceanBlock } from "./oceanBlock.js";

/** The light that comes out of the water, with the glow of back-lit crests. */
export class OceanWaterColorBlock extends OceanBlock {
  /** Input. Where the water would be with no waves: x and z in sea space. */
  declare public readonly rest: NodeMaterialConnectionPoint;
  /** Input. A position in sea space. */
  declare public readonly seaPosition: NodeMaterialConnectionPoint;
  /** Input. Unit normal, in world axes. */
  declare public readonly normal: NodeMaterialConnectionPoint;
  /** Input, optional. 0 to 1: air in the water below the foam. */
  declare public readonly bubbles: NodeMaterialConnectionPoint;
  /** Input, optional. 0 in shadow and 1 in the sun, as a LightBlock's `shadow` output is. */
  declare public readonly shadow: NodeMaterialConnectionPoint;
  /** Output. Linear colour. */
  declare public readonly color: NodeMaterialConnectionPoint;
  /** Output. 0 to 1: how much the water hides the bed. */
  declare public readonly opacity: NodeMaterialConnectionPoint;

  public constructor(name: string) {
    super(name, {
      calls: "oceanWaterColor",
      target: "Fragment",
      inputs: { rest: "Vector2", seaPosition: "Vector3", normal: "Vector3", bubbles: "Float", shadow: "Float" },
      defaults: { bubbles: 0, shadow: 1 },
      outputs: { color: "Color3", opacity: "Float" },
      takesPixel: true,
      takesSight: true,
    });
  }

  public override getClassName(): string {
    return "OceanWaterColorBlock";
  }
}
