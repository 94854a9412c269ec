import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { WakeSequencer, WaterDisturbances } from "babylon-ocean";
import { SeaModel } from "babylon-ocean/model";
import { circle, createOcean, differences, heightsAround, highest, launch, straight, TRAWLER } from "../support/wakes.js";

const throughJson = (value) => JSON.parse(JSON.stringify(value));

describe("the bow wave", () => {
  test.each([20, 144])("steps through 28 shapes at its rate, at %d frames a second", (frameRate) => {
    const { wake, sail } = launch(straight(6), { rate: 14 });
    sail(3, frameRate);
    const [first, steps, cycles] = [wake.shapeIndex, [], []];
    wake.onStepObservable.add((index) => steps.push(index));
    wake.onCycleObservable.add((count) => cycles.push(count));
    sail(4, frameRate);
    expect(steps).toEqual(Array.from({ length: 56 }, (_, step) => (first + step + 1) % 28));
    expect(cycles).toEqual([2, 3]);
  });

  test("grows with speed and with immersion, unless it is told not to", () => {
    const heightAt = (speed, y, options) => {
      const { wake, node, sail } = launch(straight(speed), options);
      node.position.y = y;
      sail(5);
      return wake.bowWaveHeight;
    };
    expect(heightAt(0, 0)).toBe(0);
    expect(heightAt(8, 0)).toBeGreaterThan(2 * heightAt(4, 0));
    expect(heightAt(8, -1)).toBeGreaterThan(1.2 * heightAt(8, 0));
    expect(heightAt(8, 2.6)).toBe(0);
    expect(heightAt(8, -1, { autoScale: false })).toBe(heightAt(4, 0, { autoScale: false }));
  });

  test("throws spray when the bow comes down hard, and when asked", () => {
    const { ocean, node, wake, sail } = launch(straight(1));
    const { particles } = ocean.getScene().particleSystems[0];
    const drop = (speed) => {
      for (node.position.y = 2; node.position.y > 0; node.position.y -= speed / 20) sail(0.05);
      const { length } = particles;
      sail(6);
      return length;
    };
    expect(drop(0.5)).toBe(0);
    expect(drop(4)).toBeGreaterThan(50);
    expect(particles).toHaveLength(0);
    wake.throwSpray();
    sail(0.05);
    expect(particles.length).toBeGreaterThan(50);
  });
});

describe("WakeSequencer", () => {
  test("reports each start and stop once", () => {
    const { ocean, wake, sail } = launch((time) => [0, 5 * Math.min(Math.max(time - 5, 0), 10), 0]);
    const events = [];
    wake.onWakeStartedObservable.add(() => events.push(["started", Math.floor(ocean.time)]));
    wake.onWakeStoppedObservable.add(() => events.push(["stopped", Math.floor(ocean.time)]));
    sail(25);
    expect(events).toEqual([["started", 5], ["stopped", 15]]);
  });

  test("measures a mesh when it is given no hull", () => {
    const ocean = createOcean();
    const box = CreateBox("barge", { width: 8, height: 4, depth: 40 }, ocean.getScene());
    new WakeSequencer("wake", ocean, box);
    for (let step = 0; step < 200; step++) {
      box.position.z += 0.8;
      ocean.step(0.1);
    }
    expect(highest(heightsAround(ocean, 0, 180 + 20.5, 20))).toBe(0);
    expect(highest(heightsAround(ocean, 0, 165, 10))).toBeGreaterThan(0.1);
  });

  test("keeps up with a node that game code moves after the ocean's step", () => {
    const [early, late] = [0, 1].map(() => launch(straight(10)));
    const scene = late.ocean.getScene();
    new FreeCamera("camera", Vector3.Zero(), scene);
    for (let frame = 0; frame < 400; frame++) {
      const seconds = frame % 3 === 0 ? 0.09 : 0.03;
      early.sail(seconds, 1 / seconds);
      late.ocean.step(seconds);
      late.place(late.ocean.time);
      scene.render();
    }
    expect(highest(differences(heightsAround(early.ocean, 0, 170, 40), heightsAround(late.ocean, 0, 170, 40)))).toBeLessThan(1e-3);
  });

  test("goes on from a saved state as if it had never stopped", () => {
    const original = launch(circle(8, 150));
    original.sail(30.1);
    const ocean = createOcean();
    ocean.time = original.ocean.time;
    const copy = launch(circle(8, 150), { ocean });
    copy.wake.restoreState(throughJson(original.wake.serializeState()));
    for (const { sail } of [original, copy]) sail(5);
    expect(heightsAround(ocean, 100, 100, 100)).toEqual(heightsAround(original.ocean, 100, 100, 100));
    expect(copy.wake.shapeIndex).toBe(original.wake.shapeIndex);
  });

  test("keeps a track of bounded length", () => {
    const { wake, sail } = launch(circle(8, 500));
    const [early, late] = [200, 1000].map((seconds) => (sail(seconds, 2), wake.serializeState().legs[0].points.length));
    expect(late).toBe(early);
  });

  test("its options are live, and a bad value changes nothing", () => {
    const { ocean, wake, sail } = launch(straight(8));
    sail(20);
    const usual = highest(heightsAround(ocean, 0, 120, 50));
    wake.waveHeight = 0.5;
    expect(() => (wake.waveHeight = -1)).toThrow(/"waveHeight" takes a number from 0 to 4/);
    expect(() => (wake.hull = null)).toThrow(/no mesh to measure/);
    expect(() => (wake.shapes = [[{ x: 0, y: 1, z: 0 }]])).toThrow(/"shapes\[0\]" takes a list of two or more points/);
    expect(() => wake.restoreState({ ...wake.serializeState(), version: 2 })).toThrow(/snapshot.version/);
    expect(() => wake.restoreState({ ...wake.serializeState(), legs: [{ isOpen: true, points: [0, 0, 0, 0, 1, 9, 0, 0, 0, 1] }] })).toThrow(/points\[5\]/);
    expect(wake.hull).toEqual(TRAWLER);
    expect(highest(heightsAround(ocean, 0, 120, 50)) / usual).toBeCloseTo(0.5, 1);
  });

  test("refuses bad arguments, and leaves nothing on the sea", () => {
    const { ocean, node, wake } = launch(straight(0));
    wake.dispose();
    expect(() => new WakeSequencer("wake", {}, node)).toThrow(/"ocean" takes an OceanSystem/);
    expect(() => new WakeSequencer("wake", ocean, null)).toThrow(/"node" takes a TransformNode/);
    expect(() => new WakeSequencer("wake", ocean, node, { hull: { length: 9, beam: 2 } })).toThrow(/hull.draft/);
    expect(() => new WakeSequencer("wake", ocean, node, { colour: 1 })).toThrow(/no option "colour"/);
    expect(ocean.model.serialize().layers).toBeUndefined();
    expect(ocean.getScene().particleSystems).toHaveLength(0);
  });

  test("recovers from a position that is not a number", () => {
    const { ocean, sail } = launch((time) => [time > 10 && time < 11 ? NaN : 0, 8 * time, 0]);
    sail(30);
    expect(highest(heightsAround(ocean, 0, 200, 60))).toBeGreaterThan(0.05);
  });

  test.each(["node", "ocean", "observer"])("is disposed of by its %s", (owner) => {
    const { ocean, node, wake, sail } = launch(straight(8));
    if (owner === "observer") wake.onCycleObservable.add(() => wake.dispose());
    sail(10);
    ({ node, ocean })[owner]?.dispose();
    expect(wake.isDisposed).toBe(true);
    expect(highest(heightsAround(ocean.model, 0, 60, 40))).toBe(0);
    expect(() => wake.breakTrack()).toThrow(/has been disposed of/);
  });
});

describe("WaterDisturbances", () => {
  const ringsOf = (ocean) => Array.from({ length: 400 }, (_, index) => ocean.getHeightAt(10 + 0.1 * index, -5));

  test("a splash's rings spread at a group speed, and are gone in the end", () => {
    const ocean = createOcean();
    const disturbances = new WaterDisturbances("splashes", ocean);
    disturbances.addSplash({ x: 10, z: -5, radius: 2 });
    const [early, late] = [2.5, 2.5].map((seconds) => {
      ocean.step(seconds);
      const energies = ringsOf(ocean).map((height) => height * height);
      return energies.reduce((sum, energy, index) => sum + 0.1 * index * energy, 0) / energies.reduce((sum, energy) => sum + energy);
    });
    // Waves about as long as the crater is wide: half of √(g / k), for k from 0.5 to 2 per metre.
    expect((late - early) / 2.5).toBeGreaterThan(1.1);
    expect((late - early) / 2.5).toBeLessThan(2.2);
    expect(ringsOf(SeaModel.Parse(throughJson(ocean.model.serialize())))).toEqual(ringsOf(ocean));
    ocean.step(10);
    expect([disturbances.count, highest(ringsOf(ocean))]).toEqual([0, 0]);
  });

  test("a downwash follows its properties until it is disposed of", () => {
    const ocean = createOcean();
    const disturbances = new WaterDisturbances("rotors", ocean);
    const downwash = disturbances.addDownwash({ x: 500, z: -5 });
    ocean.step(100);
    expect(highest(ringsOf(ocean))).toBe(0);
    downwash.x = 10;
    expect(highest(ringsOf(ocean))).toBeGreaterThan(0.02);
    expect(() => (downwash.radius = 0)).toThrow(/"radius" takes/);
    expect(() => disturbances.addSplash({ x: 1 })).toThrow(/"z" takes/);
    downwash.dispose();
    expect(highest(ringsOf(ocean))).toBe(0);
    ocean.dispose();
    expect(disturbances.isDisposed).toBe(true);
  });
});
