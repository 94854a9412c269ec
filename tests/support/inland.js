import { CreateGround } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import { River, WaterBody, WaterSample } from "babylon-ocean";

export const rectangle = (x, z, width, length) => [[-1, -1], [1, -1], [1, 1], [-1, 1]].map(([u, v]) => ({ x: x + (u * width) / 2, z: z + (v * length) / 2 }));

export const sampleOf = (sea, x, z) => sea.sampleToRef(x, z, new WaterSample());

/** Each point is an x, a y and a z. */
export const pathOf = (points, width = 8, depth = 1.5) => points.map(([x, y, z, own = width]) => ({ x, y, z, width: own, depth }));

export function terrainOf(scene, size, heightAt, subdivisions = 64) {
  const terrain = CreateGround("terrain", { width: size, height: size, subdivisions }, scene);
  const positions = terrain.getVerticesData("position");
  for (let at = 0; at < positions.length; at += 3) positions[at + 1] = heightAt(positions[at], positions[at + 2]);
  terrain.setVerticesData("position", positions);
  return terrain;
}

/** A river that runs along +z into a lake at 4 m, and another from that to the sea. Neither path quite meets its water's level. */
export function addWaterway(ocean) {
  return [
    new River("upper", ocean, { path: pathOf([[0, 7, -90], [8, 6, -60], [0, 5, -35], [0, 4.2, -12]]), discharge: 16 }),
    new WaterBody("lake", ocean, { outline: rectangle(0, 0, 26, 30), level: 4, depth: 1.5 }),
    new River("lower", ocean, { path: pathOf([[0, 3.9, 12], [0, 3, 35], [-7, 1.6, 60], [0, 0.3, 90]]), discharge: 16 }),
  ];
}
