import { ColorSplitterBlock, DirectionalLight, DistanceBlock, DotBlock, HemisphericLight, ScaleBlock, TransformBlock, Vector3, type NodeMaterial, type Scene } from "@babylonjs/core";
import { OceanSystem } from "babylon-ocean";
import { OceanDisplacementBlock, OceanNormalBlock, OceanPositionBlock, OceanReflectionBlock } from "babylon-ocean/blocks";
import type { Demo } from "../demo";
import { createCamera } from "../parts/camera";
import { add, attribute, buildMaterial, multiply, system, wire } from "../parts/nodes";
import { createSargassum } from "../parts/sargassum";

export const title = "Floating weed";
export const group = "Your own look";

const TO_SUN = new Vector3(0.55, 0.75, 0.2).normalize();

/** A material of our own. Every vertex goes where the water under it goes, so the rafts bend, bunch and surge with no work on the CPU. */
function createWeedMaterial(scene: Scene): NodeMaterial {
  const world = wire(new TransformBlock("world"), { vector: attribute("position"), transform: system("World") });
  const { rest } = wire(new OceanPositionBlock("place"), { worldPosition: world.output });
  // Far off, the sea's mesh leaves out its shortest waves. Leaving out about the same ones keeps the weed on top.
  const distance = wire(new DistanceBlock("distance"), { left: world.xyz, right: system("CameraPosition") }).output;
  const waves = wire(new OceanDisplacementBlock("waves"), { rest, cellSize: multiply(distance, 1 / 32) });
  const lift = wire(new ScaleBlock("lift"), { input: new Vector3(0, 0.003, 0), factor: distance }).output;
  const clip = wire(new TransformBlock("clip"), { vector: add(add(world.xyz, waves.displacement), lift), transform: system("ViewProjection") });

  // It is lit by the slope of the water that it lies on, and is wet enough to show a little of the sky.
  const { normal } = wire(new OceanNormalBlock("surface normal"), { rest });
  const sunlight = add(wire(new DotBlock("sunlight"), { left: normal, right: TO_SUN }).output, 0.2);
  const sky = wire(new OceanReflectionBlock("sky"), { seaPosition: waves.seaPosition, normal }).color;
  const leaf = wire(new ColorSplitterBlock("leaf"), { rgba: attribute("color") }).rgbOut;
  const color = add(wire(new ScaleBlock("lit"), { input: leaf, factor: sunlight }).output, wire(new ScaleBlock("sheen"), { input: sky, factor: 0.3 }).output);
  return buildMaterial("weed", scene, clip.output, color);
}

export function createScene(scene: Scene): Demo {
  new DirectionalLight("sun", TO_SUN.negate(), scene).diffuse.set(1, 0.97, 0.9);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.8;
  const swells = [{ significantHeight: 1.2, peakPeriod: 6, direction: 2.9 }];
  const ocean = new OceanSystem("sea", scene, { beaufort: 3, windDirection: 3.3, swells, waterColor: { r: 0.02, g: 0.24, b: 0.42 } });

  const weed = createSargassum(scene);
  weed.material = createWeedMaterial(scene);
  // Its bounds are those of flat water.
  weed.alwaysSelectAsActiveMesh = true;

  const { view } = createCamera(scene);
  const views = { boat: view([2.5, 3.6, -6], [-1, 0, 8]), swimmer: view([-2, 1.7, -2], [2, 0, 8]), mast: view([9, 15, -3], [0, 0, 13]) };
  views.boat();
  return { ocean, views };
}
