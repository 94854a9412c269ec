import { SeaModel } from "babylon-ocean/model";
import { measureSea, skewnessOverTheory } from "../support/measureSea.js";
import { reportAtMost } from "../support/report.js";
import { TABULATED_SEAS } from "../support/seaTables.js";

for (const [where, time, centre] of [["at the origin", 0, 0], ["30 days on, 1,000 km out", 30 * 86400, 1e6]]) {
  const errors = TABULATED_SEAS.flatMap(({ options, height, period }) =>
    [1, 2, 3].map((seed) => {
      const sea = new SeaModel({ ...options, seed, windDirection: 2 * seed });
      sea.time = time;
      const measured = measureSea(sea, period, centre);
      return [measured.significantHeight / height - 1, measured.peakPeriod / period - 1, measured.meanLevel / height];
    }),
  );
  const worst = (column) => 100 * Math.max(...errors.map((row) => Math.abs(row[column])));
  reportAtMost(`significant height ${where}, worst error`, worst(0), 5, "%");
  reportAtMost(`peak period ${where}, worst error`, worst(1), 10, "%");
  reportAtMost(`mean level ${where}, worst share of the height`, worst(2), 2, "%");
}

const skews = [4, 5, 6, 7, 8, 9, 10].flatMap((beaufort) => [1, 2, 3].map((seed) => skewnessOverTheory(new SeaModel({ beaufort, seed }), 60)));
reportAtMost("skewness over 3 k σ from Beaufort 4 to 10, the most", Math.max(...skews), 1.6, "");
reportAtMost("3 k σ over the skewness, the most", 1 / Math.min(...skews), 1 / 0.6, "");
