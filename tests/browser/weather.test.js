/* global weather */
import { BACKENDS, openBrowser } from "../support/browser.js";
import { sweepIf, testFirst } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ pictures: "tests/support/pictures.js", weather: "tests/support/weatherScenes.js" })));
afterAll(() => browser.close());

describe.each(BACKENDS)("on %s", (backend) => {
  const sweepOnWebGpu = sweepIf(backend === "webgpu");
  let page;
  beforeAll(async () => (page = await browser.openPage(backend, { width: 256, height: 144 })));
  afterAll(() => page.close());

  async function measure(name, argument) {
    const result = await page.run(([name, argument]) => weather[name](argument), [name, argument]);
    if (process.env.VERBOSE) console.log(backend, name, argument, result);
    return result;
  }

  sweepOnWebGpu("rain draws streaks, stirs still water, and leaves nothing behind", async () => {
    const { dry, streaks, rings, isCleared } = await measure("rain");
    expect([dry, isCleared]).toEqual([0, true]);
    expect(streaks).toBeGreaterThan(0.005);
    expect(rings).toBeGreaterThan(0.02);
  });

  sweepOnWebGpu("a squall hides water that is plain to see without it", async () => {
    expect(await measure("farContrast", 50)).toBeLessThan(0.3 * (await measure("farContrast", 0)));
  });

  sweepOnWebGpu("a gale throws spray unasked, unless particles say otherwise, and a breeze has none to draw", async () => {
    expect(await measure("spray", 7)).toEqual({ own: null });
    const { own, refused } = await measure("spray", 22);
    expect(own).toBeGreaterThan(0.005);
    expect(refused).toBe(0);
  });

  sweepOnWebGpu("the clouds' shadows cross the sea", async () => {
    expect(await measure("cloudShadows", 0.4)).toBeGreaterThan(10 + (await measure("cloudShadows", 0)));
  });

  sweepOnWebGpu("from 5 km up, the sea is blue", async () => {
    const [red, , blue] = await measure("fromAirliner");
    expect(blue).toBeGreaterThan(1.6 * red);
  });

  testFirst(backend === "webgl2" ? 1 : 0, ["StandardMaterial", "PBRMaterial", "particles"])("under water, what is blended fades by Beer's law: %s", async (kind) => {
    const { near, far, savedPlugins } = await measure("throughWater", kind);
    // Jerlov's type III takes 0.12 of the green in each metre.
    expect(near).toBeGreaterThan(50);
    expect(Math.abs(-Math.log(far / near) / 12 / 0.12 - 1)).toBeLessThan(0.25);
    expect(savedPlugins).toEqual([]);
  });

  sweepOnWebGpu("under water there are specks, and a hull has a smooth edge", async () => {
    const { specks, partlyCovered } = await measure("hullFromBelow");
    expect(specks).toBeGreaterThan(0.001);
    expect(partlyCovered).toBeGreaterThan(30);
  });
});
