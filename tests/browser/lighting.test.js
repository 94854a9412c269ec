/* global light */
import { openBrowser } from "../support/browser.js";
import { testFirst } from "../support/sweeps.js";

let browser;
let page;
beforeAll(async () => {
  browser = await openBrowser({ pictures: "tests/support/pictures.js", light: "tests/support/lightScenes.js" });
  page = await browser.openPage("webgl2", { width: 320, height: 180 });
});
afterAll(() => browser.close());

testFirst(1, [
  { intensity: 3, elevation: 0.8, quality: "high" },
  { intensity: 3, elevation: 1.4, quality: "medium" },
  { intensity: 3, elevation: 1.4, quality: "low" },
  { intensity: 1, elevation: 0.8, quality: "medium" },
])("with no tone mapping, little of a wake's foam is flat white under %j", async (sun) => {
  const { pixels, share } = await page.run((given) => light.flatWhiteShare(given), sun);
  if (process.env.VERBOSE) console.log(sun, pixels, share);
  expect(pixels).toBeGreaterThan(500);
  expect(share).toBeLessThan(0.15);
});

test("foam takes the sun as a PBR material does, at any strength", async () => {
  const cases = [[Math.PI, "auto"], [10, "auto"], [2, "pbr"], [2, "standard"]];
  const ratios = [];
  for (const given of cases) ratios.push(await page.run((sun) => light.foamOverPbr(...sun), given));
  if (process.env.VERBOSE) console.log(ratios);
  // Dense foam reflects 0.5 to 0.9 of the light (Whitlock, Bartlett and Gurganus 1982; Stabeno and Monahan 1986).
  expect(ratios[0]).toBeGreaterThan(0.5);
  expect(ratios[0]).toBeLessThan(0.9);
  expect(ratios.map((ratio) => ratio / ratios[0])).toEqual([1, 1, 1, Math.PI].map((ratio) => expect.closeTo(ratio, 0.6)));
});

test("glitter blooms in an HDR pipeline, even where only light seven times brighter than white does", async () => {
  const share = await page.run(() => light.glitterBloom(7));
  if (process.env.VERBOSE) console.log(share);
  expect(share).toBeGreaterThan(0.01);
});

test("a bow wave is darker and bluer in a shadow, and takes the horizon's colour in haze", async () => {
  const { sunlit, shaded, hazy } = await page.run(() => light.bowWaveLevels());
  if (process.env.VERBOSE) console.log(sunlit, shaded, hazy);
  const blueness = ([red, , blue]) => blue / red;
  expect(sunlit[1]).toBeGreaterThan(3);
  expect(shaded[0] / sunlit[0]).toBeLessThan(0.8);
  expect(blueness(shaded)).toBeGreaterThan(1.1 * blueness(sunlit));
  expect(Math.max(...hazy.map((level, channel) => Math.abs(level / sunlit[channel] - 1)))).toBeGreaterThan(0.1);
});

test("under a moon of 0.02 the sky is dark, with stars and a glitter path, and by day it has no stars", async () => {
  const [night, day] = await page.run(async () => [await light.underLight(0.02, 0.3), await light.underLight(1, 0)]);
  if (process.env.VERBOSE) console.log(night, day);
  expect(night.sky).toBeLessThan(50);
  expect(night.stars).toBeGreaterThan(10);
  expect(night.path).toBeGreaterThan(2 * night.sky);
  expect(day.stars).toBe(0);
});

test("an overcast sky is as much darker as its sun is dimmed", async () => {
  const [bright, dim] = await page.run(async () => [await light.underLight(0.8, 1), await light.underLight(0.3, 1)]);
  expect((dim.sky / bright.sky) ** 2.2).toBeCloseTo(0.3 / 0.8, 1);
});
