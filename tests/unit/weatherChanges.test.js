import { SeaModel, WaterSample } from "babylon-ocean/model";
import { heightsAt } from "../support/measureSea.js";
import { rms, scatter, standardDeviation } from "../support/statistics.js";

const points = scatter(1500, 4000, 10_000, 10_000);
const difference = (a, b) => rms(a.map((value, i) => value - b[i]));

function heightsAtTime(sea, time) {
  sea.time = time;
  return heightsAt(sea, points);
}

const speedAt = (sea, time) => difference(heightsAtTime(sea, time), heightsAtTime(sea, time + 0.02)) / 0.02;

test.each([
  { beaufort: 8, windDirection: 2.5 },
  { depth: 12 },
  { seed: 9 },
  { current: { speed: 1, direction: 1 } },
  { spread: 0 },
  { waves: [{ height: 2, period: 7, direction: 1 }], level: 1 },
])("a change to %j neither pops nor races, and ends as a new sea would be", (change) => {
  const start = 30 * 86400;
  const sea = new SeaModel({ beaufort: 5 });
  const target = new SeaModel({ beaufort: 5, ...change });
  const usualSpeed = Math.max(speedAt(sea, start), speedAt(target, start));
  const before = heightsAtTime(sea, start);
  sea.setSea(change, { duration: 20 });
  expect(difference(heightsAtTime(sea, start), before)).toBeLessThan(1e-6);
  for (let elapsed = 0; elapsed <= 20; elapsed += 1.25) {
    expect(speedAt(sea, start + elapsed - 0.01)).toBeLessThan(1.3 * usualSpeed);
    expect(4 * standardDeviation(heightsAt(sea, points))).toBeGreaterThan(1.5);
  }
  expect(heightsAtTime(sea, start + 21)).toEqual(heightsAtTime(target, start + 21));
  expect(sea.isTransitioning).toBe(false);
});

test("changes that keep interrupting each other jump by far less than the sea moves in a frame", () => {
  const sea = new SeaModel({ beaufort: 4 });
  for (let frame = 0; frame < 30; frame++) {
    const oneFrame = speedAt(sea, frame / 5) / 60;
    const before = heightsAtTime(sea, frame / 5);
    sea.setSea({ beaufort: 4 + frame / 10 }, { duration: 2 });
    expect(difference(heightsAt(sea, points), before)).toBeLessThan(oneFrame / 2);
  }
});

test("a rising tide shows in the water's velocity", () => {
  const sea = new SeaModel({ beaufort: 0 });
  sea.setSea({ level: 2 }, { duration: 10 });
  const rise = (heightsAtTime(sea, 4.01)[0] - heightsAtTime(sea, 3.99)[0]) / 0.02;
  expect(rise).toBeGreaterThan(0);
  expect(sea.sampleToRef(0, 0, new WaterSample()).velocity.y).toBeCloseTo(rise, 2);
});

test("setSea keeps what it is not given, swaps one table for the other, and forgets what is null", () => {
  const sea = new SeaModel({ beaufort: 5, peakPeriod: 9, level: 1 });
  sea.setSea({ seaState: 3, peakPeriod: null, level: undefined });
  expect(sea.options).toEqual({ seaState: 3, level: 1 });
  expect(sea.conditions.peakPeriod).toBe(7.5);
});

describe("a snapshot", () => {
  test("carries interrupted transitions through JSON", () => {
    const sea = new SeaModel({ beaufort: 5, depth: Infinity, fetch: 30_000 });
    sea.setSea({ beaufort: 8, depth: 30 }, { duration: 10 });
    sea.time = 4;
    sea.setSea({ spectrum: { frequencies: Float32Array.of(0.05, 0.1, 0.3), densities: Float32Array.of(0, 4, 0) } }, { duration: 10 });
    sea.time = 7;
    const copy = SeaModel.Parse(JSON.parse(JSON.stringify(sea.serialize())));
    expect(copy.time).toBe(7);
    for (const time of [7, 12, 40]) expect(heightsAtTime(copy, time)).toEqual(heightsAtTime(sea, time));
  });

  test("that is foreign, newer or damaged is refused by name", () => {
    const snapshot = new SeaModel().serialize();
    expect(() => SeaModel.Parse("{}")).toThrow(/not a sea snapshot/);
    expect(() => SeaModel.Parse({ ...snapshot, version: 99 })).toThrow(/version is 99/);
    expect(() => SeaModel.Parse({ ...snapshot, time: null })).toThrow(/snapshot\.time/);
    expect(() => SeaModel.Parse({ ...snapshot, options: { beaufort: 40 } })).toThrow(/options\.beaufort/);
  });
});
