import { report } from "../support/report.js";
import { measureEachQuality } from "./eachQuality.js";

/** The benchmark's set, with 20 wakes two minutes long in front of the eye, which is in one of them. */
async function measure(quality) {
  const { createSea, compareFrames } = globalThis.bench;
  const [open, sailed] = [0, 1].map(() => createSea({ quality }));
  const hulls = [{ length: 161, beam: 16.8, draft: 6.7 }, { length: 30, beam: 7, draft: 2.5 }];
  const nodes = Array.from({ length: 20 }, (_, index) => new BABYLON.TransformNode(`hull ${index}`, sailed.scene));
  const place = (time) =>
    nodes.forEach((node, index) => {
      const [heading, run] = [2.4 * index, (8 + (index % 5)) * (time - 120)];
      node.position.set(25 * index * Math.sin(5 * index) + run * Math.sin(heading), 0, 150 + 45 * index + run * Math.cos(heading));
      node.rotation.y = heading;
    });
  place(0);
  nodes.forEach((node, index) => new Ocean.WakeSequencer(`wake ${index}`, sailed.ocean, node, { hull: hulls[index % 2] }));
  const ocean = {
    whenReadyAsync: () => sailed.ocean.whenReadyAsync(),
    step(seconds) {
      place(sailed.ocean.time + seconds);
      sailed.ocean.step(seconds);
    },
  };
  for (let step = 0; step < 480; step++) ocean.step(0.25);
  open.ocean.time = sailed.ocean.time;
  const results = await compareFrames([open, { scene: sailed.scene, ocean }], 17);
  for (const { scene } of [open, sailed]) scene.dispose();
  return results;
}

await measureEachQuality(measure, ([open, sailed], backend, quality) => {
  const name = `${backend}, ${quality}: the frame with 20 wakes over the open sea's (${open.milliseconds.toFixed(0)} ms)`;
  report(name, sailed.ratio, "times");
});
