import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { CreateSphere } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { PhysicsMotionType, PhysicsShapeType } from "@babylonjs/core/Physics/v2/IPhysicsEnginePlugin.js";
import { PhysicsAggregate } from "@babylonjs/core/Physics/v2/physicsAggregate.js";
import { jest } from "@jest/globals";
import { ShipMotion } from "babylon-ocean";
import { CreateShip } from "babylon-ocean/fleet";
import { havokOcean } from "../support/havok.js";
import { sweep, testFirst } from "../support/sweeps.js";

function addBox(scene, [width, height, depth], share, position = [0, 1, 0]) {
  const mesh = CreateBox("box", { width, height, depth }, scene);
  mesh.position.fromArray(position);
  new PhysicsAggregate(mesh, PhysicsShapeType.BOX, { mass: share * 1025 * width * height * depth }, scene);
  return mesh;
}

async function floatBox(size, share, { sea, rightHanded, ...options } = {}) {
  const world = await havokOcean(sea, rightHanded);
  const box = addBox(world.scene, size, share);
  return { ...world, box, ship: new ShipMotion("box", world.ocean, box, options) };
}

testFirst(1, [
  [[1, 1, 1], 60],
  [[2, 1, 4], 20],
  [[2, 1, 4], 144],
  [[0.3, 0.2, 0.5], 30],
  [[1, 4, 1], 60],
])("a box of %j m and half the water's density floats half under at %d frames a second", async (size, rate) => {
  const { box, render } = await floatBox(size, 0.5);
  box.physicsBody.setAngularVelocity(new Vector3(0.5, 0, 0.1));
  render(30, null, rate);
  expect(Math.abs(box.position.y)).toBeLessThan(0.005 * Math.min(...size));
  expect(Math.abs(box.physicsBody.getLinearVelocity().y)).toBeLessThan(0.02);
  // A post falls over and lies flat.
  if (size[1] === 4) expect(Math.abs(box.up.y)).toBeLessThan(0.05);
});

test.each([0.02, 0.2, 0.85])("a raft of %d of the water's density floats that share under", async (share) => {
  const { box, render } = await floatBox([4, 1, 4], share, { rightHanded: true });
  render(30);
  expect(0.5 - box.position.y).toBeCloseTo(share, 2);
});

test("a box denser than water sinks, and one that is loaded later settles deeper", async () => {
  const { box, render } = await floatBox([4, 1, 4], 0.25);
  render(5);
  box.physicsBody.setMassProperties({ mass: 0.75 * 1025 * 16 });
  render(25);
  expect(box.position.y).toBeCloseTo(-0.25, 2);
  box.physicsBody.setMassProperties({ mass: 2 * 1025 * 16 });
  render(5);
  expect(box.position.y).toBeLessThan(-5);
});

test("a raft carries a crate at the draft of their joint weight", async () => {
  const { box, scene, render } = await floatBox([4, 1, 4], 0.25);
  const crate = addBox(scene, [2, 0.5, 2], 2, [0, 1.8, 0]);
  render(30);
  expect(box.position.y).toBeCloseTo(0, 2);
  expect(crate.position.y).toBeCloseTo(0.75, 1);
});

sweep("a ball rides a storm's surface", async () => {
  const { ocean, scene, render } = await havokOcean({ beaufort: 9 });
  const ball = CreateSphere("buoy", { diameter: 1 }, scene);
  const ship = new ShipMotion("buoy", ocean, ball);
  new PhysicsAggregate(ball, PhysicsShapeType.SPHERE, { mass: 200 }, scene);
  render(5, null, 30);
  let [furthest, highest] = [0, 0];
  render(30, () => {
    furthest = Math.max(furthest, Math.abs(ball.position.y - ocean.getHeightAt(ball.position.x, ball.position.z)));
    highest = Math.max(highest, ship.heave);
  }, 30);
  expect(ship.hydrostatics.mass).toBe(200);
  expect(highest).toBeGreaterThan(1.5);
  expect(furthest).toBeLessThan(0.5);
});

sweep("speed and heading are held by thrust and rudder", async () => {
  const { box, render } = await floatBox([3, 1.5, 12], 0.4, { speed: 4, heading: -2, sea: { beaufort: 3 } });
  render(70, null, 30);
  const start = box.position.clone();
  render(10, null, 30);
  const run = box.position.subtract(start);
  expect(run.length() / 10).toBeCloseTo(4, 0);
  expect(Math.atan2(run.x, run.z)).toBeCloseTo(-2, 1);
});

test("thrust accelerates the hull and its added mass, and a positive rudder turns it to a greater heading", async () => {
  const { box, ship, render } = await floatBox([2, 1, 16], 0.5, { maxThrust: 1640 });
  render(10);
  ship.throttle = 1;
  render(2);
  const { z } = box.physicsBody.getLinearVelocity();
  expect(z).toBeGreaterThan(0.18);
  expect(z).toBeLessThan(0.2);
  ship.rudder = 0.5;
  render(15);
  expect(box.forward.x).toBeGreaterThan(0.1);
});

test("a server that never renders can step sea and physics by hand", async () => {
  const { ocean, scene, box } = await floatBox([2, 1, 4], 0.5);
  for (let step = 0; step < 1200; step++) {
    ocean.step(1 / 60);
    scene.getPhysicsEngine()._step(1 / 60);
  }
  expect(box.position.y).toBeCloseTo(0, 2);
});

test("a body that the sea cannot move is refused, and a disposed ShipMotion lets go", async () => {
  const { ocean, scene, box, ship, render } = await floatBox([2, 1, 4], 0.5);
  const fixed = addBox(scene, [1, 1, 1], 0.5, [20, 0, 0]);
  expect(() => new ShipMotion("other", ocean, fixed, { body: box.physicsBody })).toThrow(/belongs to the node/);
  fixed.physicsBody.setMotionType(PhysicsMotionType.STATIC);
  expect(() => new ShipMotion("fixed", ocean, fixed, { body: fixed.physicsBody })).toThrow(/must be dynamic/);
  ship.dispose();
  render(2);
  expect(box.position.y).toBeLessThan(-15);
});

describe("a ship on a convex hull that takes in its masts", () => {
  async function floatYacht(options) {
    const { ocean, scene, render } = await havokOcean();
    const mesh = CreateShip("yacht", scene, { detail: "high" });
    new PhysicsAggregate(mesh, PhysicsShapeType.CONVEX_HULL, { mass: ShipMotion.Measure(mesh).mass }, scene);
    const warn = jest.spyOn(Logger, "Warn").mockImplementation(() => {});
    new ShipMotion("yacht", ocean, mesh, options);
    const warnings = warn.mock.calls.flat();
    warn.mockRestore();
    mesh.physicsBody.setAngularVelocity(new Vector3(0, 0, 0.3));
    render(20);
    return { mesh, warnings };
  }

  test("floats upright at its waterline, with the mass that it was measured to displace", async () => {
    const { mesh, warnings } = await floatYacht();
    expect(mesh.up.y).toBeGreaterThan(0.995);
    expect(Math.abs(mesh.position.y)).toBeLessThan(0.05);
    expect(warnings).toEqual([]);
  });

  test("warns of a centre of gravity that is too high, and turns over", async () => {
    const { mesh, warnings } = await floatYacht({ centerOfGravity: 4 });
    expect(warnings).toEqual([expect.stringMatching(/will not float upright/)]);
    expect(mesh.up.y).toBeLessThan(0.5);
  });
});

test("under fixed steps, a body ends within 1 mm at 20, 60 and 144 frames a second", async () => {
  const ends = [];
  for (const rate of [20, 60, 144]) {
    const { box, scene, render } = await floatBox([2, 1, 4], 0.4, { sea: { beaufort: 5 }, throttle: 0.5, rudder: 0.1 });
    scene.getPhysicsEngine().setSubTimeStep(1000 / 60);
    scene.getPhysicsEngine().setTimeStep(1 / 60);
    let steps = 0;
    scene.onAfterPhysicsObservable.add(() => ++steps === 1200 && ends.push(box.position.clone()));
    render(20.5, null, rate);
  }
  expect(ends[0].length()).toBeGreaterThan(5);
  expect(Math.max(...[1, 2].map((other) => Vector3.Distance(ends[other], ends[0])))).toBeLessThan(0.001);
});
