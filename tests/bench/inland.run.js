import { WaterBody } from "babylon-ocean";
import { costInB } from "../support/cpuCost.js";
import { addWaterway, rectangle } from "../support/inland.js";
import { report, reportAtMost } from "../support/report.js";
import { headlessOcean } from "../support/ships.js";
import { openBenchBrowser } from "./benchBrowser.js";

const heightCost = (ocean, x, z, spread) =>
  costInB((count) => {
    for (let i = 0; i < count; i++) ocean.getHeightAt(x + spread * Math.sin(i), z + spread * Math.cos(1.3 * i));
  }, 10_000, 11);

const ocean = headlessOcean({ beaufort: 5 });
const plain = heightCost(ocean, 500, 500, 400);
for (let body = 0; body < 100; body++) new WaterBody("pond", ocean, { outline: rectangle(1000 * (body % 10) - 4000, 1000 * Math.floor(body / 10) - 4000, 80, 60), level: 30 });
reportAtMost("what 100 bodies add to a height of the open sea among them", heightCost(ocean, 500, 500, 400) - plain, 1, "B");
report("a height on a lake", heightCost(ocean, 1000, 1000, 25), "B");
addWaterway(ocean);
report("a height on a river", heightCost(ocean, 7, -60, 2), "B");

function compare() {
  const { bench } = globalThis;
  const square = (x, z, half) => [[-1, -1], [1, -1], [1, 1], [-1, 1]].map(([u, v]) => ({ x: x + u * half, z: z + v * half }));
  const [sea, withBodies, lake, rippled] = [true, true, false, false].map((openSea) => bench.createSea({ quality: "medium", openSea }));
  for (let body = 0; body < 100; body++) new Ocean.WaterBody("pond", withBodies.ocean, { outline: square(100 * (body % 10) - 450, -200 - 100 * Math.floor(body / 10), 30), level: 30 });
  // As large as WaterMaterial's mesh.
  for (const { ocean } of [lake, rippled]) new Ocean.WaterBody("lake", ocean, { outline: square(0, 0, 1000), level: 0 });
  new Ocean.WaterRipples("ripples", rippled.ocean);
  return bench.compareFrames([bench.createPeer(), sea, withBodies, lake, rippled], 25);
}

const browser = await openBenchBrowser();
const page = await browser.openPage("webgl2", { width: 960, height: 540 });
const [, sea, withBodies, lake, rippled] = await page.run(compare);
browser.reportBudget("a medium frame with 100 bodies out of view", withBodies.ratio / sea.ratio, 1.05, "× without");
browser.reportBudget("a lake alone, at medium", lake.ratio, 1.6, "× WaterMaterial");
report("that with ripples", rippled.ratio, "× WaterMaterial");
await browser.close();
