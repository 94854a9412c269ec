import { readFileSync } from "node:fs";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { PhysicsShapeType } from "@babylonjs/core/Physics/v2/IPhysicsEnginePlugin.js";
import { PhysicsAggregate } from "@babylonjs/core/Physics/v2/physicsAggregate.js";
import { jest } from "@jest/globals";
import { ApplyOceanPreset, OceanHost, OceanReplica, SaveOceanPreset, ShipMotion, SurfZone, WaterDisturbances } from "babylon-ocean";
import { Coast, SeaModel, WaterSample } from "babylon-ocean/model";
import { Whirlpool } from "../../examples/whirlpool/whirlpool.js";
import { ROOT } from "../../scripts/entryPoints.js";
import { havokOcean } from "../support/havok.js";
import { G, headlessOcean, launch, LAUNCH, run } from "../support/ships.js";
import { scatter } from "../support/statistics.js";

const sampleAt = (sea, x, z) => sea.sampleToRef(x, z, new WaterSample());
const pairs = (points) => Array.from({ length: points.length / 2 }, (_, i) => [points[2 * i], points[2 * i + 1]]);
/** `values` is an object, or a function of x, z and time that gives one. */
const layerOf = (values, radius = 100, center = { x: 0, z: 0 }) => ({
  center,
  radius,
  sample: (x, z, time, result) => Object.assign(result, typeof values === "function" ? values(x, z, time) : values),
});

function seaWith(layer, options = {}) {
  const sea = new SeaModel({ beaufort: 0, ...options });
  sea.addLayer(layer);
  return sea;
}

function hitOf(sea, [x, y, z], [towardsX, towardsY, towardsZ], length) {
  const point = { x: NaN, y: NaN, z: NaN };
  return sea.intersectRayToRef({ origin: { x, y, z }, direction: { x: towardsX, y: towardsY, z: towardsZ }, length }, point) ? point : null;
}

afterEach(() => jest.restoreAllMocks());

describe("the whirlpool", () => {
  const [core, speed] = [8, 6];
  const sea = seaWith(new Whirlpool({ x: 100, z: -50 }, core, speed));

  test.each([2, 6, 12, 40])("is a Rankine vortex in radial balance, %d m out", (r) => {
    const { velocity, drift, normal } = sampleAt(sea, 100 + r, -50);
    expect(velocity.z).toBeCloseTo(r < core ? (speed * r) / core : (speed * core) / r, 6);
    expect(velocity.x).toBeLessThan(0);
    expect([drift.x, drift.z]).toEqual([velocity.x, velocity.z]);
    const slope = -normal.x / normal.y;
    expect(G * slope).toBeCloseTo(velocity.z ** 2 / r, 4);
    // The funnel is steady, so the water runs along its surface.
    expect(velocity.y).toBeCloseTo(velocity.x * slope, 6);
  });

  test("is v² / g deep, and half that at the rim of its core", () => {
    expect(sea.getHeightAt(100, -50)).toBeCloseTo(-(speed ** 2) / G, 9);
    expect(sea.getHeightAt(100, -50 + core)).toBeCloseTo(-(speed ** 2) / G / 2, 9);
  });

  test("has arms of foam that turn with the water", () => {
    const foamAt = (angle) => sampleAt(sea, 100 + 2 * core * Math.cos(angle), -50 + 2 * core * Math.sin(angle)).breaking;
    const angles = Array.from({ length: 40 }, (_, i) => 0.16 * i);
    const before = angles.map(foamAt);
    expect([Math.min(...before), Math.max(...before) > 0.5]).toEqual([0, true]);
    sea.time = 3;
    const turned = (3 * (speed / 2)) / (2 * core);
    angles.forEach((angle, i) => expect(foamAt(angle + turned)).toBeCloseTo(before[i], 6));
  });

  test("takes under 60 lines", () => {
    expect(readFileSync(`${ROOT}examples/whirlpool/whirlpool.ts`, "utf8").split("\n").length).toBeLessThan(60);
  });
});

test("layers add to each other, the waves and the wakes, singly and in batches, and leave nothing behind", () => {
  const ocean = headlessOcean({ beaufort: 5 });
  new WaterDisturbances("splashes", ocean).addSplash({ x: 0, z: 0, radius: 5 });
  ocean.step(3);
  const points = scatter(150, 100);
  const bare = pairs(points).map(([x, z]) => sampleAt(ocean, x, z));
  const layers = [layerOf((x) => ({ height: 0.01 * x })), layerOf({ height: -2 })];
  for (const layer of layers) ocean.addLayer(layer);
  const heights = new Float64Array(150);
  ocean.getHeightsToRef(points, heights);
  pairs(points).forEach(([x, z], i) => {
    expect(heights[i]).toBeCloseTo(bare[i].height + 0.01 * x - 2, 9);
    expect([ocean.getHeightAt(x, z), sampleAt(ocean, x, z).height]).toEqual([heights[i], heights[i]]);
  });
  for (const layer of layers) ocean.removeLayer(layer);
  expect(pairs(points).map(([x, z]) => sampleAt(ocean, x, z))).toEqual(bare);
});

test("a layer fades over the outer tenth of a circle that is read anew, and its foam is clamped", () => {
  const layer = layerOf({ height: 2, foam: 7, flowX: 4 });
  const sea = seaWith(layer);
  expect([89, 95, 100, 101].map((x) => sea.getHeightAt(x, 0))).toEqual([2, expect.closeTo(1, 9), 0, 0]);
  expect(sea.getHeightAt(99.9, 0)).toBeLessThan(1e-3);
  expect(sampleAt(sea, 0, 95)).toMatchObject({ breaking: expect.closeTo(0.5, 9), drift: { x: expect.closeTo(2, 9) } });
  Object.assign(layer, { center: { x: 1000, z: 0 }, radius: 500 });
  expect([sea.getHeightAt(0, 0), sea.getHeightAt(1400, 0)]).toEqual([0, 2]);
  expect({ ...sea._customLayers[0].evaluate(1400, 0) }).toEqual({ height: 2, foam: 1, flowX: 4, flowZ: 0 });
  layer.radius = 0;
  expect([sea.getHeightAt(1000, 0), sea._customLayers[0].evaluate(1000, 0).height]).toEqual([0, 0]);
});

test("the water rises at the rate at which a layer's height changes", () => {
  const sea = seaWith(layerOf((x, z, time) => ({ height: Math.sin(2 * time) })));
  sea.time = 0.4;
  expect(sampleAt(sea, 3, 4).velocity.y).toBeCloseTo(2 * Math.cos(0.8), 5);
});

test("rays find a mound and a hollow far outside the waves' reach, however steep", () => {
  const cone = (top) => layerOf((x, z) => ({ height: top * Math.max(1 - Math.hypot(x, z) / 10, 0) }), 20);
  const [mound, hollow] = [seaWith(cone(60)), seaWith(cone(-60))];
  expect(hitOf(mound, [-5000, 54, 0], [1, 0, 0]).x).toBeCloseTo(-1, 3);
  expect(hitOf(mound, [-35, 0.5, 0], [1, 1, 0]).x).toBeCloseTo(-24.5 / 5, 3);
  expect(hitOf(mound, [5, 900, 0], [0, -1, 0]).y).toBeCloseTo(30, 3);
  expect(hitOf(hollow, [0, 10, 1], [0, -1, 0]).y).toBeCloseTo(-54, 3);
  expect(hitOf(hollow, [0, -30, 0], [0, 0, 1]).z).toBeCloseTo(5, 3);
  expect(hitOf(hollow, [0, -30, -400], [0, 0, 1]).z).toBeCloseTo(-5, 3);
  expect(hitOf(mound, [-50, 61, 0], [1, 0, 0])).toBeNull();
  expect(hitOf(mound, [-50, 30, 0], [1, 0, 0], 44)).toBeNull();
  expect(hitOf(mound, [0, 61, 0], [0, 1, 0])).toBeNull();
});

test("a layer adds nothing on land and stops at the bed, whichever was added first", () => {
  const [mound, hollow] = [3, -50].map((height) => seaWith(layerOf({ height, flowX: 1, foam: 1 }, 1000)));
  const [coast] = [mound, hollow].map((sea) => new Coast(sea, { slope: 0.05 }));
  expect(coast.getGroundAt(0, 20)).toBeGreaterThan(0);
  for (const sea of [mound, hollow]) {
    expect(sampleAt(sea, 0, 20)).toMatchObject({ height: coast.getGroundAt(0, 20), breaking: 0, drift: { x: 0 } });
  }
  expect(mound.getHeightAt(0, -200)).toBeCloseTo(3, 6);
  expect(mound.getHeightAt(0, -20)).toBeCloseTo(3 * (coast.getGroundAt(0, -20) / 2) ** 2, 6);
  expect(hollow.getHeightAt(0, -200)).toBe(coast.getGroundAt(0, -200));
  expect(seaWith(layerOf({ height: -50 }), { depth: 7, level: 1 }).getHeightAt(0, 0)).toBe(-6);
});

test.each([false, true])("a ship floats on the whole of a layer's height and drifts with its flow (inshore: %s)", (isInshore) => {
  const ocean = headlessOcean({ waves: [{ height: 0.01, period: 3, direction: 0 }] });
  if (isInshore) new SurfZone("zone", ocean, { slope: 0.05, origin: { x: 0, z: 200 } });
  ocean.addLayer(layerOf({ height: -2, flowX: 1.5 }));
  const ship = launch(ocean, { hull: LAUNCH, drifts: "always" });
  run(ocean, 20);
  expect(ship.node.position.y).toBeCloseTo(-2, 1);
  expect(ship.node.position.x / 20).toBeCloseTo(1.5, 1);
});

test("a physics body comes to the speed of a layer's flow", async () => {
  const { ocean, scene, render } = await havokOcean();
  ocean.addLayer(layerOf({ flowZ: 1 }));
  const box = CreateBox("box", { size: 1 }, scene);
  new PhysicsAggregate(box, PhysicsShapeType.BOX, { mass: 500 }, scene);
  new ShipMotion("box", ocean, box);
  render(30, null, 20);
  expect(box.physicsBody.getLinearVelocity().z).toBeCloseTo(1, 1);
});

test.each([
  [null, /"layer" takes an object/],
  [{ center: { x: 0, z: 0 }, radius: 5 }, /"layer.sample" takes a function/],
  [{ ...layerOf({}), center: undefined }, /"layer.center" takes an object/],
  [layerOf({}, 5, { x: 0, y: 0 }), /"layer.center.z" takes a finite number, but got undefined/],
  [layerOf({}, -1), /"layer.radius" takes .* but got -1/],
  [layerOf({}, Infinity), /"layer.radius"/],
  [layerOf({}, "5"), /"layer.radius"/],
])("the layer %j is refused, and nothing changes", (layer, message) => {
  const sea = new SeaModel({ beaufort: 0 });
  expect(() => sea.addLayer(layer)).toThrow(message);
  expect(sea._customLayers).toEqual([]);
});

test("a layer is added once, and may be removed twice", () => {
  const layer = layerOf({ height: 1 });
  const sea = seaWith(layer);
  expect(() => sea.addLayer(layer)).toThrow(/already/);
  expect(sea.getHeightAt(0, 0)).toBe(1);
  sea.removeLayer(layer);
  sea.removeLayer(layer);
  expect(sea.getHeightAt(0, 0)).toBe(0);
});

test.each([
  ["gives NaN", (layer) => (layer.sample = (x, z, time, result) => Object.assign(result, { height: 5, flowZ: NaN })), /result.flowZ/],
  ["gives an absurd height", (layer) => (layer.sample = (x, z, time, result) => (result.height = 1e300)), /result.height/],
  ["throws", (layer) => (layer.sample = () => JSON.parse("{")), /JSON/],
  ["queries the sea", (layer, ocean) => (layer.sample = (x, z) => ocean.getHeightAt(x + 1, z)), /may not query/],
  ["loses its centre", (layer) => (layer.center.x = NaN), /layer.center.x/],
])("a layer that %s counts as zero, with one warning that names it", (_, spoil, cause) => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const [plain, spoilt] = [0, 1].map(() => headlessOcean({ beaufort: 4 }));
  const layer = new Whirlpool({ x: 0, z: 0 });
  spoilt.addLayer(layer);
  spoil(layer, spoilt);
  const ships = [plain, spoilt].map((ocean) => launch(ocean, { hull: LAUNCH, speed: 2 }));
  for (const ocean of [plain, spoilt]) run(ocean, 1);
  expect(ships[1].node.position.subtract(ships[0].node.position).length()).toBeLessThan(1e-9);
  expect(hitOf(spoilt, [1, 9, 1], [0, -1, 0]).y).toBeCloseTo(plain.getHeightAt(1, 1), 4);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"Whirlpool"'), expect.stringMatching(cause)]]);
});

test("snapshots, presets and messages neither carry layers nor drop them", () => {
  const [server, client] = [headlessOcean({ level: 1 }), headlessOcean()];
  const saved = () => [server.model.serialize(), SaveOceanPreset(server, { withState: true })];
  const [snapshot, preset] = saved();
  server.addLayer(layerOf({ height: 10 }));
  expect(saved()).toEqual([snapshot, preset]);
  client.addLayer(layerOf({ height: 2 }));
  ApplyOceanPreset(client, preset);
  expect(client.getHeightAt(0, 0)).toBe(3);
  server.setSea({ level: 5 });
  new OceanReplica(client).receive(new OceanHost(server).snapshot());
  expect(client.getHeightAt(0, 0)).toBe(7);
});
