import { DirectionalLight, HemisphericLight, Vector3, type Scene } from "@babylonjs/core";
import { OceanEffects, OceanSystem, River, ShipMotion, WakeSequencer, WaterBody, WaterSample } from "babylon-ocean";
import { CreateShip, ShipParticulars } from "babylon-ocean/fleet";
import type { Demo } from "../demo";
import { createCamera } from "../parts/camera";
import { createTerrain, ease, hills, layBoulders, paintTerrain, plantFirs, random } from "../parts/landscape";

export const title = "A mountain lake, and its river to the sea";
export const group = "Lakes and dry places";

const LEVEL = 14;
/** Each has an x, the height of the surface, a z and a width. */
const COURSE = [[0, 14, 30, 11], [3, 13.9, 0, 10], [-6, 13.5, -30, 9], [-3, 11.2, -55, 8], [8, 8, -80, 8], [10, 7.4, -110, 11], [-4, 6.9, -145, 12], [-10, 3.6, -185, 10], [0, 1.2, -225, 13], [6, 0, -270, 20]];

/** Of the valley's floor. */
function floorAt(z: number): [x: number, y: number] {
  const next = COURSE.findIndex((point) => point[2] < z);
  if (next <= 0) return next === 0 ? [0, LEVEL] : [6, (z + 270) / 9];
  const [[x0, y0, z0], [x1, y1, z1]] = [COURSE[next - 1], COURSE[next]];
  return [x0 + ((x1 - x0) * (z - z0)) / (z1 - z0), y0 + ((y1 - y0) * (z - z0)) / (z1 - z0)];
}

function heightAt(x: number, z: number): number {
  const [middle, floor] = floorAt(z);
  const offShore = Math.hypot(x / 1.05, z - 125) - 100 + 14 * hills(x, z, 70, 3) * ease(30, 80, z);
  const away = Math.max(Math.min(offShore, Math.hypot(x - middle, Math.max(z - 30, 0)) - 7), 0);
  const slopes = (0.1 * away + 95 * ease(10, 190, away)) * (1 + 0.45 * hills(x, z, 110, 6)) * ease(-290, -120, z);
  const land = floor + 0.7 * ease(-3, 4, offShore) - 9 * ease(0, -60, offShore) + Math.max(Math.min(offShore, 0), -8) / 12;
  return land + slopes + 0.12 * hills(x, z, 4, 2) - 4 * ease(-250, -300, z);
}

export function createScene(scene: Scene): Demo {
  new DirectionalLight("sun", new Vector3(0.62, -0.62, 0.35), scene).diffuse.set(1, 0.96, 0.88);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.7;
  const terrain = createTerrain(scene, 700, 420, heightAt, 2.2);

  const ocean = new OceanSystem("sea", scene, { windSpeed: 3, windDirection: 2.6, cloudCover: 0.4, waterType: "II" });
  new OceanEffects("effects", ocean, { contactFoamWidth: 0.5 });
  new WaterBody("lake", ocean, { terrain, from: { x: 0, z: 125 }, level: LEVEL, waterType: "C1" });

  const path = COURSE.map(([x, y, z, width]) => ({ x, y, z, width, depth: 1 }));
  const rocks = Array.from({ length: 46 }, (_, rock) => {
    const z = -20 - 190 * random(rock + 0.3) ** 1.4;
    return { x: floorAt(z)[0] + 11 * (random(rock + 0.1) - 0.5), z, radius: 0.3 + 0.7 * random(rock + 0.2) ** 2 };
  });
  new River("river", ocean, { path, discharge: 11, rocks, waterType: "C1" }).carve(terrain);

  const water = new WaterSample();
  paintTerrain(terrain, (_, y, z) => y - (z > 20 ? LEVEL : Math.max(floorAt(z)[1], 0)));
  layBoulders(scene, rocks.map(({ x, z, radius }) => [x, Math.max(ocean.sampleToRef(x, z, water).height, floorAt(z)[1]) - 0.15 * radius, z, radius]));
  const cobbles = Array.from({ length: 900 }, (_, stone) => {
    const z = -5 - 210 * random(stone + 0.4);
    let x = floorAt(z)[0];
    while (ocean.getHeightAt(x, z) > 0.5 && Math.abs(x) < 40) x += stone % 2 ? 0.3 : -0.3;
    return [x + 1.6 * (random(stone + 0.5) - 0.5), ocean.getHeightAt(floorAt(z)[0], z) + 0.05, z, 0.12 + 0.55 * random(stone + 0.6) ** 4];
  });
  layBoulders(scene, cobbles, 2);
  const places = Array.from({ length: 9000 }, (_, fir) => [500 * random(fir + 0.1) - 250, 560 * random(fir + 0.2) - 220, 7 + 9 * random(fir + 0.3)]);
  const isWooded = ([x, y, z]: number[]): boolean => y > floorAt(z)[1] + 1.6 && y < 75 && hills(x, z, 60, 2) > -0.35;
  plantFirs(scene, places.map(([x, z, height]) => [x, heightAt(x, z) - 0.5, z, height]).filter(isWooded));

  const boat = CreateShip("openBoat", scene);
  boat.position.set(-22, 0, 85);
  new ShipMotion("boat", ocean, boat, { hull: ShipParticulars.openBoat, speed: 0, heading: 1, seaMask: true });
  new WakeSequencer("wake", ocean, boat);

  const { view } = createCamera(scene);
  const views = {
    lake: view([6, 16.2, 36], [-20, 17, 140]),
    rapids: view([13, 10.6, -88], [-1, 10.5, -58]),
    river: view([-5, 9.6, -142], [9, 6.5, -112]),
    mouth: view([40, 16, -310], [0, 2, -235]),
    valley: view([-50, 75, -90], [0, 10, 30]),
  };
  views.lake();
  return { ocean, views };
}
