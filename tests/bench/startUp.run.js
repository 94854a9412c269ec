// The main thread's CPU time from `new OceanSystem` to the end of the first frame that shows the sea, in a fresh page of a running game.
// Shader compilation is timed apart: it is what a Babylon Effect does with finished shader text, from its preprocessor to the browser's compiler.
import { BACKENDS } from "../support/browser.js";
import { report, reportAtMost } from "../support/report.js";
import { median } from "../support/statistics.js";
import { openBenchBrowser } from "./benchBrowser.js";

/** In B: the costs of release 0.1.0, and half as much again. */
const BUDGETS = { webgl2: 180_000, webgpu: 187_500 };
const ROUNDS = 9;
const SUMS = 50_000;
const PARTS = ["the constructor", "getting ready", "the first frame"];
const COMPILING = "compiling shaders";
const OLDER_FOAM = "afterwards, what the older foam adds to the next two frames";

async function startGame() {
  const scene = stage.newScene();
  new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(-0.2, -0.6, -0.75), scene);
  BABYLON.MeshBuilder.CreateBox("ship", { size: 5 }, scene).position.z = 40;
  await stage.settle();
  globalThis.gc();
}

/** Compilations and timers wait in queues, so that none runs while another part is being timed, or while none is. */
function holdWork() {
  const held = (globalThis.held = { compilations: [], timers: [] });
  const compile = BABYLON.Effect.prototype._processShaderCodeAsync;
  BABYLON.Effect.prototype._processShaderCodeAsync = async function (...parameters) {
    held.compilations.push(() => compile.apply(this, parameters));
  };
  globalThis.setTimeout = (work) => held.timers.push(work);
}

function createOcean() {
  new Ocean.OceanSystem("sea", stage.scene).onReadyObservable.add(() => (globalThis.isReady = true));
}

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
  const release = (queue) => globalThis.held[queue].splice(0).forEach((work) => work());
  const draw = () => stage.draw();
  await run(startGame);
  await run(holdWork);
  await time(release, "timers");
  // What the call itself costs, and the game's own frame.
  const [call, frame] = [Math.min(await time(release, "timers"), await time(release, "timers")), await time(draw)];

  const seconds = { "the constructor": (await time(createOcean)) - call, "getting ready": 0, [COMPILING]: 0 };
  while (!(await run(() => globalThis.isReady))) {
    seconds[COMPILING] += (await time(release, "compilations")) - call;
    seconds["getting ready"] += (await time(release, "timers")) - call;
  }
  seconds["the first frame"] = (await time(draw)) - frame;
  if (await run(() => globalThis.held.compilations.length)) throw new Error("The first frame asked for a shader, so it was not whole.");
  seconds[OLDER_FOAM] = (await time(draw)) + (await time(draw)) - 2 * (await time(draw));
  const units = [];
  for (let i = 0; i < 5; i++) units.push((await time((count) => globalThis.cpuCost.sumOfSines(count), SUMS)) / SUMS);
  await close();
  return { seconds, unit: median(units) };
}

const browser = await openBenchBrowser({ cpuCost: "tests/support/cpuCost.js" });
for (const backend of BACKENDS) {
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) rounds.push(await measure(browser, backend));
  const inB = (names) => median(rounds.map(({ seconds, unit }) => names.reduce((sum, name) => sum + seconds[name], 0) / unit));
  report(`${backend}, B in the page`, 1e6 * median(rounds.map(({ unit }) => unit)), "µs");
  for (const name of [...PARTS, COMPILING]) report(`${backend}, ${name}`, inB([name]), "B");
  reportAtMost(`${backend}, creating the default ocean, shader compilation aside`, inB(PARTS), BUDGETS[backend], "B");
  report(`${backend}, with the compilation`, inB([...PARTS, COMPILING]), "B");
  report(`${backend}, ${OLDER_FOAM}`, inB([OLDER_FOAM]), "B");
}
await browser.close();
