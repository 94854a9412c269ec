import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { OceanBlock } from "./oceanBlock.js";

/** Moves a rest position to the surface, exactly as the ocean's queries see it. */
export class OceanDisplacementBlock extends OceanBlock {
  /** Input. Where the water would be with no waves: x and z in sea space. */
  declare public readonly rest: NodeMaterialConnectionPoint;
  /** Input, optional. Size of a mesh cell in metres. Waves too short for it are left out. */
  declare public readonly cellSize: NodeMaterialConnectionPoint;
  /** Output. A position in sea space. */
  declare public readonly seaPosition: NodeMaterialConnectionPoint;
  /** Output. From the rest position, at the still-water level, to the surface. */
  declare public readonly displacement: NodeMaterialConnectionPoint;
  /** Output. Height above still water. */
  declare public readonly waveHeight: NodeMaterialConnectionPoint;
  /** Output. The rest position for the fragment blocks. In surf, the mesh's vertices slide onto the breakers' fronts. */
  declare public readonly vertexRest: NodeMaterialConnectionPoint;

  public constructor(name: string) {
    super(name, {
      calls: "oceanDisplacement",
      target: "Vertex",
      inputs: { rest: "Vector2", cellSize: "Float" },
      defaults: { cellSize: 0 },
      outputs: { seaPosition: "Vector3", displacement: "Vector3", waveHeight: "Float", vertexRest: "Vector2" },
    });
  }

  public override getClassName(): string {
    return "OceanDisplacementBlock";
  }
}
