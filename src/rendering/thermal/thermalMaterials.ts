import { Material } from "@babylonjs/core/Materials/material.js";
import { MeshAttributeExistsBlock } from "@babylonjs/core/Materials/Node/Blocks/meshAttributeExistsBlock.js";
import { TransformBlock } from "@babylonjs/core/Materials/Node/Blocks/transformBlock.js";
import { BonesBlock } from "@babylonjs/core/Materials/Node/Blocks/Vertex/bonesBlock.js";
import { InstancesBlock } from "@babylonjs/core/Materials/Node/Blocks/Vertex/instancesBlock.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { Color4 } from "@babylonjs/core/Maths/math.color.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { OceanBlock, type BlockSpec } from "../../blocks/oceanBlock.js";
import { OceanFoamBlock } from "../../blocks/oceanFoamBlock.js";
import { OceanNormalBlock } from "../../blocks/oceanNormalBlock.js";
import { OceanWetSandBlock } from "../../blocks/surf/oceanWetSandBlock.js";
import { OceanThermalBlock } from "../../blocks/thermal/oceanThermalBlock.js";
import "../../blocks/thermal/registerThermalBlock.js";
import { THERMAL_SHADERS } from "../../shaders/thermal/index.js";
import { attribute, buildMaterial, constant, wire, type Wiring } from "../nodeGraph.js";
import { surfaceBlocks } from "../seaMaterial.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { createScreenTriangle } from "../sky/skyDome.js";
import { placeVertex, worldMatrix } from "../worldNodes.js";
import type { SheetNodes } from "./sheetGraphs.js";

type Port = NodeMaterialConnectionPoint;

/** The pattern style has no normals to give, so it is as rough as a moderate breeze makes the sea. */
const PATTERN_SLOPE_VARIANCE = 0.035;

class PrivateBlock extends OceanBlock {
  public constructor(spec: Omit<BlockSpec, "target">) {
    super(spec.calls, { ...spec, libraries: [THERMAL_SHADERS], target: "Fragment" });
  }
}

/** One call of a fragment function that has one output. */
function call(spec: Omit<BlockSpec, "target">, inputs: Wiring): Port {
  return wire(new PrivateBlock(spec), inputs).outputs[0];
}

const TEMPERATURE = { temperature: "Float" } as const;

function grey(temperature: Port): Port {
  return call({ calls: "oceanThermalGrey", inputs: TEMPERATURE, outputs: { rgb: "Color3" } }, { temperature });
}

function climate(): Wiring {
  const names = ["waterTemperature", "foamWarmth", "wakeWarmth", "airTemperature", "skyTemperature", "cloudCover", "extinction"];
  const floats = Object.fromEntries(names.map((name) => [name, "Float"] as const));
  const { outputs } = new PrivateBlock({ calls: "oceanThermalSettings", inputs: {}, outputs: floats });
  return Object.fromEntries(outputs.map((output) => [output.name, output]));
}

function build(renderer: SeaRenderer, name: string, clipPosition: Port, temperature: Port, alpha?: Port): NodeMaterial {
  return buildMaterial(`${renderer.name} thermal ${name}`, renderer.passes.scene, clipPosition, {
    rgb: grey(temperature),
    ...(alpha && { a: alpha }),
  });
}

export function createThermalSea(renderer: SeaRenderer, isPattern: boolean): NodeMaterial {
  const { surface, projection } = surfaceBlocks(renderer);
  const { vertexRest: rest, seaPosition, waveHeight } = surface;
  const thermal = wire(new OceanThermalBlock("thermal"), { rest, seaPosition, ...climate() });
  let alpha: Port | undefined;
  if (isPattern) wire(thermal, { slopeVariance: constant("roughness", PATTERN_SLOPE_VARIANCE) });
  else {
    const { normal, slopeVariance } = wire(new OceanNormalBlock("surface normal"), { rest });
    wire(thermal, { normal, slopeVariance, foam: wire(new OceanFoamBlock("foam"), { rest, waveHeight }).foam });
    alpha = call({ calls: "oceanShoreFade", inputs: { rest: "Vector2" }, outputs: { alpha: "Float" }, takesPixel: true }, { rest });
  }
  const material = build(renderer, "sea", projection.clipPosition, thermal.temperature, alpha);
  // The queue of the default material, which the renderer blends where there is a shore.
  material.transparencyMode = Material.MATERIAL_ALPHATEST;
  material.ignoreAlpha = true;
  material.sideOrientation = renderer.defaultMaterial.sideOrientation;
  return material;
}

export function createThermalSky(renderer: SeaRenderer): Mesh {
  return createScreenTriangle(`${renderer.name} thermal sky`, renderer.passes.scene, renderer, (ray) => ({
    rgb: grey(call({ calls: "oceanThermalSky", inputs: { ray: "Vector4" }, outputs: TEMPERATURE }, { ray })),
  }));
}

export function createThermalSheet(renderer: SeaRenderer, { clipPosition, fromEye, alpha }: Omit<SheetNodes, "rgb">): NodeMaterial {
  const temperature = call({ calls: "oceanThermalWhiteWater", inputs: { fromEye: "Vector4" }, outputs: TEMPERATURE }, { fromEye });
  return build(renderer, "white water", clipPosition, temperature, alpha);
}

export function createThermalSpray(renderer: SeaRenderer): NodeMaterial {
  const { clipPosition, fromEye } = placeVertex(renderer);
  const alpha = call(
    { calls: "oceanSprayCover", inputs: { sprite: "Vector3" }, outputs: { alpha: "Float" } },
    { sprite: attribute("normal") },
  );
  return Object.assign(createThermalSheet(renderer, { clipPosition, fromEye, alpha }), { disableDepthWrite: true });
}

/** For any mesh, instanced or skinned. A beach is wetted by the swash too. */
export function createThermalSolid(renderer: SeaRenderer, isBeach: boolean): NodeMaterial {
  const attributes = (...names: string[]): Wiring => Object.fromEntries(names.map((name) => [name, attribute(name)]));
  const instances = wire(new InstancesBlock("instances"), { world: worldMatrix(), ...attributes("world0", "world1", "world2", "world3") });
  const bones = wire(new BonesBlock("bones"), { world: instances.output, ...attributes("matricesIndices", "matricesWeights") });
  const worldNormal = wire(Object.assign(new TransformBlock("world normal"), { complementW: 0 }), {
    vector: attribute("normal"),
    transform: bones.output,
  }).xyz;
  const { worldPosition, clipPosition, fromEye } = placeVertex(renderer, bones.output);
  const shared = { fromEye: "Vector4", worldNormal: "Vector3" } as const;
  if (isBeach) {
    const { wetness, film } = wire(new OceanWetSandBlock("wet sand"), { worldPosition });
    const spec = { calls: "oceanThermalSand", inputs: { ...shared, wetness: "Float", film: "Float" }, outputs: TEMPERATURE } as const;
    return build(renderer, "sand", clipPosition, call(spec, { fromEye, worldNormal, wetness, film }));
  }
  const paint = wire(new MeshAttributeExistsBlock("paint"), {
    input: attribute("color"),
    fallback: constant("white", new Color4(1, 1, 1, 1)),
  }).output;
  return build(
    renderer,
    "solid",
    clipPosition,
    call({ calls: "oceanThermalBody", inputs: { ...shared, paint: "Color4" }, outputs: TEMPERATURE }, { fromEye, worldNormal, paint }),
  );
}
