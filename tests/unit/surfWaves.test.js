import { Coast, SeaModel, WaterSample } from "babylon-ocean/model";
import fc from "fast-check";
import { G, heightsAt, record } from "../support/measureSea.js";
import { beach, crestMotion, linearShoaling, measureRunUp, randomSea, range, regularSea, rmsHeights, steepestFront, stockdonRunUp, transect, waveHeights } from "../support/measureSurf.js";
import { mean, rms, standardDeviation } from "../support/statistics.js";
import { sweep, sweepIf } from "../support/sweeps.js";

const sample = new WaterSample();
const within = (value, expected, share) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);

/** The share of the crests that are breaking as they pass each distance seaward. */
function breakingShares(sea, distances, period, periods) {
  const frames = Array.from({ length: 24 * periods }, (_, i) => {
    sea.time = (i * period) / 24;
    return distances.map((distance) => sea.sampleToRef(0, -distance, sample).breaking > 0.3);
  });
  return distances.map((_, at) => frames.filter((frame, i) => frame[at] && !frames[i - 1]?.[at]).length / periods);
}

describe("before it breaks, a wave", () => {
  test.each([[1 / 80, 0.8, 7, 0.5], [1 / 20, 1.2, 12, -0.7]])("follows linear theory on a slope of %d", (slope, height, period, angle) => {
    const sea = beach(regularSea(height, period, angle), { slope });
    for (const depth of [60, 25, 10, 5, 3]) {
      const linear = linearShoaling(period, depth, angle);
      const crest = crestMotion(sea, 0, -depth / slope, period);
      within(waveHeights(sea, transect([depth / slope]), period)[0], height * linear.gain, 0.1);
      within(crest.speed, linear.speed, 0.1);
      expect(Math.abs(crest.angle - linear.angle)).toBeLessThan((3 * Math.PI) / 180);
      sea.sampleToRef(0, -depth / slope, sample);
      expect(sample.depth).toBeCloseTo(depth, 9);
      within(sample.phaseSpeed, linear.speed, 0.01);
      within(sample.groupSpeed, linear.groupSpeed, 0.01);
      expect(sample.waveDirection).toBeCloseTo(linear.angle, 1);
    }
  });

  test("keeps its height and phase through the handover from the open sea", () => {
    const options = { waves: [{ height: 1, period: 8, direction: 2.4, phase: 1 }], depth: 12 };
    const profile = [{ distance: 0, elevation: 0 }, { distance: 600, elevation: -12 }];
    const [direction, origin] = [2.19, { x: 5000, z: -3000 }];
    const [open, sea] = [new SeaModel({ beaufort: 0, ...options }), beach(options, { profile, direction, origin })];
    const points = range(1500, 560, 200).flatMap((distance) => [origin.x - distance * Math.sin(direction), origin.z - distance * Math.cos(direction)]);
    open.time = sea.time = 1234.5;
    const expected = heightsAt(open, points);
    expect(Math.max(...heightsAt(sea, points).map((height, i) => Math.abs(height - expected[i])))).toBeLessThan(0.08);
  });

  test("keeps its energy through the handover, in a random sea", () => {
    const sea = beach(randomSea(1.5, 8), { slope: 1 / 50 });
    for (const depth of [45, 30, 22, 12]) {
      const heights = rmsHeights(sea, [-700, 0, 700].flatMap((x) => transect([50 * depth], x)), 8, 100);
      within(Math.SQRT2 * rms(heights), 1.5 * linearShoaling(8, depth).gain, 0.1);
    }
  });

  test("gets sharp crests and flat troughs", () => {
    const [heights] = record(beach(regularSea(1, 11), { slope: 1 / 50 }), transect([150]), 200, 11 / 200);
    expect(Math.max(...heights) / -Math.min(...heights)).toBeGreaterThan(2);
  });
});

describe("a breaker", () => {
  test("starts near 0.78 of the depth, and its bore can be followed to the beach", () => {
    const sea = beach(regularSea(1.5, 9), { slope: 1 / 40 });
    const distances = range(160, 4, 79);
    const heights = waveHeights(sea, transect(distances), 9);
    const start = distances[heights.indexOf(Math.max(...heights))];
    within(Math.max(...heights) / (start / 40), 0.78, 0.12);

    const [passing] = record(sea, transect([start - 10]), 90, 0.1);
    sea.time += 0.1 * (passing.indexOf(Math.max(...passing)) + 1);
    for (let distance = start - 10; distance > 6; ) {
      sea.time += 1;
      const ahead = range(distance + 1, distance - 9, 201);
      const surface = heightsAt(sea, transect(ahead));
      const crest = ahead[surface.indexOf(Math.max(...surface))];
      expect(crest).toBeLessThan(distance);
      expect(sea.sampleToRef(0, -crest, sample).breaking).toBeGreaterThan(0.5);
      distance = crest;
    }
  });

  test("has a wall for a front when it plunges, and not when it spills", () => {
    expect(steepestFront(beach(regularSea(1.5, 10), { slope: 1 / 15 }), 20, 50, 10)).toBeGreaterThan(60);
    expect(steepestFront(beach(regularSea(1.5, 6), { slope: 1 / 80 }), 150, 200, 6)).toBeLessThan(45);
  });

  test("drives a longshore current of Komar's speed, the way that the waves lean", () => {
    for (const side of [-1, 1]) {
      const sea = beach(regularSea(1.5, 8, 0.5 * side), { slope: 1 / 40 });
      const { angle, gain } = linearShoaling(8, 2.3, 0.5);
      within(side * sea.sampleToRef(0, -55, sample).drift.x, 1.17 * Math.sqrt(G * 1.5 * gain) * Math.sin(angle) * Math.cos(angle), 0.3);
      expect(sample.drift.z).toBeGreaterThan(0);
      expect(Math.abs(sea.sampleToRef(0, -400, sample).drift.x)).toBeLessThan(0.05);
    }
  });
});

describe.each([["regular", regularSea(1.5, 9), 3], ["random", randomSea(1.5, 9), 80]])("a sandbar in a %s sea", (kind, waves, periods) => {
  const slope = 1 / 40;
  const distances = range(60, 200, 15);
  const plain = beach(waves, { slope });
  const breakerHeight = Math.max(...(kind === "regular" ? waveHeights(plain, transect(distances), 9) : rmsHeights(plain, transect(distances), 9, 80).map((h) => Math.SQRT2 * h)));
  const barred = (share, more) => beach({ ...waves, ...more }, { slope, sandbars: [{ distance: 280, length: 600, width: 30, depth: share * breakerHeight }] });
  const [seaward, top, trough] = [300, 272, 170];

  sweepIf(kind === "random")("lets nearly all waves pass, peaking up, under twice their height", () => {
    const sea = barred(2.2);
    expect(breakingShares(sea, [top], 9, periods)[0]).toBeLessThan(0.1);
    const [outside, over] = record(sea, transect([380, top]), 40 * periods, 9 / 40).map((heights) => Math.max(...heights));
    // The highest waves of a random sea lose some of what they gain.
    expect(over).toBeGreaterThan((kind === "regular" ? 1.2 : 1.05) * outside);
  });

  sweepIf(kind === "random")("breaks them on its top at one to two times, and they re-form behind it", () => {
    const shares = breakingShares(barred(1.4), [330, top, trough], 9, periods);
    expect(shares[0]).toBeLessThan(0.05);
    expect(shares[1]).toBeGreaterThan(kind === "regular" ? 0.9 : 0.3);
    expect(shares[2]).toBe(0);
  });

  sweepIf(kind === "random")("breaks them on its seaward side when shallower, unless the tide is in", () => {
    expect(breakingShares(barred(0.5), [seaward], 9, periods)[0]).toBeGreaterThan(0.6);
    expect(breakingShares(barred(0.5, { level: 4 }), [top], 9, periods)[0]).toBeLessThan(0.05);
  });
});

describe("the shoreline", () => {
  test.each([50, 8])("has Stockdon's run-up on a slope of 1 in %d", (run) => {
    within(measureRunUp(beach(randomSea(2, 10), { slope: 1 / run }), 1 / run, 10, 80), stockdonRunUp(2, 10, 1 / run), 0.3);
  });

  test("has waves that taper away, and surf beat", () => {
    const sea = beach(randomSea(2, 10), { slope: 1 / 40 });
    const heights = rmsHeights(sea, transect([150, 60, 20, -10, -80]), 10, 80);
    expect(heights).toEqual([...heights].sort((a, b) => b - a));
    expect(heights.at(-1)).toBeLessThan(1e-9);
    const [record20] = record(sea, transect([20]), 1600, 1);
    const levels = Array.from({ length: 80 }, (_, i) => mean(record20.slice(20 * i, 20 * i + 20)));
    expect(standardDeviation(levels)).toBeGreaterThan(0.05);
    expect(mean(levels)).toBeGreaterThan(0.03);
  });

  test("gives the ground on dry land", () => {
    const sea = beach({ beaufort: 6 }, { slope: 0.1 });
    expect(sea.getHeightAt(30, 200)).toBeCloseTo(20, 9);
    expect(sea.sampleToRef(30, 200, sample)).toMatchObject({ breaking: 0, velocity: { x: 0, y: 0, z: 0 } });
    expect(sample.depth).toBeCloseTo(-20, 9);
    expect(sample.normal.z / sample.normal.y).toBeCloseTo(-0.1, 6);
    const hit = { x: 0, y: 0, z: 0 };
    expect(sea.intersectRayToRef({ origin: { x: 0, y: 30, z: 0 }, direction: { x: 0, y: 0, z: 1 } }, hit)).toBe(true);
    expect(hit.z).toBeCloseTo(300, 3);
  });

  test("has normals and vertical speeds that match its heights", () => {
    const sea = beach(regularSea(1.2, 9, 0.3), { slope: 1 / 30 });
    for (const z of range(-200, -5, 40)) {
      sea.time = 7;
      const { normal, velocity } = sea.sampleToRef(3, z, sample);
      const [slopeX, slopeZ] = [-normal.x / normal.y, -normal.z / normal.y];
      expect(slopeZ).toBeCloseTo((sea.getHeightAt(3, z + 0.005) - sample.height) / 0.005, 2);
      sea.time += 1e-4;
      expect(velocity.y - velocity.x * slopeX - velocity.z * slopeZ).toBeCloseTo((sea.getHeightAt(3, z) - sample.height) / 1e-4, 1);
    }
  });
});

test("an island refracts the waves round itself, and its lee is calmer", () => {
  const sea = beach(randomSea(2, 10), { bathymetry: { size: 1600, cellSize: 8, elevationAt: (x, z) => Math.max(40 - Math.hypot(x, z) / 8, -40) } });
  const [weather, lee] = rmsHeights(sea, [0, -365, 40, 365], 10, 60);
  expect(lee).toBeLessThan(0.4 * weather);
  expect(lee).toBeGreaterThan(0.02 * weather);
  for (const side of [-1, 1]) expect(-side * sea.sampleToRef(side * 333, 0, sample).waveDirection).toBeGreaterThan(0.8);
});

sweep("a million samples over random beaches give no NaN and no water under the bed", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const bar = fc.record({ distance: between(5, 400), offset: between(-300, 300), length: between(5, 500), width: between(1, 60), depth: between(0, 4) });
  const coasts = fc.record({ slope: between(0.01, 0.5), direction: between(-7, 7), length: between(50, 4000), sandbars: fc.array(bar, { maxLength: 2 }) });
  const seas = fc.record({
    beaufort: between(0, 12),
    windDirection: between(-3, 3),
    level: between(-2, 2),
    seed: fc.integer(),
    waves: fc.array(fc.record({ height: between(0, 3), period: between(4, 20), direction: between(-3, 3) }), { maxLength: 2 }),
  });
  const property = fc.property(seas, coasts, (options, coastOptions) => {
    const sea = new SeaModel(options);
    const coast = new Coast(sea, coastOptions);
    const [sin, cos] = [Math.sin(coastOptions.direction), Math.cos(coastOptions.direction)];
    let faults = 0;
    for (let i = 0; i < 25_000; i++) {
      if (i % 2500 === 0) sea.time = 37.7 * i;
      const [along, inland] = [(((i * 0.7548776662) % 1) - 0.5) * (coastOptions.length + 600), (((i * 0.569840291) % 1) - 0.7) ** 3 * (60 / coastOptions.slope)];
      const [x, z] = [along * cos + inland * sin, inland * cos - along * sin];
      const { height, normal, velocity, drift, waveDirection, phaseSpeed, groupSpeed, breaking } = sea.sampleToRef(x, z, sample);
      const sum = height + normal.x + normal.y + velocity.x + velocity.y + velocity.z + drift.x + drift.z + waveDirection + phaseSpeed + groupSpeed;
      if (!(Number.isFinite(sum) && breaking >= 0 && breaking <= 1 && height >= coast.getGroundAt(x, z))) faults++;
    }
    expect(faults).toBe(0);
  });
  fc.assert(property, { seed: 3, numRuns: 40, endOnFailure: true });
});
