/* global set */
// A game's settings against every component at once. The settings share pictures, and the backends share the settings, to keep this quick.
import { openBrowser } from "../support/browser.js";
import { sweep } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ pictures: "tests/support/pictures.js", set: "tests/support/busyCoast.js" })));
afterAll(() => browser.close());

// Mean differences, in levels of 255. Logarithmic depth moves the waterline on the sand by a pixel, and peeling blends in linear colour.
const [SAME, NEARLY] = [0.05, 0.4];

// Before 9.26, Babylon cannot fill geometry textures from a node material.
const FRAME_GRAPH = process.env.BABYLON_FOLDER ? "a frame graph" : "a frame graph with geometry textures and a glow";

// A floating origin comes last on its page, since Babylon does not undo all of it.
// A right-handed scene does not mirror the spray's sprites, so it can be the same only in a lull.
describe.each([
  ["webgl2", "air", "breaker", [[["logarithmic depth"], NEARLY], [["order-independent transparency"], NEARLY], [["a frame graph's own peeling"], NEARLY], [["frozen meshes", "a lost context"], SAME], [["a floating origin", "aggressive priority", "reverse depth"], SAME]]],
  ["webgpu", "air", "lull", [[[FRAME_GRAPH, "a right-handed scene"], SAME], [["order-independent transparency"], NEARLY]]],
  ["webgpu", "water", "lull", [[["logarithmic depth", "order-independent transparency", "frozen meshes"], NEARLY]]],
  ["webgl2", "water", "breaker", [[["logarithmic depth", "order-independent transparency", "frozen meshes"], NEARLY]]],
  ["webgpu", "infrared", "breaker", [[["a floating origin", "logarithmic depth", "a right-handed scene"], NEARLY]]],
])("on %s, the view in the %s during a %s", (backend, view, moment, cases) => {
  let page;
  beforeAll(async () => {
    page = await browser.openPage(backend, { width: 192, height: 108 });
    await page.run(async (shot) => void (globalThis.plain = await set.busyCoast(...shot)), [view, moment]);
  });
  afterAll(() => page.close());

  sweep.each(cases)("is as it was with %j", async (settings, limit) => {
    const difference = await page.run(async (shot) => pictures.meanDifference(globalThis.plain, await set.busyCoast(...shot)), [view, moment, settings]);
    expect(difference).toBeLessThan(limit);
  });

  if (backend === "webgl2" && view === "air") {
    sweep("Babylon's geometry buffer, which draws with a shader of its own, gets none of the ocean's meshes", async () => {
      const [ofGame, ofOcean] = await page.run(async () => {
        // The scene does not wait for the buffer's shaders, which some drivers compile in the background.
        stage.engine.getCaps().parallelShaderCompile = undefined;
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

  if (view === "water" && moment === "breaker") {
    sweep("has no spray in it", async () => {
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
