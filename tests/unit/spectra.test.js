import { SeaModel, WaterSample } from "babylon-ocean/model";
import { densityAt, G, heightsAt, measureSea, record } from "../support/measureSea.js";
import { TABULATED_SEAS } from "../support/seaTables.js";
import { mean, rms, scatter, standardDeviation } from "../support/statistics.js";

const expectWithin = (value, expected, share) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);
const heightOf = (options) => 4 * standardDeviation(heightsAt(new SeaModel(options), scatter(20_000, 12_000)));

function samplesOf(sea) {
  const points = scatter(4000, 6000);
  return Array.from({ length: 4000 }, (_, i) => sea.sampleToRef(points[2 * i], points[2 * i + 1], new WaterSample()));
}

/** Water under a crest moves with the wave, so height times velocity points where the energy goes. */
function meanDirection(samples) {
  const along = (axis) => mean(samples.map((sample) => sample.height * sample.velocity[axis]));
  return Math.atan2(along("x"), along("z"));
}

test.each(TABULATED_SEAS)("$options has its tabulated height and period", ({ options, height, period }) => {
  const measured = measureSea(new SeaModel(options), period);
  expectWithin(measured.significantHeight, height, 0.05);
  expectWithin(measured.peakPeriod, period, 0.1);
  expect(Math.abs(measured.meanLevel)).toBeLessThan(0.02 * height);
});

test.each([
  { spectrum: "jonswap" },
  { spectrum: "jonswap", depth: 8 },
  { spectrum: "pierson-moskowitz" },
  { spectrum: "phillips" },
  { spectrum: "phillips", phillips: { exponent: 5, alignment: 8 } },
  { spread: 0 },
  { spread: 0.15 },
])("%j has the height and period asked for, 30 days on and 1,000 km out", (options) => {
  const sea = new SeaModel({ ...options, significantHeight: 2.5, peakPeriod: 9, windDirection: 0.7, level: 3 });
  sea.time = 30 * 86400;
  const points = scatter(20_000, 12_000, 1e6, 1e6);
  expect(mean(heightsAt(sea, points))).toBeCloseTo(3, 1);
  sea.setSea({ level: 0 });
  const measured = measureSea(sea, 9, 1e6);
  expectWithin(measured.significantHeight, 2.5, 0.05);
  expectWithin(measured.peakPeriod, 9, 0.1);
});

test("Beaufort 0 is flat", () => {
  expect(heightOf({ beaufort: 0 })).toBe(0);
});

test("an override takes the rest from the table", () => {
  const measured = measureSea(new SeaModel({ beaufort: 6, peakPeriod: 11 }), 11);
  expectWithin(measured.significantHeight, 3, 0.05);
  expectWithin(measured.peakPeriod, 11, 0.1);
});

test("fetch follows the JONSWAP growth laws", () => {
  const [windSpeed, fetch] = [15, 20_000];
  const scaledFetch = (G * fetch) / windSpeed ** 2;
  const period = windSpeed / (3.5 * G * scaledFetch ** (-1 / 3));
  const measured = measureSea(new SeaModel({ windSpeed, fetch }), period);
  expectWithin(measured.significantHeight, (4 * Math.sqrt(1.6e-7 * scaledFetch) * windSpeed ** 2) / G, 0.05);
  expectWithin(measured.peakPeriod, period, 0.1);
});

test("Pierson-Moskowitz has its published density", () => {
  const records = record(new SeaModel({ spectrum: "pierson-moskowitz", significantHeight: 4, peakPeriod: 10 }), scatter(200, 6000), 128, 1);
  for (const frequency of [0.1, 0.13, 0.16]) {
    const expected = 5 * 0.1 ** 4 * frequency ** -5 * Math.exp(-1.25 * (0.1 / frequency) ** 4);
    expectWithin(densityAt(records, 1, frequency), expected, 0.25);
  }
});

test("a measured spectrum keeps its two peaks and its directions", () => {
  const frequencies = Array.from({ length: 46 }, (_, i) => 0.03 + 0.01 * i);
  const hump = (f, centre, width) => Math.exp(-0.5 * ((f - centre) / width) ** 2) / (width * Math.sqrt(2 * Math.PI));
  const densities = frequencies.map((f) => 0.2 * hump(f, 0.08, 0.012) + 0.05 * hump(f, 0.2, 0.025));
  const sea = new SeaModel({ spectrum: { frequencies, densities, directions: frequencies.map(() => -2), time: new Date(0) } });
  expect(meanDirection(samplesOf(sea))).toBeCloseTo(-2, 1);
  expectWithin(measureSea(sea, 12.5).significantHeight, 2, 0.05);
  const records = record(sea, scatter(200, 6000), 256, 1);
  expectWithin(densityAt(records, 1, 0.2), densities[17], 0.25);
  expect(densityAt(records, 1, 0.13)).toBeLessThan(0.2 * densities[17]);
});

test("swells add to the wind sea by variance", () => {
  const swells = [
    { significantHeight: 2, peakPeriod: 14, direction: 1 },
    { significantHeight: 1, peakPeriod: 9, direction: -2, spread: 0 },
  ];
  expectWithin(heightOf({ beaufort: 5, swells }), 3, 0.05);
});

test.each([0, 1, -2.5])("waves go to the wind's direction, %d", (windDirection) => {
  expect(meanDirection(samplesOf(new SeaModel({ beaufort: 5, windDirection })))).toBeCloseTo(windDirection, 1);
});

test("spread is the standard deviation of direction", () => {
  // For a normal spread s, the variance of velocity across the waves over that along them is tanh(s²).
  const samples = samplesOf(new SeaModel({ beaufort: 5, spread: 0.4 }));
  const ratio = rms(samples.map(({ velocity }) => velocity.x)) / rms(samples.map(({ velocity }) => velocity.z));
  expectWithin(Math.sqrt(Math.atanh(ratio ** 2)), 0.4, 0.1);
});

test("a spread of 0 gives endless crests in any direction", () => {
  const sea = new SeaModel({ beaufort: 6, spread: 0, windDirection: 0.6 });
  expect(sea.getHeightAt(3 + 500 * Math.cos(0.6), 7 - 500 * Math.sin(0.6))).toBeCloseTo(sea.getHeightAt(3, 7), 4);
});

test("Phillips's counter-wind waves cancel the drift until they are suppressed", () => {
  const drift = (counterWindSuppression) =>
    new SeaModel({ beaufort: 5, spectrum: "phillips", phillips: { counterWindSuppression } }).sampleToRef(0, 0, new WaterSample()).drift.z;
  expect(drift(0)).toBeCloseTo(0, 2);
  expect(drift(1)).toBeGreaterThan(0.05);
});

test("the sea does not repeat at the period of any tile", () => {
  const sea = new SeaModel({ beaufort: 5 });
  const points = scatter(4000, 8000);
  const here = heightsAt(sea, points);
  for (const { lattice: { shape } } of sea._openSea.cascades.slice(2)) {
    const there = heightsAt(sea, points.map((value, i) => value + shape.length * (i % 2 ? Math.sin(shape.rotation) : Math.cos(shape.rotation))));
    expect(Math.abs(mean(here.map((height, i) => height * there[i]))) / rms(here) ** 2).toBeLessThan(0.3);
  }
});
