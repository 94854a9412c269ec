import { spawnSync } from "node:child_process";
import { SeaModel, WaterSample } from "babylon-ocean/model";
import { costInB, microsecondsPerB } from "../support/cpuCost.js";
import { report, reportAtMost } from "../support/report.js";
import { scatter } from "../support/statistics.js";

const hasWebAssembly = typeof WebAssembly === "object";
/** In B: the costs of release 0.1.0, and half as much again. */
const BUDGETS = hasWebAssembly
  ? { height: 1.08, batched: 0.86, fullSample: 3.15, step: 1140, create: 3000 }
  : { height: 2.1, batched: 2.25, fullSample: 4.35, step: 1875, create: 2700 };
const COUNT = 10_000;
const points = scatter(COUNT, 1000);
const heights = new Float64Array(COUNT);
const sample = new WaterSample();

report("B", microsecondsPerB(), "µs");
for (const beaufort of [5, 10]) {
  const sea = new SeaModel({ beaufort });
  const height = costInB(() => {
    for (let i = 0; i < COUNT; i++) heights[i] = sea.getHeightAt(points[2 * i], points[2 * i + 1]);
  }, COUNT);
  const fullSample = costInB(() => {
    for (let i = 0; i < COUNT; i++) sea.sampleToRef(points[2 * i], points[2 * i + 1], sample);
  }, COUNT);
  const step = costInB((count) => {
    for (let i = 0; i < count; i++) {
      sea.time += 1 / 60;
      heights[0] = sea.getHeightAt(0, 0);
    }
  }, 30);
  reportAtMost(`Beaufort ${beaufort}, one height`, height, BUDGETS.height, "B");
  const batched = costInB(() => sea.getHeightsToRef(points, heights), COUNT);
  reportAtMost(`Beaufort ${beaufort}, one of a batch of heights`, batched, BUDGETS.batched, "B");
  reportAtMost(`Beaufort ${beaufort}, one full sample`, fullSample, BUDGETS.fullSample, "B");
  reportAtMost(`Beaufort ${beaufort}, a time step with its first query`, step, BUDGETS.step, "B");
}
const create = costInB((count) => Array.from({ length: count }, () => new SeaModel({ beaufort: 5 })), 10);
reportAtMost("a new SeaModel", create, BUDGETS.create, "B");

if (hasWebAssembly) {
  console.log("Without WebAssembly:");
  const hide = "data:text/javascript,delete globalThis.WebAssembly";
  if (spawnSync(process.execPath, ["--import", hide, process.argv[1]], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
