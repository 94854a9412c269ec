import { BACKENDS, openBrowser } from "../support/browser.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ statistics: "tests/support/surfaceStatistics.js" })));
afterAll(() => browser.close());

describe.each(BACKENDS)("on %s", (backend) => {
  let page;
  beforeAll(async () => (page = await browser.openPage(backend, { width: 256, height: 256 })));
  afterAll(() => page.close());

  test.each([10, 20])("whitecaps at %d m/s cover within a factor of 2 of Monahan's law", async (windSpeed) => {
    const cover = await page.run((options) => globalThis.statistics.whitecapCover(options), { windSpeed, quality: "medium" });
    expect(Math.abs(Math.log2(cover / (3.84e-6 * windSpeed ** 3.41)))).toBeLessThan(1);
  });

  test.each([[6, 25], [14, 300]])("slope variance at %d m/s, from %d m up, is within 20 %% of Cox and Munk's", async (windSpeed, altitude) => {
    const variance = await page.run(([options, height]) => globalThis.statistics.slopeVariance(options, height), [{ windSpeed, quality: "medium" }, altitude]);
    expect(Math.abs(variance / (0.003 + 5.08e-3 * windSpeed) - 1)).toBeLessThan(0.2);
  });
});
