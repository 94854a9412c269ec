import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { TransformBlock } from "@babylonjs/core/Materials/Node/Blocks/transformBlock.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { OceanBlock } from "../../blocks/oceanBlock.js";
import { OceanPositionBlock } from "../../blocks/oceanPositionBlock.js";
import { OceanProjectionBlock } from "../../blocks/oceanProjectionBlock.js";
import { OceanWetSandBlock } from "../../blocks/surf/oceanWetSandBlock.js";
import "../../blocks/surf/registerSurfBlocks.js";
import { attribute, buildMaterial, imageProcessed, wire } from "../nodeGraph.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { SAND } from "./chunks.js";
import { fogged } from "./fogged.js";

class SandBlock extends OceanBlock {
  public constructor() {
    const inputs = { worldPosition: "Vector3", worldNormal: "Vector3", color: "Color4", wetness: "Float", film: "Float", waterDepth: "Float" } as const;
    super("sand", { chunk: SAND, job: "Sand", target: "Fragment", inputs, outputs: { rgb: "Color3" } });
  }
}

/** Sand that the swash wets, for a mesh with normals and vertex colours. */
export function createSandMaterial(name: string, renderer: SeaRenderer): NodeMaterial {
  const world = new InputBlock("world").setAsSystemValue(NodeMaterialSystemValues.World).output;
  const worldPosition = wire(new TransformBlock("world position"), { vector: attribute("position"), transform: world }).xyz;
  const position = wire(new OceanPositionBlock("position"), { worldPosition });
  position._source = renderer;
  const { clipPosition, fromEye } = wire(new OceanProjectionBlock("projection"), { seaPosition: position.seaPosition });
  const { wetness, film, waterDepth } = wire(new OceanWetSandBlock("wet sand"), { worldPosition });
  const [rgb] = wire(new SandBlock(), { worldPosition, worldNormal: attribute("normal"), color: attribute("color"), wetness, film, waterDepth }).outputs;
  return buildMaterial(name, renderer.passes.scene, clipPosition, { rgb: imageProcessed(fogged(rgb, fromEye)) });
}
