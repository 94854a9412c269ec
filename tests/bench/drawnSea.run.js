// The figures for the drawn surface in docs/validation.md. The browser tests check a few of these cases.
import { QUALITY_LEVELS } from "../../playground/site/qualities.ts";
import { BACKENDS } from "../support/browser.js";
import { report, reportAtMost } from "../support/report.js";
import { openBenchBrowser } from "./benchBrowser.js";

/** Drawn less queried height within 30 m: rms, in cm. */
const BUDGETS = { medium: 2, high: 2, ultra: 3 };

async function worstHeightError({ beaufort, quality }) {
  let worst = 0;
  for (const [time, x, eyeHeight] of [[40, 0, 2], [77, 300, 8], [30 * 86400, 1e6, 8]]) {
    const ocean = new Ocean.OceanSystem("sea", stage.newScene({ eye: [x, eyeHeight, x], target: [x + 7, 0, x + 16] }), { beaufort, quality, autoUpdate: false, sky: false });
    ocean.time = time;
    stage.camera.position.y += ocean.getHeightAt(x, x);
    worst = Math.max(worst, (await stage.heightError(ocean, 30)).rms);
  }
  return worst;
}

const browser = await openBenchBrowser({ statistics: "tests/support/surfaceStatistics.js" });
for (const backend of process.argv[2] ? [process.argv[2]] : BACKENDS) {
  const page = await browser.openPage(backend, { width: 256, height: 256 });
  for (const quality of QUALITY_LEVELS.filter((level) => level in BUDGETS)) {
    for (const beaufort of [3, 7, 10]) {
      const error = 100 * (await page.run(worstHeightError, { beaufort, quality }));
      reportAtMost(`${backend} ${quality}, Beaufort ${beaufort}: drawn less queried height, worst rms`, error, BUDGETS[quality], "cm");
    }
  }
  for (const windSpeed of [10, 15, 20]) {
    const ratio = (await page.run((options) => globalThis.statistics.whitecapCover(options, 5), { windSpeed, quality: "medium" })) / (3.84e-6 * windSpeed ** 3.41);
    reportAtMost(`${backend}, ${windSpeed} m/s: whitecap cover is ${ratio.toFixed(2)} of Monahan's, a factor of`, Math.max(ratio, 1 / ratio), 2);
  }
  for (const windSpeed of [4, 10, 18]) {
    const errors = [];
    for (const altitude of [20, 100, 350]) {
      const variance = await page.run(([options, height]) => globalThis.statistics.slopeVariance(options, height), [{ windSpeed, quality: "medium" }, altitude]);
      errors.push(100 * (variance / (0.003 + 5.08e-3 * windSpeed) - 1));
      report(`${backend}, ${windSpeed} m/s, from ${altitude} m: slope variance less Cox and Munk's`, errors.at(-1), "%");
    }
    reportAtMost(`${backend}, ${windSpeed} m/s: slope variance, worst error`, Math.max(...errors.map(Math.abs)), 20, "%");
  }
  await page.close();
}
await browser.close();
