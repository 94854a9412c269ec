import { BACKENDS, openBrowser } from "../support/browser.js";
import { sweepIf, testFirst } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ pictures: "tests/support/pictures.js", parallax: "tests/support/parallax.js" })));
afterAll(() => browser.close());

describe.each(BACKENDS)("on %s", (backend) => {
  const sweepOnWebGpu = sweepIf(backend === "webgpu");
  let page;
  beforeAll(async () => (page = await browser.openPage(backend, { width: 320, height: 180 })));
  afterAll(() => page.close());

  sweepOnWebGpu("a sun at the zenith gives no pattern any contrast, and a lower one gives more", async () => {
    const contrasts = await page.run(async () => {
      const ocean = await pictures.seaOnMagenta({ style: "pattern" }, { eye: [0, 40, 0], target: [0, 0, 0.1] });
      const light = new Ocean.SeaSunLight("sun", ocean);
      return ["random", "mirrored", "parallel", "crossed"].map((pattern) =>
        [Math.PI / 2, 1.2, 0.7].map((elevation) => ((ocean.pattern = pattern), (light.elevation = elevation), pictures.contrast(stage.pixels()))),
      );
    });
    for (const [zenith, high, low] of contrasts) {
      expect(zenith).toBeLessThan(0.6);
      expect(high).toBeGreaterThan(2);
      expect(low).toBeGreaterThan(1.5 * high);
    }
  });

  sweepOnWebGpu("the pattern changes in proportion to the rotation rate, and other meshes do not change", async () => {
    const { sea, wall } = await page.run(async () => {
      const ocean = await pictures.seaOnMagenta({ style: "pattern" });
      new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(0, -1, 1));
      BABYLON.MeshBuilder.CreatePlane("wall", { width: 200, height: 20 }).position.set(0, 18, 20);
      await stage.settle(ocean);
      const unlit = stage.pixels();
      const light = new Ocean.SeaSunLight("sea sun", ocean, { elevation: 0.6 });
      await stage.settle(ocean);
      const changes = [0, 1, 2].map((rate) => {
        light.rotationRate = rate;
        ocean.time = 0;
        const before = stage.pixels();
        ocean.step(0.25);
        return pictures.meanDifference(before, stage.pixels(), 0.5, 1);
      });
      return { sea: changes, wall: pictures.meanDifference(unlit, stage.pixels(), 0, 0.2) };
    });
    expect([wall, sea[0]]).toEqual([0, 0]);
    expect(Math.abs(sea[2] / sea[1] - 2)).toBeLessThan(0.2);
  });

  sweepOnWebGpu("the pattern uses no float texture and gerstner renders to none, after any other style", async () => {
    const floats = await page.run(async () => {
      const ocean = await pictures.seaOnMagenta({ beaufort: 5 });
      const results = {};
      for (const style of ["pattern", "gerstner", "spectral"]) {
        ocean.style = style;
        await stage.settle(ocean);
        const textures = stage.engine.getLoadedTexturesCache().filter(({ type }) => type > BABYLON.Constants.TEXTURETYPE_UNSIGNED_BYTE);
        results[style] = { all: textures.length, targets: textures.filter(({ source }) => source === BABYLON.InternalTextureSource.RenderTarget).length, holes: pictures.countMagenta(stage.pixels(), 0.3, 1) };
      }
      return results;
    });
    expect(floats.pattern).toEqual({ all: 0, targets: 0, holes: 0 });
    expect(floats.gerstner).toMatchObject({ targets: 0, holes: 0 });
    expect(floats.spectral.holes).toBe(0);
  });

  sweepOnWebGpu("the gerstner style draws the water that it answers for", async () => {
    const { rms, pixels } = await page.run(async () => {
      const ocean = await pictures.seaOnMagenta({ style: "gerstner", beaufort: 6 }, { target: [5, 0, 15] });
      ocean.time = 1000;
      return stage.heightError(ocean, 30);
    });
    expect(pixels).toBeGreaterThan(5000);
    expect(rms).toBeLessThan(0.02);
  });

  testFirst(backend === "webgl2" ? 1 : 0, [0.35, 0.7])("parallax lowers the error against a displaced surface, seen from %d rad", async (elevation) => {
    const [plain, shifted] = await page.run((angle) => globalThis.parallax.slopeErrors(angle, [0, 1]), elevation);
    console.log(`${backend}, ${elevation} rad: rms slope error ${plain.toFixed(3)} plain, ${shifted.toFixed(3)} shifted`);
    expect(shifted).toBeLessThan(0.8 * plain);
  });
});
