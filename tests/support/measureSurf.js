import { Coast, SeaModel } from "babylon-ocean/model";
import { G, record } from "./measureSea.js";
import { standardDeviation } from "./statistics.js";

/** A sea with one coast, and no wind unless `sea` has some. */
export function beach(sea, coast) {
  const model = new SeaModel({ beaufort: 0, ...sea });
  new Coast(model, coast);
  return model;
}

export const regularSea = (height, period, direction = 0) => ({ waves: [{ height, period, direction }] });
export const randomSea = (significantHeight, peakPeriod, windDirection = 0) => ({ significantHeight, peakPeriod, windDirection });

/** Points on the line x = `x`, at distances seaward of a shoreline through the origin. */
export const transect = (distances, x = 0) => distances.flatMap((distance) => [x, -distance]);
export const range = (from, to, count) => Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));

/** Crest to trough of a regular wave at each point. */
export const waveHeights = (sea, points, period) => record(sea, points, 240, period / 240).map((heights) => Math.max(...heights) - Math.min(...heights));

/** √8 standard deviations at each point, over `periods` periods. */
export const rmsHeights = (sea, points, period, periods = 250) =>
  record(sea, points, 4 * periods, period / 4.07).map((heights) => Math.sqrt(8) * standardDeviation(heights));

/** Phase and group speed by linear theory, found by bisection. */
export function linearWave(period, depth) {
  const omega = (2 * Math.PI) / period;
  if (depth === Infinity) return { speed: G / omega, groupSpeed: G / omega / 2 };
  let [low, high] = [1e-6, 100];
  for (let i = 0; i < 60; i++) {
    const k = (low + high) / 2;
    if (G * k * Math.tanh(k * depth) < omega ** 2) low = k;
    else high = k;
  }
  return { speed: omega / low, groupSpeed: (omega / low) * (0.5 + (low * depth) / Math.sinh(2 * low * depth)) };
}

/** The angle by Snell's law, and the gain in height by shoaling and refraction, on straight contours. */
export function linearShoaling(period, depth, openAngle = 0, openDepth = Infinity) {
  const [here, open] = [linearWave(period, depth), linearWave(period, openDepth)];
  const angle = Math.asin((Math.sin(openAngle) * here.speed) / open.speed);
  return { ...here, angle, gain: Math.sqrt((open.groupSpeed * Math.cos(openAngle)) / (here.groupSpeed * Math.cos(angle))) };
}

/** The speed and direction of a regular wave's crest, from when it passes three points close together. */
export function crestMotion(sea, x, z, period) {
  const [gap, count] = [1, 1500];
  const phases = record(sea, [x, z, x + gap, z, x, z + gap], count, period / count).map((heights) => {
    const top = heights.indexOf(Math.max(...heights));
    const [before, after] = [heights.at(top - 1), heights[(top + 1) % count]];
    return (2 * Math.PI * (top + (0.5 * (before - after)) / (before - 2 * heights[top] + after))) / count;
  });
  const [alongX, alongZ] = phases.slice(1).map((phase) => Math.atan2(Math.sin(phase - phases[0]), Math.cos(phase - phases[0])) / gap);
  return { speed: (2 * Math.PI) / period / Math.hypot(alongX, alongZ), angle: Math.atan2(alongX, alongZ) };
}

/** Stockdon et al. (2006). */
export function stockdonRunUp(height, period, slope) {
  const scale = Math.sqrt((height * G * period ** 2) / (2 * Math.PI));
  return 1.1 * scale * (0.35 * slope + Math.sqrt(0.563 * slope ** 2 + 0.004) / 2);
}

/** The height that 2 % of the peaks of the water's edge exceed, on a plane beach. The edge is where 1 cm of water ends. */
export function measureRunUp(sea, slope, period, periods = 250) {
  const peaks = [];
  for (const x of [-410, 0, 333]) {
    const edges = Array.from({ length: 10 * periods }, (_, i) => {
      sea.time = (i * period) / 10;
      let edge = 6;
      while (sea.getHeightAt(x, edge / slope) < edge + 0.01) edge -= edge > 3 ? 0.1 : 0.03;
      return edge;
    });
    peaks.push(...edges.filter((edge, i) => edge > edges[i - 1] && edge >= edges[i + 1]));
  }
  return peaks.sort((a, b) => b - a)[Math.floor(0.02 * peaks.length)];
}

/** The steepest face, in degrees, that looks towards the land on a stretch of the line x = 0 during one period. */
export function steepestFront(sea, from, to, period) {
  const distances = range(from, to, Math.round((to - from) / 0.1) + 1);
  const records = record(sea, transect(distances), 40, period / 40);
  let steepest = 0;
  for (let i = 1; i < records.length; i++) records[i].forEach((height, frame) => (steepest = Math.max(steepest, (height - records[i - 1][frame]) / 0.1)));
  return (Math.atan(steepest) * 180) / Math.PI;
}
