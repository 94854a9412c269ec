// What games built on release 0.1.0 must go on drawing. See tests/fixtures/release-0.1.0.
/* global photographer, set */
import { readdirSync, readFileSync } from "node:fs";
import { ROOT } from "../../scripts/entryPoints.js";
import { BACKENDS, openBrowser } from "../support/browser.js";
import { sweepIf, testFirst } from "../support/sweeps.js";

const RELEASE = "tests/fixtures/release-0.1.0";
const SCENES = readdirSync(`${ROOT}${RELEASE}/playground/scenes`).map((file) => file.replace(/\.ts$/, ""));
/** These build node materials from the public blocks. */
const OWN_MATERIALS = ["toon", "weed"];
const SIZE = { width: 160, height: 90 };

const storedMaterial = (name) => JSON.parse(readFileSync(`${ROOT}${RELEASE}/materials/${name}.json`, "utf8"));

let browser;
beforeAll(async () => {
  const helpers = { pictures: "pictures", photographer: "photographer", set: "effectScenes" };
  browser = await openBrowser({
    ...Object.fromEntries(Object.entries(helpers).map(([name, file]) => [name, `tests/support/${file}.js`])),
    ...Object.fromEntries(SCENES.map((name) => [`${name}Scene`, `${RELEASE}/playground/scenes/${name}.ts`])),
  });
});
afterAll(() => browser.close());

const SCENE_CASES = [
  ...[...new Set([...OWN_MATERIALS, ...SCENES])].map((name) => [name, "webgl2"]),
  ...[...OWN_MATERIALS, "anchorage", "barredBeach", "night"].map((name) => [name, "webgpu"]),
];

testFirst(OWN_MATERIALS.length, SCENE_CASES)("the scene %s draws its sea on %s", async (name, backend) => {
  const page = await browser.openPage(backend, SIZE);
  const { colours, changeWithoutSea } = await page.run(async (name) => {
    await photographer.setUp(globalThis[`${name}Scene`].createScene, { quality: "low", warmUp: 1 });
    await photographer.look();
    const picture = stage.pixels();
    for (const ocean of Ocean.OceanSystem.AllIn(stage.scene)) ocean.mesh.setEnabled(false);
    const colours = new Set(new Uint32Array(picture.data.buffer)).size;
    return { colours, changeWithoutSea: pictures.meanDifference(picture, stage.pixels()) };
  }, name);
  await page.close();
  expect(colours).toBeGreaterThan(100);
  expect(changeWithoutSea).toBeGreaterThan(2);
});

describe.each(BACKENDS)("on %s, a saved material", (backend) => {
  const sweepOnWebGpu = sweepIf(backend === "webgpu");
  let page;
  beforeAll(async () => {
    page = await browser.openPage(backend, SIZE);
    await page.run(() => {
      globalThis.drawWith = async (ocean, stored) => {
        const material = BABYLON.NodeMaterial.Parse(stored, stage.scene, "", ocean.material.shaderLanguage);
        ocean.material = material;
        await stage.settle(ocean);
        if (ocean.mesh.material !== material) throw new Error("The sea has not taken the material.");
        return stage.pixels();
      };
    });
  });
  afterAll(() => page.close());

  testFirst(backend === "webgl2" ? 3 : 1, ["spectral", "gerstner", "pattern"])("of the %s style draws as today's does", async (style) => {
    const { holes, contrast, difference } = await page.run(async ([style, stored]) => {
      const ocean = await pictures.seaOnMagenta({ style, beaufort: 7, quality: "low" }, { target: [0, 0, 12] });
      const today = stage.pixels();
      const picture = await globalThis.drawWith(ocean, stored);
      const difference = pictures.meanDifference(today, picture);
      return { holes: pictures.countMagenta(picture), contrast: pictures.contrast(picture), difference };
    }, [style, storedMaterial(style)]);
    expect(holes).toBe(0);
    expect(contrast).toBeGreaterThan(3);
    expect(difference).toBeLessThan(2);
  });

  sweepOnWebGpu("with shadows has them where the sun's rays fall", async () => {
    const shadow = await page.run(async (stored) => {
      const pale = { waterColor: { r: 0.6, g: 0.6, b: 0.6 } };
      const { ocean } = set.calmSea({ shadows: true }, { eye: [0, 30, -5], target: [0, 0, 10] }, pale);
      const sun = new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(0.5, -1, 0.25));
      sun.position.set(-30, 60, 0);
      const generator = new BABYLON.ShadowGenerator(256, sun).addShadowCaster(set.slab([6, 0.1, 6], [-15, 40, 0], [0, 0, 0]));
      await stage.settle(ocean);
      const shaded = await globalThis.drawWith(ocean, stored);
      generator.darkness = 1;
      return set.gain(stage.pixels(), shaded, 1, [5, 0, 10]);
    }, storedMaterial("shadows"));
    expect(shadow.count).toBeGreaterThan(200);
    expect(shadow.miss).toBeLessThan(1.5);
  });

  // Its colour is a grey: the sine of the sum of all its blocks' outputs.
  sweepOnWebGpu("with every public block covers the sea in its own colours", async () => {
    const { coloured, contrast } = await page.run(async (stored) => {
      const ocean = await pictures.seaOnMagenta({ beaufort: 7, quality: "low" }, { target: [0, 0, 12] });
      const picture = await globalThis.drawWith(ocean, stored);
      const coloured = picture.data.filter((red, at, all) => at % 4 === 0 && (red !== all[at + 1] || red !== all[at + 2])).length;
      return { coloured, contrast: pictures.contrast(picture) };
    }, storedMaterial("everyBlock"));
    expect(coloured).toBe(0);
    expect(contrast).toBeGreaterThan(30);
  });
});
