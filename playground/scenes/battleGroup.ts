import { DirectionalLight, HemisphericLight, Vector3, type Scene } from "@babylonjs/core";
import { OceanEffects, OceanSystem, ShipMotion, WakeSequencer } from "babylon-ocean";
import { CreateShip, GetShipPoints, ShipParticulars, type ShipKind } from "babylon-ocean/fleet";
import type { Demo } from "../demo";
import { createChase, viewAboard } from "../parts/aboard";
import { createCamera } from "../parts/camera";
import { castShadows } from "../parts/shadows";

export const title = "Battle group";
export const group = "Ships";

const STATIONS: [kind: ShipKind, x: number, z: number][] = [
  ["destroyer", 0, 0],
  ["aircraftCarrier", 300, 640],
  ["frigate", -125, 290],
  ["helicopterCarrier", -250, 1050],
  ["tanker", 330, 1900],
  ["destroyer", -820, 1500],
];

export function createScene(scene: Scene): Demo {
  const sun = new DirectionalLight("sun", new Vector3(0.55, -0.55, 0.35), scene);
  sun.diffuse.set(1, 0.96, 0.88);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.7;
  const swells = [{ significantHeight: 3, peakPeriod: 11, direction: 2.5 }];
  const ocean = new OceanSystem("sea", scene, { beaufort: 6, windDirection: 3.5, swells });
  new OceanEffects("effects", ocean, { refraction: false, contactFoam: false });

  const [flagship, carrier, frigate] = STATIONS.map(([kind, x, z]) => {
    const ship = CreateShip(kind, scene);
    ship.position.set(x, 0, z);
    new ShipMotion(kind, ocean, ship, { hull: ShipParticulars[kind], speed: 9 });
    new WakeSequencer(kind, ocean, ship, { hull: ShipParticulars[kind] });
    return ship;
  });
  castShadows(sun, [flagship, frigate]);

  const { camera } = createCamera(scene);
  const chase = createChase(camera);
  const bridgeOf = (ship: typeof flagship, kind: ShipKind, lookTowards: Vector3) => () => {
    const { bridgeEye } = GetShipPoints(kind, scene);
    chase(null);
    viewAboard(camera, ship, bridgeEye, bridgeEye.add(lookTowards))();
  };
  const views = {
    bridge: bridgeOf(flagship, "destroyer", new Vector3(0, -0.08, 1)),
    carrierBridge: bridgeOf(carrier, "aircraftCarrier", new Vector3(-0.5, -0.12, 1)),
    alongside: () => chase(frigate, new Vector3(-85, 12, 85)),
    air: () => chase(flagship, new Vector3(-70, 90, -230)),
  };
  views.bridge();
  return { ocean, views, warmUp: 30 };
}
