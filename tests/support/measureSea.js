import { mean, scatter, standardDeviation } from "./statistics.js";

export const G = 9.80665;

export function heightsAt(sea, points) {
  const heights = new Float64Array(points.length / 2);
  sea.getHeightsToRef(points, heights);
  return heights;
}

/** One height record for each point. It leaves the sea's time changed. */
export function record(sea, points, count, interval) {
  const start = sea.time;
  const frames = Array.from({ length: count }, (_, i) => {
    sea.time = start + i * interval;
    return heightsAt(sea, points);
  });
  return Array.from(frames[0], (_, point) => frames.map((frame) => frame[point]));
}

/** The mean Hann-windowed periodogram of some records at one frequency, in m²/Hz. */
export function densityAt(records, interval, frequency) {
  const count = records[0].length;
  const window = records[0].map((_, i) => Math.sin((Math.PI * i) / count) ** 2);
  const cosines = window.map((weight, i) => weight * Math.cos(2 * Math.PI * frequency * interval * i));
  const sines = window.map((weight, i) => weight * Math.sin(2 * Math.PI * frequency * interval * i));
  const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
  return (2 * interval * mean(records.map((heights) => dot(heights, cosines) ** 2 + dot(heights, sines) ** 2))) / dot(window, window);
}

/** Significant height, mean level and peak period as wave gauges would give them. `period` sets the scale of the search. */
export function measureSea(sea, period, centre = 0) {
  const heights = heightsAt(sea, scatter(20_000, 12_000, centre, -centre));
  const interval = period / 5;
  const records = record(sea, scatter(48, 6000, centre, -centre), 128, interval);
  const frequencies = Array.from({ length: 80 }, (_, i) => (0.5 * 4 ** (i / 79)) / period);
  const densities = frequencies.map((frequency) => densityAt(records, interval, frequency));
  return {
    significantHeight: 4 * standardDeviation(heights),
    meanLevel: mean(heights),
    peakPeriod: 1 / frequencies[densities.indexOf(Math.max(...densities))],
  };
}

/** The skewness of the heights, over second-order theory's 3 k σ for a narrow sea in deep water. It leaves the sea's time changed. */
export function skewnessOverTheory(sea, times = 30) {
  const heights = record(sea, scatter(4000, 12_000, 0, 0), times, 37.3).flat();
  const [level, deviation] = [mean(heights), standardDeviation(heights)];
  const wavenumber = ((2 * Math.PI) / sea.conditions.peakPeriod) ** 2 / G;
  return mean(heights.map((height) => ((height - level) / deviation) ** 3)) / (3 * wavenumber * deviation);
}
