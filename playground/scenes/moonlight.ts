import { DirectionalLight, HemisphericLight, Vector3, type Scene } from "@babylonjs/core";
import { OceanEffects, OceanSystem } from "babylon-ocean";
import type { Demo } from "../demo";
import { createBuoy } from "../parts/buoy";
import { createCamera } from "../parts/camera";

export const title = "Moonlight";

export function createScene(scene: Scene): Demo {
  // A light this weak makes the built-in sky a night.
  new DirectionalLight("moon", new Vector3(-0.12, -0.3, -0.95), scene).intensity = 0.02;
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.08;

  const ocean = new OceanSystem("sea", scene, { beaufort: 3.5, windDirection: 2.6, cloudCover: 0.3 });
  new OceanEffects("effects", ocean, { refraction: false, underwater: false });
  createBuoy(ocean, 1, 30);

  const { view } = createCamera(scene);
  const views = { deck: view([0, 4, 0], [0, 6, 60]), away: view([0, 4, 0], [-40, 20, -40]) };
  views.deck();
  return { ocean, views };
}
