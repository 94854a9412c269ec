import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { SurfZone, WaterSample } from "babylon-ocean";
import fc from "fast-check";
import { DRY, Lens, UNDER } from "../../src/rendering/effects/lens.js";
import { G, headlessOcean } from "../support/ships.js";
import { rms } from "../support/statistics.js";

const groundAt = (x, z) => Math.max(20 - Math.hypot(x, z) / 4, -30);

/** A cone of land, 80 m in radius at the water. */
function island(sea) {
  const ocean = headlessOcean(sea);
  new SurfZone("island", ocean, { bathymetry: { size: 500, elevationAt: groundAt } });
  return ocean;
}

test("water lies between the surface and the ground, and the events and the camera's lens agree", () => {
  const ocean = island({ beaufort: 4 });
  const node = new TransformNode("node", ocean.getScene());
  const camera = Object.assign(new FreeCamera("camera", Vector3.Zero(), ocean.getScene()), { minZ: 0.05 });
  const lens = new Lens(ocean.model);
  node.position.y = 50;
  ocean.watch(node);
  let isIn = false;
  ocean.onEnterWaterObservable.add(() => (isIn = true));
  ocean.onExitWaterObservable.add(() => (isIn = false));
  const seen = new Set();
  const check = (x, y, z) => {
    camera.position.copyFrom(node.position.set(x, y, z));
    ocean.step(0.05);
    const [surface, ground] = [ocean.getHeightAt(x, z), groundAt(x, z)];
    fc.pre(Math.abs(y - surface) > 0.6 && Math.abs(y - ground) > 0.6);
    const isWet = y < surface && y > ground;
    lens.measure(camera, true);
    seen.add(isWet ? "water" : y < ground ? "ground" : "air");
    expect([ocean.isUnderwater(node.position), isIn, lens.state]).toEqual([isWet, isWet, isWet ? UNDER : DRY]);
  };
  const whole = (size) => fc.noBias(fc.integer({ min: -size, max: size }));
  fc.assert(fc.property(whole(130), whole(15), whole(130), check), { seed: 20, numRuns: 200 });
  expect(seen.size).toBe(3);
});

test("a point just inside a hill is dry, and feet on the bed are wet", () => {
  const ocean = island();
  const { height, hasWater } = ocean.sampleToRef(40, 0, new WaterSample());
  expect([hasWater, ocean.isUnderwater({ x: 40, y: height - 0.05, z: 0 })]).toEqual([false, false]);
  const water = ocean.sampleToRef(84, 0, new WaterSample());
  expect([water.hasWater, ocean.isUnderwater({ x: 84, y: -water.depth, z: 0 })]).toEqual([true, true]);
  expect(() => ocean.isUnderwater({ x: 0, z: 0 })).toThrow(/"point"/);
});

test("a ray for water passes through a hill, and finds none under it", () => {
  const ocean = island();
  const hit = new Vector3();
  const ray = { origin: new Vector3(-100, 10, 0), direction: new Vector3(22, -1, 0) };
  expect(ocean.intersectRayToRef(ray, hit) && hit.x).toBeLessThan(0);
  expect(ocean.intersectWaterToRef(ray, hit) && hit.x).toBeCloseTo(120, 1);
  expect(ocean.intersectWaterToRef({ ...ray, length: 200 }, hit)).toBe(false);
  expect(ocean.intersectWaterToRef({ origin: new Vector3(10, 50, 0), direction: Vector3.Down() }, hit)).toBe(false);
});

describe("the velocity under the surface", () => {
  function amplitudesAt(ocean, y, period) {
    const samples = Array.from({ length: 40 }, () => (ocean.step(period / 40), ocean.getVelocityToRef({ x: 0, y, z: 0 }, new Vector3())));
    return ["z", "y"].map((axis) => Math.SQRT2 * rms(samples.map((velocity) => velocity[axis])));
  }

  test.each([[1000, 2], [1000, 10], [8, 3], [8, 7]])("is Airy's in water of %d m, %d m down", (depth, below) => {
    const wavenumber = 0.1;
    const omega = Math.sqrt(G * wavenumber * Math.tanh(wavenumber * depth));
    const period = (2 * Math.PI) / omega;
    const [ahead, up] = amplitudesAt(headlessOcean({ depth, waves: [{ height: 0.2, period, direction: 0 }] }), -below, period);
    const scale = (0.1 * omega) / Math.sinh(wavenumber * depth);
    expect(ahead / (scale * Math.cosh(wavenumber * (depth - below)))).toBeCloseTo(1, 1);
    expect(up / (scale * Math.sinh(wavenumber * (depth - below)))).toBeCloseTo(1, 1);
  });

  test("is the surface's just under it, the current's far down, and zero in the air", () => {
    const ocean = headlessOcean({ beaufort: 5, current: { speed: 1, direction: 0 } });
    const { height, velocity } = ocean.sampleToRef(3, 4, new WaterSample());
    const at = (y) => ocean.getVelocityToRef({ x: 3, y, z: 4 }, new Vector3()).asArray();
    expect(at(height - 1e-4)).toEqual([velocity.x, velocity.y, velocity.z].map((part) => expect.closeTo(part, 2)));
    expect(at(-400)).toEqual([0, 0, 1].map((part) => expect.closeTo(part, 2)));
    expect(at(height + 0.1)).toEqual([0, 0, 0]);
  });
});
