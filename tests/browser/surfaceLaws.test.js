import { BACKENDS, openBrowser } from "../support/browser.js";
import { rms } from "../support/statistics.js";
import { sweep, sweepIf, testFirst } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ statistics: "tests/support/surfaceStatistics.js" })));
afterAll(() => browser.close());

describe.each(BACKENDS)("on %s", (backend) => {
  const sweepOnWebGpu = sweepIf(backend === "webgpu");
  let page;
  beforeAll(async () => (page = await browser.openPage(backend, { width: 256, height: 256 })));
  afterAll(() => page.close());

  sweepOnWebGpu("a sea that has jumped to a time, and a new one by its third frame, have the foam of one that ran up to it", async () => {
    const { total, errors } = await page.run(async () => {
      const [end, step] = [100, 255 / 32 / 25];
      async function foamAfter(times) {
        const ocean = new Ocean.OceanSystem("sea", stage.newScene({ target: [0, 50, 1] }), { windSpeed: 18, current: { speed: 1, direction: 1 }, quality: "low", sky: false, autoUpdate: false });
        await ocean.whenReadyAsync();
        for (const time of times) {
          ocean.time = time;
          await stage.frame();
        }
        return (await stage.readTexture(ocean, "oceanFoamHistory")).pixels.filter((_, index) => index % 4 === 1);
      }
      const ran = await foamAfter(Array.from({ length: 28 }, (_, index) => end - (27 - index) * step));
      const errorOf = (foam) => foam.reduce((sum, value, index) => sum + Math.abs(value - ran[index]), 0);
      return { total: ran.reduce((sum, value) => sum + value, 0), errors: [errorOf(await foamAfter([0, end])), errorOf(await foamAfter([end, end, end]))] };
    });
    expect(total).toBeGreaterThan(10_000);
    for (const error of errors) expect(error / total).toBeLessThan(0.02);
  });

  sweep("an eye that drifts with a current sees the ripples of still water", async () => {
    const tilts = (speed, place) =>
      page.run((view) => globalThis.statistics.closeTilts(...view), [{ windSpeed: 7, significantHeight: 0.01, current: { speed, direction: 1 }, quality: "medium" }, place, 2]);
    const still = await tilts(0, [0, 0]);
    const errorOf = (seen) => rms(seen.map((tilt, at) => tilt - still[at])) / rms(still);
    expect(errorOf(await tilts(1, [2 * Math.sin(1), 2 * Math.cos(1)]))).toBeLessThan(0.25);
    // Two unrelated fields differ by the root of 2.
    expect(errorOf(await tilts(1, [0, 0]))).toBeGreaterThan(1.2);
  });

  // The Beaufort scale has the foam blown into streaks along the wind from force 7.
  testFirst(backend === "webgl2" ? 1 : 0, [0.3, 2, 4.4])("a gale's foam lies in streaks along a wind towards %d rad", async (windDirection) => {
    const { along, across } = await page.run((options) => globalThis.statistics.oldFoamChanges(options), { beaufort: 9, windDirection, quality: "medium" });
    expect(across).toBeGreaterThan(1.2 * along);
  });

  testFirst(backend === "webgl2" ? 1 : 0, [10, 20])("whitecaps at %d m/s cover within a factor of 2 of Monahan's law", async (windSpeed) => {
    const cover = await page.run((options) => globalThis.statistics.whitecapCover(options), { windSpeed, quality: "medium" });
    expect(Math.abs(Math.log2(cover / (3.84e-6 * windSpeed ** 3.41)))).toBeLessThan(1);
  });

  testFirst(backend === "webgl2" ? 1 : 0, [[6, 25], [14, 300]])("slope variance at %d m/s, from %d m up, is within 20 %% of Cox and Munk's", async (windSpeed, altitude) => {
    const variance = await page.run(([options, height]) => globalThis.statistics.slopeVariance(options, height), [{ windSpeed, quality: "medium" }, altitude]);
    expect(Math.abs(variance / (0.003 + 5.08e-3 * windSpeed) - 1)).toBeLessThan(0.2);
  });
});
