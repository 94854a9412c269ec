import { Color3, CreateCapsule, DirectionalLight, HemisphericLight, StandardMaterial, Vector3, type Scene } from "@babylonjs/core";
import { BreakingWaveParticles, CreateBeachMesh, OceanSystem, ShipMotion, SurfZone, WakeSequencer, WaterDisturbances } from "babylon-ocean";
import { CreateShip, ShipParticulars } from "babylon-ocean/fleet";
import type { Demo } from "../demo";
import { createChase } from "../parts/aboard";
import { createCamera } from "../parts/camera";
import { createAction, createHelm, helmName } from "../parts/helm";
import { createReadout } from "../parts/readout";

export const title = "A jet ski in the surf";
export const group = "Play";

export function createScene(scene: Scene): Demo {
  new DirectionalLight("sun", new Vector3(-0.5, -0.65, -0.45), scene).diffuse.set(1, 0.97, 0.9);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.9;
  const swells = [{ significantHeight: 1.4, peakPeriod: 10, direction: 0.15 }];
  const ocean = new OceanSystem("sea", scene, { beaufort: 2, swells, waterType: "IB" });
  CreateBeachMesh("beach", new SurfZone("surf", ocean, { slope: 1 / 28, sandbars: [{ distance: 110, length: 200, width: 16, depth: 1.6 }] }));
  new BreakingWaveParticles("spray", ocean, { radius: 120 });
  const splashes = new WaterDisturbances("splashes", ocean);

  const craft = CreateShip("jetSki", scene);
  craft.position.set(0, 0, -45);
  const hull = ShipParticulars.jetSki;
  const motion = new ShipMotion("jet ski", ocean, craft, { hull, drive: "forces", heading: Math.PI });
  new WakeSequencer("wake", ocean, craft, { hull, duration: 25 });
  motion.onBowSlamObservable.add(({ position: { x, z }, speed }) => speed > 4 && splashes.addSplash({ x, z, radius: 0.7, strength: 0.6 }));

  const rider = Object.assign(CreateCapsule("rider", { height: 0.95, radius: 0.19 }, scene), { parent: craft });
  rider.material = Object.assign(new StandardMaterial("vest", scene), { diffuseColor: new Color3(0.8, 0.12, 0.08) });
  rider.position.set(0, 1, -0.2);
  rider.rotation.x = 0.35;

  const { layer, label } = createReadout(scene, 2);
  const helm = createHelm(scene, layer);
  createAction(scene, layer, "Back to sea", "KeyR", 0, () => craft.position.set(0, 0, -160));
  let [airTime, longest, lastTime] = [0, 0, ocean.time];
  scene.onBeforeRenderObservable.add(() => {
    motion.throttle = helm.ahead > 0 ? helm.ahead : 0.3 * helm.ahead;
    motion.rudder += 0.2 * (0.6 * helm.right - motion.rudder);
    const isFlying = craft.position.y > ocean.getHeightAt(craft.position.x, craft.position.z) + 0.6;
    airTime = isFlying ? airTime + ocean.time - lastTime : 0;
    [longest, lastTime] = [Math.max(longest, airTime), ocean.time];
    label.text = `${Math.round(1.944 * motion.trueSpeed)} knots\nLongest jump ${longest.toFixed(1)} s`;
  });

  const chase = createChase(createCamera(scene).camera);
  const views = {
    chase: () => chase(craft, new Vector3(0, 3, -7.5), true),
    air: () => chase(craft, new Vector3(14, 26, 18)),
  };
  views.chase();
  return { ocean, views, warmUp: 10, note: `Ride with ${helmName()}. Hit a wave at speed to jump.` };
}
