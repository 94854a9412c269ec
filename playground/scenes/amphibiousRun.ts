import { DirectionalLight, HemisphericLight, Scalar, Vector3, type Scene } from "@babylonjs/core";
import { BreakingWaveParticles, CreateBeachMesh, OceanSystem, ShipMotion, SurfZone, WakeSequencer } from "babylon-ocean";
import { CreateShip, ShipParticulars } from "babylon-ocean/fleet";
import type { Demo } from "../demo";
import { createChase } from "../parts/aboard";
import { createCamera } from "../parts/camera";
import { createHelm } from "../parts/helm";
import { createReadout } from "../parts/readout";
import { castShadows } from "../parts/shadows";

export const title = "Amphibious run";
export const group = "Play";

const START = new Vector3(0, 0, -330);
const TOP_SPEED = 9;
const TURN_RATE = 0.5;
/** The run ends this far up the beach. */
const INLAND = 45;

export function createScene(scene: Scene): Demo {
  const sun = new DirectionalLight("sun", new Vector3(0.62, -0.68, 0.2), scene);
  sun.diffuse.set(1, 0.96, 0.88);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.8;
  const swells = [{ significantHeight: 1.5, peakPeriod: 9, direction: 0.25 }];
  const ocean = new OceanSystem("sea", scene, { beaufort: 3, windDirection: 0.6, swells, waterType: "II" });
  const surf = new SurfZone("surf", ocean, {
    slope: [{ slope: 1 / 16, width: 24 }, { slope: 1 / 40, width: 150 }, { slope: 1 / 16, width: 400 }],
    sandbars: [{ distance: 105, offset: 30, length: 160, width: 16, depth: 1.1 }],
  });
  CreateBeachMesh("beach", surf, { landColor: { r: 0.42, g: 0.45, b: 0.27 } }).receiveShadows = true;
  new BreakingWaveParticles("spray", ocean, { radius: 150 });

  const carrier = CreateShip("helicopterCarrier", scene);
  carrier.position.set(20, 0, START.z - 35);
  new ShipMotion("carrier", ocean, carrier, { hull: ShipParticulars.helicopterCarrier, heading: 1.45, drifts: "never" });

  const vehicle = CreateShip("amphibiousVehicle", scene);
  vehicle.position.copyFrom(START);
  const hull = ShipParticulars.amphibiousVehicle;
  const motion = new ShipMotion("vehicle", ocean, vehicle, { hull, amphibious: true, speed: 6, acceleration: 1.5, turnRate: TURN_RATE });
  new WakeSequencer("wake", ocean, vehicle, { hull });
  castShadows(sun, [vehicle]);

  const { layer, label } = createReadout(scene, 3);
  const helm = createHelm(scene, layer);
  let state = "Afloat";
  motion.onGroundedObservable.add(() => (state = "On its tracks"));
  motion.onAfloatObservable.add(() => (state = "Afloat"));
  scene.onBeforeRenderObservable.add(() => {
    const seconds = Math.min(scene.getEngine().getDeltaTime() / 1000, 0.1);
    motion.heading += helm.right * TURN_RATE * seconds;
    motion.speed = Scalar.Clamp(motion.speed + 3 * helm.ahead * seconds, -3, TOP_SPEED);
    if (vehicle.position.z > INLAND && motion.speed * Math.cos(motion.heading) > 0) motion.speed = 0;
    const toGo = vehicle.position.z < 0 ? `${(-vehicle.position.z).toFixed(0)} m to the beach` : "ashore";
    label.text = `${state}, ${toGo}\nThrottle ${(motion.speed / 0.5144).toFixed(0)} kn\nSteer with the arrow keys`;
  });

  const { camera } = createCamera(scene);
  camera.inputs.clear();
  const chase = createChase(camera);
  const views = {
    chase: () => chase(vehicle, new Vector3(-3, 7, -21), true),
    ahead: () => chase(vehicle, new Vector3(11, 5, 20), true),
    air: () => chase(vehicle, new Vector3(-60, 60, -70)),
  };
  const actions = {
    restart() {
      vehicle.position.copyFrom(START);
      vehicle.rotation.y = 0;
      motion.speed = 6;
      state = "Afloat";
    },
  };
  views.chase();
  return { ocean, views, actions, warmUp: 20 };
}
