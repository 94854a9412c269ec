// The multiplayer example: the joins between its four windows, and how well its pages agree with the server.
import { mkdirSync, writeFileSync } from "node:fs";
import { ROOT } from "../../scripts/entryPoints.js";
import { BACKENDS, launchChromium } from "../support/browser.js";
import { report, reportAtMost } from "../support/report.js";
import { film, measureSeam, openChannel, startRigServer, stitch } from "../support/rig.js";
import { BENCH_DRIVERS } from "./benchBrowser.js";

mkdirSync(`${ROOT}shots`, { recursive: true });
for (const engine of process.env.BACKEND ? [process.env.BACKEND] : BACKENDS) {
  const [server, browser] = await Promise.all([startRigServer(), launchChromium(BENCH_DRIVERS)]);
  console.log(`     On ${browser.renderer}`);
  try {
    const channels = [];
    for (const name of ["1", "2", "3", "4"]) channels.push(await openChannel(browser, server.url, name, { width: 320, height: 270, engine, antialias: "off" }));
    await Promise.all(channels.map((channel) => channel.hold()));
    const { time, points, heights } = await server.measure();
    await channels[3].advanceTo(time);
    const seen = await channels[3].page.evaluate((points) => points.map(([x, z]) => globalThis.rig.ocean.getHeightAt(x, z)), points);
    reportAtMost(`${engine}: the last joiner's worst height, of ${points.length}`, 1000 * Math.max(...seen.map((height, i) => Math.abs(height - heights[i]))), 1, "mm");

    const films = await film(channels, time, 4, 0.25);
    for (let join = 1; join < 4; join++) {
      const { across, beside, ratio } = measureSeam(films[join - 1], films[join]);
      reportAtMost(`${engine}: step across join ${join} (${across.toFixed(1)} of 255) over that beside it (${beside.toFixed(1)})`, ratio, 1.6);
      report(`${engine}: the same, with one window 0.25 s out`, measureSeam(films[join - 1], films[join].slice(1)).ratio);
    }
    writeFileSync(`${ROOT}shots/rig-${engine}.png`, stitch(films.map((pictures) => pictures.at(-1))));
    await Promise.all(channels.map(({ page }) => page.close()));

    const viewer = await openChannel(browser, server.url, "thermal", { width: 640, height: 360, engine });
    await viewer.hold();
    const picture = await viewer.picture();
    reportAtMost(`${engine}: coloured pixels in the thermal channel`, picture.data.filter((red, at, all) => at % 4 === 0 && (red !== all[at + 1] || red !== all[at + 2])).length, 0);
    reportAtMost(`${engine}: errors and warnings in the five pages`, [...channels, viewer].flatMap(({ problems }) => problems).length, 0);
    writeFileSync(`${ROOT}shots/rig-${engine}-thermal.png`, stitch([picture]));
  } finally {
    await browser.close();
    server.close();
  }
}
