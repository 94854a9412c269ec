import { LocalWater, River, ShipMotion, WakeSequencer, WaterBody } from "babylon-ocean";
import { SeaModel } from "babylon-ocean/model";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { pathOf, rectangle, sampleOf } from "../support/inland.js";
import { createOcean, differences, heightsAround, highest, launch, LAUNCH, straight } from "../support/wakes.js";

const BENDS = pathOf([[0, 30, 0, 14], [20, 29.8, 60, 20], [-10, 29.6, 130, 26], [0, 29.4, 200, 14], [30, 29.2, 260, 16]], 0, 2);

test("a hull at anchor in a local current has the wake of one that sails through still water", () => {
  const ocean = createOcean();
  new LocalWater("race", ocean, { center: { x: 0, z: 0 }, radius: 2000, current: { speed: 3, direction: Math.PI } });
  const [anchored, sailing] = [launch(straight(0), { ocean }), launch(straight(3))];
  for (const { sail } of [anchored, sailing]) sail(40);
  const heights = heightsAround(ocean, 0, -20, 40);
  expect(highest(heights)).toBeGreaterThan(0.02);
  expect(highest(differences(heights, heightsAround(sailing.ocean, 0, 100, 40)))).toBeLessThan(1e-6);
  expect(highest(differences(heights, heightsAround(SeaModel.Parse(ocean.model.serialize()), 0, -20, 40)))).toBeLessThan(1e-6);
});

test("the sea's current gives no wake to a hull at anchor on a lake", () => {
  const ocean = createOcean({ current: { speed: 3, direction: 1 } });
  new WaterBody("lake", ocean, { outline: rectangle(0, 0, 400, 400), level: 5, depth: 20 });
  const { node, wake, sail } = launch(straight(0), { ocean });
  node.position.y = 5;
  sail(20);
  expect(wake.speed).toBe(0);
  expect(highest(heightsAround(ocean, 0, 0, 60).map((height) => height - 5))).toBeLessThan(1e-9);
});

describe("in a winding river", () => {
  const riverOcean = () => {
    const ocean = createOcean({ openSea: false });
    new River("river", ocean, { path: BENDS, discharge: 60 });
    return ocean;
  };
  const wakeAround = (ocean, x, z) => highest(differences(heightsAround(ocean, x, z, 40, 120), heightsAround(riverOcean(), x, z, 40, 120)));

  test("a boat that drifts leaves no wake", () => {
    const ocean = riverOcean();
    const node = new TransformNode("boat", ocean.getScene());
    node.position.set(20, 29.8, 60);
    new ShipMotion("boat", ocean, node, { hull: LAUNCH, drive: "forces" });
    // It starts from rest, and has to take up the river's speed first.
    for (let frame = 0; frame < 400; frame++) ocean.step(0.05);
    const wake = new WakeSequencer("wake", ocean, node, { hull: LAUNCH });
    for (let frame = 0; frame < 600; frame++) ocean.step(0.05);
    expect(node.position.z).toBeGreaterThan(100);
    expect(wake.isUnderWay).toBe(false);
    expect(wakeAround(ocean, node.position.x, node.position.z - 20)).toBeLessThan(0.001);
  });

  test("one at anchor moves through the water at the river's speed, and its waves lie downstream", () => {
    const { ocean, node, wake, sail } = launch(() => [0, 200, Math.PI + 0.3], { ocean: riverOcean(), hull: LAUNCH });
    node.position.y = 29.4;
    sail(20);
    const { drift } = sampleOf(riverOcean(), 0, 200);
    expect(wake.speed).toBeCloseTo(Math.hypot(drift.x, drift.z), 3);
    expect(wakeAround(ocean, 0, 240)).toBeGreaterThan(0.02);
    expect(wakeAround(ocean, 0, 155)).toBe(0);
  });
});
