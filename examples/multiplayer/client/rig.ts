import { Camera } from "@babylonjs/core/Cameras/camera.js";
import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { ThermalView, type OceanSystem, type ThermalBody } from "babylon-ocean";
import type { ShipKind } from "babylon-ocean/fleet";
import { SHIP_KINDS } from "../protocol.js";

/** Each window's width. The four make half a circle. */
const WINDOW_ANGLE = Math.PI / 4;
/** Above the driver's hatch. */
const EYE = new Vector3(-1, 3.4, 2.45);

const BODIES: Partial<Record<ShipKind, ThermalBody>> = {
  frigate: {
    temperature: 18,
    hotSpots: [
      { position: { x: 0, y: 13, z: -24 }, radius: 7, temperature: 70 },
      { position: { x: 0, y: 1, z: -20 }, radius: 20, temperature: 28 },
    ],
  },
  amphibiousVehicle: { temperature: 18, hotSpots: [{ position: { x: 0, y: 1.6, z: -3.5 }, radius: 2.6, temperature: 45 }] },
  openBoat: { temperature: 17, hotSpots: [{ position: { x: 0, y: 0.8, z: -3.8 }, radius: 1.2, temperature: 50 }] },
};

/**
 * One channel's camera. The windows share an eye, and each is turned by its own width about the vehicle's upright, so their
 * edges meet exactly. Pitching them one by one would open wedges between them.
 */
export function createChannel(channel: string, ocean: OceanSystem, vehicle: TransformNode): Camera {
  const scene = ocean.getScene();
  const camera = new TargetCamera(`channel ${channel}`, EYE.clone(), scene);
  Object.assign(camera, { parent: vehicle, fovMode: Camera.FOVMODE_HORIZONTAL_FIXED, fov: WINDOW_ANGLE, minZ: 0.3 });
  if (channel !== "thermal") {
    camera.rotation.y = (Number(channel) - 2.5) * WINDOW_ANGLE;
    return camera;
  }
  camera.fov = 1.1;
  const view = new ThermalView("viewer", ocean, camera);
  for (const [name, kind] of Object.entries(SHIP_KINDS)) view.setTemperature(scene.getMeshByName(name)!, BODIES[kind]!);
  return camera;
}
