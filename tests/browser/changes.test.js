/* global set */
// No change of components or quality may leave a frame without its sea or sky.
import { openBrowser } from "../support/browser.js";
import { testFirst } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ pictures: "tests/support/pictures.js", set: "tests/support/fullSea.js" })));
afterAll(() => browser.close());

/** Makes each change in turn, draws at once and goes on drawing until it has taken effect. Returns those that showed the background. */
async function findBlanks(compileFrames) {
  const ocean = set.bareSea({ quality: "low" });
  await stage.settle(ocean);
  // A real GPU compiles in the background, for many frames.
  const births = new WeakMap();
  const { isReady } = BABYLON.Effect.prototype;
  let frame = 0;
  stage.scene.materials.forEach((material) => material.onEffectCreatedObservable.add(({ effect }) => births.has(effect) || births.set(effect, frame)));
  const known = new Set(Object.values(stage.engine._compiledEffects));
  BABYLON.Effect.prototype.isReady = function () {
    return isReady.call(this) && (known.has(this) || !births.has(this) || frame >= births.get(this) + compileFrames);
  };

  const added = {};
  const names = ["wake", "splash", "effects", "layer", "surf"];
  const changes = [
    ...names.map((name) => [`adding ${name}`, () => (added[name] = set.ADDITIONS[name](ocean))]),
    ...["medium", "low"].map((quality) => [`quality ${quality}`, () => (ocean.quality = quality)]),
    ...names.map((name) => [`removing ${name}`, () => added[name].dispose()]),
    ["logarithmic depth", () => (new BABYLON.StandardMaterial("deep").useLogarithmicDepth = true)],
    ["the gerstner style", () => (ocean.style = "gerstner")],
  ];
  const blanks = new Set();
  let slowest = 0;
  for (const [name, change] of changes) {
    change();
    const start = frame;
    let isSettled = false;
    ocean.whenReadyAsync().then(() => (isSettled = true));
    for (let last = false; !last; frame++) {
      last = isSettled;
      if (pictures.countMagenta(stage.pixels()) > 0) blanks.add(name);
      await new Promise((resolve) => setTimeout(resolve, 15));
    }
    slowest = Math.max(slowest, frame - start);
  }
  return { blanks: [...blanks], slowest };
}

testFirst(1, [["webgl2", 3], ["webgpu", 0]])("on %s, with shaders that take %i frames to compile, no change blanks a frame", async (backend, frames) => {
  const page = await browser.openPage(backend, { width: 64, height: 36 });
  const { blanks, slowest } = await page.run(findBlanks, frames);
  expect(blanks).toEqual([]);
  expect(slowest).toBeGreaterThan(frames);
  await page.close();
});

test("two oceans share the scene's noise, sky and map, until one asks for another sky or goes", async () => {
  const page = await browser.openPage("webgl2", { width: 64, height: 36 });
  const counts = await page.run(async () => {
    const first = set.bareSea({ quality: "low" });
    const second = new Ocean.OceanSystem("lake", stage.scene, { beaufort: 1, level: -3, sky: true, quality: "low", autoUpdate: false });
    for (const ocean of [first, second]) new Ocean.OceanEffects("effects", ocean, { reflections: false, shadows: false, underwater: false });
    const count = async (ocean) => {
      await stage.settle(ocean);
      const labels = stage.engine.getLoadedTexturesCache().map(({ label }) => label);
      const maps = stage.scene.textures.filter(({ name }) => name === "ocean scene").length;
      return [...["oceanNoise", "oceanSharpSky"].map((name) => labels.filter((label) => label === name).length), maps, pictures.countMagenta(stage.pixels())];
    };
    const together = await count(second);
    second.cloudCover = 0.9;
    const apart = await count(second);
    second.cloudCover = first.cloudCover;
    await count(second);
    first.dispose();
    return { together, apart, alone: await count(second) };
  });
  expect(counts).toEqual({ together: [1, 1, 1, 0], apart: [1, 2, 1, 0], alone: [1, 1, 1, 0] });
  await page.close();
});
