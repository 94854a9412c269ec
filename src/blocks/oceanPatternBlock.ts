import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { PATTERN_SHADERS } from "../shaders/pattern/index.js";
import { OceanBlock } from "./oceanBlock.js";

/** A grid of tilted normals that a circling light brings to life: a sea, a grain field, cloud shadow. It needs no ocean. */
export class OceanPatternBlock extends OceanBlock {
  /** Input. The position, in cells. */
  declare public readonly cell: NodeMaterialConnectionPoint;
  /** Input. Unit vector towards the light. */
  declare public readonly toLight: NodeMaterialConnectionPoint;
  /** Input, optional. 0 for random, 1 for mirrored sine rows, 2 for parallel sine rows, 3 for two crossed waves. It is rounded. */
  declare public readonly kind: NodeMaterialConnectionPoint;
  /** Input, optional. 1 for smooth shading, 0 for flat. */
  declare public readonly smoothing: NodeMaterialConnectionPoint;
  /** Input, optional. A small whole number that picks the pattern. */
  declare public readonly seed: NodeMaterialConnectionPoint;
  /** Output. The blend of the corners' normals; a little shorter than a unit vector between them. */
  declare public readonly normal: NodeMaterialConnectionPoint;
  /** Output. 0 to 1: how brightly the light falls here. */
  declare public readonly shade: NodeMaterialConnectionPoint;

  public constructor(name: string) {
    super(name, {
      calls: "oceanPattern",
      libraries: [PATTERN_SHADERS],
      target: "Fragment",
      inputs: { cell: "Vector2", toLight: "Vector3", kind: "Float", smoothing: "Float", seed: "Float" },
      defaults: { kind: 0, smoothing: 1, seed: 0 },
      outputs: { normal: "Vector3", shade: "Float" },
      standsAlone: true,
    });
  }

  public override getClassName(): string {
    return "OceanPatternBlock";
  }
}
