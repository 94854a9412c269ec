import {
  Color3, CreateCylinder, CreateGround, CreateIcoSphere, DynamicTexture, Matrix, Mesh, Quaternion, StandardMaterial, Texture, Vector3, type Scene,
} from "@babylonjs/core";

// Ground, trees and boulders from code alone. A game would load its own.

export const random = (seed: number): number => Math.abs(Math.sin(seed * 12.9898) * 43758.5453) % 1;
export const ease = (from: number, to: number, value: number): number => {
  const share = Math.min(Math.max((value - from) / (to - from), 0), 1);
  return share * share * (3 - 2 * share);
};

/** Smooth, from -1 to 1. */
function noise(x: number, z: number): number {
  const [column, row] = [Math.floor(x), Math.floor(z)];
  const [u, v] = [ease(0, 1, x - column), ease(0, 1, z - row)];
  const at = (right: number, up: number): number => random(column + right + 57.31 * (row + up));
  return 2 * ((at(0, 0) * (1 - u) + at(1, 0) * u) * (1 - v) + (at(0, 1) * (1 - u) + at(1, 1) * u) * v) - 1;
}

/** Hills of about this size, with ever smaller ones on them. */
export function hills(x: number, z: number, size: number, octaves = 5): number {
  let sum = 0;
  for (let octave = 0; octave < octaves; octave++) {
    sum += noise(x / size + 7 * octave, z / size) / 2 ** octave;
    [x, z] = [1.6 * x + 1.2 * z, 1.6 * z - 1.2 * x];
  }
  return sum;
}

function pebbles(scene: Scene): Texture {
  const texture = new DynamicTexture("pebbles", 512, scene, true);
  const context = texture.getContext() as CanvasRenderingContext2D;
  context.fillStyle = "#999";
  context.fillRect(0, 0, 512, 512);
  for (let pebble = 0; pebble < 9000; pebble++) {
    const [radius, shade] = [1.5 + 15 * random(pebble + 0.1) ** 12 + 3 * random(pebble + 0.6), 130 + 125 * random(pebble + 0.2)];
    context.fillStyle = `rgb(${shade}, ${shade * (0.92 + 0.08 * random(pebble + 0.7))}, ${shade * 0.9})`;
    context.strokeStyle = "#0005";
    for (const [right, down] of [[0, 0], [512, 0], [0, 512], [512, 512]]) {
      context.beginPath();
      context.ellipse(512 * random(pebble + 0.3) + 20 - right, 512 * random(pebble + 0.4) + 20 - down, radius, 0.7 * radius, pebble, 0, 7);
      context.fill();
      context.stroke();
    }
  }
  texture.update();
  texture.wrapU = texture.wrapV = Texture.WRAP_ADDRESSMODE;
  return texture;
}

export function matte(name: string, scene: Scene, color = "#ffffff"): StandardMaterial {
  return Object.assign(new StandardMaterial(name, scene), { diffuseColor: Color3.FromHexString(color), specularColor: Color3.Black() });
}

/** A square of ground. Its cells are finest about x = 0, by a factor of `focus`. */
export function createTerrain(scene: Scene, size: number, cells: number, heightAt: (x: number, z: number) => number, focus = 1): Mesh {
  const terrain = CreateGround("terrain", { width: size, height: size, subdivisions: cells }, scene);
  const [positions, uvs] = [terrain.getVerticesData("position")!, terrain.getVerticesData("uv")!];
  for (let vertex = 0; vertex < positions.length / 3; vertex++) {
    const across = (2 * positions[3 * vertex]) / size;
    const [x, z] = [(size / 2) * (across / focus + (1 - 1 / focus) * across ** 5), positions[3 * vertex + 2]];
    [positions[3 * vertex], positions[3 * vertex + 1], uvs[2 * vertex], uvs[2 * vertex + 1]] = [x, heightAt(x, z), x / 6, z / 6];
  }
  terrain.setVerticesData("position", positions);
  terrain.setVerticesData("uv", uvs);
  terrain.createNormals(false);
  terrain.material = Object.assign(matte("ground", scene), { diffuseTexture: pebbles(scene) });
  return terrain;
}

/** Gravel by the water, grass above it, and rock where it is steep. `overWater` gives a vertex's height over the nearest water. */
export function paintTerrain(terrain: Mesh, overWater: (x: number, y: number, z: number) => number, shore = "#8a7d66"): void {
  const [positions, normals] = [terrain.getVerticesData("position")!, terrain.getVerticesData("normal")!];
  const [gravel, grass, moss, rock] = [shore, "#5f7038", "#39502a", "#77736e"].map((color) => Color3.FromHexString(color));
  const colors = [];
  for (let at = 0; at < positions.length; at += 3) {
    const [x, y, z] = [positions[at], positions[at + 1], positions[at + 2]];
    const [patches, height] = [hills(x, z, 11, 3), overWater(x, y, z)];
    const land = Color3.Lerp(Color3.Lerp(grass, moss, ease(-0.6, 0.6, patches)), rock, ease(0.84, 0.72, normals[at + 1] + 0.05 * patches));
    const color = Color3.Lerp(gravel.scale(0.72 + 0.4 * ease(0, 0.35, height)), land, ease(0.5, 1.4, height + 0.4 * patches));
    colors.push(color.r, color.g, color.b, 1);
  }
  terrain.setVerticesData("color", colors);
}

function scatter(mesh: Mesh, places: number[][]): Mesh {
  const matrices = places.flatMap(([x, y, z, size], index) => {
    const turn = Quaternion.FromEulerAngles(0, 7 * random(index), 0);
    return [...Matrix.Compose(new Vector3(size, size * (0.8 + 0.4 * random(index + 0.5)), size), turn, new Vector3(x, y, z)).m];
  });
  mesh.thinInstanceSetBuffer("matrix", new Float32Array(matrices));
  mesh.thinInstanceSetBuffer("color", new Float32Array(places.flatMap((_, index) => [0.7 + 0.4 * random(index + 0.2), 0.75 + 0.25 * random(index + 0.2), 0.7 + 0.3 * random(index + 0.2), 1])), 4);
  return mesh;
}

/** Each place is an x, a y, a z and a height. */
export function plantFirs(scene: Scene, places: number[][]): Mesh {
  const tiers = [0, 1, 2, 3, 4, 5].map((tier) => {
    const cone = CreateCylinder("tier", { diameterTop: 0, diameterBottom: 0.36 - 0.05 * tier, height: 0.3, tessellation: 6, cap: Mesh.NO_CAP }, scene);
    cone.position.y = 0.17 + 0.135 * tier;
    cone.rotation.set(0.08 * Math.sin(4 * tier), tier, 0);
    return cone;
  });
  return scatter(Object.assign(Mesh.MergeMeshes(tiers)!, { name: "firs", material: matte("fir", scene, "#2b3f24") }), places);
}

/** Each place is an x, a y, a z and a radius. */
export function layBoulders(scene: Scene, places: number[][], subdivisions = 4): Mesh {
  const boulder = CreateIcoSphere("boulders", { subdivisions, flat: false }, scene);
  const positions = boulder.getVerticesData("position")!;
  for (let at = 0; at < positions.length; at += 3) {
    const swell = 1 + 0.22 * hills(positions[at] + 1.7 * positions[at + 1], positions[at + 2] - positions[at + 1], 1, 3);
    for (let axis = 0; axis < 3; axis++) positions[at + axis] *= swell * (axis === 1 ? 0.7 : 1);
  }
  boulder.setVerticesData("position", positions);
  boulder.createNormals(false);
  boulder.material = Object.assign(matte("stone", scene, "#7b766e"), { diffuseTexture: pebbles(scene) });
  return scatter(boulder, places);
}
