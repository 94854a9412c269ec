import { CreateCylinder, CreateSphere, DirectionalLight, HemisphericLight, TransformNode, Vector3, type Mesh, type Scene } from "@babylonjs/core";
import { DeckWalker, OceanSystem, ShipMotion, WakeSequencer, WaterDisturbances } from "babylon-ocean";
import { CreateShip, ShipParticulars } from "babylon-ocean/fleet";
import type { Demo } from "../demo";
import { createChase, viewAboard } from "../parts/aboard";
import { createCamera } from "../parts/camera";
import { createAction, createHelm } from "../parts/helm";
import { createReadout } from "../parts/readout";

export const title = "Sail, walk the deck and fire";
export const group = "Play";

const MUZZLE_SPEED = 38;

export function createScene(scene: Scene): Demo {
  new DirectionalLight("sun", new Vector3(0.55, -0.6, 0.4), scene).diffuse.set(1, 0.96, 0.88);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.9;
  const ocean = new OceanSystem("sea", scene, { beaufort: 3.6, windDirection: -Math.PI / 2, depth: 30 });
  new WaterDisturbances("splashes", ocean, { autoSplash: true });

  const yacht = CreateShip("yacht", scene);
  const [mainsail] = yacht.getChildMeshes();
  const hull = ShipParticulars.yacht;
  const ship = new ShipMotion("yacht", ocean, yacht, { hull, drive: "forces", sails: [{ area: 55, height: 6.5 }], collides: true });
  new WakeSequencer("wake", ocean, yacht, { hull, duration: 40 });
  const sailor = new TransformNode("sailor", scene);
  const walker = new DeckWalker("sailor", ship, sailor, new Vector3(0.9, 1, -3.8));
  const cannon = Object.assign(CreateCylinder("cannon", { height: 1.2, diameterTop: 0.16, diameterBottom: 0.26 }, scene), { parent: yacht });
  cannon.position.set(0.9, 1.3, -2.5);
  cannon.rotation.z = -1.45;

  const barge = CreateShip("amphibiousVehicle", scene);
  barge.position.set(32, 0, 55);
  const target = new ShipMotion("target", ocean, barge, { hull: ShipParticulars.amphibiousVehicle, drive: "forces", collides: true });
  target.dropAnchor(35);

  let shots: { ball: Mesh; velocity: Vector3 }[] = [];
  const fire = (): void => {
    const ball = CreateSphere("ball", { diameter: 0.22, segments: 4 }, scene);
    ball.position.copyFrom(cannon.getAbsolutePosition());
    ocean.watch(ball);
    shots.push({ ball, velocity: cannon.getDirection(Vector3.Up()).scale(MUZZLE_SPEED) });
  };
  /** False once the ball has gone under, or has holed the target. */
  const fly = ({ ball, velocity }: (typeof shots)[number], seconds: number): boolean => {
    velocity.y -= 9.81 * seconds;
    ball.position.addInPlace(velocity.scale(seconds));
    const isHit = barge.intersectsPoint(ball.position);
    if (isHit) {
      const { x, z } = Vector3.TransformCoordinates(ball.position, barge.getWorldMatrix().clone().invert());
      target.addLeak({ position: { x, y: -0.6, z }, area: 0.4 });
    }
    if (isHit || ball.position.y < -4) ball.dispose();
    return !ball.isDisposed();
  };

  const { camera } = createCamera(scene);
  const chase = createChase(camera);
  let isWalking = false;
  const views = {
    helm: () => (chase(yacht, new Vector3(-7, 8, -21), true), (isWalking = false)),
    deck: () => (chase(null), viewAboard(camera, sailor, new Vector3(0, 1.65, 0), new Vector3(0, 1.2, 5))(), (isWalking = true)),
  };
  const { layer, label } = createReadout(scene, 2);
  const helm = createHelm(scene, layer);
  createAction(scene, layer, "Fire", "Space", 0, fire);
  createAction(scene, layer, "Walk or steer", "KeyE", 1, () => (isWalking ? views.helm() : views.deck()));

  let lastTime = ocean.time;
  scene.onBeforeRenderObservable.add(() => {
    const seconds = Math.min(Math.max(ocean.time - lastTime, 0), 0.1);
    lastTime = ocean.time;
    ship.rudder = isWalking ? 0 : 0.5 * helm.right;
    if (isWalking) sailor.rotation.y += 2 * helm.right * seconds;
    else ship.sailShare = Math.min(Math.max(ship.sailShare + helm.ahead * seconds, 0), 1);
    walker.move(0, isWalking ? helm.ahead : 0);
    mainsail.rotation.y = -ship.boomAngle;
    mainsail.scaling.y = 0.05 + 0.95 * ship.sailShare;
    shots = shots.filter((shot) => fly(shot, seconds));
    label.text = `${(1.944 * ship.trueSpeed).toFixed(1)} knots\n${target.isSunk ? "Sunk" : `Target has ${Math.round(target.floodedVolume)} t of water`}`;
  });
  views.helm();
  return { ocean, views, warmUp: 12, note: "Steer with left and right, and set sail with up and down. The cannon fires to starboard." };
}
