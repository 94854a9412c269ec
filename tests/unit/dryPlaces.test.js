import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { CreateGround } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import { CreateTorus } from "@babylonjs/core/Meshes/Builders/torusBuilder.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { PhysicsShapeType } from "@babylonjs/core/Physics/v2/IPhysicsEnginePlugin.js";
import { PhysicsAggregate } from "@babylonjs/core/Physics/v2/physicsAggregate.js";
import { readFileSync } from "node:fs";
import { ApplyOceanPreset, DryLand, DryVolume, LocalWater, OceanHost, OceanReplica, SaveOceanPreset, ShipMotion, WaterBody } from "babylon-ocean";
import { SeaModel } from "babylon-ocean/model";
import fc from "fast-check";
import { DRY, Lens, UNDER } from "../../src/rendering/effects/lens.ts";
import { havokOcean } from "../support/havok.js";
import { addWaterway, rectangle, sampleOf, terrainOf } from "../support/inland.js";
import { headlessOcean } from "../support/ships.js";

const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((value) => value / 1000);
const throughJson = (value) => JSON.parse(JSON.stringify(value));
/** A polder behind a dike, with the sea all round. */
const polderAt = (x, z) => -3 + 6 * Math.exp(-(((Math.hypot(x, z) - 30) / 8) ** 2));

describe("a dry volume", () => {
  test("is exact for a shape that is not convex, wherever that has just been put", () => {
    const ocean = headlessOcean({ beaufort: 0 });
    const ring = CreateTorus("ring", { diameter: 8, thickness: 3, tessellation: 32 }, ocean.getScene());
    ring.parent = new TransformNode("carrier", ocean.getScene());
    new DryVolume("ring", ocean, ring);
    const angle = between(-3, 3);
    const property = fc.property(between(-6, 6), between(-2, 2), between(-6, 6), angle, angle, (x, y, z, pitch, roll) => {
      const clearance = Math.hypot(Math.hypot(x, z) - 4, y) - 1.5;
      fc.pre(Math.abs(clearance) > 0.05);
      ring.parent.position.set(100 * pitch, -20, 5);
      ring.parent.rotation.set(pitch, 0, roll);
      const place = new Vector3(x, y, z).applyRotationQuaternion(ring.parent.rotation.toQuaternion()).add(ring.parent.position);
      expect(ocean.isUnderwater(place)).toBe(clearance > 0);
    });
    fc.assert(property, { seed: 20, numRuns: 400 });
  });

  test("takes parts that overlap, two-sided and inside-out meshes, and goes with its mesh", () => {
    const ocean = headlessOcean({ beaufort: 0 });
    const scene = ocean.getScene();
    const cross = Mesh.MergeMeshes([CreateBox("a", { width: 8, height: 2, depth: 2 }, scene), CreateBox("b", { width: 2, height: 3, depth: 8 }, scene)]);
    for (const mesh of [cross, ...[Mesh.DOUBLESIDE, Mesh.BACKSIDE].map((sideOrientation) => CreateBox("box", { size: 2, sideOrientation }, scene))]) {
      const volume = new DryVolume("volume", ocean, mesh);
      expect([0, 3].map((at) => ocean.isUnderwater({ x: at, y: -0.5, z: at }))).toEqual([false, true]);
      expect([0, 3].map((at) => sampleOf(ocean, at, at).hasWater)).toEqual([false, true]);
      expect(ocean.intersectWaterToRef({ origin: { x: 0, y: 9, z: 0 }, direction: { x: 0, y: -1, z: 0 } }, {})).toBe(false);
      mesh.dispose();
      expect([volume.isDisposed, ocean.isUnderwater({ x: 0, y: -0.5, z: 0 })]).toEqual([true, true]);
    }
  });

  test("refuses an open mesh, and names the hole's place", () => {
    const ocean = headlessOcean();
    const box = CreateBox("hold", { size: 2 }, ocean.getScene());
    box.position.x = 50;
    box.setIndices(box.getIndices().slice(6));
    expect(() => new DryVolume("hold", ocean, box)).toThrow(/"hold" is not closed.*from \((49|51), -?1, 1\)/);
    expect(() => new DryVolume("sheet", ocean, CreateGround("sheet", {}, ocean.getScene()))).toThrow(/"sheet" is not closed/);
    expect([ocean.components, ocean.model.serialize().layers]).toEqual([[], undefined]);
  });

  test("does not sink the ship that carries it, and fills as that floods", () => {
    const heights = [false, true].map((hasHold) => {
      const ocean = headlessOcean({ beaufort: 0 });
      const hull = CreateBox("hull", { width: 4, height: 3, depth: 12 }, ocean.getScene());
      const ship = new ShipMotion("ship", ocean, hull, { draft: 1 });
      const hold = hasHold && new DryVolume("hold", ocean, hull);
      ship.floodedVolume = 12;
      for (let step = 0; step < 100; step++) ocean.step(0.05);
      if (hold) {
        const keel = hull.position.y - 1.5;
        expect(hold.floodLevel - keel).toBeCloseTo(12 / 48, 1);
        expect([0.15, 0.5].map((over) => ocean.isUnderwater({ x: 0, y: keel + over, z: 0 }))).toEqual([true, false]);
      }
      return hull.position.y;
    });
    expect(heights[1]).toBe(heights[0]);
  });

  test("gives a crate in it no buoyancy", async () => {
    const { ocean, scene, render } = await havokOcean({ beaufort: 3 });
    const room = CreateBox("room", { size: 12 }, scene);
    room.position.y = -20;
    new DryVolume("room", ocean, room);
    const crate = CreateBox("crate", {}, scene);
    crate.position.y = -16;
    new PhysicsAggregate(crate, PhysicsShapeType.BOX, { mass: 100 }, scene);
    new ShipMotion("crate", ocean, crate);
    render(1);
    expect(crate.position.y).toBeCloseTo(-16 - 9.81 / 2, 0);
  });
});

test("dry land keeps the sea out of a polder, but not off its beach, and may hold a lake", () => {
  const ocean = headlessOcean({ beaufort: 4 });
  new DryLand("polder", ocean, { terrain: terrainOf(ocean.getScene(), 128, polderAt) });
  expect(sampleOf(ocean, 5, 5)).toMatchObject({ hasWater: false, height: expect.closeTo(polderAt(5, 5), 2) });
  expect([10, 45].map((x) => ocean.isUnderwater({ x, y: -2, z: 0 }))).toEqual([false, true]);
  new WaterBody("pond", ocean, { outline: rectangle(0, 0, 8, 8), level: -2.5, depth: 0.5 });
  expect(sampleOf(ocean, 0, 0)).toMatchObject({ hasWater: true, height: expect.closeTo(-2.5, 1) });
});

/** One of everything, with a hold on a ship under way. */
function createWorld() {
  const ocean = headlessOcean({ beaufort: 4, windDirection: 0.4 });
  const scene = ocean.getScene();
  addWaterway(ocean);
  const tarn = terrainOf(scene, 40, (x, z) => 20 + (x * x + z * z) / 50, 16);
  tarn.position.x = 60;
  new WaterBody("tarn", ocean, { terrain: tarn, from: { x: 60, z: 0 }, level: 23, density: 1100 });
  const polder = terrainOf(scene, 100, polderAt, 25);
  polder.position.x = -70;
  new DryLand("polder", ocean, { terrain: polder });
  new LocalWater("eddy", ocean, { center: { x: 50, z: 60 }, radius: 30, swirl: 1, calm: 0.5 });
  const hull = CreateBox("hull", { width: 20, height: 10, depth: 40 }, scene);
  hull.position.set(60, 0, -70);
  new ShipMotion("ship", ocean, hull, { speed: 2 });
  const hold = Object.assign(CreateBox("hold", { width: 18, height: 9, depth: 30 }, scene), { parent: hull });
  new DryVolume("hold", ocean, hold, { flooded: 500 });
  return ocean;
}

const POINTS = [[0, 3.5, 0], [6, 5.5, -68], [0, 3.5, 22], [0, -0.2, 92], [60, 22, 3], [-70, -1, 0], [55, -1, 55], [60, -1, -65], [60, -4.2, -65], [200, -1, 0]];
const answersOf = (sea) => POINTS.map(([x, y, z]) => [sampleOf(sea, x, z), sea.isUnderwater({ x, y, z }), sea.getVelocityToRef({ x, y, z }, {})]);

describe("inland water and dry places", () => {
  test("give the same answers from a snapshot, a preset and a replica", () => {
    const ocean = createWorld();
    const host = new OceanHost(ocean);
    const client = headlessOcean();
    const replica = new OceanReplica(client, { autoUpdate: false, createNode: (name) => CreateBox(name, { width: 20, height: 10, depth: 40 }, client.getScene()) });
    host.onUpdateObservable.add((update) => replica.receive(throughJson(update)));
    replica.receive(throughJson(host.snapshot()));
    host.advanceTo(1);
    const named = (name) => ocean.components.find((component) => component.name === name);
    named("upper").discharge = 9;
    named("tarn").level = 22.5;
    named("hold").mesh.position.z = 2;
    host.advanceTo(3);
    replica.advanceTo(3);
    const answers = answersOf(ocean);
    expect(answers.map(([, isUnderwater]) => Number(isUnderwater)).join("")).toBe("1111101011");
    expect(answersOf(client)).toEqual(answers);
    expect(answersOf(SeaModel.Parse(throughJson(ocean.model.serialize())))).toEqual(answers);

    const other = createWorld();
    other.components.find(({ name }) => name === "lake").dispose();
    other.getScene().getMeshByName("hold").position.z = 2;
    ApplyOceanPreset(other, JSON.stringify(SaveOceanPreset(ocean, { withState: true })));
    expect(answersOf(other)).toEqual(answers);

    named("lake").dispose();
    host.advanceTo(4);
    replica.advanceTo(4);
    expect(answersOf(client)).toEqual(answersOf(ocean));
  });

  test("open from their fixture of version 1", () => {
    const sea = SeaModel.Parse(JSON.parse(readFileSync(new URL("../fixtures/inland-1.json", import.meta.url), "utf8")));
    expect(POINTS.map(([x, y, z]) => Number(sea.isUnderwater({ x, y, z }))).join("")).toBe("1111101011");
    expect(sea.getHeightAt(60, 3)).toBeCloseTo(23, 1);
  });

  test("are the same to isUnderwater, the events and the underwater view", () => {
    const ocean = createWorld();
    const camera = Object.assign(new FreeCamera("camera", new Vector3(0, 99, 0), ocean.getScene()), { minZ: 0.01 });
    const lens = new Lens(ocean.model);
    let isUnder = false;
    ocean.watch(camera);
    ocean.onEnterWaterObservable.add(() => (isUnder = true));
    ocean.onExitWaterObservable.add(() => (isUnder = false));
    const property = fc.property(fc.constantFrom(...POINTS), between(-8, 8), between(-3, 3), between(-8, 8), (near, ...offset) => {
      const [x, y, z] = near.map((value, axis) => value + offset[axis]);
      const around = [-0.4, 0, 0.4].map((rise) => ocean.isUnderwater({ x, y: y + rise, z }));
      fc.pre(around.every((answer) => answer === around[1]));
      camera.position.set(x, y, z);
      ocean.step(0);
      lens.measure(camera, true);
      const isInHold = ocean.model._inland.spaceAt({ x, y, z }) !== null;
      expect(isUnder).toBe(around[1]);
      // From a dry hold, the view is left to each pixel.
      if (around[1] || !isInHold) expect(lens.state).toBe(around[1] ? UNDER : DRY);
    });
    fc.assert(property, { seed: 21, numRuns: 400 });
  });
});
