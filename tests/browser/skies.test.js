/* global skies */
import { BACKENDS, openBrowser } from "../support/browser.js";
import { sweep, testFirst } from "../support/sweeps.js";

const sky = [1.5, 0.75, 0.25];
let browser;
let envFile;
beforeAll(async () => {
  browser = await openBrowser({ pictures: "tests/support/pictures.js", skies: "tests/support/skies.js" });
  const page = await browser.openPage("webgl2");
  envFile = await page.run((color) => skies.makeEnvFile(color), sky);
  await page.close();
});
afterAll(() => browser.close());

describe.each(BACKENDS)("on %s", (backend) => {
  let page;
  beforeAll(async () => (page = await browser.openPage(backend, { width: 96, height: 54 })));
  afterAll(() => page.close());

  testFirst(backend === "webgl2" ? 2 : 1, ["hdr", "env"])("black water mirrors a .%s sky as Fresnel's equations say", async (kind) => {
    const incidence = (80 * Math.PI) / 180;
    const seen = await page.run(async ({ kind, sky, envFile, incidence }) => {
      const scene = stage.newScene({ eye: [0, 2, 0], target: [0, 0, 2 * Math.tan(incidence)] });
      stage.camera.fov = 0.02;
      await skies[kind](scene, sky, envFile);
      await stage.settle(new Ocean.OceanSystem("sea", scene, { beaufort: 0, quality: "low", waterColor: { r: 0, g: 0, b: 0 } }));
      return pictures.meanColor(stage.pixels()).map((level) => (level / 255) ** 2.2);
    }, { kind, sky, envFile, incidence });
    const refraction = Math.asin(Math.sin(incidence) / 1.333);
    const share = (ratio) => (ratio(incidence - refraction) / ratio(incidence + refraction)) ** 2 / 2;
    for (const [channel, level] of seen.entries()) expect(Math.abs(level / (sky[channel] * (share(Math.sin) + share(Math.tan))) - 1)).toBeLessThan(0.12);
  });

  sweep("far water takes the colour of the atmosphere add-on's horizon, by day and at sunset", async () => {
    const times = await page.run(async () => {
      const scene = stage.newScene({ eye: [0, 30, 0], target: [100, 30, 100] });
      stage.camera.fov = 0.08;
      const sun = Object.assign(new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(0, -1, -1)), { intensity: 2 });
      skies.atmosphere(scene, sun);
      const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 3, quality: "low", visibility: 500 });
      await stage.settle(ocean);
      const times = [];
      for (const height of [0.8, 0.03]) {
        sun.direction.set(0, -height, -1).normalize();
        // The add-on compiles its shaders as it first needs them, and fills its tables over a few frames.
        for (let frame = 0; frame < 12; frame++) await Promise.all([stage.frame(), new Promise((resolve) => setTimeout(resolve, 30))]);
        await stage.settle(ocean);
        const picture = stage.pixels();
        times.push({ sky: pictures.meanColor(picture, 25 / 54, 26.1 / 54), sea: pictures.meanColor(picture, 28 / 54, 29.1 / 54) });
      }
      return times;
    });
    expect(Math.abs(times[0].sky[2] - times[1].sky[2])).toBeGreaterThan(30);
    for (const time of times) for (const channel of [0, 1, 2]) expect(Math.abs(time.sky[channel] - time.sea[channel])).toBeLessThan(8);
  });
});
