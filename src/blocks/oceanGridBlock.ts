import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { OceanBlock } from "./oceanBlock.js";

/** Places a vertex of the ocean's own level-of-detail mesh. */
export class OceanGridBlock extends OceanBlock {
  /** Input. The sea mesh's position attribute. */
  declare public readonly vertex: NodeMaterialConnectionPoint;
  /** Output. Where the water would be with no waves: x and z in sea space. */
  declare public readonly rest: NodeMaterialConnectionPoint;
  /** Output. Size of a mesh cell in metres. Waves too short for it are left out. */
  declare public readonly cellSize: NodeMaterialConnectionPoint;

  public constructor(name: string) {
    super(name, {
      calls: "oceanGrid",
      target: "Vertex",
      inputs: { vertex: "Vector3" },
      outputs: { rest: "Vector2", cellSize: "Float" },
      takesInstance: true,
    });
  }

  public override getClassName(): string {
    return "OceanGridBlock";
  }
}
