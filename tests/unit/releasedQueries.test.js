import { readFileSync } from "node:fs";
import { answerQueries, QUERY_CASES } from "../support/queryCases.js";
import { rms } from "../support/statistics.js";

const RELEASED = JSON.parse(readFileSync(new URL("../fixtures/release-0.1.0/queries.json", import.meta.url), "utf8"));

// The record has seven decimals, and has Infinity as text.
const near = (value) => expect.closeTo(Number(value), 6);

/** That release had no second-order lift of the wave groups. */
function withoutLift(ocean) {
  const sea = ocean.model._openSea;
  for (const cascade of sea.cascades) Object.defineProperty(cascade, "liftGain", { get: () => 0, set() {} });
  sea.updateBreaking();
  return ocean;
}

const COASTS = ["a barred beach", "an island"];
/** That release set a wake's heights by eye. */
const WAKE = "a turning wake";
const OPEN_SEAS = Object.keys(RELEASED).filter((name) => ![...COASTS, WAKE].includes(name));

test.each(OPEN_SEAS)("but for the lift of its groups, queries of %s get the answers of release 0.1.0", async (name) => {
  const { create, disc } = QUERY_CASES[name];
  const expected = Object.entries(RELEASED[name]).map(([query, row]) => [query, row.map(near)]);
  expect(await answerQueries({ create: () => withoutLift(create()), disc })).toEqual(Object.fromEntries(expected));
});

test.each(["the spectral style", "a storm, a month on and 1,000 km out"])("with it, %s has the same waves in the same places", async (name) => {
  const { heights } = await answerQueries(QUERY_CASES[name]);
  // The lift is of the second order in k σ, which is about 0.04.
  expect(rms(heights.map((height, at) => height - RELEASED[name].heights[at])) / rms(heights)).toBeLessThan(0.12);
});

test("a turning wake has its crests where they were", async () => {
  const [{ heights }, before] = [await answerQueries(QUERY_CASES[WAKE]), RELEASED[WAKE].heights];
  const product = heights.reduce((sum, height, at) => sum + height * before[at], 0) / heights.length;
  expect(product / (rms(heights) * rms(before))).toBeGreaterThan(0.6);
});

// That release's surf was too high behind bars. Round an island it had no diffraction, so there the waves have moved as well.
test("a barred beach has the same waves in the same places", async () => {
  const [name] = COASTS;
  const { heights } = await answerQueries(QUERY_CASES[name]);
  expect(rms(heights.map((height, at) => height - RELEASED[name].heights[at])) / rms(heights)).toBeLessThan(0.25);
});
