import { SeaModel, WaterSample } from "babylon-ocean/model";
import { G, heightsAt, record } from "../support/measureSea.js";
import { mean, rms, scatter } from "../support/statistics.js";

const pairs = (points) => Array.from({ length: points.length / 2 }, (_, i) => [points[2 * i], points[2 * i + 1]]);
const regular = (wave, options) => new SeaModel({ beaufort: 0, waves: [wave], ...options });

describe("a regular wave", () => {
  test.each([[Infinity, 8], [20, 10], [3, 7]])("obeys the dispersion relation at depth %d", (depth, period) => {
    const sea = regular({ height: 0.2, period, direction: Math.PI / 2 }, { depth });
    let crest = 5;
    while (sea.getHeightAt(crest, 0) > 0 || sea.getHeightAt(crest + 0.01, 0) <= 0) crest += 0.01;
    while (sea.getHeightAt(crest + 0.01, 0) > sea.getHeightAt(crest, 0)) crest += 0.01;
    const k = (2 * Math.PI) / crest;
    expect(Math.sqrt(G * k * Math.tanh(k * depth)) / ((2 * Math.PI) / period)).toBeCloseTo(1, 2);
    expect(sea.sampleToRef(0, 0, new WaterSample()).phaseSpeed / (crest / period)).toBeCloseTo(1, 2);

    const top = sea.getHeightAt(0, 0);
    sea.time = 30 * 86400 * period + period / 4;
    expect(sea.getHeightAt(crest / 4, 0)).toBeCloseTo(top, 4);
  });

  test("is a trochoid of the height asked for, about the still level", () => {
    const sea = regular({ height: 3, period: 6, direction: 0 });
    const k = (2 * Math.PI / 6) ** 2 / G;
    for (let angle = 0; angle < 6; angle += 0.37) {
      expect(sea.getHeightAt(0, angle / k - 1.5 * Math.sin(angle))).toBeCloseTo(1.5 * Math.cos(angle) + (k * 1.5 ** 2) / 2, 3);
    }
    expect(mean(record(sea, [0, 0], 60, 0.1)[0])).toBeCloseTo(0, 3);
  });

  test("drifts by Stokes's law, and rides the current", () => {
    const omega = (2 * Math.PI) / 8;
    const sea = regular({ height: 2, period: 8, direction: 0 }, { current: { speed: 1.5, direction: 0 } });
    const sample = sea.sampleToRef(0, 0, new WaterSample());
    expect(sample.drift.z).toBeCloseTo(1.5 + omega ** 3 / G, 6);
    expect(sample.velocity.z).toBeCloseTo(1.5 + omega, 4);
    expect(sample.groupSpeed).toBeCloseTo(G / omega / 2, 6);
    sea.time = 3;
    expect(sea.getHeightAt(0, 3 * (G / omega + 1.5))).toBeCloseTo(sample.height, 4);
  });
});

describe.each([
  { beaufort: 5 },
  { beaufort: 10, choppiness: 1.4 },
  { beaufort: 4, depth: 6, waves: [{ height: 1, period: 5, direction: 2 }], current: { speed: 1, direction: 1 } },
])("in %j", (options) => {
  const points = pairs(scatter(600, 3000, 1e6, 0));
  const sea = new SeaModel(options);

  test("the normal is that of the queried surface", () => {
    const errors = points.map(([x, z]) => {
      const { normal } = sea.sampleToRef(x, z, new WaterSample());
      return (sea.getHeightAt(x, z + 0.02) - sea.getHeightAt(x, z - 0.02)) / 0.04 + normal.z / normal.y;
    });
    expect(rms(errors)).toBeLessThan(0.01);
  });

  test("water that moves at the sampled velocity stays on the surface", () => {
    const start = 30 * 86400;
    sea.time = start;
    const samples = points.map(([x, z]) => sea.sampleToRef(x, z, new WaterSample()));
    const follow = (dt) => {
      sea.time = start + dt;
      return points.map(([x, z], i) => sea.getHeightAt(x + samples[i].velocity.x * dt, z + samples[i].velocity.z * dt));
    };
    const [before, after] = [follow(-0.02), follow(0.02)];
    const errors = samples.map(({ velocity }, i) => (after[i] - before[i]) / 0.04 - velocity.y);
    expect(rms(errors)).toBeLessThan(0.03 * rms(samples.map(({ velocity }) => velocity.y)));
  });

  test("single, batched and sampled heights are the same", () => {
    const batch = heightsAt(sea, points.flat());
    expect(points.map(([x, z]) => sea.getHeightAt(x, z))).toEqual([...batch]);
    expect(points.map(([x, z]) => sea.sampleToRef(x, z, new WaterSample()).height)).toEqual([...batch]);
  });
});

test("heights do not depend on the way to a time", () => {
  const [stepped, jumped] = [new SeaModel({ beaufort: 7, seed: 4 }), new SeaModel({ beaufort: 7, seed: 4 })];
  for (const time of [3, 90, -20, 12.4]) {
    stepped.time = time;
    stepped.sampleToRef(time, 1, new WaterSample());
  }
  stepped.time = jumped.time = 12.5;
  expect(heightsAt(stepped, scatter(50, 500))).toEqual(heightsAt(jumped, scatter(50, 500)));
  jumped.setSea({ seed: 5 });
  expect(jumped.getHeightAt(1, 2)).not.toBe(stepped.getHeightAt(1, 2));
});

test("more of the sea breaks in more wind, and none in a light air", () => {
  const share = (beaufort) => {
    const sea = new SeaModel({ beaufort });
    return mean(pairs(scatter(20_000, 3000)).map(([x, z]) => sea.sampleToRef(x, z, new WaterSample()).breaking));
  };
  expect(share(2)).toBe(0);
  expect(share(5)).toBeGreaterThan(0);
  expect(share(8)).toBeGreaterThan(4 * share(5));
});

describe("a ray", () => {
  const hit = { x: 0, y: 0, z: 0 };

  test("meets flat water where geometry says", () => {
    const sea = new SeaModel({ beaufort: 0, level: 2 });
    const ray = { origin: { x: 1, y: 12, z: 0 }, direction: { x: 3, y: -1, z: 4 } };
    expect(sea.intersectRayToRef(ray, hit)).toBe(true);
    expect([hit.x, hit.y, hit.z].map((value) => +value.toFixed(3))).toEqual([31, 2, 40]);
    expect(sea.intersectRayToRef({ ...ray, length: 50 }, hit)).toBe(false);
    expect(sea.intersectRayToRef({ ...ray, direction: { x: 1, y: 0.1, z: 0 } }, hit)).toBe(false);
  });

  test.each([[6, -0.03], [1.5, 0], [-9, 0.2]])("from height %d stops at the first wave in its way", (y, climb) => {
    const sea = new SeaModel({ beaufort: 7 });
    for (let x = 0; x < 400; x += 40) {
      expect(sea.intersectRayToRef({ origin: { x, y, z: 0 }, direction: { x: 0, y: climb, z: 1 } }, hit)).toBe(true);
      expect(hit.y).toBeCloseTo(sea.getHeightAt(hit.x, hit.z), 3);
      const side = Math.sign(y - sea.getHeightAt(x, 0));
      for (let z = 0; z < hit.z; z += 0.2) expect(side * (y + climb * z - sea.getHeightAt(x, z))).toBeGreaterThan(-0.02);
    }
  });
});
