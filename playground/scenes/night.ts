import { Color3, DirectionalLight, HemisphericLight, MeshBuilder, PointLight, SpotLight, StandardMaterial, Vector3, type Light, type Node, type Scene } from "@babylonjs/core";
import { OceanEffects, OceanSystem, ShipMotion } from "babylon-ocean";
import { CreateShip, ShipParticulars } from "babylon-ocean/fleet";
import type { Demo } from "../demo";
import { createBuoy } from "../parts/buoy";
import { createCamera } from "../parts/camera";

export const title = "Lights at dusk";
export const group = "Open sea and weather";

export function createScene(scene: Scene): Demo {
  // The sun has set, and leaves only its glow.
  new DirectionalLight("sun", new Vector3(0.45, 0.07, -0.89), scene).intensity = 0;
  const sky = new HemisphericLight("sky", Vector3.Up(), scene);
  sky.diffuse.set(0.2, 0.22, 0.34);
  sky.groundColor.set(0.07, 0.08, 0.12);

  const ocean = new OceanSystem("sea", scene, { beaufort: 2.6, windDirection: 3.3, cloudCover: 0.15 });
  new OceanEffects("effects", ocean, { refraction: false, underwater: false });

  const ship = CreateShip("frigate", scene);
  ship.position.set(10, 0, 170);
  new ShipMotion("frigate", ocean, ship, { hull: ShipParticulars.frigate, heading: -1.3 });

  const mount = (light: Light & { position: Vector3 }, parent: Node, color: Color3, intensity: number, diameter: number): void => {
    Object.assign(light, { parent, diffuse: color, intensity });
    const bulb = MeshBuilder.CreateSphere("bulb", { diameter, segments: 6 }, scene);
    const glow = Object.assign(new StandardMaterial("bulb", scene), { disableLighting: true, emissiveColor: Color3.Lerp(color, Color3.White(), 0.5) });
    Object.assign(bulb, { parent, position: light.position, material: glow });
    // StandardMaterial knows no inverse-square falloff, so these shine on the sea alone.
    light.includedOnlyMeshes = ocean.mesh ? [ocean.mesh] : [];
  };
  const warm = new Color3(1, 0.62, 0.25);
  for (const [x, y, z] of [[-3, 10, 52], [-7.4, 9, 8], [0, 30, 4], [-7.4, 8, -24], [-6, 6, -58]]) mount(new PointLight("deck light", new Vector3(x, y, z), scene), ship, warm, 900, 1);
  mount(new PointLight("port light", new Vector3(-7, 14, 24), scene), ship, new Color3(1, 0.05, 0.03), 700, 0.9);
  mount(new PointLight("buoy light", new Vector3(0, 3.15, 0), scene), createBuoy(ocean, -13, 42), new Color3(0.05, 1, 0.25), 60, 0.3);
  mount(new SpotLight("searchlight", new Vector3(-6, 17, 16), new Vector3(-1, -0.2, -0.75), 0.2, 1, scene), ship, new Color3(0.85, 0.92, 1), 70_000, 0.9);

  const { view } = createCamera(scene);
  const views = { boat: view([0, 4.5, 0], [0, 0, 100]), air: view([60, 45, 10], [5, 0, 125]) };
  views.boat();
  return { ocean, views, warmUp: 2 };
}
