/* global set */
// A game's settings against every component at once. The settings share pictures, and the backends share the settings, to keep this quick.
import { openBrowser } from "../support/browser.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ pictures: "tests/support/pictures.js", set: "tests/support/busyCoast.js" })));
afterAll(() => browser.close());

// Mean differences, in levels of 255. Logarithmic depth moves the waterline on the sand by a pixel, and peeling blends in linear colour.
const [SAME, NEARLY] = [0.05, 0.4];

// A floating origin comes last on its page, since Babylon does not undo all of it.
describe.each([
  ["webgl2", "air", [[["logarithmic depth"], NEARLY], [["frozen meshes", "a lost context"], SAME], [["a floating origin", "aggressive priority", "reverse depth"], SAME]]],
  ["webgpu", "air", [[["a frame graph", "a right-handed scene"], SAME], [["order-independent transparency"], NEARLY]]],
  ["webgpu", "water", [[["logarithmic depth", "order-independent transparency", "frozen meshes"], NEARLY]]],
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
});
