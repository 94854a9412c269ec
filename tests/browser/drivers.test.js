// Two drivers that share no code should draw one picture.
import { hasDriver, openBrowser } from "../support/browser.js";
import { testFirst } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser()));
afterAll(() => browser.close());

async function drawBeach(options) {
  const scene = stage.newScene({ eye: [20, 5, 8], target: [0, 2, -40] });
  const swells = [{ significantHeight: 1.5, peakPeriod: 10, direction: 0 }];
  const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 5, swells, cloudCover: 0.55, autoUpdate: false, ...options });
  Ocean.CreateBeachMesh("beach", new Ocean.SurfZone("surf", ocean, { slope: 1 / 25 }), { maxCells: 32 });
  ocean.time = 31;
  await stage.settle(ocean);
  await stage.frame();
  return Array.from(stage.pixels().data);
}

async function pictureOn(driver, options) {
  const page = await browser.openPage("webgl2", { width: 320, height: 180, driver });
  const picture = await page.run(drawBeach, options);
  await page.close();
  return picture;
}

const TIERS = [{ quality: "high" }, { quality: "low" }, { quality: "medium" }, { quality: "ultra" }, { style: "gerstner" }, { style: "pattern" }];

testFirst(1, TIERS)("a beach under clouds is the same on SwiftShader and llvmpipe, with %j", async (options) => {
  if (!(await hasDriver("llvmpipe"))) return console.warn("This machine has no llvmpipe, so the drivers were not compared.");
  const [first, second] = [await pictureOn("swiftshader", options), await pictureOn("llvmpipe", options)];
  let different = 0;
  for (let at = 0; at < first.length; at += 4) if ([0, 1, 2].some((channel) => Math.abs(first[at + channel] - second[at + channel]) > 24)) different++;
  if (process.env.VERBOSE) console.log(options, (4 * different) / first.length);
  expect(new Set(first).size).toBeGreaterThan(100);
  expect((4 * different) / first.length).toBeLessThan(0.02);
});
