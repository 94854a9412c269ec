import {
  CreateBox, CreateCylinder, CreateLathe, CreateTorus, DirectionalLight, HemisphericLight, Mesh, TransformNode, UniversalCamera, Vector3, type Scene,
} from "@babylonjs/core";
import { DryVolume, OceanEffects, OceanSystem } from "babylon-ocean";
import type { Demo } from "../demo";
import { createTerrain, hills, layBoulders, matte, random } from "../parts/landscape";

export const title = "A submarine, dry inside";
export const group = "Lakes and dry places";

/** Each has a radius, and a distance forward. The bow is cut off for a window. */
const LINES = [[0, -6], [0.5, -5.8], [1.2, -4], [1.5, -2], [1.5, 2.2], [1.3, 3.2], [0.95, 3.8]];

export function createScene(scene: Scene): Demo {
  new DirectionalLight("sun", new Vector3(-0.3, -0.75, -0.45), scene);
  Object.assign(new HemisphericLight("sky", Vector3.Up(), scene), { intensity: 0.6 }).groundColor.set(0.45, 0.45, 0.45);
  const ocean = new OceanSystem("sea", scene, { beaufort: 3, windDirection: 2.4, waterType: "II", depth: 12 });
  new OceanEffects("effects", ocean);
  const bedAt = (x: number, z: number): number => -10 + 2 * hills(x, z, 22);
  createTerrain(scene, 240, 120, bedAt).material = matte("sand", scene, "#b9ab8a");
  const places = Array.from({ length: 120 }, (_, rock) => [90 * random(rock) - 45, 90 * random(rock + 0.3) - 30, 0.4 + 2 * random(rock + 0.6) ** 3]);
  layBoulders(scene, places.map(([x, z, radius]) => [x, bedAt(x, z), z, radius]));

  const submarine = new TransformNode("submarine", scene);
  const [paint, steel] = [matte("paint", scene, "#e3b021"), matte("steel", scene, "#4b5057")];
  const fit = (mesh: Mesh, material: typeof paint, y: number, z: number, pitch = 0): Mesh => {
    Object.assign(mesh, { parent: submarine, material }).position.set(0, y, z);
    mesh.rotation.x = pitch;
    return mesh;
  };
  const lathe = (name: string, lines: number[][], scale: number, sideOrientation: number): Mesh =>
    CreateLathe(name, { shape: lines.map(([radius, z]) => new Vector3(scale * radius, z, 0)), tessellation: 40, sideOrientation }, scene);
  fit(lathe("hull", LINES, 1.02, Mesh.FRONTSIDE), paint, 0, 0, Math.PI / 2);
  fit(lathe("lining", LINES, 1, Mesh.BACKSIDE), matte("lining", scene, "#8d8a80"), 0, 0, Math.PI / 2);
  fit(CreateTorus("window frame", { diameter: 1.95, thickness: 0.16, tessellation: 72 }, scene), steel, 0, 3.8, Math.PI / 2);
  fit(CreateBox("deck", { width: 2, height: 0.06, depth: 6 }, scene), steel, -0.9, -0.2);
  fit(CreateCylinder("tower", { diameter: 1.1, height: 1.2 }, scene), paint, 2.12, 0);
  fit(CreateBox("fin", { width: 0.08, height: 2.6, depth: 0.9 }, scene), steel, 0, -6.2);

  // The same lines, closed across the window.
  const cabin = fit(lathe("cabin", [...LINES, [0, 3.8]], 1.01, Mesh.FRONTSIDE), steel, 0, 0, Math.PI / 2);
  cabin.isVisible = false;
  new DryVolume("cabin", ocean, cabin);

  let depth = 0;
  const place = (): void => {
    submarine.position.y = (depth === 0 ? 0.6 * ocean.getHeightAt(0, 3) : 0) - depth;
    submarine.rotation.set(0.02 * Math.sin(0.7 * ocean.time), 0, 0.06 * Math.sin(1.1 * ocean.time));
  };
  scene.onBeforeRenderObservable.add(place);

  const camera = Object.assign(new UniversalCamera("camera", Vector3.Zero(), scene), { minZ: 0.1, speed: 0.2 });
  camera.attachControl();
  const view = (dive: number, eye: number[], target: number[]) => () => {
    depth = dive;
    place();
    camera.position.fromArray(eye).y -= dive;
    camera.setTarget(Vector3.FromArray(target).addInPlaceFromFloats(0, -dive, 0));
  };
  const views = {
    awash: view(0, [0.1, 0.12, 2], [0, 0, 8]),
    dived: view(4.5, [0.1, -0.1, 2.2], [0, 0.1, 8]),
    outside: view(3, [5, -1.5, 10], [0, 0.8, 1]),
    surfaced: view(0, [6, 2.6, 9], [0, 0, 1]),
  };
  views.awash();
  return { ocean, views };
}
