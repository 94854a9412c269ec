import { Ripples } from "../../src/rendering/ripples.js";
import { RIPPLE_TEXELS } from "../../src/rendering/tileLayout.js";
import { mean } from "../support/statistics.js";

const SIDE = RIPPLE_TEXELS;
const CYCLES = Array.from({ length: SIDE }, (_, index) => index - SIDE / 2);
const TURNS = Array.from({ length: SIDE }, (_, index) => [Math.cos((2 * Math.PI * index) / SIDE), Math.sin((2 * Math.PI * index) / SIDE)]);

function fourier(line, cycles) {
  let [re, im] = [0, 0];
  for (let index = 0; index < SIDE; index++) {
    const turn = TURNS[(cycles * index) & (SIDE - 1)];
    re += line[index][0] * turn[0] + line[index][1] * turn[1];
    im += line[index][1] * turn[0] - line[index][0] * turn[1];
  }
  return [re / SIDE, im / SIDE];
}

/** Each wave of a tile as the quadratic B-spline shows it: its cycles across the tile, and the variance of its slope per texel. */
function slopeSpectrum(heights, tile) {
  const splineGain = (cycles) => (cycles === 0 ? 1 : (Math.sin((Math.PI * cycles) / SIDE) / ((Math.PI * cycles) / SIDE)) ** 3);
  const rows = CYCLES.map((_, row) => CYCLES.map((__, column) => [heights[2 * (row * SIDE + column) + tile], 0]));
  return CYCLES.flatMap((u) => {
    const column = rows.map((row) => fourier(row, u));
    return CYCLES.map((v) => ({ cycles: Math.hypot(u, v), variance: (Math.hypot(...fourier(column, v)) * splineGain(u) * splineGain(v) * ((2 * Math.PI) / SIDE) * Math.hypot(u, v)) ** 2 }));
  });
}

const varianceBetween = (spectrum, from, to) => spectrum.reduce((sum, { cycles, variance }) => (cycles >= from && cycles < to ? sum + variance : sum), 0);

describe.each([[0, 0.4], [7, 2.9]])("with seed %d and a wind towards %d rad", (seed, windDirection) => {
  const ripples = new Ripples();
  ripples.update(12, windDirection, seed);

  test.each([0, 1])("tile %d has a slope variance of 1, and as much in each octave, as a saturated spectrum does", (tile) => {
    const spectrum = slopeSpectrum(ripples.heights, tile);
    expect(Math.abs(varianceBetween(spectrum, 0, SIDE) - 1)).toBeLessThan(0.05);
    expect(Math.abs(varianceBetween(spectrum, 21, 42) / varianceBetween(spectrum, 10.5, 21) - 1)).toBeLessThan(0.15);
  });

  test("the fine tile is no copy of the coarse one, even at time 0", () => {
    const fresh = new Ripples();
    fresh.update(0, windDirection, seed);
    const meanProduct = (a, b) => mean(Array.from({ length: SIDE * SIDE }, (_, texel) => fresh.heights[2 * texel + a] * fresh.heights[2 * texel + b]));
    expect(Math.abs(meanProduct(0, 1)) / Math.sqrt(meanProduct(0, 0) * meanProduct(1, 1))).toBeLessThan(0.2);
  });
});
