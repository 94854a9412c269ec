import { Coast, WaterSample } from "babylon-ocean/model";
import { G, record } from "../support/measureSea.js";
import { beach, randomSea, range, regularSea, rmsHeights, transect, waveHeights } from "../support/measureSurf.js";
import { behindIsland, inBasin, reflectionOf, significantHeights, stepAtJoin, swell, tile } from "../support/shelterCases.js";
import { mean } from "../support/statistics.js";
import { sweep, testFirst } from "../support/sweeps.js";

describe("in two dimensions", () => {
  test("a round shoal focuses a regular wave behind it, and leaves its sides lower", () => {
    const elevationAt = (x, z) => -9 + 6 * Math.max(1 - (x * x + z * z) / 70 ** 2, 0);
    const sea = beach({ ...regularSea(0.5, 5), depth: 9 }, { bathymetry: { size: 500, cellSize: 4, elevationAt } });
    const along = (x) => waveHeights(sea, range(60, 160, 6).flatMap((z) => [x, z]), 5).map((height) => height / 0.5);
    // Berkhoff measured 2.2 and about 0.4 behind a shoal of these proportions.
    expect(Math.max(...along(0))).toBeGreaterThan(1.7);
    expect(Math.min(...along(25), ...along(35))).toBeLessThan(0.7);
  });

  sweep("an island casts a shadow, which has closed 8 km on", () => {
    const [near, far] = behindIsland([150, 8000]);
    expect(near).toBeLessThan(0.75);
    expect(far).toBeGreaterThan(0.8);
  });

  test("waves bend round a breakwater's end, with about half their height on the shadow's edge", () => {
    const elevationAt = (x, z) => (x > 0 && Math.abs(z + 200) < 8 ? 5 : -10);
    const sea = beach({ ...regularSea(1, 8), depth: 10 }, { bathymetry: { size: 800, cellSize: 5, elevationAt } });
    const [edge, inside, deep] = waveHeights(sea, [0, 50, 80, 50, 220, -50], 8);
    // Sommerfeld's solution has 0.5, about 0.25 and about 0.1.
    expect(Math.abs(edge - 0.5)).toBeLessThan(0.15);
    expect(inside).toBeGreaterThan(0.12);
    expect(inside).toBeLessThan(0.4);
    expect(deep).toBeLessThan(0.2);
  });

  testFirst(1, [["a swell", swell(2, 11, 0.4), 40], ["a wind sea", { beaufort: 6 }, 8]])("a closed basin keeps out %s", (_, sea, depth) => {
    const { inside, open } = inBasin(sea, depth);
    expect(inside / open).toBeLessThan(0.25);
  });

  test("an offshore wind raises waves by its fetch", () => {
    const sea = beach({ beaufort: 6, windDirection: Math.PI }, { slope: 1 / 30, length: 1e5 });
    const fetches = [300, 600];
    const heights = significantHeights(sea, transect(fetches), 300);
    // JONSWAP's law of growth. A little of the open sea gets in as well.
    fetches.forEach((fetch, i) => expect(Math.abs(Math.log(heights[i] / (0.0016 * sea.conditions.windSpeed * Math.sqrt(fetch / G))))).toBeLessThan(Math.log(2)));
    expect(heights[1]).toBeGreaterThan(1.2 * heights[0]);
  });
});

describe("reflection", () => {
  const WALL = { bathymetry: { size: 500, cellSize: 4, elevationAt: (_, z) => (z > 0 ? 6 : -10) } };
  const QUAY = { profile: [{ distance: -1, elevation: 5 }, { distance: 0.5, elevation: -10 }, { distance: 500, elevation: -10 }] };

  testFirst(2, [["a grid", WALL, 0], ["a profile", QUAY, 0], ["a grid, at an angle", WALL, 0.4]])("the wall of %s sends back most of a wave", (_, coast, angle) => {
    expect(reflectionOf(coast, angle)).toBeGreaterThan(0.7);
  });

  test("the mean level before a wall is the sea's", () => {
    const sea = beach({ ...swell(2, 10, 0), depth: 10 }, WALL);
    for (const heights of record(sea, transect([20, 10, 5]), 600, 1.37)) expect(Math.abs(mean(heights))).toBeLessThan(0.12);
  });

  test("a beach sends back nothing", () => {
    const heights = waveHeights(beach(regularSea(0.8, 8), { slope: 1 / 30 }), transect(range(200, 260, 13)), 8);
    expect(Math.max(...heights) / Math.min(...heights)).toBeLessThan(1.08);
  });
});

describe("zones", () => {
  const SEA = swell(2, 10, 0.3);

  test("join with no more of a step than one grid has", () => {
    const [whole, joined] = [[tile(0, 1200)], [tile(-300, 600), tile(300, 600)]].map((coasts) => stepAtJoin(SEA, coasts));
    expect(joined.rms / whole.rms).toBeLessThan(1.5);
    expect(joined.height / whole.height).toBeCloseTo(1, 1);
  });

  sweep("nest: a fine grid on a beach keeps its waves", () => {
    const [plain, nested] = [[{ slope: 1 / 30 }], [{ slope: 1 / 30 }, tile(0, 300, 4)]].map((coasts) => stepAtJoin(SEA, coasts));
    expect(Math.abs(nested.height / plain.height - 1)).toBeLessThan(0.1);
  });
});

describe("a barred beach", () => {
  sweep("has the heights of Battjes and Janssen's balance on and behind its bar", () => {
    const [height, period] = [2.4, 9];
    const sea = beach(randomSea(height, period), { slope: 1 / 60, sandbars: [{ distance: 220, length: 3000, width: 40, depth: 2 }] });
    const [coast] = Coast.AllOn(sea);
    const omega = (2 * Math.PI) / period;
    const gamma = 0.5 + 0.4 * Math.tanh((33 * (height / Math.SQRT2) * omega ** 2) / (2 * Math.PI * G));
    const expected = new Map();
    let flux = (height ** 2 / 2) * (G / omega / 2);
    for (let distance = 2500; distance >= 100; distance--) {
      const depth = -coast.getGroundAt(0, -distance);
      let k = omega ** 2 / G;
      for (let i = 0; i < 40; i++) k = Math.sqrt((k * omega ** 2) / (G * Math.tanh(k * depth)));
      const square = flux / ((omega / k) * (0.5 + (k * depth) / Math.sinh(2 * k * depth)));
      const highest = (0.88 / k) * Math.tanh((gamma * k * depth) / 0.88);
      let share = 0;
      for (let i = 0; i < 60; i++) share = Math.exp(((share - 1) * highest ** 2) / square);
      flux -= (2 * share * highest ** 2) / period;
      expected.set(distance, Math.sqrt(square));
    }
    const distances = [260, 220, 190, 160, 120];
    const lines = [-600, 0, 600].map((x) => rmsHeights(sea, transect(distances, x), period));
    distances.forEach((distance, i) => expect(Math.abs(mean(lines.map((line) => line[i])) / expected.get(distance) - 1)).toBeLessThan(0.15));
  });

  test("has a rip current through a gap in its bar, and water coming in over the bar", () => {
    const sandbars = [-140, 140].map((offset) => ({ distance: 100, offset, length: 200, width: 20, depth: 1.2 }));
    const sea = beach(randomSea(1.6, 9), { slope: 1 / 35, sandbars });
    const [gap, bar] = [0, 110].map((x) => sea.sampleToRef(x, -100, new WaterSample()).drift.z);
    // Rips in the field run at 0.3 to 1 m/s.
    expect(gap).toBeLessThan(-0.3);
    expect(gap).toBeGreaterThan(-1.5);
    expect(bar).toBeGreaterThan(0.2);
  });
});
