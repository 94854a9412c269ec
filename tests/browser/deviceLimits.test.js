/* global set */
import { BACKENDS, openBrowser } from "../support/browser.js";
import { sweepIf } from "../support/sweeps.js";

/** What each standard promises a fragment shader. */
const GUARANTEED = { webgl2: { textures: 16, varyings: 15, buffers: 12 }, webgpu: { textures: 16, varyings: 16, buffers: 12 } };
const SPARE = 3;

let browser;
beforeAll(async () => (browser = await openBrowser({ pictures: "tests/support/pictures.js", set: "tests/support/fullSea.js" })));
afterAll(() => browser.close());

describe.each(BACKENDS)("on %s with no more than is guaranteed", (backend) => {
  const limits = GUARANTEED[backend];
  let page;
  beforeAll(async () => {
    page = await browser.openPage(backend, { width: 96, height: 54 });
    await page.run(({ textures, varyings }) => {
      Object.assign(stage.engine.getCaps(), { maxTexturesImageUnits: textures, maxVertexTextureImageUnits: textures, maxVaryingVectors: varyings });
    }, limits);
  });
  afterAll(() => page.close());

  for (const style of ["gerstner", "spectral"]) {
    sweepIf(style === "gerstner" || backend === "webgpu")(`the ${style} sea with everything on leaves three varyings and three textures`, async () => {
      const { used, withOwn, change, magenta } = await page.run(async ([style, spare]) => {
        const ocean = await set.fullSea({ style });
        const [used, plain] = [set.resourcesOf(ocean), stage.pixels()];
        await set.addOwnBlocks(ocean, spare);
        const change = pictures.meanDifference(plain, stage.pixels());
        return { used, withOwn: set.resourcesOf(ocean), change, magenta: pictures.countMagenta(plain) };
      }, [style, SPARE]);
      if (process.env.VERBOSE) console.log(backend, style, used, change);
      expect(magenta).toBe(0);
      expect(withOwn).toEqual({ ...used, textures: used.textures + SPARE, varyings: used.varyings + SPARE });
      for (const resource in limits) expect(withOwn[resource]).toBeLessThanOrEqual(limits[resource]);
      expect(change).toBeLessThan(0.5);
    });
  }

  sweepIf(backend === "webgpu")("past the limits, the least features are left out and named, and the sea is still drawn", async () => {
    const { warnings, used, change } = await page.run(async () => {
      const ocean = await set.fullSea();
      const plain = stage.pixels();
      const { Warn } = BABYLON.Logger;
      const warnings = [];
      BABYLON.Logger.Warn = (text) => warnings.push(text);
      await set.addOwnBlocks(ocean, 6);
      const change = pictures.meanDifference(plain, stage.pixels());
      BABYLON.Logger.Warn = Warn;
      return { warnings, used: set.resourcesOf(ocean), change };
    });
    expect(warnings).toEqual([expect.stringMatching(/too few \w+ for the material "own". Left out: .*reflections/)]);
    for (const resource in limits) expect(used[resource]).toBeLessThanOrEqual(limits[resource]);
    expect(change).toBeLessThan(30);
  });
});
