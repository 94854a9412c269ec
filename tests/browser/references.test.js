import { readFileSync } from "node:fs";
import { compareLooks, drawReference, openStudio, referencePath, REFERENCES, RENDERER_PATH } from "../support/references.js";
import { sweep } from "../support/sweeps.js";

// In levels of 255. The driver that drew a picture draws it again exactly. Others filter textures in their own way.
const ON_THE_SAME_DRIVER = { mean: 0.4, worst: 4 };
const ON_ANOTHER = { mean: 2, worst: 16 };
const NAMES = Object.keys(REFERENCES);

let studio;
beforeAll(async () => (studio = await openStudio()));
afterAll(() => studio.close());

const differenceOf = async (name, options) => compareLooks(readFileSync(referencePath(name)), await drawReference(studio, name, options));

function expectWithin(difference, limits) {
  expect(difference.mean).toBeLessThan(limits.mean);
  expect(difference.worst).toBeLessThan(limits.worst);
}

test.each(NAMES)("%s looks as its reference does (npm run references rewrites them)", async (name) => {
  const isSameDriver = studio.renderer === readFileSync(RENDERER_PATH, "utf8").trim();
  expectWithin(await differenceOf(name), isSameDriver ? ON_THE_SAME_DRIVER : ON_ANOTHER);
});

sweep.each(NAMES)("%s looks so on WebGPU too", async (name) => expectWithin(await differenceOf(name, { backend: "webgpu" }), ON_ANOTHER));

sweep.each(NAMES)("%s looks so on SwiftShader too", async (name) => {
  expectWithin(await differenceOf(name, { driver: "swiftshader" }), ON_ANOTHER);
});

sweep.each([
  ["a sun that is 15 % dimmer", "noon", { code: "scene.lights[0].intensity = 0.85" }],
  ["30 % less foam", "storm", { sea: { whitecaps: 0.7 } }],
])("the comparison catches %s", async (_, name, changes) => {
  const { mean } = compareLooks(await drawReference(studio, name), await drawReference(studio, name, changes));
  expect(mean).toBeGreaterThan(ON_THE_SAME_DRIVER.mean);
});
