import { DirectionalLight, HemisphericLight, Vector3, type Scene } from "@babylonjs/core";
import { BreakingWaveParticles, CreateBeachMesh, OceanSystem, SurfZone } from "babylon-ocean";
import type { Demo } from "../demo";
import { createCamera } from "../parts/camera";

export const title = "Plunging breakers";
export const group = "Coasts and surf";

export function createScene(scene: Scene): Demo {
  new DirectionalLight("sun", new Vector3(0.5, -0.55, 0.45), scene).diffuse.set(1, 0.95, 0.86);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.8;

  // One regular wave that meets a steep beach at an angle, so that each crest peels. The wind blows off the land.
  const waves = [{ height: 1.9, period: 10, direction: 0.55 }];
  const ocean = new OceanSystem("sea", scene, { beaufort: 2, windDirection: 2.9, waves, waterType: "II" });
  CreateBeachMesh("beach", new SurfZone("surf", ocean, { slope: 1 / 13 }));
  new BreakingWaveParticles("spray", ocean);

  const { view } = createCamera(scene);
  const views = {
    shoulder: view([14, 2.2, -17], [-10, 1, -33]),
    sand: view([0, 3, 17], [-6, 0, -30]),
    above: view([20, 16, -5], [-8, 0, -28]),
  };
  views.shoulder();
  return { ocean, views, warmUp: 12 };
}
