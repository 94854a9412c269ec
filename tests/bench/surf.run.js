import { Coast, SeaModel, WaterSample } from "babylon-ocean/model";
import { costInB } from "../support/cpuCost.js";
import { report, reportAtMost } from "../support/report.js";
import { median, scatter } from "../support/statistics.js";

const COUNT = 10_000;
const heights = new Float64Array(COUNT);
const sample = new WaterSample();
const sandbars = [-300, 0, 300].map((offset) => ({ distance: 150, offset, length: 200, width: 20, depth: 1.8 }));
const swells = [{ significantHeight: 1.5, peakPeriod: 12, direction: -0.3 }];

for (const [name, options] of [["a wind sea", { beaufort: 5 }], ["a wind sea and a swell", { beaufort: 5, swells }]]) {
  const sea = new SeaModel(options);
  new Coast(sea, { slope: 1 / 40, sandbars });
  for (const [place, points] of [["in the surf", scatter(COUNT, 220, 100, -110)], ["where the open sea is handed over", scatter(COUNT, 500, 100, name.includes("swell") ? -2600 : -950)]]) {
    const cost = costInB(() => {
      for (let i = 0; i < COUNT; i++) heights[i] = sea.getHeightAt(points[2 * i], points[2 * i + 1]);
    }, COUNT);
    reportAtMost(`${name}, one height ${place}`, cost, 6, "B");
  }
  const points = scatter(COUNT, 220, 100, -110);
  const fullSample = costInB(() => {
    for (let i = 0; i < COUNT; i++) sea.sampleToRef(points[2 * i], points[2 * i + 1], sample);
  }, COUNT);
  report(`${name}, one full sample in the surf`, fullSample, "B");
}

/** From a grid of heights to the first answer. The same island is sampled more or less finely. */
function solver(side, options) {
  const elevations = Float32Array.from({ length: side * side }, (_, i) => {
    const [x, z] = [(i % side) / side - 0.5, Math.floor(i / side) / side - 0.5];
    return Math.max(14 - 90 * Math.hypot(x, z) + 3 * Math.sin(23 * x) * Math.cos(17 * z), -30);
  });
  const sea = new SeaModel(options);
  return () => {
    const coast = new Coast(sea, { bathymetry: { columns: side, rows: side, cellSize: 2000 / side, elevations } });
    sea.getHeightAt(0, -400);
    coast.dispose();
  };
}

const [small, large] = [512, Math.round(512 * Math.sqrt(10))].map((side) => solver(side, { beaufort: 5, windDirection: 0.4 }));
reportAtMost("solving a grid of 512 by 512", costInB(small, 1, 5) / 1e6, 8, "million B");
reportAtMost("the same with a swell too", costInB(solver(512, { beaufort: 5, windDirection: 0.4, swells }), 1, 3) / 1e6, 8, "million B");
const secondsOf = (work) => {
  globalThis.gc();
  const start = performance.now();
  work();
  return performance.now() - start;
};
reportAtMost("ten times the cells", median([0, 1, 2].map(() => secondsOf(large) / median([0, 1, 2].map(() => secondsOf(small))))), 15, "times as long");
