/* global set */
// A game's settings against every component at once. The settings share pictures, and the backends share the settings, to keep this quick.
import { openBrowser } from "../support/browser.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ pictures: "tests/support/pictures.js", set: "tests/support/busyCoast.js" })));
afterAll(() => browser.close());

// Mean differences, in levels of 255. Logarithmic depth moves the waterline on the sand by a pixel, and peeling blends in linear colour.
// A right-handed scene mirrors all but the sprites of the spray.
const [SAME, MIRRORED, NEARLY] = [0.05, 0.12, 0.4];

// A floating origin comes last on its page, since Babylon does not undo all of it.
describe.each([
  ["webgl2", "air", [[["logarithmic depth"], NEARLY], [["order-independent transparency"], NEARLY], [["frozen meshes", "a lost context"], SAME], [["a floating origin", "aggressive priority", "reverse depth"], SAME]]],
  ["webgpu", "air", [[["a frame graph", "a right-handed scene"], MIRRORED], [["order-independent transparency"], NEARLY]]],
  ["webgl2", "water", [[["logarithmic depth", "order-independent transparency", "frozen meshes"], SAME]]],
  ["webgpu", "infrared", [[["a floating origin", "logarithmic depth", "a right-handed scene"], NEARLY]]],
])("on %s, the view in the %s", (backend, view, cases) => {
  let page;
  beforeAll(async () => {
    page = await browser.openPage(backend, { width: 192, height: 108 });
    await page.run(async (view) => void (globalThis.plain = await set.busyCoast(view)), view);
  });
  afterAll(() => page.close());

  test.each(cases)("is as it was with %j", async (settings, limit) => {
    const difference = await page.run(async ([view, settings]) => pictures.meanDifference(globalThis.plain, await set.busyCoast(view, settings)), [view, settings]);
    expect(difference).toBeLessThan(limit);
  });

  if (backend === "webgl2" && view === "air") {
    test("Babylon's geometry buffer, which draws with a shader of its own, gets none of the ocean's meshes", async () => {
      const [ofGame, ofOcean] = await page.run(async () => {
        const buffer = stage.scene.enableGeometryBufferRenderer();
        const pixelsOf = async (prefix) => {
          buffer.renderList = stage.scene.meshes.filter(({ name }) => name.startsWith(prefix));
          await stage.settle();
          return (await buffer.getGBuffer().textures[0].readPixels()).filter((depth, index) => index % 4 === 0 && depth > 0).length;
        };
        return [await pixelsOf("beach"), await pixelsOf("sea")];
      });
      expect(ofGame).toBeGreaterThan(1000);
      expect(ofOcean).toBe(0);
    });
  }

  if (view === "water") {
    test("has no spray in it", async () => {
      const [particles, difference] = await page.run(() => {
        const { particleSystems } = stage.scene;
        const withSpray = stage.pixels();
        for (const system of particleSystems) system.layerMask = 0;
        return [particleSystems.flatMap((system) => system.particles).length, pictures.meanDifference(withSpray, stage.pixels())];
      });
      expect(particles).toBeGreaterThan(100);
      expect(difference).toBe(0);
    });
  }
});
