import { DirectionalLight, HemisphericLight, Vector3, type Scene } from "@babylonjs/core";
import { OceanEffects, OceanSystem, ShipMotion } from "babylon-ocean";
import { CreateShip, GetShipPoints, ShipParticulars, type ShipKind } from "babylon-ocean/fleet";
import type { Demo } from "../demo";
import { createCamera } from "../parts/camera";

export const title = "The fleet at anchor";
export const group = "Ships";

const BERTHS: [kind: ShipKind, x: number, z: number][] = [
  ["openBoat", 118, 168],
  ["speedboat", 128, 156],
  ["jetSki", 121, 160],
  ["yacht", 104, 172],
  ["amphibiousVehicle", 96, 150],
  ["destroyer", 0, 0],
  ["frigate", -170, 130],
  ["helicopterCarrier", -90, -330],
  ["aircraftCarrier", -480, -120],
  ["tanker", -560, -720],
];

export function createScene(scene: Scene): Demo {
  new DirectionalLight("sun", new Vector3(-0.75, -0.6, -0.2), scene).diffuse.set(1, 0.96, 0.88);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.8;
  const ocean = new OceanSystem("sea", scene, { beaufort: 3, windDirection: 3.4 });
  new OceanEffects("effects", ocean);

  const { view } = createCamera(scene);
  const views: Record<string, () => void> = { anchorage: view([132, 5, 178], [0, 0, 60]) };
  for (const [kind, x, z] of BERTHS) {
    const ship = CreateShip(kind, scene);
    ship.position.set(x, 0, z);
    const hull = ShipParticulars[kind];
    new ShipMotion(kind, ocean, ship, { hull, seaMask: kind === "openBoat" });
    const size = hull.length + 3;
    views[kind] = view([x + 0.6 * size, 0.13 * size + 1.5, z + 0.55 * size], [x, 0.05 * hull.length, z + 0.15 * hull.length]);
  }
  const { bridgeEye, bow } = GetShipPoints("destroyer", scene);
  views.bridge = view(bridgeEye.asArray(), bow.asArray());

  views.anchorage();
  return { ocean, views, warmUp: 4 };
}
