import { GCProfiler, getHeapStatistics } from "node:v8";
import { BreakingWaveParticles, SurfZone } from "babylon-ocean";
import { SeaModel, WaterSample } from "babylon-ocean/model";
import { report, reportAtMost } from "../support/report.js";
import { FRIGATE, headlessOcean, launch, LAUNCH } from "../support/ships.js";
import { scatter } from "../support/statistics.js";
import { openBenchBrowser } from "./benchBrowser.js";
import { frameAllocations } from "./frameAllocations.js";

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

/** The benchmark's set, alone or with a ship under way, its wake and every effect. The camera drifts, as a game's does. */
async function setUp(isBusy) {
  const { scene, ocean, camera, ship } = globalThis.bench.createSea({ quality: "low" });
  stage.scene = scene;
  if (isBusy) {
    const hull = { length: 120, beam: 16, draft: 5 };
    new Ocean.ShipMotion("ship", ocean, ship, { hull, speed: 8 });
    new Ocean.WakeSequencer("wake", ocean, ship, { hull });
    new Ocean.OceanEffects("effects", ocean);
  }
  await stage.settle(ocean);
  Object.assign(globalThis, { ocean, camera });
}

async function drawFrames(count) {
  for (let frame = 0; frame < count; frame++) {
    globalThis.camera.position.z += 0.01;
    globalThis.ocean.step(1 / 60);
    stage.draw();
    if (frame % 20 === 0) await stage.engine.readPixels(0, 0, 1, 1);
  }
  globalThis.gc();
  return performance.memory.usedJSHeapSize;
}

const browser = await openBenchBrowser();
for (const [name, isBusy] of [["a frame of open sea", false], ["a frame with a ship, its wake and the effects", true]]) {
  const page = await browser.openPage("webgl2", { width: 32, height: 18 });
  await page.run(setUp, isBusy);
  const warmHeap = await page.run(drawFrames, 900);
  report(`${name}: kept`, ((await page.run(drawFrames, 400)) - warmHeap) / 400, "bytes");
  const { objects, boxes, babylon } = await frameAllocations(page, drawFrames);
  reportAtMost(`${name}: kinds of object that the package makes ${JSON.stringify(objects)}`, objects.length, 0, "");
  report(`${name}: numbers that V8 boxes in the package's code`, boxes, "bytes");
  report(`${name}: Babylon's code, for the whole scene`, babylon, "bytes");
  await page.run(() => globalThis.ocean.dispose() ?? (globalThis.ocean = { step() {} }));
  await page.run(drawFrames, 300);
  report(`${name}: Babylon's code, once the sea is gone`, (await frameAllocations(page, drawFrames)).babylon, "bytes");
  await page.close();
}
await browser.close();
