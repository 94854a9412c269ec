import { DirectionalLight, HemisphericLight, Vector3, type Scene } from "@babylonjs/core";
import { BreakingWaveParticles, CreateBeachMesh, OceanEffects, OceanSystem, River, ShipMotion, SurfZone, WakeSequencer } from "babylon-ocean";
import { CreateShip, ShipParticulars } from "babylon-ocean/fleet";
import type { Demo } from "../demo";
import { createChase } from "../parts/aboard";
import { createCamera } from "../parts/camera";
import { elevationAt, furnishIsland, MOORINGS, RIVER } from "../parts/harbourIsland";
import { createAction, createHelm, helmName } from "../parts/helm";
import { createReadout } from "../parts/readout";

export const title = "Take a boat round the island";
export const group = "Play";

const START = new Vector3(5, 0, -330);

export function createScene(scene: Scene): Demo {
  new DirectionalLight("sun", new Vector3(-0.6, -0.62, 0.3), scene).diffuse.set(1, 0.96, 0.88);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.75;

  const swells = [{ significantHeight: 1.7, peakPeriod: 11, direction: 0.1, spread: 0.1 }];
  const ocean = new OceanSystem("sea", scene, { beaufort: 3, windDirection: 0.9, swells, waterType: "IB", cloudCover: 0.35 });
  new OceanEffects("effects", ocean, { contactFoamWidth: 0.6 });
  const surf = new SurfZone("surf", ocean, { bathymetry: { elevationAt, size: 900, cellSize: 2.5 } });
  CreateBeachMesh("island", surf, { maxCells: 360, transitionHeight: 2.2, sandColor: { r: 0.85, g: 0.8, b: 0.67 }, landColor: { r: 0.3, g: 0.39, b: 0.19 } });
  new BreakingWaveParticles("spray", ocean, { radius: 200 });
  new River("river", ocean, { path: RIVER.map(([x, y, z, width]) => ({ x, y, z, width, depth: 0.9 })), discharge: 6, waterType: "C1" });
  furnishIsland(scene);

  MOORINGS.forEach(([x, z], index) => {
    const kind = index === 0 ? "yacht" : "openBoat";
    const moored = CreateShip(kind, scene);
    moored.position.set(x, 0, z);
    new ShipMotion(`moored ${index}`, ocean, moored, { hull: ShipParticulars[kind], heading: 4 + 0.2 * index, drifts: "never", collides: true });
  });

  const [model, hull] = [CreateShip("speedboat", scene), ShipParticulars.speedboat];
  const boat = new ShipMotion("boat", ocean, model, { hull, drive: "forces", collides: true });
  new WakeSequencer("wake", ocean, model, { hull, duration: 30 });
  const restart = (): void => {
    model.position.copyFrom(START);
    // The autopilot holds the bow to the island until the visitor takes the helm.
    Object.assign(boat, { heading: 0, speed: 0.6 });
  };
  restart();

  const { layer, box, label } = createReadout(scene, 1);
  box.width = "100px";
  const helm = createHelm(scene, layer);
  createAction(scene, layer, "Back to sea", "KeyR", 0, restart);
  scene.onBeforeRenderObservable.add(() => {
    if (helm.ahead || helm.right) boat.speed = 0;
    boat.throttle = helm.ahead > 0 ? helm.ahead : 0.4 * helm.ahead;
    boat.rudder += 0.15 * (0.5 * helm.right - boat.rudder);
    label.text = `${Math.round(1.944 * Math.abs(boat.trueSpeed))} knots`;
  });

  const { camera, view } = createCamera(scene);
  // The keys are the boat's.
  camera.inputs.removeByType("FreeCameraKeyboardMoveInput");
  const chase = createChase(camera);
  const still = (place: () => void) => () => {
    chase(null);
    place();
  };
  const views = {
    drive: () => chase(model, new Vector3(0, 4.4, -17), true),
    reef: still(view([98, 3, -262], [140, 1, -285])),
    harbour: still(view([-62, 7, -196], [-118, 2, -140])),
    river: still(view([22, 7, -150], [0, 2, -85])),
    air: still(view([120, 150, -480], [0, 0, -140])),
  };
  views.drive();
  return { ocean, views, thumbnail: "air", warmUp: 10, note: `Drive with ${helmName()}. The reef is to your right, the river ahead and the harbour to your left.` };
}
