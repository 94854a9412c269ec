// The surf against linear theory and Stockdon's run-up, over more cases than the unit tests have time for.
import { beach, crestMotion, linearShoaling, measureRunUp, randomSea, regularSea, rmsHeights, steepestFront, stockdonRunUp, transect, waveHeights } from "../support/measureSurf.js";
import { report, reportAtMost } from "../support/report.js";
import { behindIsland, inBasin, reflectionOf, stepAtJoin, swell, tile } from "../support/shelterCases.js";
import { mean } from "../support/statistics.js";

const errors = { height: 0, speed: 0, angle: 0, random: 0 };
const note = (name, error) => (errors[name] = Math.max(errors[name], Math.abs(error)));
for (const slope of [1 / 100, 1 / 30, 1 / 10]) {
  for (const [height, period, angle] of [[0.5, 6, 0], [1, 10, 0.5], [2, 14, -0.9], [1.5, 8, 0.25]]) {
    const sea = beach(regularSea(height, period, angle), { slope });
    for (const depth of [80, 50, 30, 20, 12, 8, 5, 3, 2, 1.2]) {
      const linear = linearShoaling(period, depth, angle);
      if (height * linear.gain > 0.6 * depth) continue;
      const crest = crestMotion(sea, 0, -depth / slope, period);
      note("height", waveHeights(sea, transect([depth / slope]), period)[0] / (height * linear.gain) - 1);
      note("speed", crest.speed / linear.speed - 1);
      note("angle", crest.angle - linear.angle);
    }
  }
}
for (const [height, period] of [[1, 7], [1.5, 12]]) {
  const sea = beach(randomSea(height, period), { slope: 1 / 40 });
  const depths = [60, 40, 30, 20, 15, 10, 7, 5];
  const lines = [-900, -450, 0, 450, 900];
  const heights = rmsHeights(sea, lines.flatMap((x) => transect(depths.map((depth) => 40 * depth), x)), period);
  depths.forEach((depth, i) => note("random", (Math.SQRT2 * mean(lines.map((_, line) => heights[line * depths.length + i]))) / (height * linearShoaling(period, depth).gain) - 1));
}
reportAtMost("regular waves, worst error against linear shoaling", 100 * errors.height, 10, "%");
reportAtMost("random seas, worst error against linear shoaling", 100 * errors.random, 10, "%");
reportAtMost("worst error in crest speed", 100 * errors.speed, 10, "%");
reportAtMost("worst error against Snell's law", (180 * errors.angle) / Math.PI, 3, "degrees");

const ratios = [50, 25, 15, 8].flatMap((run) =>
  [[1, 7], [2, 10], [3, 14]].map(([height, period], seed) => {
    const sea = beach({ ...randomSea(height, period), seed }, { slope: 1 / run });
    return measureRunUp(sea, 1 / run, period, 150) / stockdonRunUp(height, period, 1 / run);
  }),
);
report("2 % run-up over Stockdon's, from 1:50 to 1:8", mean(ratios));
reportAtMost("2 % run-up, worst error", 100 * Math.max(...ratios.map((ratio) => Math.abs(ratio - 1))), 30, "%");
report("steepest front of a plunging wave", steepestFront(beach(regularSea(1.5, 10), { slope: 1 / 15 }), 15, 60, 10), "degrees");

reportAtMost("height that is missing 8 km behind an island 400 m wide", 100 * (1 - behindIsland([8000])[0]), 20, "%");
const basins = [[swell(2, 11, 0.4), 40], [{ beaufort: 6 }, 8]].map(([sea, depth]) => inBasin(sea, depth));
reportAtMost("height in a closed basin, of that outside", 100 * Math.max(...basins.map(({ inside, open }) => inside / open)), 25, "%");
const wall = { bathymetry: { size: 500, cellSize: 4, elevationAt: (_, z) => (z > 0 ? 6 : -10) } };
reportAtMost("height that a vertical wall does not send back", 100 * (1 - Math.min(reflectionOf(wall), reflectionOf(wall, 0.4))), 40, "%");
const [whole, joined] = [[tile(0, 1200)], [tile(-300, 600), tile(300, 600)]].map((coasts) => stepAtJoin(swell(2, 10, 0.3), coasts));
reportAtMost("rms step across a join, over that in one grid", joined.rms / whole.rms, 1.5);
reportAtMost("the largest step, likewise", joined.largest / whole.largest, 1.5);
