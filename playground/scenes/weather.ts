import { DirectionalLight, HemisphericLight, Scalar, Vector3, type Scene } from "@babylonjs/core";
import { OceanEffects, OceanSystem, type OceanChanges } from "babylon-ocean";
import type { Demo } from "../demo";
import { createBuoy } from "../parts/buoy";
import { createCamera } from "../parts/camera";

export const title = "Noon to night";
export const group = "Open sea and weather";

/** Each stage takes this many seconds to come, and then holds for as many. */
const SECONDS = 10;
const STAGES: { sea: OceanChanges; intensity: number; elevation: number }[] = [
  { sea: { beaufort: 4, cloudCover: 0.3, rain: 0, visibility: 60_000 }, intensity: 1, elevation: 0.9 },
  { sea: { beaufort: 8, cloudCover: 1, rain: 35, visibility: 9000 }, intensity: 0.55, elevation: 0.5 },
  // A light this weak makes the built-in sky a night.
  { sea: { beaufort: 3.5, cloudCover: 0.25, rain: 0, visibility: 60_000 }, intensity: 0.02, elevation: 0.27 },
];

export function createScene(scene: Scene): Demo {
  const light = new DirectionalLight("sun and moon", Vector3.Down(), scene);
  const sky = new HemisphericLight("sky", Vector3.Up(), scene);
  const ocean = new OceanSystem("sea", scene, { beaufort: 4, windDirection: 2.6 });
  new OceanEffects("effects", ocean, { refraction: false, underwater: false });
  createBuoy(ocean, -4, 26);

  let [from, stage, start] = [0, 0, -SECONDS];
  const begin = (next: number, duration: number): void => {
    [from, stage, start] = [stage, next, ocean.time + duration - SECONDS];
    ocean.setSea(STAGES[stage].sea, { duration });
  };
  scene.onBeforeRenderObservable.add(() => {
    if (ocean.time > start + 2 * SECONDS) begin((stage + 1) % STAGES.length, SECONDS);
    const progress = Scalar.SmoothStep(0, 1, (ocean.time - start) / SECONDS);
    const elevation = Scalar.Lerp(STAGES[from].elevation, STAGES[stage].elevation, progress);
    light.direction.set(-0.12 * Math.cos(elevation), -Math.sin(elevation), -Math.cos(elevation));
    // The eye takes light by ratios.
    light.intensity = STAGES[from].intensity ** (1 - progress) * STAGES[stage].intensity ** progress;
    sky.intensity = 0.6 * Math.sqrt(light.intensity);
  });

  const look = createCamera(scene).view([0, 5, 0], [0, 4, 60]);
  const jumpTo = (next: number) => (): void => {
    look();
    begin(next, 0);
  };
  look();
  return { ocean, views: { noon: jumpTo(0), squall: jumpTo(1), night: jumpTo(2) }, thumbnail: "night" };
}
