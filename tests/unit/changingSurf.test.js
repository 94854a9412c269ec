import { readFileSync } from "node:fs";
import { Coast, SeaModel } from "babylon-ocean/model";
import { drive, SLIDERS, START } from "../support/changingWeather.js";
import { heightsAt } from "../support/measureSea.js";
import { testFirst } from "../support/sweeps.js";

const coast = { bathymetry: { size: 500, cellSize: 8, elevationAt: (x, z) => 4 - Math.hypot(x, z) / 20 } };
const points = Array.from({ length: 30 }, (_, i) => [3 * i - 40, -85 - 3 * i]).flat();
const SECONDS = 8;
const run = (more) => drive({ coast, points, seconds: SECONDS, change() {}, ...more });

const PATTERNS = [[0, 0], [2, 40], [2, 0], [0, 40]].flatMap((pattern) => Object.keys(SLIDERS).map((name) => [name, ...pattern]));

testFirst(2, PATTERNS)("the %s, set each frame with a duration of %d s and a worker %d frames late, is smooth and arrives", async (name, duration, latency) => {
  const end = { ...START, ...SLIDERS[name](SECONDS) };
  const steady = Math.max((await run()).largestStep, (await run({ options: end })).largestStep);
  const { sea, largestStep, solves } = await run({ latency, change: (sea, seconds) => sea.setSea(SLIDERS[name](seconds), { duration }) });
  expect(largestStep).toBeLessThan(2 * steady);
  expect(solves).toBeLessThan(2 * SECONDS);

  const fresh = new SeaModel(end);
  new Coast(fresh, coast);
  const copy = SeaModel.Parse(sea.serialize());
  copy.time = fresh.time = sea.time + 30;
  expect(heightsAt(copy, points)).toEqual(heightsAt(fresh, points));
});

test("a timed change does not jump when its solve arrives late", async () => {
  const steady = (await run({ options: { ...START, beaufort: 6 } })).largestStep;
  const change = (sea, seconds) => seconds === 1 / 60 && sea.setSea({ beaufort: 6, windDirection: 0.5 }, { duration: 4 });
  expect((await run({ latency: 150, change })).largestStep).toBeLessThan(2 * steady);
});

test("a zone that is added in play fades in when its solve arrives", async () => {
  const steady = (await run()).largestStep;
  let isAdded = false;
  const heights = [];
  const change = (sea) => {
    isAdded ||= !!new Coast(sea, { origin: { x: 9000, z: 0 }, length: 400 });
    heights.push(sea.getHeightAt(9000, -60));
  };
  await run({ latency: 60, change });
  expect(Math.max(...heights.slice(1).map((height, frame) => Math.abs(height - heights[frame])))).toBeLessThan(2 * steady);
  expect(Math.max(...heights.slice(250))).toBeGreaterThan(2 * Math.max(...heights.slice(0, 55)));
});

test("calls that change nothing solve nothing", async () => {
  const { solves } = await run({ seconds: 1, change: (sea, seconds) => sea.setSea(seconds < 0.5 ? {} : START, { duration: seconds % 0.1 }) });
  expect(solves).toBe(0);
});

describe("a snapshot taken while a slider moves", () => {
  const slide = () => run({ seconds: 2, change: (sea, seconds) => sea.setSea(SLIDERS.wind(5 * seconds), { duration: 1 }) });

  test("gives the same surf, then and later", async () => {
    const { sea } = await slide();
    const copy = SeaModel.Parse(JSON.parse(JSON.stringify(sea.serialize())));
    for (const seconds of [0, 1.5, 3]) {
      copy.time = sea.time += seconds;
      expect(heightsAt(copy, points)).toEqual(heightsAt(sea, points));
    }
  });

  test("opens whole from a file of version 2", () => {
    const file = JSON.parse(readFileSync(new URL("../fixtures/sea-2.json", import.meta.url), "utf8"));
    expect([file.version, file.transition.isUnderWay, file.surf.length > 0]).toEqual([2, true, true]);
    expect(SeaModel.Parse(file).serialize()).toEqual(file);
  });
});
