import { GCProfiler, getHeapStatistics } from "node:v8";
import { BreakingWaveParticles, SurfZone } from "babylon-ocean";
import { SeaModel, WaterSample } from "babylon-ocean/model";
import { openBrowser } from "../support/browser.js";
import { report, reportAtMost } from "../support/report.js";
import { FRIGATE, headlessOcean, launch, LAUNCH } from "../support/ships.js";
import { scatter } from "../support/statistics.js";

/** Bytes that one call takes from the heap, whether or not they are collected later. */
function bytesPerCall(work, count) {
  for (let i = 0; i < 2 * count; i++) work(i);
  globalThis.gc();
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  for (let i = 0; i < count; i++) work(i);
  const after = getHeapStatistics().used_heap_size;
  const collected = profiler.stop().statistics.reduce((sum, gc) => sum + gc.beforeGC.heapStatistics.usedHeapSize - gc.afterGC.heapStatistics.usedHeapSize, 0);
  return (after - before + collected) / count;
}

const sea = new SeaModel({ beaufort: 5, waves: [{ height: 1, period: 9, direction: 1 }] });
const points = scatter(1000, 1000);
const heights = new Float64Array(1000);
const sample = new WaterSample();
// V8 puts a number that is passed to a function it has not inlined in a box of 16 bytes. Any object or array is larger.
reportAtMost("a height in a batch", bytesPerCall(() => sea.getHeightsToRef(points, heights), 1000) / 1000, 1, "bytes");
reportAtMost("a full sample", bytesPerCall((i) => sea.sampleToRef(i & 1023, 7, sample), 500_000), 16, "bytes");
report("a time step", bytesPerCall(() => ((sea.time += 1 / 60), sea.sampleToRef(1, 7, sample)), 3000), "bytes");

const swells = [{ significantHeight: 2, peakPeriod: 11, direction: 0 }];
const [open, beach, harbour] = [{ beaufort: 5 }, { beaufort: 7, swells }, { beaufort: 5 }].map((options) => headlessOcean(options));
reportAtMost("a height in a batch, with no regular waves", bytesPerCall(() => open.getHeightsToRef(points, heights), 1000) / 1000, 1, "bytes");
new SurfZone("zone", beach, { slope: 1 / 25 });
report("a full sample in the surf", bytesPerCall((i) => beach.sampleToRef(i & 127, -20 - (i % 97), sample), 100_000), "bytes");
for (let i = 0; i < 20; i++) launch(harbour, { hull: i % 2 ? FRIGATE : LAUNCH, speed: i % 9, heading: i }, 400 * i, 0);
report("a ship's step", bytesPerCall(() => harbour.step(1 / 60), 6000) / 20, "bytes");
const particles = new BreakingWaveParticles("particles", beach, { observer: { x: 0, z: -50 } });
const particleBytes = bytesPerCall(() => beach.step(1 / 60), 1500);
report(`a step of BreakingWaveParticles, with ${particles.activeCount} alive`, particleBytes, "bytes");

async function measureFrames() {
  const { scene, ocean } = globalThis.bench.createSea({ quality: "low" });
  stage.scene = scene;
  await stage.settle(ocean);
  const run = async (frames) => {
    let allocated = 0;
    for (let frame = 0; frame < frames; frame++) {
      const before = performance.memory.usedJSHeapSize;
      ocean.step(1 / 60);
      stage.draw();
      allocated += Math.max(performance.memory.usedJSHeapSize - before, 0);
      if (frame % 20 === 0) await stage.frame();
    }
    globalThis.gc();
    return { allocated: allocated / frames, kept: performance.memory.usedJSHeapSize };
  };
  const warm = await run(900);
  const { allocated, kept } = await run(600);
  ocean.mesh.isVisible = false;
  ocean.step = () => {};
  return { garbage: allocated - (await run(300)).allocated, growth: (kept - warm.kept) / 600 };
}

const browser = await openBrowser({ bench: "tests/bench/benchScene.js" });
const { garbage, growth } = await (await browser.openPage("webgl2", { width: 32, height: 18 })).run(measureFrames);
await browser.close();
report("a drawn frame, Babylon's own work for the sea included: short-lived", garbage, "bytes");
report("a drawn frame: kept", growth, "bytes");
