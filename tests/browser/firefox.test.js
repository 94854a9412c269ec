import { readFileSync } from "node:fs";
import { ROOT } from "../../scripts/entryPoints.js";
import { launchChromium, serve } from "../support/browser.js";
import { findFirefox, openInFirefox } from "../support/firefox.js";
import { babylonScript, packageScript, programScript } from "../support/pageScripts.js";
import { compareLooks } from "../support/references.js";
import { sweep } from "../support/sweeps.js";

const PATIENCE_MILLISECONDS = 180_000;

/** Runs in the page before the program, whose loop it stops so that every browser draws the same moment. */
function postPicture() {
  const problems = [];
  for (const level of ["warn", "error"]) console[level] = (...parts) => problems.push(parts.join(" "));
  addEventListener("error", ({ message }) => problems.push(message));
  async function draw() {
    const scene = BABYLON.EngineStore.LastCreatedScene;
    const engine = scene.getEngine();
    engine.stopRenderLoop();
    const [ocean] = Ocean.OceanSystem.AllIn(scene);
    Object.assign(ocean, { autoUpdate: false, quality: "medium" });
    await ocean.whenReadyAsync();
    for (let step = 0; step < 150; step++) ocean.step(1 / 15);
    for (let frame = 0; frame < 4; frame++) {
      await scene.whenReadyAsync(true);
      engine.beginFrame();
      scene.render();
      engine.endFrame();
    }
    return { picture: engine.getRenderingCanvas().toDataURL().split(",")[1], glError: engine.getError() };
  }
  globalThis.report = async () => {
    const outcome = await draw().catch((error) => void problems.push(String(error)));
    await fetch("/", { method: "POST", body: JSON.stringify({ ...outcome, problems }) });
  };
}

/** Serves the README's whole program to the browser that `open` starts, and returns what the page posts. */
async function drawReadmeScene(open) {
  const [, program] = /whole program[^]*?```ts\r?\n([^]*?)^```/m.exec(readFileSync(`${ROOT}README.md`, "utf8"));
  const files = {
    "/": `<!doctype html><link rel="icon" href="data:,"><canvas width="256" height="144" style="width: 256px; height: 144px"></canvas>
      <script>(${postPicture})()</script><script src="babylon.js"></script><script src="ocean.js"></script>
      <script src="program.js"></script>`,
    "/babylon.js": await babylonScript(),
    "/ocean.js": await packageScript(),
    "/program.js": await programScript(`queueMicrotask(report);\n${program}`),
  };
  let take, timer;
  const posted = new Promise((resolve, reject) => {
    take = resolve;
    timer = setTimeout(() => reject(new Error("The page posted nothing.")), PATIENCE_MILLISECONDS);
  });
  const server = await serve(files, take);
  const browser = await open(server.url);
  try {
    return JSON.parse(await Promise.race([posted, browser.ended ?? posted]));
  } finally {
    clearTimeout(timer);
    await browser.close();
    server.close();
  }
}

async function openInChromium(url) {
  const browser = await launchChromium();
  await (await browser.newPage()).goto(url);
  return browser;
}

const { command, missing } = findFirefox();
if (missing) process.stderr.write(`The check in Firefox is skipped: this machine has no ${missing}.\n`);

(missing ? test.skip : sweep)("Firefox draws the README's scene on WebGL2 as Chromium does", async () => {
  const firefox = await drawReadmeScene((url) => openInFirefox(command, url));
  expect(firefox).toMatchObject({ problems: [], glError: 0 });
  const chromium = await drawReadmeScene(openInChromium);
  const { mean, worst } = compareLooks(...[firefox, chromium].map(({ picture }) => Buffer.from(picture, "base64")));
  expect(mean).toBeLessThan(1.5);
  expect(worst).toBeLessThan(12);
});
