import { SeaModel } from "babylon-ocean/model";
import { measureSea } from "../support/measureSea.js";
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
