// The main thread's CPU time from `new OceanSystem` to the end of the first frame that shows the sea, in a fresh page of a running game.
// The browser compiles shaders in another process, so that is left out, but Babylon's work on their text is counted.
import { BACKENDS, openBrowser } from "../support/browser.js";
import { report, reportAtMost } from "../support/report.js";
import { median } from "../support/statistics.js";

const ROUNDS = 5;
const SUMS = 50_000;

async function startGame() {
  const scene = stage.newScene();
  new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(-0.2, -0.6, -0.75), scene);
  BABYLON.MeshBuilder.CreateBox("ship", { size: 5 }, scene).position.z = 40;
  await stage.settle();
  globalThis.gc();
}

const PARTS = {
  "the constructor": () => void (globalThis.ocean = new Ocean.OceanSystem("sea", stage.scene)),
  "getting ready": () => globalThis.ocean.whenReadyAsync(),
  "the first frame": () => stage.draw(),
};

const OLDER_FOAM = "afterwards, what the older foam adds to the next two frames";

async function measure(browser, backend) {
  const { page, run, close } = await browser.openPage(backend, { width: 64, height: 36 });
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const threadSeconds = async () => (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ThreadTime").value;
  const time = async (work, argument) => {
    const start = await threadSeconds();
    await run(work, argument);
    return (await threadSeconds()) - start;
  };
  await run(startGame);
  await time(() => {});
  // What the call itself costs, and the game's own frame.
  const [call, frame] = [await time(() => {}), await time(PARTS["the first frame"])];
  const seconds = {};
  for (const [name, work] of Object.entries(PARTS)) seconds[name] = (await time(work)) - (name === "the first frame" ? frame : call);
  seconds[OLDER_FOAM] = (await time(PARTS["the first frame"])) + (await time(PARTS["the first frame"])) - 2 * (await time(PARTS["the first frame"]));
  const units = [];
  for (let i = 0; i < 5; i++) units.push((await time((count) => globalThis.cpuCost.sumOfSines(count), SUMS)) / SUMS);
  await close();
  return { seconds, unit: median(units) };
}

const browser = await openBrowser({ cpuCost: "tests/support/cpuCost.js" });
for (const backend of BACKENDS) {
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) rounds.push(await measure(browser, backend));
  const inB = (names) => median(rounds.map(({ seconds, unit }) => names.reduce((sum, name) => sum + seconds[name], 0) / unit));
  report(`${backend}, B in the page`, 1e6 * median(rounds.map(({ unit }) => unit)), "µs");
  for (const name of Object.keys(PARTS)) report(`${backend}, ${name}`, inB([name]), "B");
  reportAtMost(`${backend}, creating the default ocean`, inB(Object.keys(PARTS)), 150_000, "B");
  report(`${backend}, ${OLDER_FOAM}`, inB([OLDER_FOAM]), "B");
}
await browser.close();
