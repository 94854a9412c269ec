// The reference pictures: what each shows, how it is drawn, and how a picture is compared with it.
/* global photographer */
import { PNG } from "pngjs";
import { ROOT } from "../../scripts/entryPoints.js";
import { openBrowser } from "./browser.js";

const SOFTWARE_DRIVERS = ["llvmpipe", "swiftshader"];
const SIZE = { width: 256, height: 144 };
/** Sparks and single pixels differ between drivers, so squares of this many pixels a side are compared. */
const BLOCK = 16;

/** Views of the playground's scenes. */
export const REFERENCES = {
  noon: { view: "deck" },
  storm: {},
  sunset: {},
  shorebreak: { view: "above", warmUp: 4 },
  destroyerWake: { warmUp: 20 },
};

export const referencePath = (name) => `${ROOT}tests/references/${name}.png`;
/** Names the driver that drew them. */
export const RENDERER_PATH = `${ROOT}tests/references/renderer.txt`;

export function openStudio() {
  const scenes = Object.keys(REFERENCES).map((name) => [`${name}Scene`, `playground/scenes/${name}.ts`]);
  return openBrowser({ photographer: "tests/support/photographer.js", ...Object.fromEntries(scenes) }, SOFTWARE_DRIVERS);
}

/** A PNG's bytes. `changes` are options of photographer.setUp. */
export async function drawReference(studio, name, { backend = "webgl2", driver, ...changes } = {}) {
  const page = await studio.openPage(backend, { ...SIZE, driver });
  const { view, warmUp } = REFERENCES[name];
  const base64 = await page.run(async ([name, view, set]) => {
    await photographer.setUp(globalThis[`${name}Scene`].createScene, set);
    await photographer.look({ view });
    return photographer.strip({});
  }, [name, view, { quality: "medium", warmUp, ...changes }]);
  await page.close();
  return Buffer.from(base64, "base64");
}

function blockMeans(bytes) {
  const { data, width, height } = PNG.sync.read(bytes);
  const means = new Float64Array((3 * width * height) / BLOCK ** 2);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const block = Math.floor(pixel / width / BLOCK) * (width / BLOCK) + Math.floor((pixel % width) / BLOCK);
    for (let channel = 0; channel < 3; channel++) means[3 * block + channel] += data[4 * pixel + channel] / BLOCK ** 2;
  }
  return means;
}

/** In levels of 255, between the blocks of two PNGs: the mean difference, for a change all over, and the worst, for one in one place. */
export function compareLooks(first, second) {
  const [a, b] = [first, second].map(blockMeans);
  const differences = a.map((mean, index) => Math.abs(mean - b[index]));
  return { mean: differences.reduce((sum, difference) => sum + difference) / differences.length, worst: Math.max(...differences) };
}
