import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { Vector3, Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import { OceanBlock } from "../../blocks/oceanBlock.js";
import { OceanWetSandBlock } from "../../blocks/surf/oceanWetSandBlock.js";
import "../../blocks/surf/registerSurfBlocks.js";
import { SURF_SHADERS } from "../../shaders/surf/index.js";
import { attribute, buildMaterial, constant, fogged, imageProcessed, wire } from "../nodeGraph.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { placeVertex } from "../worldNodes.js";

export interface Rgb {
  r: number;
  g: number;
  b: number;
}

class SandBlock extends OceanBlock {
  public constructor() {
    super("sand", {
      calls: "oceanSand",
      libraries: [SURF_SHADERS],
      target: "Fragment",
      inputs: {
        seaPosition: "Vector3",
        worldNormal: "Vector3",
        sandColor: "Vector3",
        land: "Vector4",
        wetness: "Float",
        film: "Float",
        waterDepth: "Float",
        shadow: "Float",
      },
      defaults: { shadow: 1 },
      outputs: { rgb: "Color3" },
    });
  }
}

/** Sand that the swash wets, with scrub on the land from `landHeight` over the level. */
export function createSandMaterial(name: string, renderer: SeaRenderer, sand: Rgb, land: Rgb, landHeight: number): NodeMaterial {
  const { worldPosition, seaPosition, clipPosition, fromEye } = placeVertex(renderer);
  const { wetness, film, waterDepth } = wire(new OceanWetSandBlock("wet sand"), { worldPosition });
  const colors = {
    sandColor: constant("sand", new Vector3(sand.r, sand.g, sand.b)),
    land: constant("land", new Vector4(land.r, land.g, land.b, landHeight)),
  };
  const [rgb] = wire(new SandBlock(), { seaPosition, worldNormal: attribute("normal"), ...colors, wetness, film, waterDepth }).outputs;
  return buildMaterial(name, renderer.passes.scene, clipPosition, { rgb: imageProcessed(fogged(rgb, fromEye)) });
}
