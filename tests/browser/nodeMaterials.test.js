/* global everyBlock, editor, debug, ocean, edited */
import { BACKENDS, openBrowser } from "../support/browser.js";
import { sweep, testFirst } from "../support/sweeps.js";

const support = (name) => `tests/support/${name}.js`;

let browser, withEditor;
const tabs = {};
beforeAll(async () => {
  browser = await openBrowser({ pictures: support("pictures"), everyBlock: support("everyBlock"), debug: support("debugViews") });
  for (const backend of BACKENDS) tabs[backend] = await browser.openPage(backend, { width: 160, height: 90 });
});
afterAll(() => Promise.all([browser.close(), withEditor?.close()]));

test.each(BACKENDS)("on %s, every exported block is registered, and draws the same when parsed, cloned or generated as code", async (backend) => {
  const oceanName = 'the "second" sea';
  const { names, registered, contrast, copies } = await tabs[backend].run(async (oceanName) => {
    const scene = stage.newScene({ target: [0, 0, 12] });
    // A copy that lost its ocean's name would take this one.
    new Ocean.OceanSystem("first", scene, { style: "pattern", sky: false, autoUpdate: false }).mesh.setEnabled(false);
    const ocean = new Ocean.OceanSystem(oceanName, scene, { beaufort: 7, quality: "low", sky: false, autoUpdate: false });
    const original = (ocean.material = everyBlock.materialOfEveryBlock(scene, oceanName));
    await stage.settle(ocean);
    const picture = stage.pixels();
    const copies = {};
    for (const [way, copy] of Object.entries(everyBlock.COPIES)) {
      ocean.material = Object.assign(copy(original), { backFaceCulling: false });
      await stage.settle(ocean);
      const named = ocean.material.attachedBlocks.filter((block) => block.oceanName === oceanName);
      copies[way] = { blocks: named.map((block) => block.getClassName()).sort(), isSame: pictures.meanDifference(picture, stage.pixels()) < 0.05 };
    }
    const names = everyBlock.BLOCKS.map(([name]) => name).sort();
    const registered = everyBlock.BLOCKS.filter(([name, Block]) => BABYLON.GetClass(`BABYLON.${name}`) === Block).map(([name]) => name).sort();
    return { names, registered, contrast: pictures.contrast(picture), copies };
  }, oceanName);
  expect(names).toContain("OceanWetSandBlock");
  expect(registered).toEqual(names);
  expect(contrast).toBeGreaterThan(30);
  const whole = { blocks: names, isSame: true };
  expect(copies).toEqual({ parsed: whole, cloned: whole, generated: whole });
});

testFirst(1, BACKENDS)("on %s, the debug views show depth, foam and the mesh's levels where the sea has them", async (backend) => {
  const { depth, foam, hues } = await tabs[backend].run(async () => {
    const scene = stage.newScene({ eye: [0, 60, -120], target: [0, 0, -119.9] });
    const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 0, quality: "low", sky: false, autoUpdate: false });
    new Ocean.SurfZone("beach", ocean, { slope: 1 / 30 });
    const views = new debug.DebugViews(ocean);
    const show = async (view) => {
      views.surface = view;
      await stage.settle(ocean);
      await ocean.mesh.getMaterialForRenderPass(stage.camera.renderPassId).forceCompilationAsync(ocean.mesh);
      return stage.pixels();
    };
    const depthAt = async (metres) => {
      stage.camera.position.z = -30 * metres;
      return pictures.meanColor(await show("depth"), 0.48, 0.52);
    };
    const depth = [await depthAt(0.3), await depthAt(2.3), await depthAt(9)];
    const foam = [pictures.meanColor(await show("foam"))[0]];
    ocean.setSea({ waves: [{ height: 2, period: 8, direction: 0 }] });
    stage.camera.position.z = -40;
    foam.push(pictures.meanColor(await show("foam"))[0]);
    stage.camera.position.set(0, 4, -400);
    stage.camera.rotation.set(0.4, Math.PI, 0);
    const { data } = await show("detail");
    // Darkening a colour for a cell's edge leaves the order of its channels.
    const hues = new Set(Array.from({ length: 70 }, (_, row) => 4 * (160 * (row + 20) + 80)).map((at) => [data[at] > data[at + 1], data[at + 1] > data[at + 2], data[at] > data[at + 2]].join()));
    return { depth, foam, hues: hues.size };
  });
  expect(depth.map((color) => color.indexOf(Math.max(...color)))).toEqual([0, 1, 2]);
  expect(foam[0]).toBeLessThan(1);
  expect(foam[1]).toBeGreaterThan(20);
  expect(hues).toBeGreaterThan(1);
});

// The editor is built for the installed Babylon, and is not swapped with it by scripts/testOldestBabylon.js.
(process.env.BABYLON_FOLDER ? test.skip : sweep)("the default graph opens in the Node Material Editor, and a graph edited there becomes the ocean's material", async () => {
  withEditor = await openBrowser({ pictures: support("pictures"), editor: support("nodeEditor") });
  const { page, problems, run } = await withEditor.openPage("webgl2", { width: 160, height: 90 });
  await page.route((url) => url.hostname !== "127.0.0.1", (route) => route.abort());
  await page.setViewportSize({ width: 1000, height: 500 });
  const before = await run(async () => {
    globalThis.ocean = await pictures.seaOnMagenta({ beaufort: 4, quality: "low" }, { target: [0, 0, 12] });
    const blockNames = ocean.material.attachedBlocks.filter((block) => "oceanName" in block).map(({ name }) => name);
    return { color: pictures.meanColor(stage.pixels(), 0.5, 1), blockNames };
  });
  await page.evaluate(() => {
    const hostElement = document.body.appendChild(Object.assign(document.createElement("div"), { style: "position: fixed; inset: 0" }));
    const customSave = { label: "Use this graph", action: async (json) => void (globalThis.edited = JSON.parse(json)) };
    editor.NodeEditor.Show({ nodeMaterial: ocean.material.clone("edited"), hostElement, customSave });
  });
  const nodeOf = (name) => page.locator("#graph-canvas-container [class*=header]").getByText(name, { exact: true }).first();
  // Babylon drops a name that it reserves, such as "normal".
  expect(before.blockNames).not.toContain("");
  for (const name of before.blockNames) await nodeOf(name).waitFor({ state: "attached" });

  await page.getByRole("button", { name: "Zoom to fit" }).click();
  await nodeOf("reflection").click();
  await page.keyboard.press("Delete");
  await nodeOf("reflection").waitFor({ state: "detached" });
  await page.getByRole("button", { name: "Use this graph" }).click();

  const after = await page.evaluate(async () => {
    ocean.material = BABYLON.NodeMaterial.Parse(edited, stage.scene, "", ocean.material.shaderLanguage);
    await stage.settle(ocean);
    const picture = stage.pixels();
    return { color: pictures.meanColor(picture, 0.5, 1), holes: pictures.countMagenta(picture, 0.5, 1) };
  });
  // The editor's font, logo and preview come from Babylon's servers, which this page cannot reach. They may fail at any time.
  expect(problems.splice(0).filter((text) => text && !/net::ERR_FAILED|\.glb/.test(text))).toEqual([]);
  expect(after.holes).toBe(0);
  expect(after.color[0]).toBeLessThan(before.color[0] - 5);
});
