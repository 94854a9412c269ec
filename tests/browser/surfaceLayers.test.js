/* global example */
import { openBrowser } from "../support/browser.js";
import { testFirst } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ pictures: "tests/support/pictures.js", example: "examples/whirlpool/whirlpool.ts" })));
afterAll(() => browser.close());

async function measure({ x = 0, ...options }) {
  const scene = stage.newScene({ eye: [x + 14, 12, -14], target: [x, -2, 0] });
  const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 4, whitecaps: 0, autoUpdate: false, ...options });
  await stage.settle(ocean);
  const plain = pictures.meanColor(stage.pixels());
  const whirlpool = new example.Whirlpool({ x: x - 30, z: 0 }, 5, 5);
  ocean.addLayer(whirlpool);
  await stage.settle(ocean);
  whirlpool.center.x = x;
  ocean.step(3);
  const { rms } = await stage.heightError(ocean, 30);
  const deepest = Math.min(...(await stage.drawnPoints(ocean)).map(({ y }) => y));
  const foamy = pictures.meanColor(stage.pixels());
  ocean.removeLayer(whirlpool);
  return { rms, deepest, whitening: foamy[0] - plain[0], after: (await stage.heightError(ocean, 30)).rms };
}

testFirst(1, [
  ["webgl2", { quality: "high" }, 0.02],
  ["webgpu", { quality: "medium", x: 200_000 }, 0.03],
  ["webgl2", { quality: "ultra" }, 0.02],
  ["webgl2", { quality: "high", style: "gerstner" }, 0.03],
])("on %s with %j, a whirlpool that moves is drawn where queries have it, with its foam", async (backend, options, limit) => {
  const page = await browser.openPage(backend, { width: 192, height: 108 });
  const { rms, deepest, whitening, after } = await page.run(measure, options);
  if (process.env.VERBOSE) console.log(options, rms, deepest, whitening, after);
  expect(rms).toBeLessThan(limit);
  // A Rankine vortex is v² / g deep.
  expect(Math.abs(deepest + 25 / 9.81)).toBeLessThan(0.8);
  expect(whitening).toBeGreaterThan(10);
  expect(after).toBeLessThan(limit);
  await page.close();
});
