import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { TIERS } from "../../playground/benchmark/tiers.js";
import { ROOT } from "../../scripts/entryPoints.js";
import { launchChromium, watchProblems } from "../support/browser.js";
import { sweep } from "../support/sweeps.js";

const SUB_PATH = "/some/where/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
let site, url, server, browser, page, problems;

/** A box 20 m long as a glTF file, with a buffer and a texture beside it. */
function bargeFiles() {
  const corners = Float32Array.from([-10, 10].flatMap((z) => [-1, 2].flatMap((y) => [-3, y, z, 3, y, z])));
  const quads = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
  const indices = Uint16Array.from(quads.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]));
  const gltf = {
    asset: { version: "2.0" },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices: 1, material: 0 }] }],
    materials: [{ pbrMetallicRoughness: { baseColorTexture: { index: 0 } } }],
    textures: [{ source: 0 }],
    images: [{ uri: "textures/paint.png" }],
    buffers: [{ uri: "barge%20hull.bin", byteLength: 168 }],
    bufferViews: [{ buffer: 0, byteLength: 96 }, { buffer: 0, byteOffset: 96, byteLength: 72 }],
    accessors: [{ bufferView: 0, componentType: 5126, count: 8, type: "VEC3", min: [-3, -1, -10], max: [3, 2, 10] }, { bufferView: 1, componentType: 5123, count: 36, type: "SCALAR" }],
  };
  return { "barge.gltf": JSON.stringify(gltf), "barge hull.bin": Buffer.concat([Buffer.from(corners.buffer), Buffer.from(indices.buffer)]) };
}

const settings = () => Object.fromEntries(new URL(page.url()).searchParams);
const messageWith = (text) => page.locator("#message:not([hidden]) p", { hasText: text }).textContent();
const press = (selector) => page.locator(selector).dispatchEvent("click");

async function drop(files) {
  await page.evaluate((entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, bytes] of entries) dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
    dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
  }, Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]));
}

beforeAll(async () => {
  site = mkdtempSync(join(tmpdir(), "babylon-ocean-site-"));
  // Jest's NODE_ENV would make it a development build.
  const env = { ...process.env, NODE_ENV: "production" };
  execFileSync(process.execPath, [`${ROOT}node_modules/vite/bin/vite.js`, "build", "playground", "--outDir", site, "--emptyOutDir"], { cwd: ROOT, env, stdio: "pipe" });
  const files = new Map(readdirSync(site, { recursive: true }).map((name) => [SUB_PATH + name.replaceAll("\\", "/").replace(/^index\.html$/, ""), name]));
  server = createServer((request, response) => {
    const name = files.get(request.url.split("?")[0]);
    response.writeHead(name ? 200 : 404, { "content-type": TYPES[extname(name ?? "")] ?? "" }).end(name && readFileSync(join(site, name)));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  url = `http://127.0.0.1:${server.address().port}${SUB_PATH}`;

  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: 360, height: 420 }, hasTouch: true, reducedMotion: "reduce" });
  page.setDefaultTimeout(90_000);
  // What the site's content security policy refuses shows here too, as an error.
  problems = watchProblems(page);
  page.on("request", (request) => request.url().startsWith(url) || /^(data|blob):/.test(request.url()) || problems.push(request.url()));
  // A software GPU at full rate would starve the page.
  await page.addInitScript(() => {
    const request = requestAnimationFrame;
    globalThis.requestAnimationFrame = (draw) => setTimeout(() => request(draw), 250);
    globalThis.cancelAnimationFrame = clearTimeout;
  });
  await page.goto(`${url}?scene=storm&quality=low&view=bridge&beaufort=2&tide=${encodeURIComponent("<b>")}&backend=${encodeURIComponent("<i>x</i>")}`);
});
afterEach(() => expect(problems.splice(0).filter((text) => !text.includes("slider-vertical"))).toEqual([]));
afterAll(async () => {
  await browser?.close();
  server?.close();
  rmSync(site, { recursive: true, force: true });
});

test("from a sub-path, a link opens its scene and view beside the source, and bad settings are named as text", async () => {
  expect(await messageWith("tide")).toMatch(/no backend "<i>x<\/i>".*\n.*"tide" is left out: it must be a number from -2 to 2/);
  expect(await page.locator("#views [aria-pressed=true]").textContent()).toBe("bridge");
  const sourceOf = (name) => readFileSync(`${ROOT}playground/scenes/${name}`, "utf8");
  expect(await page.locator("#source .line").allTextContents()).toEqual(sourceOf("storm.ts").split(/\r?\n/));
  const titles = readdirSync(`${ROOT}playground/scenes`).map((name) => /title = "(.*)"/.exec(sourceOf(name))[1]);
  expect((await page.locator("#gallery a").allTextContents()).sort()).toEqual(titles.sort());
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("a touch on a slider goes into the address", async () => {
  await press("#message button");
  const drawFrames = () => page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  await drawFrames();
  await page.touchscreen.tap(100, 392);
  await drawFrames();
  // The middle of the lowest slider but one.
  await page.touchscreen.tap(110, 310);
  await page.waitForURL(/cloud=/);
  expect(settings()).toMatchObject({ scene: "storm", beaufort: "2", cloud: expect.stringMatching(/^0\.(5|4\d|5\d)$/) });
});

test("a bad file shows its name and cause as text, and the scene stays", async () => {
  await drop({ "<b>bed.asc": "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 10\n-1 -2 -3\n-1 oops -3\n" });
  expect(await messageWith("bed.asc")).toMatch(/^<b>bed\.asc: bathymetry file, line 7/);
  await drop({ "barge.gltf": bargeFiles()["barge.gltf"] });
  expect(await messageWith("barge.gltf")).toMatch(/needs barge hull\.bin/);
  expect(settings().scene).toBe("storm");
  expect(await page.title()).toMatch(/^Storm/);
});

test("after the switch to WebGPU, a dropped ship, buoy and seabed are used", async () => {
  await press("#backends [value=webgpu]");
  // Four bands of 1 m²/Hz over 0.05 Hz between two of 0: a variance of 0.2 m², so a height of 1.8 m.
  const buoy = "YYYY MM DD hh .050 .100 .150 .200 .250 .300\n2001 02 03 04 0 1 1 1 1 0\n";
  await drop({ ...bargeFiles(), "renamed.txt": buoy, "beach.csv": "distance,elevation\n0,2\n40,0\n400,-14\n" });
  const message = await messageWith("a hull of");
  expect(message).toMatch(/beach\.csv: a beach profile of 3 points/);
  expect(message).toMatch(/renamed\.txt: its highest sea, 1\.8 m .* 2001-02-03 04:00 UTC/);
  expect(message).toMatch(/barge\.gltf: a hull of 20\.0 by 6\.0 m, drawing 1\.0 m\. Its texture paint\.png is missing/);
  expect(settings()).toEqual({ scene: "files", backend: "webgpu", quality: "low" });
  expect(await page.evaluate(() => [...document.querySelectorAll("canvas.sea")].map((canvas) => canvas.getContext("webgpu") !== null))).toEqual([true]);
});

test("the Inspector button opens the Inspector with the ocean's extension, and closes it", async () => {
  const section = page.getByRole("treeitem").getByText("Ocean", { exact: true });
  await press("#inspector");
  await section.waitFor({ state: "attached" });
  await press("#inspector");
  await section.waitFor({ state: "detached" });
  expect(await page.locator("canvas.sea").isVisible()).toBe(true);
});

describe("the benchmark page", () => {
  let tab, found;
  beforeAll(async () => {
    const address = await page.locator("#benchmark").evaluate((link) => link.href);
    // The playground would draw on beside it.
    await page.close();
    tab = await browser.newPage({ viewport: { width: 360, height: 640 }, permissions: ["clipboard-read", "clipboard-write"] });
    found = watchProblems(tab);
    tab.on("request", (request) => request.url().startsWith(url) || /^(data|blob):/.test(request.url()) || found.push(request.url()));
    await tab.goto(address);
  });

  sweep.each(["WebGL2", "WebGPU"])("times every tier on %s, and copies a table that says on what", async (backend) => {
    await tab.getByLabel("Backend").selectOption({ label: backend });
    await tab.getByLabel("Size in pixels").selectOption("160x90");
    await tab.getByRole("button", { name: "Run" }).click();
    await tab.locator("#run:enabled").waitFor({ timeout: 240_000 });
    expect(await tab.getByRole("status").textContent()).toBe("Done.");
    await tab.getByRole("button", { name: "Copy table" }).click();
    await tab.getByText("The table is copied").waitFor();

    const [description, , , , ...lines] = (await tab.evaluate(() => navigator.clipboard.readText())).split(/\r?\n/);
    expect(description).toMatch(new RegExp(`^\\w.+; ${backend}; 160 × 90`));
    if (backend === "WebGL2") expect(description).toContain(browser.renderer);
    const rows = lines.map((line) => line.slice(2, -2).split(" | "));
    expect(rows.map(([name]) => name)).toEqual(["WaterMaterial", "no water", ...Object.keys(TIERS)]);
    const unit = Number(rows[0][1]);
    for (const [, milliseconds, ratio] of rows) {
      expect(Number(milliseconds)).toBeGreaterThan(0);
      // Each figure is rounded.
      expect(Math.abs(ratio * unit - milliseconds)).toBeLessThan(0.02 * milliseconds + 0.01 * (1 + Number(ratio) + unit));
    }
    expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(found).toEqual([]);
  });

  test("says so where there is no WebGPU, and can be run again", async () => {
    await tab.evaluate(() => Object.defineProperty(navigator, "gpu", { value: undefined }));
    await tab.getByLabel("Backend").selectOption("webgpu");
    await tab.getByRole("button", { name: "Run" }).click();
    await tab.locator("#run:enabled").waitFor();
    expect(await tab.getByRole("status").textContent()).toBe("This browser has no WebGPU.");
    expect(await tab.getByRole("button", { name: "Copy table" }).isDisabled()).toBe(true);
  });
});
