import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { OceanBlock } from "./oceanBlock.js";

/** Turns a world position into sea space, which the other ocean blocks work in. */
export class OceanPositionBlock extends OceanBlock {
  /** Input. A position in world space. */
  declare public readonly worldPosition: NodeMaterialConnectionPoint;
  /** Output. Where the water would be with no waves: x and z in sea space. */
  declare public readonly rest: NodeMaterialConnectionPoint;
  /** Output. A position in sea space. */
  declare public readonly seaPosition: NodeMaterialConnectionPoint;

  public constructor(name: string) {
    super(name, {
      calls: "oceanPosition",
      target: "Neutral",
      inputs: { worldPosition: "Vector3" },
      outputs: { rest: "Vector2", seaPosition: "Vector3" },
    });
  }

  public override getClassName(): string {
    return "OceanPositionBlock";
  }
}
