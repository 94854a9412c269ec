import { QUALITY_LEVELS } from "../../playground/site/qualities.ts";
import { BACKENDS } from "../support/browser.js";
import { openBenchBrowser } from "./benchBrowser.js";

const option = (name) => process.argv.find((argument) => argument.startsWith(`--${name}=`))?.split("=")[1].split(",");

/** Runs `measure` in a page for each backend and quality, or for those given as --backend=a,b and --quality=a,b. */
export async function measureEachQuality(measure, show) {
  const browser = await openBenchBrowser();
  try {
    for (const backend of option("backend") ?? BACKENDS) {
      const page = await browser.openPage(backend, { width: 960, height: 540 });
      for (const quality of option("quality") ?? QUALITY_LEVELS) show(await page.run(measure, quality), backend, quality);
      await page.close();
    }
  } finally {
    await browser.close();
  }
}
