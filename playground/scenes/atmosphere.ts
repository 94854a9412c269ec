import { Atmosphere } from "@babylonjs/addons/atmosphere";
import { DirectionalLight, HemisphericLight, Vector3, type Scene } from "@babylonjs/core";
import { OceanSystem } from "babylon-ocean";
import type { Demo } from "../demo";
import { createBuoy } from "../parts/buoy";
import { createCamera } from "../parts/camera";

export const title = "Babylon's atmosphere add-on";
export const group = "Your own look";

export function createScene(scene: Scene): Demo {
  const sun = new DirectionalLight("sun", new Vector3(), scene);
  sun.intensity = Math.PI;
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.3;
  new Atmosphere("atmosphere", scene, [sun], { isLinearSpaceLight: true });

  const ocean = new OceanSystem("sea", scene, { beaufort: 4, windDirection: 3.5 });
  createBuoy(ocean, -7, 24);

  const { view } = createCamera(scene);
  const at = (height: number) => () => {
    sun.direction.set(-0.25, -height, -1).normalize();
    view([0, 6, 0], [0, 2, 40])();
  };
  const views = { morning: at(0.5), evening: at(0.05) };
  views.morning();
  return { ocean, views };
}
