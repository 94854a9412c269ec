import { DirectionalLight, Vector3, type Scene } from "@babylonjs/core";
import { OceanSystem } from "babylon-ocean";
import type { Demo } from "../demo";
import { createCamera } from "../parts/camera";

export const title = "Storm";
export const group = "Open sea and weather";

export function createScene(scene: Scene): Demo {
  new DirectionalLight("sun", new Vector3(0.75, -0.45, -0.5), scene).intensity = 1.5;

  const ocean = new OceanSystem("sea", scene, {
    beaufort: 9,
    peakPeriod: 10,
    windDirection: 3.5,
    choppiness: 1.3,
    waterType: "II",
    cloudCover: 0.74,
    visibility: 12_000,
  });

  const { view } = createCamera(scene);
  const views = { deck: view([0, 8, 0], [0, 1, 70]), bridge: view([0, 35, 0], [40, 0, 110]), air: view([0, 220, 0], [120, 0, 260]) };
  views.deck();
  return { ocean, views };
}
