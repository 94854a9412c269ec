import { resolveObjectURL } from "node:buffer";
import { readFileSync } from "node:fs";
import { Worker as Thread } from "node:worker_threads";
import { Coast, SeaModel, WaterSample } from "babylon-ocean/model";
import { bundle } from "../../scripts/bundle.js";
import { surfWorkerModule } from "../../scripts/surfWorkerModule.js";

const PRELUDE = `
  const { parentPort } = require("node:worker_threads");
  globalThis.postMessage = (data, { transfer }) => parentPort.postMessage(data, transfer);
  parentPort.on("message", (data) => globalThis.onmessage({ data }));`;

let answers = 0;

/** A browser's worker, on a thread of Node's. */
class BlobWorker {
  constructor(url) {
    this.thread = resolveObjectURL(url).text().then((text) => {
      const thread = new Thread(PRELUDE + text, { eval: true });
      thread.on("message", (data) => ((answers += +(typeof data !== "number")), this.onmessage({ data })));
      return thread.on("error", () => this.onerror(new Event("error")));
    });
  }

  postMessage(data) {
    this.thread.then((thread) => thread.postMessage(data));
  }

  terminate() {
    this.thread.then((thread) => thread.terminate());
  }
}

async function surfWith(Worker, meanwhile = () => {}) {
  globalThis.Worker = Worker;
  try {
    const sea = new SeaModel({ beaufort: 5, waves: [{ height: 0.6, period: 9, direction: 0.3 }] });
    meanwhile(new Coast(sea, { bathymetry: { size: 400, cellSize: 8, elevationAt: (x, z) => 3 - Math.hypot(x, z) / 20 } }));
    await sea.whenReadyAsync();
    return Array.from({ length: 100 }, (_, i) => sea.sampleToRef(i - 50, -40 - 1.5 * i, new WaterSample()));
  } finally {
    delete globalThis.Worker;
  }
}

test("the embedded worker is that of the solver's source (node scripts/writeSurfWorker.js)", async () => {
  const { path, text } = await surfWorkerModule();
  expect(readFileSync(path, "utf8") === text).toBe(true);
});

test("the worker gives the same bits as the main thread", async () => {
  const inline = await surfWith(undefined);
  expect(inline.some(({ breaking }) => breaking > 0.5)).toBe(true);
  expect(await surfWith(BlobWorker)).toEqual(inline);
  expect(answers).toBe(1);
});

test("a server's thread solves while queries go on, reports its progress, and gives the same bits", async () => {
  const inline = await surfWith(undefined);
  const shares = [];
  Coast.UseThreads(Thread);
  try {
    const threaded = await surfWith(undefined, (coast) => {
      coast.onSolveProgress = (share) => shares.push(share);
      coast.sea.getHeightAt(0, -80);
      expect(shares).toEqual([]);
    });
    expect(threaded).toEqual(inline);
  } finally {
    Coast.UseThreads(null);
  }
  expect(shares.length).toBeGreaterThan(3);
  expect([shares, shares.at(-1)]).toEqual([[...shares].sort(), 1]);
  expect(() => Coast.UseThreads("worker")).toThrow(/"Worker" takes the Worker class/);
});

test("where workers or blobs are barred, the main thread solves", async () => {
  function Barred() {
    throw new Error("SecurityError");
  }
  class Blocked {
    postMessage = () => queueMicrotask(() => this.onerror(new Event("error")));
    terminate() {}
  }
  const inline = await surfWith(undefined);
  for (const Worker of [Barred, Blocked]) expect(await surfWith(Worker)).toEqual(inline);
});

test("an ocean with no coast bundles neither the solver nor its worker", async () => {
  const solverFilesOf = async (entry) => {
    const { metafile } = await bundle({ entryPoints: [`src/components/${entry}.ts`], packages: "external", metafile: true, write: false });
    return Object.keys(metafile.inputs).filter((file) => file.includes("/solver/"));
  };
  expect(await solverFilesOf("oceanSystem/oceanSystem")).toEqual([]);
  expect(await solverFilesOf("surfZone/surfZone")).toContain("src/model/shore/solver/surfWorkerText.ts");
});
