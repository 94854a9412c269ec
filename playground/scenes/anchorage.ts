import { Color3, DirectionalLight, HemisphericLight, MeshBuilder, StandardMaterial, Vector3, type Scene } from "@babylonjs/core";
import { OceanEffects, OceanSystem, ShipMotion } from "babylon-ocean";
import { CreateShip, ShipParticulars } from "babylon-ocean/fleet";
import type { Demo } from "../demo";
import { createBuoy } from "../parts/buoy";
import { createCamera } from "../parts/camera";
import { createReef } from "../parts/reef";
import { castShadows } from "../parts/shadows";

export const title = "At anchor, and under water";
export const group = "Ships";

export function createScene(scene: Scene): Demo {
  const sun = new DirectionalLight("sun", new Vector3(-0.62, -0.7, 0.1), scene);
  sun.diffuse.set(1, 0.96, 0.88);
  const sky = new HemisphericLight("sky", Vector3.Up(), scene);
  sky.intensity = 0.6;
  sky.groundColor.set(0.35, 0.42, 0.45);

  const ocean = new OceanSystem("sea", scene, { beaufort: 2.1, windDirection: 2.4, waterType: "IA" });
  new OceanEffects("effects", ocean);

  const ship = CreateShip("frigate", scene);
  ship.position.set(-5, 0, 125);
  new ShipMotion("frigate", ocean, ship, { hull: ShipParticulars.frigate, heading: 0.9 });
  const boat = CreateShip("openBoat", scene);
  boat.position.set(5, 0, 14);
  new ShipMotion("boat", ocean, boat, { hull: ShipParticulars.openBoat, heading: 2.2, seaMask: true });

  const timber = new StandardMaterial("timber", scene);
  timber.diffuseColor = new Color3(0.42, 0.33, 0.24);
  timber.specularColor.setAll(0);
  const piles = [0, 1, 2].map((index) => {
    const pile = MeshBuilder.CreateCylinder("pile", { height: 9, diameter: 0.5 }, scene);
    pile.position.set(-4 - 0.9 * index, -2.2, 9 + 3.5 * index);
    pile.material = timber;
    return pile;
  });
  const reef = createReef(scene);

  castShadows(sun, [boat, ship, createBuoy(ocean, 14, 34), ...piles]);
  reef.receiveShadows = true;

  const { camera, view: fixedView } = createCamera(scene);
  let isSwimming = false;
  const view: typeof fixedView = (eye, target) => () => ((isSwimming = false), fixedView(eye, target)());
  scene.onBeforeRenderObservable.add(() => {
    if (isSwimming) camera.position.y = ocean.getHeightAt(camera.position.x, camera.position.z + camera.minZ);
  });
  camera.minZ = 0.2;
  const views = {
    shore: view([0, 3.2, -2], [0, -1, 30]),
    air: view([-38, 42, -18], [-2, 0, 55]),
    waterline: () => {
      view([1, 0, 3], [1.5, 0, 30])();
      isSwimming = true;
    },
    diver: view([2, -2.2, 0], [0, -2.6, 20]),
    window: view([4, -3.4, 9], [3, 3, 15]),
  };
  views.shore();
  return { ocean, views, warmUp: 2 };
}
