import { DirectionalLight, HemisphericLight, Vector3, type Scene } from "@babylonjs/core";
import { OceanEffects, OceanSystem } from "babylon-ocean";
import type { Demo } from "../demo";
import { createBuoy } from "../parts/buoy";
import { createCamera } from "../parts/camera";

export const title = "Noon";
export const group = "Open sea and weather";

export function createScene(scene: Scene): Demo {
  new DirectionalLight("sun", new Vector3(-0.2, -0.6, -0.75), scene).diffuse.set(1, 0.96, 0.88);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.8;

  const ocean = new OceanSystem("sea", scene, { beaufort: 5, windDirection: 3.7 });
  new OceanEffects("effects", ocean);
  createBuoy(ocean, -7, 24);

  const { view } = createCamera(scene);
  const views = {
    deck: view([0, 6, 0], [0, 0, 40]),
    swimmer: view([0, 1.4, 10], [-30, -2, 40]),
    away: view([0, 14, 0], [10, -6, -80]),
    air: view([0, 500, 0], [150, 0, 800]),
    orbit: view([0, 5000, 0], [3000, 0, 14_000]),
  };
  views.deck();
  return { ocean, views };
}
