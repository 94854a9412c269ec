/* global saved, parts, tools, inspector, picture */
import { openBrowser } from "../support/browser.js";
import { sweep } from "../support/sweeps.js";

let browser, tab, page;
const outsideRequests = [];

beforeAll(async () => {
  browser = await openBrowser({ saved: "tests/support/savedScenes.js", pictures: "tests/support/pictures.js", tools: "tests/support/inspector.js" });
  tab = await browser.openPage("webgl2", { width: 160, height: 90 });
  ({ page } = tab);
  page.setDefaultTimeout(30_000);
  await page.emulateMedia({ reducedMotion: "reduce" });
  // Chromium remarks on the Inspector's own style sheet.
  page.on("console", (message) => message.text().includes("slider-vertical") && tab.problems.pop());
  await page.setViewportSize({ width: 760, height: 480 });
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.route((url) => url.hostname !== "127.0.0.1", (route) => (outsideRequests.push(route.request().url()), route.abort()));
  await tab.run(async () => {
    document.body.style.height = "100vh";
    const scene = stage.newScene({ eye: [-10, 25, 10], target: [0, 0, 80] });
    globalThis.parts = saved.buildHarbour(BABYLON, Ocean, scene, { quality: "low" });
    await parts.sea.model.whenReadyAsync();
    saved.run(parts.sea, 6);
    await stage.settle(parts.sea);
    globalThis.inspector = tools.ShowInspector(scene, { autoResizeEngine: false, layoutMode: "overlay", disableTeachingMoments: true });
  });
  await page.getByRole("treeitem").getByText("Nodes", { exact: true }).waitFor();
});
afterAll(() => browser.close());

async function select(name) {
  await page.getByPlaceholder("Filter").first().fill(name);
  await page.getByRole("treeitem").getByText(name, { exact: true }).first().click();
}

const boxOf = (label) => page.getByText(label, { exact: true }).locator("xpath=following::input[not(@type='range')][1]");

async function enter(label, value) {
  await boxOf(label).focus();
  await boxOf(label).fill(String(value));
  await boxOf(label).press("Enter");
}

async function pick(label, option) {
  await page.getByText(label, { exact: true }).locator("xpath=following::button[@role='combobox'][1]").click();
  await page.getByRole("option", { name: option }).click();
}

const heights = () => tab.run(() => parts.sea.model.whenReadyAsync().then(() => saved.heightsOf(parts.sea)));
const pixels = () => tab.run(() => stage.picture());
const particleCount = () => tab.run(() => (saved.run(parts.sea, 1), parts.particles.particleSystems.reduce((sum, system) => sum + system.getCapacity(), 0)));
const boatTravel = () =>
  tab.run(() => {
    const from = parts.hull.position.clone();
    saved.run(parts.sea, 1);
    return Math.round(BABYLON.Vector3.Distance(from, parts.hull.position));
  });

sweep.each([
  ["glint", "Elevation (°)", 70, () => parts.light.elevation * (180 / Math.PI), pixels],
  ["boat (WakeSequencer)", "Wave height", 3, () => parts.wake.waveHeight, heights],
  ["sea (OceanSystem)", "Beaufort", 5.5, () => parts.sea.model.options.beaufort, heights],
  ["bay (SurfZone)", "Slope", 0.06, () => parts.zone.slope, heights],
  ["boat (ShipMotion)", "Speed (m/s)", 15, () => parts.ship.speed, boatTravel],
  ["spray (BreakingWaveParticles)", "Capacity", 900, () => parts.particles.capacity, particleCount],
])("with no set-up, %s is found in the explorer, and its %s changes the sea", async (name, label, value, read, observe) => {
  const before = await observe();
  await select(name);
  await enter(label, value);
  expect(await tab.run(read)).toBeCloseTo(value, 9);
  expect(await observe()).not.toEqual(before);
});

sweep("a refused value is explained and put back, and the Inspector carries on", async () => {
  await select("sea (OceanSystem)");
  const shown = await boxOf("Depth (m)").inputValue();
  await enter("Depth (m)", 0.2);
  await page.getByText(/contradicts "depth" of 0.2 m/).waitFor();
  await page.waitForFunction(([box, value]) => box.value === value, [await boxOf("Depth (m)").elementHandle(), shown]);
  await enter("Depth (m)", 80);
  expect(await tab.run(() => parts.sea.model.options.depth)).toBe(80);
});

sweep("the extension adds an Ocean section, presets, plots and code", async () => {
  await tab.run(async () => {
    await inspector.dispose();
    globalThis.inspector = tools.ShowInspector(stage.scene, { autoResizeEngine: false, layoutMode: "overlay", disableTeachingMoments: true, serviceDefinitions: [tools.OceanInspectorService] });
  });
  await page.getByRole("treeitem").getByText("Ocean", { exact: true }).waitFor();
  await select("bay (SurfZone)");
  await page.getByRole("img", { name: "Beach profile" }).getByText(/break line/).waitFor();
  await select("sea (OceanSystem)");
  const spectrum = page.getByRole("img", { name: "Wave spectrum" });
  const drawn = await spectrum.innerHTML();
  await pick("Weather", "Long swell");
  expect(await tab.run(() => parts.sea.model.options)).toMatchObject({ beaufort: 2, seed: 7 });
  expect(await spectrum.innerHTML()).not.toBe(drawn);

  await page.getByRole("button", { name: "Copy as code" }).click();
  await page.getByText("Copied.").waitFor();
  expect(await tab.run(() => navigator.clipboard.readText())).toMatch(/new OceanSystem\("sea", scene, \{[^}]*beaufort: 2,/);

  const preset = await tab.run(() => Ocean.SaveOceanPreset(parts.sea));
  const upload = (content) => page.locator("input[accept='.json']").setInputFiles({ name: "bay.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(content)) });
  await upload({ ...preset, version: 2 });
  await page.getByText(/version is 2/).waitFor();
  await upload({ ...preset, sea: { beaufort: 3 } });
  await page.getByText("Loaded bay.json.").waitFor();
  expect(await tab.run(() => parts.sea.model.options)).toEqual({ beaufort: 3 });
  expect(outsideRequests).toEqual([]);
});

sweep("the debug views change the picture and not what is saved, and go with the Inspector", async () => {
  const census = () => tab.run(() => ({ preset: Ocean.SaveOceanPreset(parts.sea), meshes: stage.scene.meshes.length, materials: stage.scene.materials.length }));
  await tab.run(() => stage.settle(parts.sea).then(() => void (globalThis.picture = stage.pixels())));
  const before = await census();
  await pick("Surface", "Foam");
  await page.getByText("Hull strips", { exact: true }).locator("xpath=following::input[@role='switch'][1]").click();
  await page.waitForFunction(() => pictures.meanDifference(picture, stage.pixels()) > 20);
  expect(await census()).toMatchObject({ preset: before.preset, meshes: before.meshes + 1 });
  await tab.run(() => inspector.dispose());
  expect(await census()).toEqual(before);
  expect(await tab.run(() => pictures.meanDifference(picture, stage.pixels()))).toBeLessThan(1);
});
