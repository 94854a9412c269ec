import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { PNG } from "pngjs";
import { TIERS } from "../../playground/benchmark/tiers.js";
import { ROOT } from "../../scripts/entryPoints.js";
import { launchChromium, watchProblems } from "../support/browser.js";
import { sweep } from "../support/sweeps.js";

const SUB_PATH = "/some/where/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const RED = PNG.sync.write(Object.assign(new PNG({ width: 1, height: 1 }), { data: Buffer.from([255, 0, 0, 255]) }));
const LIVE_BUOY = "#YY  MM DD hh mm Sep_Freq  < spec_1 (freq_1) ... >\n2021 03 04 05 50 9.999 1.25 (0.100) 2.5 (0.110) 0.75 (0.120)\n";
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

const inScene = (work) => page.evaluate(`(${work})(globalThis.playground.scene)`);

/** Goes to an address as the Back button would, which needs no new download. */
async function open(query) {
  const before = await inScene((scene) => scene.uid);
  await page.evaluate((address) => {
    history.pushState(null, "", address);
    dispatchEvent(new PopStateEvent("popstate"));
  }, `?quality=low&${query}`);
  await page.waitForFunction((uid) => globalThis.playground.scene.uid !== uid && document.querySelector("#loading").hidden, before);
}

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
  expect(await page.locator("#views [aria-pressed=true]").textContent()).toBe("Bridge");
  const sourceOf = (name) => readFileSync(`${ROOT}playground/scenes/${name}`, "utf8");
  expect(await page.locator("#source .line").allTextContents()).toEqual(sourceOf("storm.ts").split(/\r?\n/));
  const titles = readdirSync(`${ROOT}playground/scenes`).map((name) => /title = "(.*)"/.exec(sourceOf(name))[1]);
  expect((await page.locator("#gallery a").allTextContents()).sort()).toEqual(titles.sort());
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("a touch on a slider goes into the address", async () => {
  await press("#message button");
  await page.locator("#show-weather").tap();
  await page.getByLabel("Cloud").tap();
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
  expect(settings()).toEqual({ scene: "files", backend: "webgpu", quality: "low", cloud: expect.any(String) });
  expect(await page.evaluate(() => [...document.querySelectorAll("canvas.sea")].map((canvas) => canvas.getContext("webgpu") !== null))).toEqual([true]);
});

test("a drop keeps the weather and the view, a texture that comes later is used, and an unused file is named", async () => {
  await press("#views [value=shore]");
  await page.getByLabel("Wind to").fill("135");
  await inScene((scene) => void (scene.activeCamera.radius = 77));
  await drop({ "paint.png": RED, "spare.png": RED, "licence.txt": "Free to use." });
  const message = await messageWith("licence.txt is not used");
  expect(message).toMatch(/spare\.png is not used: the model does not name it/);
  expect(message).not.toMatch(/paint/);
  expect(settings()).toMatchObject({ view: "shore", wind: "135" });
  expect(await page.getByLabel("Wind to").inputValue()).toBe("135");
  expect(await inScene((scene) => scene.activeCamera.radius)).toBe(77);
  const texel = await inScene(async (scene) => [...(await scene.materials.find((material) => material.albedoTexture).albedoTexture.readPixels())].slice(0, 3));
  expect(texel).toEqual([255, 0, 0]);
  await press("#share");
  await messageWith("cannot hold your files");
});

test("a bed that is shallower than the ship wants gives it the deepest water there is", async () => {
  await drop({ "flume.csv": "distance,elevation\n0,1\n20,0\n180,-4.1\n" });
  await messageWith("flume.csv: a beach profile");
  expect(await inScene((scene) => scene.getTransformNodeByName("ship").position.length())).toBeGreaterThan(150);
});

test.each([
  ["a damaged direction file", { "41010.data_spec": LIVE_BUOY, "41010.swdir": "#YY MM DD hh mm alpha1_1 (freq_1)\n2021 03 04 05 50 oops (0.100)\n" }, /^41010\.swdir: /],
  ["a model that is cut off", { "cut.glb": Buffer.from("glTF\x02\0\0\0\0\x10\0\0{}", "latin1") }, /^cut\.glb: it is cut short, with 14 of its 4096 bytes/],
  ["a file of no use", { "notes.pdf": "%PDF-1.7" }, /^notes\.pdf is not used/],
  ["a damaged preset", { "bay.json": "{" }, /^bay\.json: the preset is damaged/],
])("%s is named with its cause", async (_, files, message) => {
  await drop(files);
  expect(await messageWith(message)).toMatch(message);
  expect(await page.locator("#message").getAttribute("class")).toBe("error");
});

test("a preset loads from a dropped folder, without the ship that this scene lacks", async () => {
  const folder = mkdtempSync(join(site, "folder-"));
  const preset = JSON.parse(readFileSync(`${ROOT}tests/fixtures/preset-1.json`, "utf8"));
  const components = preset.components.filter(({ type }) => type === "ShipMotion");
  writeFileSync(join(folder, "bay.json"), JSON.stringify({ ...preset, sea: { beaufort: 1.5 }, options: { cloudCover: 0.9 }, components, state: undefined }));
  const browserSide = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) await browserSide.send("Input.dispatchDragEvent", { type, x: 100, y: 300, data });
  expect(await messageWith("the preset is loaded")).toMatch(/without what does not fit this scene: ShipMotion/);
  expect([await page.getByLabel("Beaufort").inputValue(), await page.getByLabel("Cloud").inputValue()]).toEqual(["1.5", "0.9"]);
});

test("on a phone the Inspector fits, shows an ocean's options first and a refusal by its line, and its edits outlive the backend's button", async () => {
  await page.setViewportSize({ width: 320, height: 568 });
  const section = page.getByRole("treeitem").getByText("Ocean", { exact: true });
  await press("#inspector");
  await section.waitFor();
  await page.getByPlaceholder("Filter").first().fill("sea (OceanSystem)");
  await page.getByRole("treeitem").getByText("sea (OceanSystem)").first().click();
  const boxOf = (label) => page.locator("#stage").getByText(label, { exact: true }).locator("xpath=following::input[not(@type='range')][1]");
  const expectOnScreen = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    expect([x >= 0, x + width <= 320, y >= 0, y + height <= 569]).toEqual([true, true, true, true]);
  };
  const enter = async (label, value) => {
    await boxOf(label).fill(value);
    await boxOf(label).press("Enter");
  };
  await expectOnScreen(page.locator("#stage").getByText("Beaufort: auto"));
  await enter("Wind direction (°)", "60");
  await enter("Swells (JSON)", "[{");
  await expectOnScreen(page.locator("#stage").getByRole("alert").getByText(/takes JSON/));

  const before = await inScene((scene) => scene.uid);
  await press("#backends [value=webgpu]");
  await press("#inspector");
  await section.waitFor({ state: "detached" });
  await page.locator("#loading").waitFor({ state: "hidden" });
  expect(await inScene((scene) => scene.uid)).toBe(before);
  await press("#backends [value=webgl2]");
  await page.waitForURL(/backend=webgl2/);
  expect(await page.getByLabel("Wind to").inputValue()).toBe("60");
});

test("a restart is no view, and a link says what it lacks", async () => {
  await open("scene=amphibiousRun&view=air");
  await press("#actions button");
  await press("#share");
  await messageWith("no edits from the Inspector");
  expect(settings().view).toBe("air");
});

test("a tide over the camera shows the view under water", async () => {
  await open("scene=shorebreak&tide=2");
  await inScene((scene) => void (scene.activeCamera.position.y = 0.5));
  const [red, , blue] = await inScene(async (scene) => {
    const engine = scene.getEngine();
    await scene.whenReadyAsync();
    for (let frame = 0; frame < 4; frame++) await new Promise((resolve) => scene.onAfterRenderObservable.addOnce(resolve));
    scene.render();
    // Low in the picture, where the sand would be bare.
    return [...(await engine.readPixels(engine.getRenderWidth() >> 1, 4, 1, 1))];
  });
  expect(red).toBeLessThan(blue);
});

describe("the showpiece", () => {
  beforeAll(() => open(""));

  test("is the first scene, under the first of the gallery's groups, and its hint suits a touch screen", async () => {
    expect(await page.locator("#gallery h2:has(+ [aria-current=true])").textContent()).toBe("Play");
    expect(await messageWith("Drive with")).toMatch(/^Drive with the buttons on the screen\./);
    expect(await page.locator("#gallery a:not(:has(img))").allTextContents()).toEqual(["Your files"]);
  });

  test("the keys steer after a click on the toolbar, and from a button that has the focus", async () => {
    const hearsKey = async () => {
      await inScene((scene) => void scene.onKeyboardObservable.addOnce(({ event }) => (globalThis.heard = event.code)));
      await page.keyboard.press("ArrowUp");
      return page.evaluate(() => [globalThis.heard, delete globalThis.heard][0]);
    };
    await page.locator("#show-weather").click();
    expect(await hearsKey()).toBe("ArrowUp");
    await page.locator("#show-menu").focus();
    expect(await hearsKey()).toBe("ArrowUp");
  });

  test.each([[320, 568], [568, 320], [750, 342], [768, 1024], [1440, 900]])("at %s by %s no control is covered or out of reach", async (width, height) => {
    // Nothing here needs a frame, and a large one is slow.
    await inScene((scene) => scene.getEngine().stopRenderLoop());
    await page.setViewportSize({ width, height });
    const setPanel = (name, isOpen) => page.evaluate(([button, state]) => {
      const toggle = document.querySelector(button);
      if (toggle.ariaExpanded !== state) toggle.click();
    }, [`#show-${name}`, String(isOpen)]);
    const hidden = (selector) => page.evaluate((selector) => [...document.querySelectorAll(selector)].filter((control) => {
      const { x, y, right, bottom, width } = control.getBoundingClientRect();
      return width > 0 && [[x + 4, y + 4], [right - 4, bottom - 4]].some((point) => !control.contains(document.elementFromPoint(...point)));
    }).map((control) => control.outerHTML), selector);

    await setPanel("weather", true);
    await page.waitForFunction(() => {
      const canvas = document.querySelector("canvas.sea");
      return Math.abs(canvas.width - canvas.clientWidth) + Math.abs(canvas.height - canvas.clientHeight) < 2;
    });
    await inScene((scene) => scene.getTextureByName("readout")._checkUpdate(scene.activeCamera));
    expect(await hidden("body > header > button, #bar :is(button, select), #weather input")).toEqual([]);
    const boxes = await inScene((scene) => {
      const { clientWidth, clientHeight } = scene.getEngine().getRenderingCanvas();
      const layer = scene.getTextureByName("readout");
      const scale = clientWidth / layer.getSize().width;
      return layer.rootContainer.children.map(({ _currentMeasure: { left, top, width, height } }) => {
        const [x, y, right, bottom] = [left, top, left + width, top + height].map((value) => value * scale);
        return { x, y, right, bottom, isInside: x >= 0 && y >= 0 && right <= clientWidth && bottom <= clientHeight };
      });
    });
    expect(boxes.map(({ isInside }) => isInside)).toEqual(Array(6).fill(true));
    expect(boxes.filter((a) => boxes.some((b) => a !== b && a.x < b.right && b.x < a.right && a.y < b.bottom && b.y < a.bottom))).toEqual([]);
    await setPanel("menu", true);
    expect(await hidden("#menu :is(button, select, a)")).toEqual([]);
    await setPanel("menu", false);
  });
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
