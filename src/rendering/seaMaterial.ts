import { Material } from "@babylonjs/core/Materials/material.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialConnectionPoint as Port } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { OceanComposeBlock } from "../blocks/oceanComposeBlock.js";
import { OceanDisplacementBlock } from "../blocks/oceanDisplacementBlock.js";
import { OceanFoamBlock } from "../blocks/oceanFoamBlock.js";
import { OceanGlitterBlock } from "../blocks/oceanGlitterBlock.js";
import { OceanGridBlock } from "../blocks/oceanGridBlock.js";
import { OceanNormalBlock } from "../blocks/oceanNormalBlock.js";
import { OceanProjectionBlock } from "../blocks/oceanProjectionBlock.js";
import { OceanReflectionBlock } from "../blocks/oceanReflectionBlock.js";
import { OceanWaterColorBlock } from "../blocks/oceanWaterColorBlock.js";
import "../blocks/registerBlocks.js";
import type { ShaderSource } from "../blocks/shaderSource.js";
import { attribute, buildMaterial, fogged, imageProcessed, wire } from "./nodeGraph.js";

/** The vertex stage that every material of the sea's mesh starts with. */
export function surfaceBlocks(source: ShaderSource): { surface: OceanDisplacementBlock; projection: OceanProjectionBlock } {
  const grid = wire(new OceanGridBlock("grid"), { vertex: attribute("position") });
  grid._source = source;
  grid.oceanName = source.name;
  const surface = wire(new OceanDisplacementBlock("displacement"), { rest: grid.rest, cellSize: grid.cellSize });
  return { surface, projection: wire(new OceanProjectionBlock("projection"), { seaPosition: surface.seaPosition }) };
}

export function createSeaMaterial(scene: Scene, source: ShaderSource): NodeMaterial {
  const { surface, projection } = surfaceBlocks(source);
  const { vertexRest: rest, seaPosition } = surface;
  const { normal, slopeVariance } = wire(new OceanNormalBlock("surface normal"), { rest });
  const { foam, bubbles } = wire(new OceanFoamBlock("foam"), { rest, seaPosition });
  const water = wire(new OceanWaterColorBlock("water colour"), { rest, seaPosition, normal, bubbles });
  const sky = wire(new OceanReflectionBlock("reflection"), { seaPosition, normal, slopeVariance });
  const sun = wire(new OceanGlitterBlock("glitter"), { rest, seaPosition, normal, slopeVariance });
  const { rgb, alpha } = wire(new OceanComposeBlock("compose"), {
    rest,
    seaPosition,
    normal,
    waterColor: water.color,
    opacity: water.opacity,
    reflection: sky.color,
    fresnel: sky.fresnel,
    glitter: sun.color,
    foam,
  });

  return finishMaterial(scene, source, projection, rgb, alpha);
}

/** Adds fog and image processing to a colour in gamma space, and builds the material. */
export function finishMaterial(
  scene: Scene,
  source: ShaderSource,
  projection: OceanProjectionBlock,
  rgb: Port,
  alpha?: Port,
): NodeMaterial {
  const color = { rgb: imageProcessed(fogged(rgb, projection.fromEye)), ...(alpha && { a: alpha }) };
  const material = buildMaterial(`${source.name} surface`, scene, projection.clipPosition, color);
  // This queue follows the opaque meshes, so the bed shows through shallows, yet the sea stays opaque to the depth renderer.
  material.transparencyMode = Material.MATERIAL_ALPHATEST;
  material.ignoreAlpha = true;
  return material;
}
