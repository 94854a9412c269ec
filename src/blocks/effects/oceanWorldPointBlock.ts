import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { OceanBlock } from "../oceanBlock.js";

/** Turns a pixel's position in sea space into the world position that Babylon's own blocks take, which saves a varying. */
export class OceanWorldPointBlock extends OceanBlock {
  declare public readonly worldPosition: NodeMaterialConnectionPoint;

  public constructor(name: string) {
    super(name, {
      calls: "oceanWorldPoint",
      target: "Fragment",
      inputs: { seaPosition: "Vector3" },
      outputs: { worldPosition: "Vector4" },
    });
  }

  public override getClassName(): string {
    return "OceanWorldPointBlock";
  }
}
