import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { OceanBlock } from "./oceanBlock.js";

/** Projects a position in sea space, with full precision anywhere and no clipping by the far plane. */
export class OceanProjectionBlock extends OceanBlock {
  /** Input. A position in sea space. */
  declare public readonly seaPosition: NodeMaterialConnectionPoint;
  /** Output. For the vertex output. */
  declare public readonly clipPosition: NodeMaterialConnectionPoint;
  /** Output. From the camera to the position, in world axes. */
  declare public readonly fromEye: NodeMaterialConnectionPoint;

  public constructor(name: string) {
    super(name, {
      calls: "oceanProjection",
      target: "Vertex",
      inputs: { seaPosition: "Vector3" },
      outputs: { clipPosition: "Vector4", fromEye: "Vector4" },
    });
  }

  public override getClassName(): string {
    return "OceanProjectionBlock";
  }
}
