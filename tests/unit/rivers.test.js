import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { PhysicsShapeType } from "@babylonjs/core/Physics/v2/IPhysicsEnginePlugin.js";
import { PhysicsAggregate } from "@babylonjs/core/Physics/v2/physicsAggregate.js";
import { River, ShipMotion } from "babylon-ocean";
import { havokOcean } from "../support/havok.js";
import { addWaterway, pathOf, sampleOf, terrainOf } from "../support/inland.js";
import { headlessOcean } from "../support/ships.js";

const BENDS = pathOf([[0, 30, 0, 6], [20, 29, 60, 12], [-10, 27, 130, 20], [0, 20, 200, 7], [30, 19.5, 260, 9]]);

/** Through the plane of a z, which cuts the river aslant. */
function dischargeAt(ocean, z) {
  let sum = 0;
  for (let x = -60; x < 60; x += 0.1) {
    const { hasWater, depth, drift } = sampleOf(ocean, x, z);
    if (hasWater) sum += 0.1 * depth * drift.z;
  }
  return sum;
}

test("each section of a river carries its discharge, fastest in the middle, whatever the sea does", () => {
  const ocean = headlessOcean({ beaufort: 6, openSea: false, current: { speed: 2, direction: 1 } });
  const river = new River("river", ocean, { path: BENDS, discharge: 14, rocks: [{ x: -10, z: 130, radius: 1 }] });
  for (const z of [10, 45, 90, 133, 170, 200, 240]) expect(Math.abs(dischargeAt(ocean, z) / 14 - 1)).toBeLessThan(z === 133 ? 0.15 : 0.03);
  const speeds = [0, 3, 5.6].map((aside) => Math.hypot(sampleOf(ocean, 20 + aside, 60).drift.x, sampleOf(ocean, 20 + aside, 60).drift.z));
  expect(speeds[0]).toBeGreaterThan(speeds[1]);
  expect(speeds[2]).toBeLessThan(0.6 * speeds[0]);
  ocean.openSea = true;
  river.discharge = 7;
  const { drift, height } = sampleOf(ocean, 20, 60);
  expect(Math.hypot(drift.x, drift.z)).toBeCloseTo(speeds[0] / 2, 6);
  expect(ocean.getVelocityToRef({ x: 20, y: height - 0.5, z: 60 }, {})).toMatchObject({ x: expect.closeTo(drift.x, 3), z: expect.closeTo(drift.z, 3) });
});

test("a river passes through its points, and is white where it is steep and behind a rock", () => {
  const ocean = headlessOcean({ beaufort: 0 });
  const path = pathOf([[0, 20, 0], [0, 19.9, 100], [0, 16, 130], [0, 15.9, 260]]);
  new River("river", ocean, { path, discharge: 18, rocks: [{ x: 0, z: 230, radius: 1 }] });
  for (const { x, y, z } of path) expect(Math.abs(ocean.getHeightAt(x, z) - y)).toBeLessThan(0.04);
  const [gentle, steep, beforeRock, behindRock] = [40, 116, 220, 232.5].map((z) => sampleOf(ocean, 0, z).breaking);
  expect([gentle, beforeRock]).toEqual([0, expect.closeTo(0, 3)]);
  expect(Math.min(steep, behindRock)).toBeGreaterThan(0.3);
  const hit = {};
  expect(ocean.intersectWaterToRef({ origin: { x: -50, y: 30, z: 40 }, direction: { x: 5, y: -1, z: 0 } }, hit)).toBe(true);
  expect(hit.y).toBeCloseTo(ocean.getHeightAt(hit.x, hit.z), 3);
  expect(hit.y).toBeGreaterThan(19.9);
});

test.each([0, -1, 0.8])("rivers join a lake, each other and a sea at %d m with no step", (level) => {
  const ocean = headlessOcean({ beaufort: 3, level });
  addWaterway(ocean);
  new River("tributary", ocean, { path: pathOf([[40, 5, 30], [20, 4, 31], [1, 3.3, 32]], 4, 1), discharge: 3 });
  const steepest = (from, to, placeAt) => {
    let most = 0;
    for (let way = from; way < to; way += 0.02) most = Math.max(most, Math.abs(ocean.getHeightAt(...placeAt(way + 0.02)) - ocean.getHeightAt(...placeAt(way))));
    return most;
  };
  expect(steepest(-30, 36, (z) => [0, z])).toBeLessThan(0.012);
  expect(steepest(84, 150, (z) => [0.22 * (z - 90), z])).toBeLessThan(0.012);
  expect(steepest(-1, 19, (x) => [x, 32 - (x - 1) / 19])).toBeLessThan(0.012);
});

test("a Havok crate floats down a river, through a lake and into the sea, with no jump", async () => {
  const { ocean, scene, render } = await havokOcean({ beaufort: 2 });
  addWaterway(ocean);
  const crate = CreateBox("crate", { size: 0.8 }, scene);
  crate.position.set(1.5, 7, -85);
  new PhysicsAggregate(crate, PhysicsShapeType.BOX, { mass: 200 }, scene);
  new ShipMotion("crate", ocean, crate);
  render(3, undefined, 30);
  let [last, longestMove, furthestOff] = [crate.position.clone(), 0, 0];
  const watch = () => {
    longestMove = Math.max(longestMove, Math.abs(crate.position.y - last.y));
    furthestOff = Math.max(furthestOff, Math.abs(crate.position.y - ocean.getHeightAt(crate.position.x, crate.position.z)));
    last.copyFrom(crate.position);
  };
  for (let second = 0; second < 400 && crate.position.z < 100; second++) render(1, watch, 30);
  expect(crate.position.z).toBeGreaterThan(100);
  expect(longestMove).toBeLessThan(0.03);
  expect(furthestOff).toBeLessThan(0.3);
});

test("carving leaves a terrain under the river's middle, and over its edges", () => {
  const ocean = headlessOcean({ beaufort: 0 });
  const terrain = terrainOf(ocean.getScene(), 64, (x, z) => 10 + 0.1 * z);
  new River("river", ocean, { path: pathOf([[0, 10.5, -40], [0, 10, 40]], 10, 2), discharge: 10 }).carve(terrain);
  const positions = terrain.getVerticesData("position");
  for (let at = 0; at < positions.length; at += 3) {
    const [x, y, z] = positions.slice(at, at + 3);
    const overWater = y - (10.25 - z / 160);
    if (x === 0) expect(overWater).toBeCloseTo(-2, 3);
    if (Math.abs(x) === 5) expect(overWater).toBeGreaterThan(0.1);
    if (Math.abs(x) > 15) expect(y).toBeCloseTo(10 + 0.1 * z, 4);
  }
});

test("a path's repeated points and tiny rises are repaired", () => {
  const ocean = headlessOcean({ beaufort: 0 });
  new River("river", ocean, { path: pathOf([[0, 9, 0], [0, 9, 0], [0, 9.03, 50], [0, 8.9, 100]]), discharge: 5 });
  expect(ocean.getHeightAt(0, 50)).toBeCloseTo(9, 6);
});

test.each([
  [{ path: pathOf([[0, 9, 0], [0, 8, 50], [5, 8.5, 100]]), discharge: 5 }, /runs uphill by 0\.50 m to "path\[2\]", \(5, 8\.5, 100\)/],
  [{ path: pathOf([[0, 9, 0]]), discharge: 5 }, /at least 2 points/],
  [{ path: pathOf([[0, 9, 0], [0, 9, 0]]), discharge: 5 }, /in different places/],
  [{ path: pathOf([[0, 9, 0], [0, 8, 50, 0]]), discharge: 5 }, /"path\[1\]\.width"/],
  [{ path: pathOf([[0, 9, 0], [0, 8, 50]]), discharge: 5000 }, /would run at 417 m\/s through "path\[0\]"/],
  [{ path: pathOf([[0, 9, 0], [0, 8, 50]]) }, /"discharge"/],
])("a bad river is refused with its place, and nothing changes: %#", (options, cause) => {
  const ocean = headlessOcean();
  expect(() => new River("river", ocean, options)).toThrow(cause);
  expect([ocean.components, ocean.model.serialize().layers]).toEqual([[], undefined]);
});
