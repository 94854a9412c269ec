import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { OceanBlock } from "./oceanBlock.js";

/** Whitecaps, and the foam of surf and wakes. */
export class OceanFoamBlock extends OceanBlock {
  /** Input. Where the water would be with no waves: x and z in sea space. */
  declare public readonly rest: NodeMaterialConnectionPoint;
  /** Input, optional. Height above still water. Left open, it is that of `seaPosition`. */
  declare public readonly waveHeight: NodeMaterialConnectionPoint;
  /** Input, optional. A position in sea space, for the foam that OceanEffects gathers round meshes. */
  declare public readonly seaPosition: NodeMaterialConnectionPoint;
  /** Output. 0 to 1: the share of the pixel under foam. */
  declare public readonly foam: NodeMaterialConnectionPoint;
  /** Output. 0 to 1: air in the water below the foam. */
  declare public readonly bubbles: NodeMaterialConnectionPoint;

  public constructor(name: string) {
    super(name, {
      calls: "oceanFoam",
      target: "Fragment",
      inputs: { rest: "Vector2", waveHeight: "Float", seaPosition: "Vector3" },
      defaults: { waveHeight: 0, seaPosition: 0 },
      derived: { waveHeight: { calls: "oceanHeightOverLevel", from: "seaPosition" } },
      outputs: { foam: "Float", bubbles: "Float" },
      takesPixel: true,
    });
  }

  public override getClassName(): string {
    return "OceanFoamBlock";
  }
}
