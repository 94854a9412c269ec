import { DirectionalLight, HemisphericLight, Vector3, type Scene } from "@babylonjs/core";
import { BreakingWaveParticles, CreateBeachMesh, OceanSystem, SurfZone } from "babylon-ocean";
import type { Demo } from "../demo";
import { createCamera } from "../parts/camera";

export const title = "Barred beach";
export const group = "Coasts and surf";

export function createScene(scene: Scene): Demo {
  new DirectionalLight("sun", new Vector3(0.62, -0.68, -0.2), scene).diffuse.set(1, 0.96, 0.88);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.8;

  const swells = [{ significantHeight: 2.3, peakPeriod: 9.5, direction: 0.25 }];
  const ocean = new OceanSystem("sea", scene, { beaufort: 2.6, windDirection: 0.7, swells, waterType: "II" });
  const surf = new SurfZone("surf", ocean, {
    slope: [{ slope: 1 / 14, width: 28 }, { slope: 1 / 42, width: 400 }],
    sandbars: [
      { distance: 105, offset: 10, length: 150, width: 16, depth: 1.7 },
      { distance: 120, offset: -250, length: 190, width: 20, depth: 1.9 },
      { distance: 112, offset: 290, length: 210, width: 18, depth: 1.8 },
    ],
  });
  CreateBeachMesh("beach", surf, { landColor: { r: 0.42, g: 0.45, b: 0.27 } });
  new BreakingWaveParticles("spray", ocean, { radius: 200 });

  const { view } = createCamera(scene);
  const views = {
    sand: view([0, 3.1, 14], [24, 0, -40]),
    boat: view([-62, 2.8, -88], [0, 0.5, -122]),
    cliff: view([-110, 28, 40], [0, 0, -70]),
    air: view([-120, 210, 110], [0, 0, -70]),
  };
  views.sand();
  return { ocean, views, warmUp: 14 };
}
