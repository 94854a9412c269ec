import { Color3, CreateGround, DirectionalLight, HemisphericLight, StandardMaterial, Vector3, type Scene } from "@babylonjs/core";
import { BreakingWaveParticles, OceanSystem, SurfZone, WetGroundPlugin } from "babylon-ocean";
import type { Demo } from "../demo";
import { createCamera } from "../parts/camera";

export const title = "Surf on rocks";
export const group = "Coasts and surf";

/** Each has its x and z, its radius, and the height of its top. */
const ROCKS = [[0, -14, 7, 3.5], [15, -7, 6, 2.6], [-16, -5, 8, 5], [-9, -26, 4, 1.6], [29, 0, 8, 4], [-33, 2, 10, 7], [9, -24, 3, 0.6]];

/** Ridges of several sizes, from -1 to 1. */
function crags(x: number, z: number): number {
  let sum = 0;
  for (let size = 1, turn = 0.4; size < 8; size *= 1.9, turn += 2.1) {
    const [u, v] = [x * Math.cos(turn) + z * Math.sin(turn), z * Math.cos(turn) - x * Math.sin(turn)];
    sum += (0.6 - Math.abs(Math.sin(0.23 * size * u + 1.3 * Math.sin(0.17 * size * v)))) / size;
  }
  return sum;
}

function elevationAt(x: number, z: number): number {
  const rough = crags(x, z);
  const cliff = -4.5 + 15 / (1 + Math.exp((12 - z) / 2.5 + 2 * rough)) + Math.min(z, 0) / 14;
  const rocks = ROCKS.map(([rx, rz, radius, top]) => top - (top + 3) * ((Math.hypot(x - rx, z - rz) / radius) * (1 + 0.3 * rough)) ** 2.2);
  return Math.max(cliff, ...rocks) + 1.1 * rough + 0.6 * crags(3.1 * z, 3.1 * x);
}

export function createScene(scene: Scene): Demo {
  new DirectionalLight("sun", new Vector3(-0.5, -0.62, 0.55), scene).diffuse.set(1, 0.96, 0.88);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.8;

  // The game's own terrain, with its own material.
  const terrain = CreateGround("terrain", { width: 144, height: 144, subdivisions: 384 }, scene);
  const positions = terrain.getVerticesData("position")!;
  const colors = [];
  for (let at = 0; at < positions.length; at += 3) {
    const [x, z] = [positions[at], positions[at + 2]];
    positions[at + 1] = elevationAt(x, z);
    const shade = 0.8 + 0.3 * crags(3.1 * z, 3.1 * x) + 0.35 * crags(17 * z, 17 * x + 29 * positions[at + 1]);
    colors.push(shade, shade, shade, 1);
  }
  terrain.setVerticesData("position", positions);
  terrain.setVerticesData("color", colors);
  terrain.createNormals(false);
  const rock = (terrain.material = new StandardMaterial("rock", scene));
  rock.diffuseColor = new Color3(0.27, 0.26, 0.25);
  rock.specularColor = Color3.Black();

  const swells = [{ significantHeight: 1.9, peakPeriod: 9, direction: 0.15 }];
  const ocean = new OceanSystem("sea", scene, { beaufort: 4, windDirection: 0.3, swells, depth: 12, waterType: "II" });
  new SurfZone("surf", ocean, { terrain });
  new WetGroundPlugin(rock, ocean);
  new BreakingWaveParticles("spray", ocean);

  const { view } = createCamera(scene);
  const views = {
    boat: view([22, 4.5, -36], [0, 1.5, -13]),
    cliff: view([14, 14, 8], [-2, 0, -20]),
  };
  views.boat();
  return { ocean, views, warmUp: 8 };
}
