import {
  CreateBox, CreateCylinder, CreateSphere, DirectionalLight, DynamicTexture, HemisphericLight, Mesh, ShadowGenerator, Texture, Vector3, Vector4,
  type Scene, type StandardMaterial,
} from "@babylonjs/core";
import { OceanEffects, OceanSystem, ShipMotion, Swimmer, WaterBody, WaterRipples } from "babylon-ocean";
import type { Demo } from "../demo";
import { createCamera } from "../parts/camera";
import { matte, plantFirs, random } from "../parts/landscape";

export const title = "A swimming pool, and a glass tank";
export const group = "Lakes and dry places";

const [WIDTH, LENGTH, DEPTH, LEVEL] = [7, 14, 1.7, -0.14];

function tiles(scene: Scene, count: number, [hue, saturation, lightness]: number[], grout: string): StandardMaterial {
  const texture = new DynamicTexture("tiles", 512, scene, true);
  const context = texture.getContext();
  const size = 512 / count;
  context.fillStyle = grout;
  context.fillRect(0, 0, 512, 512);
  for (let tile = 0; tile < count * count; tile++) {
    context.fillStyle = `hsl(${hue + 6 * random(tile)}, ${saturation}%, ${lightness + 6 * random(tile + 0.5)}%)`;
    context.fillRect(size * (tile % count) + 1, size * Math.floor(tile / count) + 1, size - 2, size - 2);
  }
  texture.update();
  texture.wrapU = texture.wrapV = Texture.WRAP_ADDRESSMODE;
  return Object.assign(matte("tiles", scene), { diffuseTexture: texture });
}

/** A block whose texture repeats every two metres. */
function block(scene: Scene, material: StandardMaterial, [width, height, depth]: number[], [x, top, z]: number[]): Mesh {
  const sides = [[width, height], [width, height], [depth, height], [depth, height], [width, depth], [width, depth]];
  const mesh = CreateBox("block", { width, height, depth, wrap: true, topBaseAt: 1, faceUV: sides.map(([u, v]) => new Vector4(0, 0, u / 2, v / 2)) }, scene);
  mesh.position.set(x, top - height / 2, z);
  return Object.assign(mesh, { material, receiveShadows: true });
}

export function createScene(scene: Scene): Demo {
  const sun = new DirectionalLight("sun", new Vector3(0.45, -0.8, -0.3), scene);
  sun.position.set(-14, 24, 9);
  sun.intensity = 0.8;
  Object.assign(new HemisphericLight("sky", Vector3.Up(), scene), { intensity: 0.55 }).groundColor.set(1, 1, 1);

  const [lining, paving, plaster] = [tiles(scene, 12, [190, 45, 78], "#7d9aa3"), tiles(scene, 3, [34, 22, 68], "#7d766b"), matte("wall", scene, "#e6e0d4")];
  block(scene, lining, [WIDTH + 1, 0.2, LENGTH + 1], [0, LEVEL - DEPTH, 0]);
  const walls = [-1, 1].flatMap((side) => [
    block(scene, lining, [0.4, 2, LENGTH], [side * (WIDTH / 2 + 0.2), -0.05, 0]),
    block(scene, lining, [WIDTH + 0.8, 2, 0.4], [0, -0.05, side * (LENGTH / 2 + 0.2)]),
    block(scene, paving, [40, 0.05, LENGTH], [side * (WIDTH / 2 + 19.97), 0, 0]),
    block(scene, paving, [80, 0.05, 40], [0, 0.001, side * (LENGTH / 2 + 19.97)]),
  ]);
  const steps = [1, 2, 3].map((step) => block(scene, lining, [2.4, 2, 0.4], [2.3, LEVEL - 0.35 * step + 0.1, -6.8 + 0.4 * (step - 1)]));
  const house = [block(scene, plaster, [16, 0.35, 4], [0, 3.4, 12]), ...[-7, -3.5, 0, 3.5, 7].map((x) => block(scene, plaster, [0.35, 3.1, 0.35], [x, 3.1, 10.3]))];
  plantFirs(scene, Array.from({ length: 60 }, (_, fir) => [26 * Math.sin(fir / 9.5), -0.5, 26 * Math.cos(fir / 9.5) + 4 * random(fir), 8 + 5 * random(fir + 0.5)]));

  const ocean = new OceanSystem("water", scene, { openSea: false, windSpeed: 1.2, cloudCover: 0.3 });
  new OceanEffects("effects", ocean, { resolution: 1 });
  const ripples = new WaterRipples("ripples", ocean);
  const outline = [[-1, -1], [1, -1], [1, 1], [-1, 1]].map(([x, z]) => ({ x: (x * WIDTH) / 2, z: (z * LENGTH) / 2 }));
  new WaterBody("pool", ocean, { outline, level: LEVEL, depth: DEPTH, waterType: "I" });

  // A tank takes its shape from a mesh.
  const plinth = block(scene, plaster, [1.9, 0.8, 0.9], [-6, 0.8, 0]);
  const tank = block(scene, plaster, [1.7, 0.7, 0.7], [-6, 1.5, 0]);
  new WaterBody("tank", ocean, { mesh: tank, sides: true, waterType: "C1" });
  tank.dispose();
  const post = Object.assign(CreateCylinder("post", { diameter: 0.12, height: 1 }, scene), { material: matte("post", scene, "#c9622b") });
  post.position.set(-5.7, 1.3, 0);

  const ball = Object.assign(CreateSphere("ball", { diameter: 0.5, segments: 12 }, scene), { material: matte("ball", scene, "#e8452c") });
  ball.position.set(1, 0, -1.2);
  new ShipMotion("ball", ocean, ball, { draft: 0.14 });
  const head = Object.assign(CreateSphere("swimmer", { diameter: 0.3, segments: 10 }, scene), { material: matte("cap", scene, "#f2d43d") });
  head.position.set(0.4, LEVEL, -4.2);
  const swimmer = new Swimmer("swimmer", ocean, head, { speed: 0.5, floatHeight: 0.02 });
  let stroke = 0;
  scene.onBeforeRenderObservable.add(() => {
    swimmer.swim(Math.sin(ocean.time / 4 - 0.6), 0, Math.cos(ocean.time / 4 - 0.6));
    if (stroke === (stroke = Math.floor(ocean.time / 0.8))) return;
    // Each hand in turn.
    const side = ocean.time / 4 - 0.6 + (stroke % 2 ? 0.7 : -0.7);
    ripples.addDrop({ x: head.position.x + 0.5 * Math.sin(side), z: head.position.z + 0.5 * Math.cos(side), radius: 0.2, depth: 0.08 });
  });
  scene.onPointerDown = (_, pick) => void (pick.pickedMesh === ocean.mesh && ripples.addDrop({ x: pick.pickedPoint!.x, z: pick.pickedPoint!.z }));

  const shadows = Object.assign(new ShadowGenerator(2048, sun), { usePercentageCloserFiltering: true, normalBias: 0.02 });
  for (const mesh of [...walls.filter((_, index) => index % 4 < 2), ...steps, ...house, plinth, ball, head]) shadows.addShadowCaster(mesh);

  const { camera, view } = createCamera(scene);
  camera.minZ = 0.1;
  camera.speed = 0.2;
  const views = {
    poolside: view([-2.6, 1.5, -7.6], [0.3, -0.6, -1]),
    above: view([4.2, 3.4, -3], [0, -1, -0.5]),
    under: view([-2, -1.1, -5], [0, -0.6, 0]),
    tank: view([-4.6, 1.65, -1.9], [-6, 1.15, 0]),
  };
  views.poolside();
  return { ocean, views, warmUp: 4, note: "Click or tap the water to drop a pebble in." };
}
