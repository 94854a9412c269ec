import { UniversalCamera, Vector3, type Scene } from "@babylonjs/core";

type Triple = [number, number, number];

/** A camera that the visitor can fly, and a way to make views that place it. */
export function createCamera(scene: Scene): { camera: UniversalCamera; view(eye: Triple, target: Triple): () => void } {
  const camera = new UniversalCamera("camera", new Vector3(0, 8, 0), scene);
  camera.minZ = 0.3;
  camera.attachControl();
  const view = (eye: Triple, target: Triple) => () => {
    camera.position.set(...eye);
    camera.setTarget(Vector3.FromArray(target));
  };
  return { camera, view };
}
