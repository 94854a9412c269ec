import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { OceanBlock } from "./oceanBlock.js";

/** The reflected sky, already weighted by the Fresnel term. */
export class OceanReflectionBlock extends OceanBlock {
  /** Input. A position in sea space. */
  declare public readonly seaPosition: NodeMaterialConnectionPoint;
  /** Input. Unit normal, in world axes. */
  declare public readonly normal: NodeMaterialConnectionPoint;
  /** Input, optional. Variance of the slopes too fine for this pixel: the roughness. */
  declare public readonly slopeVariance: NodeMaterialConnectionPoint;
  /** Output. Linear colour. */
  declare public readonly color: NodeMaterialConnectionPoint;
  /** Output. 0 to 1: the share of light that is reflected. */
  declare public readonly fresnel: NodeMaterialConnectionPoint;

  public constructor(name: string) {
    super(name, {
      calls: "oceanReflection",
      target: "Fragment",
      inputs: { seaPosition: "Vector3", normal: "Vector3", slopeVariance: "Float" },
      defaults: { slopeVariance: 0 },
      outputs: { color: "Color3", fresnel: "Float" },
      takesSight: true,
    });
  }

  public override getClassName(): string {
    return "OceanReflectionBlock";
  }
}
