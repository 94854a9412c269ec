import { DirectionalLight, HemisphericLight, Vector3, type Scene } from "@babylonjs/core";
import { BreakingWaveParticles, CreateBeachMesh, OceanEffects, OceanSystem, SurfZone } from "babylon-ocean";
import type { Demo } from "../demo";
import { createCamera } from "../parts/camera";

export const title = "Island";
export const group = "Coasts and surf";

/** An island of bays and headlands, with hills inland and a reef off its windward point. */
function elevationAt(x: number, z: number): number {
  const bearing = Math.atan2(x, z);
  const shoreline = 190 + 42 * Math.sin(3 * bearing + 1.2) + 20 * Math.sin(5 * bearing + 0.4) + 7 * Math.sin(9 * bearing);
  const inland = shoreline - Math.hypot(x, z);
  const bumps = Math.sin(x / 31 + 1.5 * Math.sin(z / 47)) * Math.sin(z / 27 + 1.3 * Math.sin(x / 53));
  const hills = (20 + 4 * bumps + 1.5 * Math.sin(x / 9 + 2 * Math.sin(z / 13))) * (1 - Math.exp(-((Math.max(inland - 30, 0) / 70) ** 2)));
  if (inland > 0) return 4 * Math.tanh(inland / 60) + hills;
  const shelf = inland / 24 - (inland / 75) ** 2 + 0.5 * bumps * Math.min(-inland / 60, 1);
  const reef = Math.exp(-(((x - 150) / 75) ** 2) - ((z + 290 - 0.3 * (x - 150)) / 32) ** 2);
  return Math.max(shelf + (-0.9 - shelf) * reef, -45);
}

export function createScene(scene: Scene): Demo {
  new DirectionalLight("sun", new Vector3(-0.55, -0.72, 0.25), scene).diffuse.set(1, 0.97, 0.9);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.8;

  const swells = [{ significantHeight: 2, peakPeriod: 9.5, direction: 0.2 }];
  const ocean = new OceanSystem("sea", scene, { beaufort: 3, windDirection: 0.6, swells, waterType: "IB" });
  new OceanEffects("effects", ocean, { contactFoam: false });
  const surf = new SurfZone("surf", ocean, { bathymetry: { elevationAt, size: 1400, cellSize: 3.5 } });
  CreateBeachMesh("island", surf, { maxCells: 400, transitionHeight: 2.4, sandColor: { r: 0.88, g: 0.83, b: 0.7 }, landColor: { r: 0.27, g: 0.38, b: 0.17 } });
  new BreakingWaveParticles("spray", ocean, { radius: 220 });

  const { view } = createCamera(scene);
  const views = {
    sand: view([10, 3, -150], [70, 0, -240]),
    boat: view([52, 2.6, -205], [95, 0, -232]),
    lee: view([40, 25, 420], [0, 0, 170]),
    air: view([300, 230, -520], [50, 0, -170]),
  };
  views.sand();
  return { ocean, views, warmUp: 14 };
}
