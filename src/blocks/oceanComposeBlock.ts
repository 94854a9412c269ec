import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { OceanBlock } from "./oceanBlock.js";

/** Lays reflection, glitter, lit foam and distant haze over the water's colour. */
export class OceanComposeBlock extends OceanBlock {
  /** Input. Where the water would be with no waves: x and z in sea space. */
  declare public readonly rest: NodeMaterialConnectionPoint;
  /** Input. A position in sea space. */
  declare public readonly seaPosition: NodeMaterialConnectionPoint;
  /** Input. Unit normal, in world axes. */
  declare public readonly normal: NodeMaterialConnectionPoint;
  /** Input. Linear colour of the light from within the water. */
  declare public readonly waterColor: NodeMaterialConnectionPoint;
  /** Input, optional. 0 to 1: how much the water hides the bed. */
  declare public readonly opacity: NodeMaterialConnectionPoint;
  /** Input, optional. Linear colour of the reflected sky. */
  declare public readonly reflection: NodeMaterialConnectionPoint;
  /** Input, optional. 0 to 1: the share of light that is reflected. */
  declare public readonly fresnel: NodeMaterialConnectionPoint;
  /** Input, optional. Linear colour of the reflected sun. */
  declare public readonly glitter: NodeMaterialConnectionPoint;
  /** Input, optional. 0 to 1: the share of the pixel under foam. */
  declare public readonly foam: NodeMaterialConnectionPoint;
  /** Input, optional. 0 in shadow and 1 in the sun, as a LightBlock's `shadow` output is. */
  declare public readonly shadow: NodeMaterialConnectionPoint;
  /** Output. Colour in gamma space, ready for fog and image processing. */
  declare public readonly rgb: NodeMaterialConnectionPoint;
  /** Output. For the fragment output. */
  declare public readonly alpha: NodeMaterialConnectionPoint;

  public constructor(name: string) {
    super(name, {
      calls: "oceanCompose",
      target: "Fragment",
      inputs: {
        rest: "Vector2",
        seaPosition: "Vector3",
        normal: "Vector3",
        waterColor: "Color3",
        opacity: "Float",
        reflection: "Color3",
        fresnel: "Float",
        glitter: "Color3",
        foam: "Float",
        shadow: "Float",
      },
      defaults: { opacity: 1, reflection: 0, fresnel: 0, glitter: 0, foam: 0, shadow: 1 },
      outputs: { rgb: "Color3", alpha: "Float" },
      takesPixel: true,
      takesSight: true,
    });
  }

  public override getClassName(): string {
    return "OceanComposeBlock";
  }
}
