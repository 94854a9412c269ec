import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { jest } from "@jest/globals";
import { BreakingWaveParticles, DryVolume, ShipMotion, Swimmer, WakeSequencer, WaterDisturbances } from "babylon-ocean";
import { FramePacer } from "../../src/components/oceanSystem/framePacer.ts";
import { launch, LAUNCH } from "../support/network.js";
import { headlessOcean } from "../support/ships.js";
import { scatter } from "../support/statistics.js";

test("the index of wakes and splashes loses none: each adds what it does alone", () => {
  const addOne = (ocean, i) => {
    const [x, z] = [60 * (i % 4) - 90, 70 * Math.floor(i / 4) - 70];
    const node = CreateBox("hull", {}, ocean.getScene());
    new WakeSequencer("wake", ocean, node, { hull: LAUNCH });
    new WaterDisturbances("splash", ocean).addSplash({ x: z, z: x, radius: 4 });
    const speed = 3 + 2.5 * i;
    return (time) => node.position.set(x + 40 * Math.sin((speed * time) / 40), 0, z + 40 * Math.cos((speed * time) / 40) + (time > 4 && i === 5 ? 90 : 0));
  };
  const points = scatter(600, 300);
  const heightsOf = (indices) => {
    const ocean = headlessOcean();
    const movers = indices.map((i) => addOne(ocean, i));
    const heights = [];
    for (let step = 1; step <= 120; step++) {
      for (const move of movers) move(step / 20);
      ocean.step(0.05);
      for (let at = 0; step % 11 === 0 && at < points.length; at += 2) heights.push(ocean.getHeightAt(points[at], points[at + 1]));
    }
    return heights;
  };
  const indices = [...Array(10).keys()];
  const [together, alone] = [heightsOf(indices), indices.map((i) => heightsOf([i]))];
  expect(together.filter((height) => Math.abs(height) > 0.01).length).toBeGreaterThan(500);
  expect(Math.max(...together.map((height, at) => Math.abs(alone.reduce((rest, own) => rest - own[at], height))))).toBeLessThan(1e-9);
});

test("a frame that takes longer than the time it covers does not feed itself, and one hitch is caught up in full", () => {
  let clock = 0;
  const now = jest.spyOn(performance, "now").mockImplementation(() => clock);
  const framesAt = (cost, first) => {
    const pacer = new FramePacer();
    let frame = first;
    return Array.from({ length: 30 }, () => {
      let stepped;
      pacer.run(frame, (seconds) => (clock += 1000 * cost * (stepped = seconds)));
      frame = Math.max(cost * stepped, 1 / 60);
      return stepped;
    });
  };
  expect(framesAt(1.5, 1 / 60).slice(-10)).toEqual(Array(10).fill(0.1));
  expect(framesAt(0.3, 3).slice(0, 2)).toEqual([3, expect.closeTo(0.9, 9)]);
  now.mockRestore();
});

test.each([
  ["watched", (ocean, node) => ocean.watch(node)],
  ["with a ship", (ocean, node) => new ShipMotion("ship", ocean, node, { speed: 3 })],
  ["with a wake", (ocean, node) => new WakeSequencer("wake", ocean, node)],
  ["with a swimmer", (ocean, node) => new Swimmer("swimmer", ocean, node)],
  ["with a dry volume", (ocean, node) => new DryVolume("hold", ocean, node)],
  ["that carries the camera", (ocean, node) => (ocean.getScene().activeCamera.parent = node), false],
])("a node %s does not stop the frame when its place is no number, and is named once", (_, attach, isNamed = true) => {
  const ocean = headlessOcean({ beaufort: 8, autoUpdate: true });
  const scene = ocean.getScene();
  scene.useConstantAnimationDeltaTime = true;
  new FreeCamera("camera", Vector3.Up(), scene);
  new BreakingWaveParticles("spray", ocean);
  new WaterDisturbances("splashes", ocean, { autoSplash: true });
  const other = launch(ocean, "other", 30, 0, { hull: LAUNCH, speed: 8 });
  const node = CreateBox("debris", {}, scene);
  attach(ocean, node);
  const warn = jest.spyOn(Logger, "Warn").mockImplementation(() => {});
  for (let frame = 0; frame < 30; frame++) {
    if (frame > 5) node.position[frame % 2 ? "x" : "y"] = NaN;
    scene.render();
  }
  expect(warn.mock.calls).toEqual(isNamed ? [[expect.stringContaining('"debris"')]] : []);
  warn.mockRestore();
  expect(other.node.position.z).toBeCloseTo(8 * ocean.time, 0);
});
