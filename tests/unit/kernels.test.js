import { readFileSync } from "node:fs";
import { jest } from "@jest/globals";
import * as withKernels from "babylon-ocean/model";
import { kernelModule } from "../../scripts/kernelModule.js";
import { loadKernels } from "../../src/model/surface/simd/kernels.js";
import { Ripples } from "../../src/rendering/ripples.js";
import { scatter } from "../support/statistics.js";

/** A fresh copy of the model, which finds `standIn` in the place of WebAssembly. */
async function importWith(standIn) {
  const real = globalThis.WebAssembly;
  let modules;
  await jest.isolateModulesAsync(async () => {
    modules = { ...(await import("babylon-ocean/model")), ...(await import("../../src/model/surface/simd/kernels.js")), ...(await import("../../src/rendering/ripples.js")) };
  });
  globalThis.WebAssembly = standIn;
  try {
    expect(modules.loadKernels()).toBeNull();
  } finally {
    globalThis.WebAssembly = real;
  }
  return modules;
}

const bits = (array) => Buffer.from(array.buffer).toString("base64");
const PLACES = Float64Array.of(...scatter(700, 3000), ...scatter(40, 1e7), ...scatter(20, 1e13), ...scatter(7, 1e16), -1e308, 1e308, 0, -0);

function answers({ SeaModel, Coast, WaterSample }, options, coast) {
  const sea = new SeaModel(options);
  if (coast) new Coast(sea, coast);
  sea.setSea({ windDirection: 2, seed: 5 }, { duration: 10 });
  return [0, 3.7, 2.6e6].map((time) => {
    sea.time = time;
    const heights = new Float64Array(PLACES.length / 2);
    sea.getHeightsToRef(PLACES, heights);
    expect(heights.every(Number.isFinite)).toBe(true);
    expect(bits(heights)).toBe(bits(heights.map((_, i) => sea.getHeightAt(PLACES[2 * i], PLACES[2 * i + 1]))));
    const samples = Array.from({ length: 50 }, (_, i) => JSON.stringify(sea.sampleToRef(PLACES[2 * i] / 10, PLACES[2 * i + 1] / 10, new WaterSample())));
    return { heights: bits(heights), tiles: bits(sea._openSea.atlas), samples };
  });
}

let withoutKernels;
beforeAll(async () => (withoutKernels = await importWith(undefined)));

test("the embedded bytes are those of kernels.wat, and small enough to compile on a page's main thread", async () => {
  const { path, text } = await kernelModule();
  expect(readFileSync(path, "utf8").replaceAll("\r\n", "\n")).toBe(text);
  expect(text.match(/"(\w+)"/)[1].length / 2).toBeLessThan(4096);
  expect(loadKernels()).not.toBeNull();
});

test.each([
  ["a calm, with empty bands", { beaufort: 1, level: 2 }],
  ["a breeze", { beaufort: 5 }],
  ["a hurricane whose crests all but fold", { beaufort: 12, choppiness: 3 }],
  ["a steep, short sea", { significantHeight: 3, peakPeriod: 3.5, choppiness: 3 }],
  ["a sea with regular waves", { beaufort: 4, waves: [{ height: 1, period: 6, direction: 1 }] }],
  ["a coast", { beaufort: 4, coast: { slope: 0.04, length: 200 } }],
])("%s is the same to the last bit with and without WebAssembly", (_, { coast, ...options }) => {
  expect(answers(withKernels, options, coast)).toEqual(answers(withoutKernels, options, coast));
});

test("so are the ripples, whose FFT has another size", () => {
  const [fast, plain] = [new Ripples(), new withoutKernels.Ripples()];
  for (const ripples of [fast, plain]) ripples.update(4, 1, 0);
  expect(fast.heights.some((height) => height !== 0)).toBe(true);
  expect(bits(fast.heights)).toBe(bits(plain.heights));
});

test("seas that share the kernel's memory and are queried by turns keep their own answers", () => {
  const byTurns = ({ SeaModel }) => {
    const seas = [3, 6, 9].map((beaufort) => new SeaModel({ beaufort }));
    return Array.from({ length: 600 }, (_, i) => seas[i % 3].getHeightAt(i, -i));
  };
  expect(byTurns(withKernels)).toEqual(byTurns(withoutKernels));
});

test("an engine that refuses the module, as one without SIMD does, falls back without a word", async () => {
  const refuse = function () {
    throw new Error("invalid value type 'Simd128'");
  };
  const { SeaModel } = await importWith({ Module: refuse, Instance: refuse });
  expect(new SeaModel().getHeightAt(3, 4)).toBe(new withKernels.SeaModel().getHeightAt(3, 4));
});
