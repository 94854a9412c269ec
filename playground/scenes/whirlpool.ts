import { DirectionalLight, HemisphericLight, MeshBuilder, Vector3, type Scene } from "@babylonjs/core";
import { OceanSystem, WaterSample } from "babylon-ocean";
import { Whirlpool } from "../../examples/whirlpool/whirlpool";
import type { Demo } from "../demo";
import { createCamera } from "../parts/camera";

export const title = "Whirlpool";
export const group = "Your own look";

export function createScene(scene: Scene): Demo {
  new DirectionalLight("sun", new Vector3(0.6, -0.6, -0.3), scene);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.4;

  const ocean = new OceanSystem("sea", scene, { beaufort: 3.5 });
  ocean.addLayer(new Whirlpool({ x: 0, z: 0 }));

  // Each barrel goes with the water that queries give, and starts again at the rim once it has reached the middle.
  const water = new WaterSample();
  const barrels = Array.from({ length: 8 }, (_, index) => {
    const barrel = MeshBuilder.CreateCylinder("barrel", { height: 1.2, diameter: 0.8 }, scene);
    barrel.position.set((10 + 3 * index) * Math.sin(2.4 * index), 0, (10 + 3 * index) * Math.cos(2.4 * index));
    return barrel;
  });
  let lastTime = ocean.time;
  scene.onBeforeRenderObservable.add(() => {
    const seconds = Math.min(Math.max(ocean.time - lastTime, 0), 0.1);
    lastTime = ocean.time;
    for (const { position } of barrels) {
      const { drift } = ocean.sampleToRef(position.x, position.z, water);
      position.addInPlaceFromFloats(seconds * drift.x, 0, seconds * drift.z);
      const range = Math.hypot(position.x, position.z);
      if (range < 1) position.scaleInPlace(30 / range);
      position.y = ocean.getHeightAt(position.x, position.z);
    }
  });

  const { view } = createCamera(scene);
  const views = { deck: view([0, 16, -40], [0, -2, 0]), rim: view([0, 2.5, -20], [0, -2, 0]) };
  views.deck();
  return { ocean, views };
}
