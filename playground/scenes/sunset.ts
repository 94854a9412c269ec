import { DirectionalLight, HemisphericLight, Vector3, type Scene } from "@babylonjs/core";
import { OceanEffects, OceanSystem } from "babylon-ocean";
import type { Demo } from "../demo";
import { createBuoy } from "../parts/buoy";
import { createCamera } from "../parts/camera";

export const title = "Sunset";
export const group = "Open sea and weather";

export function createScene(scene: Scene): Demo {
  const sun = new DirectionalLight("sun", new Vector3(-0.2, -0.06, -1), scene);
  sun.diffuse.set(1, 0.42, 0.12);
  sun.intensity = 0.4;
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.35;

  const ocean = new OceanSystem("sea", scene, {
    beaufort: 3,
    cloudCover: 0.42,
    windDirection: 2.7,
    swells: [{ significantHeight: 1.2, peakPeriod: 9, direction: 3.5 }],
  });
  new OceanEffects("effects", ocean);
  createBuoy(ocean, -8, 30);

  const { view } = createCamera(scene);
  const views = { deck: view([0, 4, 0], [0, 0, 50]) };
  views.deck();
  return { ocean, views };
}
