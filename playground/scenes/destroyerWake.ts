import { DirectionalLight, HemisphericLight, Vector3, type Scene } from "@babylonjs/core";
import { OceanEffects, OceanSystem, ShipMotion, WakeSequencer, WaterDisturbances } from "babylon-ocean";
import { CreateShip, GetShipPoints, ShipParticulars } from "babylon-ocean/fleet";
import type { Demo } from "../demo";
import { createCamera } from "../parts/camera";
import { castShadows } from "../parts/shadows";

export const title = "A destroyer in a turn";
export const group = "Ships";

const SPEED = 13;
const TURN_RATE = 0.016;

export function createScene(scene: Scene): Demo {
  const sun = new DirectionalLight("sun", new Vector3(0.45, -0.62, 0.65), scene);
  sun.diffuse.set(1, 0.96, 0.88);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 1.1;
  const ocean = new OceanSystem("sea", scene, { beaufort: 2.6, windDirection: 3.4 });
  new OceanEffects("effects", ocean, { refraction: false, contactFoam: false });

  const ship = CreateShip("destroyer", scene);
  const hull = ShipParticulars.destroyer;
  const motion = new ShipMotion("destroyer", ocean, ship, { hull, speed: SPEED, turnRate: TURN_RATE });
  const wake = new WakeSequencer("destroyer's wake", ocean, ship, { hull });
  castShadows(sun, [ship]);
  // Keeping the ordered heading ahead of the ship's own holds it in the turn.
  wake.onCycleObservable.add(() => (motion.heading = ship.rotation.y + 0.5));

  // Click the water to drop something in it.
  const disturbances = new WaterDisturbances("splashes", ocean);
  const hit = new Vector3();
  scene.onPointerDown = () => {
    const ray = scene.createPickingRay(scene.pointerX, scene.pointerY, null, null);
    if (ocean.intersectRayToRef(ray, hit)) disturbances.addSplash({ x: hit.x, z: hit.z, radius: 2 });
  };

  // Each view rides with the ship, but stays level.
  const { camera } = createCamera(scene);
  camera.maxZ = 20_000;
  const [eye, target, world] = [new Vector3(), new Vector3(), new Vector3()];
  const place = (local: Vector3): Vector3 => {
    const [sin, cos] = [Math.sin(ship.rotation.y), Math.cos(ship.rotation.y)];
    return world.set(ship.position.x + local.x * cos + local.z * sin, local.y, ship.position.z + local.z * cos - local.x * sin);
  };
  scene.onBeforeRenderObservable.add(() => {
    camera.position.copyFrom(place(eye));
    camera.setTarget(place(target));
  });
  const view = (from: number[], to: number[]) => () => {
    eye.fromArray(from);
    target.fromArray(to);
  };

  const { bridgeEye } = GetShipPoints("destroyer", scene);
  const views = {
    air: view([-120, 150, 215], [35, 0, -110]),
    bridge: view([10.5, bridgeEye.y, bridgeEye.z - 4], [42, 0, -90]),
    chase: view([24, 10, -200], [4, 0, -60]),
    bow: view([42, 8, 108], [0, 3, 45]),
  };
  views.air();
  return { ocean, views, warmUp: 100 };
}
