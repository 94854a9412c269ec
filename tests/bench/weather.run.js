// Weather that changes every frame, on an island of 300 by 300 cells.
import { drive, SLIDERS, START } from "../support/changingWeather.js";
import { report, reportAtMost } from "../support/report.js";

const SECONDS = 12;
const coast = { bathymetry: { size: 1200, elevationAt: (x, z) => 8 - Math.hypot(x, z) / 20 } };
const points = Array.from({ length: 40 }, (_, i) => [3 * i - 60, -165 - 3 * i]).flat();
const run = (more) => drive({ coast, points, seconds: SECONDS, change() {}, ...more });

function megabytes() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

await run({ seconds: 5 });
const { milliseconds } = await run();
report("a steady frame", milliseconds, "ms");
reportAtMost("a call that changes nothing", (await run({ change: (sea) => sea.setSea(START, { duration: 2 }) })).milliseconds / milliseconds, 1.5, "× the cost");

for (const [name, slide] of Object.entries(SLIDERS)) {
  const steady = Math.max(...(await Promise.all([0, SECONDS / 2, SECONDS].map((at) => run({ options: { ...START, ...slide(at) } })))).map((each) => each.largestStep));
  for (const [duration, latency] of [[0, 0], [2, 0], [0, 45], [2, 45]]) {
    const title = `${name} each frame, duration ${duration}, ${latency ? "a slow worker" : "no worker"}`;
    const found = await run({ latency, change: (sea, seconds) => sea.setSea(slide(seconds), { duration }) });
    reportAtMost(`${title}, mean cost`, found.milliseconds / milliseconds, 10, "× steady");
    reportAtMost(`${title}, largest step`, found.largestStep / steady, 2, "× steady");
  }
}

const { sea } = await run({ seconds: 1 });
const settled = megabytes();
for (let frame = 0; frame < 900; frame++) {
  sea.time += 1 / 60;
  sea.setSea(SLIDERS.tide(frame / 60), { duration: 2 });
  sea.getHeightAt(0, -200);
}
report("memory held while the tide changes", megabytes() - settled, "MB");
sea.time += 60;
sea.getHeightAt(0, -200);
reportAtMost("and once it has stopped", megabytes() - settled, 2, "MB");
