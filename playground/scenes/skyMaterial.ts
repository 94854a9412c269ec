import { DirectionalLight, HemisphericLight, MeshBuilder, Vector3, type Scene } from "@babylonjs/core";
import { SkyMaterial } from "@babylonjs/materials/sky/index.js";
import { OceanSystem } from "babylon-ocean";
import type { Demo } from "../demo";
import { createBuoy } from "../parts/buoy";
import { createCamera } from "../parts/camera";

export const title = "Under Babylon's SkyMaterial";
export const group = "Your own look";

export function createScene(scene: Scene): Demo {
  const toSun = new Vector3(0.45, 0.2, 0.87);
  new DirectionalLight("sun", toSun.negate(), scene).diffuse.set(1, 0.85, 0.65);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.6;

  // The ocean finds the skybox, reflects it, and reaches past its walls.
  const skybox = MeshBuilder.CreateBox("sky", { size: 1000 }, scene);
  skybox.infiniteDistance = true;
  skybox.material = Object.assign(new SkyMaterial("sky", scene), { backFaceCulling: false, useSunPosition: true, sunPosition: toSun.scale(100), turbidity: 3 });

  const ocean = new OceanSystem("sea", scene, { seaState: 4, windDirection: 2.6 });
  createBuoy(ocean, -6, 26);

  const views = { deck: createCamera(scene).view([0, 6, 0], [0, 0, 45]) };
  views.deck();
  return { ocean, views };
}
