import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PNG } from "pngjs";
import { MANIFEST, ROOT } from "../../scripts/entryPoints.js";
import { launchChromium, serve, watchProblems } from "../support/browser.js";
import { createGame, expectedHeight, gitUrlOfWorkingTree, lastNumber, run, tarballOfWorkingTree } from "../support/games.js";
import { GUIDES, playGuide, serveGuides } from "../support/guides.js";
import { sweep, SWEEP_TAG } from "../support/sweeps.js";

let scratch;
beforeAll(() => void (scratch = mkdtempSync(join(tmpdir(), "babylon-ocean-"))));

async function expectSea(files, query = "") {
  const [server, browser] = [await serve(files), await launchChromium()];
  try {
    const page = await browser.newPage({ viewport: { width: 320, height: 180 } });
    const problems = watchProblems(page);
    page.on("request", (request) => request.url().startsWith(server.url) || /^(data|blob):/.test(request.url()) || problems.push(request.url()));
    await page.goto(server.url + query);
    await page.waitForFunction(() => document.title !== "", null, { timeout: 60_000 }).catch((error) => problems.push(error.message));
    expect(problems).toEqual([]);
    expect(Number(await page.title())).toBeCloseTo(expectedHeight, 6);
    const { data } = PNG.sync.read(await page.screenshot());
    const blueAt = (row) => data[4 * (320 * row + 40) + 2];
    expect(blueAt(60)).toBeGreaterThan(blueAt(150) + 40);
    expect(new Set(Array.from({ length: 70 }, (_, i) => blueAt(100 + i))).size).toBeGreaterThan(10);
  } finally {
    await browser.close();
    server.close();
  }
}

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// From a git URL, npm first installs every development tool in a clone of its own.
describe.each([
  ["a tarball", tarballOfWorkingTree],
  [`a git URL ${SWEEP_TAG}`, gitUrlOfWorkingTree],
])("the package, installed from %s:", (_, createSource) => {
  let folder, game;
  beforeAll(() => {
    folder = mkdtempSync(join(scratch, "install-"));
    game = join(folder, "game");
    createGame(game, createSource(join(folder, "source")));
  }, 900_000);

  test("it runs in plain Node, and agrees with another process that jumped to the same time", () => {
    expect(lastNumber(run(game, "node", "server.js"))).toBe(expectedHeight);
  });

  test("it has every file that its manifest names", () => {
    const files = [...Object.values(MANIFEST.exports).flatMap((entry) => (entry.types ? Object.values(entry) : [])), MANIFEST.unpkg];
    expect(files.filter((file) => !existsSync(join(game, "node_modules", MANIFEST.name, file)))).toEqual([]);
  });

  // Both ways build the same files, so the rest is tried on one.
  if (createSource !== tarballOfWorkingTree) return;

  test("its model runs with no Babylon installed", () => {
    const bare = join(folder, "bare");
    cpSync(join(game, "node_modules", MANIFEST.name), join(bare, "node_modules", MANIFEST.name), { recursive: true });
    const script = 'import { SeaModel } from "babylon-ocean/model"; const sea = new SeaModel({ beaufort: 5 }); sea.time = 10; console.log(sea.getHeightAt(3, 4));';
    expect(lastNumber(run(bare, "node", "--input-type=module", "--eval", script))).toBe(expectedHeight);
  });

  sweep("its types compile a strict game, and are whole", () => {
    const entries = Object.values(MANIFEST.exports).flatMap(({ types }) => (types ? [join("node_modules", MANIFEST.name, types)] : []));
    const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
    let output = "";
    try {
      run(game, "node", `${ROOT}node_modules/typescript/bin/tsc`, ...flags, "main.ts", ...entries);
    } catch (error) {
      output = error.stdout || error.message;
    }
    // Babylon's own declarations do not pass a library check.
    expect(output.split("\n").filter((line) => /^\S/.test(line) && !line.startsWith("node_modules/@babylonjs"))).toEqual([]);
  });

  test("it runs under Vite on both backends, with no outside request", async () => {
    run(game, "node", `${ROOT}node_modules/vite/bin/vite.js`, "build");
    const read = (path) => readFileSync(join(game, "dist", path));
    const files = { "/": read("index.html"), ...Object.fromEntries(readdirSync(join(game, "dist/assets")).map((name) => [`/assets/${name}`, read(`assets/${name}`)])) };
    await expectSea(files);
    await expectSea(files, "?webgpu");
  });

  sweep("each guide's program, in an empty Vite project, runs and draws", async () => {
    const project = join(game, "guides");
    const server = await serveGuides(project, () => run(project, "node", `${ROOT}node_modules/vite/bin/vite.js`, "build"));
    const browser = await launchChromium();
    try {
      for (const name of GUIDES) {
        const { picture, meshes, problems } = await playGuide(browser, server, name, { viewport: { width: 128, height: 72 }, seconds: 0.6 });
        const { data } = PNG.sync.read(Buffer.from(picture.split(",")[1], "base64"));
        // The water is in the lower half of every picture.
        const blues = new Set(data.subarray(data.length / 2).filter((_, at) => at % 4 === 2));
        expect({ name, problems, hasMeshes: meshes >= 3, hasWater: blues.size > 30 }).toEqual({ name, problems: [], hasMeshes: true, hasWater: true });
      }
    } finally {
      await browser.close();
      server.close();
    }
  });

  sweep("publint and arethetypeswrong find no fault in it", () => {
    const tarball = join(folder, "source", readdirSync(join(folder, "source"))[0]);
    expect(run(ROOT, "node", "node_modules/publint/src/cli.js", "run", tarball, "--strict")).toMatch(/All good/);
    expect(run(ROOT, "node", "node_modules/@arethetypeswrong/cli/dist/index.js", tarball, "--profile", "esm-only", "--no-definitely-typed")).toMatch(/node16 \(from ESM\).*🟢/s);
  });

  test("`require` loads it, on a Node that its `engines` allows", () => {
    const script = 'const { SeaModel } = require("babylon-ocean/model"); require("babylon-ocean"); console.log(Object.assign(new SeaModel({ beaufort: 5 }), { time: 10 }).getHeightAt(3, 4));';
    expect(lastNumber(run(game, "node", "--input-type=commonjs", "--eval", script))).toBe(expectedHeight);
  });

  test("it runs as a script tag against the global BABYLON", async () => {
    await expectSea({
      "/": readFileSync(join(game, "scriptTag.html")),
      "/babylon.js": readFileSync(`${ROOT}node_modules/babylonjs/babylon.js`),
      "/babylon-ocean.umd.js": readFileSync(join(game, "node_modules", MANIFEST.name, MANIFEST.unpkg)),
    });
  });

  sweep("the manual's snippet for Babylon's own playground draws a ship at 8 m/s, and its camera follows", async () => {
    const [, snippet] = /^```js\r?\n([^]*?)^```/m.exec(readFileSync(`${ROOT}docs/playground.md`, "utf8"));
    const server = await serve({
      "/": '<link rel="icon" href="data:,"><canvas width="160" height="90"></canvas><script src="babylon.js"></script>',
      "/babylon.js": readFileSync(`${ROOT}node_modules/babylonjs/babylon.js`),
      "/babylon-ocean.umd.js": readFileSync(join(game, "node_modules", MANIFEST.name, MANIFEST.unpkg)),
      "/snippet.js": snippet,
    });
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      const problems = watchProblems(page);
      await page.goto(server.url);
      // As text, since Jest would take over the import.
      const drawn = await page.evaluate(`(async () => {
        globalThis.engine = new BABYLON.Engine(document.querySelector("canvas"));
        const scene = await (await import("./snippet.js")).createScene();
        BabylonOcean.OceanSystem.AllIn(scene)[0].step(4);
        await scene.whenReadyAsync();
        scene.render();
        return { meshes: scene.getActiveMeshes().data.map(({ name }) => name), seconds: Math.round((scene.activeCamera.position.z - 160 * Math.sin(0.6) * Math.sin(1.35)) / 8) };
      })()`);
      expect(problems).toEqual([]);
      expect(drawn).toEqual({ meshes: expect.arrayContaining(["sea", "frigate"]), seconds: 4 });
    } finally {
      await browser.close();
      server.close();
    }
  });

  test("all that it imports from Babylon is on the global BABYLON", () => {
    const dist = join(game, "node_modules", MANIFEST.name, "dist");
    const modules = readdirSync(dist, { recursive: true }).filter((name) => name.endsWith(".js"));
    const imports = modules.flatMap((name) => [...readFileSync(join(dist, name), "utf8").matchAll(/^import \{ (.*) \} from '@babylonjs\/core/gm)]);
    const names = new Set(imports.flatMap(([, list]) => list.split(", ").map((name) => name.split(" ")[0])));
    const onGlobal = run(ROOT, "node", "--print", 'Object.keys(require("babylonjs")).join()').trim().split(",");
    expect(names).toContain("NodeMaterial");
    expect([...names].filter((name) => !onGlobal.includes(name))).toEqual([]);
  });
});
