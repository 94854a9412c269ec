import { WaterSample } from "babylon-ocean/model";
import { costInB } from "../support/cpuCost.js";
import { report, reportAtMost } from "../support/report.js";
import { circle, createOcean, DESTROYER, launch } from "../support/wakes.js";

const COUNT = 10_000;

/** Ships on one circle each, 700 m apart, after two minutes. */
function createFleet(count, beaufort) {
  const ocean = createOcean({ beaufort });
  const ships = Array.from({ length: count }, (_, index) => {
    const path = (time) => circle(12, 900)(time).map((value, axis) => value + [700 * (index % 5), 700 * Math.floor(index / 5), 0][axis]);
    return launch(path, { ocean, hull: DESTROYER });
  });
  const step = (seconds) => {
    for (const { place } of ships) place(ocean.time + seconds);
    ocean.step(seconds);
  };
  for (let frame = 0; frame < 480; frame++) step(0.25);
  return { ocean, step };
}

/** Places where the first ship's waves are over a centimetre high. */
function pointsInWake() {
  const { ocean } = createFleet(1, 0);
  const points = [];
  for (let index = 0; points.length < 2 * COUNT; index++) {
    const [x, z] = [0.754877666, 0.569840291].map((stride) => 1500 * ((index * stride) % 1) - 300);
    if (Math.abs(ocean.getHeightAt(x, z)) > 0.01) points.push(x, z);
  }
  return Float64Array.from(points);
}

const points = pointsInWake();
const heights = new Float64Array(COUNT);
const sample = new WaterSample();
for (const count of [1, 20]) {
  const { ocean, step } = createFleet(count, 5);
  const height = costInB(() => {
    for (let i = 0; i < COUNT; i++) heights[i] = ocean.getHeightAt(points[2 * i], points[2 * i + 1]);
  }, COUNT);
  const fullSample = costInB(() => {
    for (let i = 0; i < COUNT; i++) ocean.sampleToRef(points[2 * i], points[2 * i + 1], sample);
  }, COUNT);
  reportAtMost(`Beaufort 5, ${count} under way: a height inside a wake`, height, 5, "B");
  report(`Beaufort 5, ${count} under way: a full sample inside a wake`, fullSample, "B");
  const steps = (frames) => {
    for (let i = 0; i < frames; i++) step(1 / 60);
  };
  report(`Beaufort 5, ${count} under way: a step, the sea's own included`, costInB(steps, 20), "B");
}

const { ocean, step } = createFleet(3, 0);
const [early, late] = [600, 3600].map((seconds) => {
  for (let frame = 0; frame < 20 * seconds; frame++) step(0.05);
  ocean.getHeightAt(0, 0);
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
});
reportAtMost("growth of memory over an hour's sailing of three ships", Math.round((late - early) / 1024), 256, "KiB");
