import { DirectionalLight, HemisphericLight, Vector3, type Scene } from "@babylonjs/core";
import { BreakingWaveParticles, CreateBeachMesh, OceanSystem, SurfZone } from "babylon-ocean";
import type { Demo } from "../demo";
import { createCamera } from "../parts/camera";

export const title = "Reef break";
export const group = "Coasts and surf";

/** A wedge that points out to sea from the origin. Its sides fall at 1 in 11, from 1.3 m of water to 12 m. */
function elevationAt(x: number, z: number): number {
  const outside = 0.85 * Math.hypot(x, 6) - 0.53 * z;
  return Math.max(-1.3 - Math.max(outside, 0) / 11, -12, (z - 330) / 14);
}

export function createScene(scene: Scene): Demo {
  new DirectionalLight("sun", new Vector3(-0.35, -0.7, 0.55), scene).diffuse.set(1, 0.97, 0.9);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.8;

  const waves = [{ height: 2.8, period: 12, direction: 0 }];
  const ocean = new OceanSystem("sea", scene, { beaufort: 3, windDirection: 3, waves, depth: 12, waterType: "IB" });
  const surf = new SurfZone("surf", ocean, { bathymetry: { elevationAt, size: 800, cellSize: 2.5 } });
  CreateBeachMesh("reef", surf, { sandColor: { r: 0.66, g: 0.66, b: 0.56 } });
  new BreakingWaveParticles("spray", ocean);

  const { camera, view } = createCamera(scene);
  camera.minZ = 0.1;
  // The ride follows one wave's tube down the reef's side, and then takes the next wave.
  const [tube, ahead] = [new Vector3(), new Vector3()];
  let rider: { x: number; z: number } | null = null;
  let isRiding = false;
  const ride = (): void => {
    const mouth = findMouth(surf, rider ?? { x: 90, z: 0 }, rider ? 12 : 60, ahead);
    rider = mouth && ahead.z < 220 ? { x: ahead.x, z: ahead.z } : null;
    if (!rider || !surf.getTubeCenterToRef(ahead.x - 2, ahead.z, tube)) return;
    camera.position.copyFrom(tube);
    camera.setTarget(ahead.addInPlaceFromFloats(0, -0.1, 0.2));
  };
  scene.onBeforeRenderObservable.add(() => isRiding && ride());

  const still = (place: () => void) => () => {
    isRiding = false;
    camera.fov = 0.8;
    place();
  };
  const views = {
    channel: still(view([76, 1.4, 76], [62, 1, 50])),
    tube() {
      isRiding = true;
      camera.fov = 1.3;
      ride();
    },
    air: still(view([150, 60, 150], [40, 0, 40])),
  };
  views.channel();
  return { ocean, views, warmUp: 6 };
}

/** The end of the tube that is furthest along the reef's side, within `reach` metres of a place. */
function findMouth(surf: SurfZone, near: { x: number; z: number }, reach: number, result: Vector3): boolean {
  for (let x = near.x + reach; x > Math.max(near.x - reach, 30); x -= 1) {
    // Waves break along this line.
    if (!surf.getTubeCenterToRef(x, 1.72 * x - 66, result)) continue;
    for (let step = 0.5; step > 0.01; step /= 2) surf.getTubeCenterToRef(result.x + step, result.z, result);
    return true;
  }
  return false;
}
