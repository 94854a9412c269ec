import { fork } from "node:child_process";
import { PNG } from "pngjs";
import { ROOT } from "../../scripts/entryPoints.js";
import { watchProblems } from "./browser.js";

/** Runs the example's server in a process of its own, as a game's is. */
export async function startRigServer() {
  const child = fork(`${ROOT}tests/support/rigServer.js`, { execArgv: [], stdio: ["ignore", "ignore", "inherit", "ipc"] });
  // Colyseus sends messages of its own to a parent process.
  const reply = () =>
    new Promise((resolve, reject) => {
      const fail = (code) => reject(new Error(`The server ended with code ${code}.`));
      const take = ({ answer }) => answer && (child.off("exit", fail).off("message", take), resolve(answer));
      child.on("exit", fail).on("message", take);
    });
  const url = await reply();
  return { url, measure: () => (child.send("measure"), reply()), close: () => child.kill() };
}

/** Opens a channel's page. It follows the server's clock, but draws only when asked, since a software GPU is slow. */
export async function openChannel(browser, url, channel, { width, height, ...query }) {
  const page = await browser.newPage({ viewport: { width, height } });
  const problems = watchProblems(page);
  await page.goto(`${url}channel/${channel}?${new URLSearchParams(query)}`);
  // A promise that Playwright awaits in a busy page has been seen to be garbage collected, so the page is polled.
  const until = async (condition, argument) => (await page.waitForFunction(condition, argument, { polling: 50, timeout: 120_000 })).jsonValue();
  await page.evaluate(() => {
    const takeOver = (rig) => {
      globalThis.rig = rig;
      rig.engine.stopRenderLoop();
      rig.replica.autoUpdate = false;
      rig.draw = () => (rig.engine.beginFrame(), rig.scene.render(), rig.engine.endFrame());
      rig.timer = setInterval(() => rig.replica.update(), 37);
      rig.room.onMessage("ocean", ({ time }) => (rig.serverTime = time));
      rig.draw();
      return rig.scene.whenReadyAsync();
    };
    globalThis.started.then(takeOver).then(() => "ready", String).then((outcome) => (globalThis.outcome = outcome));
  });
  const outcome = await until(() => globalThis.outcome);
  if (outcome !== "ready") throw new Error(outcome);
  return {
    page,
    problems,
    /** Stops its clock once it is in sync, and returns its sea time. */
    async hold() {
      return (await until(() => globalThis.rig.replica.isInSync && (clearInterval(globalThis.rig.timer), [globalThis.rig.ocean.time])))[0];
    },
    /** Waits for the server to pass this time first, so that every update up to it has arrived. */
    async advanceTo(time) {
      await until((time) => globalThis.rig.serverTime > time, time);
      await page.evaluate((time) => {
        const { replica, ocean } = globalThis.rig;
        while (ocean.time < time - 1e-6) replica.advanceTo(Math.min(time, ocean.time + 5));
      }, time);
    },
    async picture() {
      const dataUrl = await page.evaluate(() => (globalThis.rig.draw(), globalThis.rig.engine.getRenderingCanvas().toDataURL()));
      return PNG.sync.read(Buffer.from(dataUrl.split(",")[1], "base64"));
    },
  };
}

/** In levels of 255 per channel. */
function columnStep(a, columnA, b, columnB) {
  let sum = 0;
  for (let row = 0; row < a.height; row++) {
    for (let channel = 0; channel < 3; channel++) sum += Math.abs(a.data[4 * (row * a.width + columnA) + channel] - b.data[4 * (row * b.width + columnB) + channel]);
  }
  return sum / (3 * a.height);
}

/**
 * Takes two neighbours' pictures at several times. Gives the mean step in colour across their join, and that between
 * adjacent columns within eight of it. With no seam the two are alike.
 */
export function measureSeam(lefts, rights) {
  let [across, beside] = [0, 0];
  rights.forEach((right, frame) => {
    const left = lefts[frame];
    across += columnStep(left, left.width - 1, right, 0) / rights.length;
    for (let i = 0; i < 8; i++) beside += (columnStep(left, left.width - 2 - i, left, left.width - 1 - i) + columnStep(right, i, right, i + 1)) / (16 * rights.length);
  });
  return { across, beside, ratio: across / beside };
}

/** Each channel's pictures, at `count` times that are `interval` apart. */
export function film(channels, start, count, interval) {
  return Promise.all(
    channels.map(async (channel) => {
      const pictures = [];
      for (let frame = 0; frame < count; frame++) {
        await channel.advanceTo(start + frame * interval);
        pictures.push(await channel.picture());
      }
      return pictures;
    }),
  );
}

export function stitch(pictures) {
  const [{ width, height }] = pictures;
  const whole = new PNG({ width: width * pictures.length, height });
  pictures.forEach((picture, index) => PNG.bitblt(picture, whole, 0, 0, width, height, index * width, 0));
  return PNG.sync.write(whole);
}
