// Draws playground scenes to shots/<scene>-<view>-<backend>.png at a fixed time.
// Usage: npm run shots -- [scene...] [--backend=webgl2] [--view=name] [--quality=high] [--width=960] [--time=20] [--frames=6 --interval=0.5]
// With --thumbnails (npm run thumbnails), it draws the gallery's pictures to playground/thumbnails/<scene>.jpg instead.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { BACKENDS, openBrowser } from "../tests/support/browser.js";
import { ROOT } from "./entryPoints.js";

const text = (fallback) => ({ type: "string", default: fallback });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { backend: text(""), view: text(""), quality: text("high"), width: text("960"), time: text("20"), frames: text("1"), interval: text("0.5"), thumbnails: { type: "boolean" } },
});
if (values.thumbnails) Object.assign(values, { backend: "webgl2", width: "704" });
const available = readdirSync(`${ROOT}playground/scenes`).map((file) => file.replace(/\.ts$/, ""));
const unknown = positionals.find((name) => !available.includes(name));
if (unknown) throw new Error(`There is no scene "${unknown}". The scenes are ${available.join(", ")}.`);
const names = positionals.length > 0 ? positionals : available;

async function setUp({ name, quality, time }) {
  const scene = (stage.scene = new BABYLON.Scene(stage.engine));
  const { ocean, warmUp = 0, views } = (globalThis.demo = await globalThis[`${name}Scene`].createScene(scene));
  Object.assign(ocean, { autoUpdate: false, quality, time: time - warmUp });
  await ocean.whenReadyAsync();
  for (let step = 0; step < warmUp * 30; step++) ocean.step(1 / 30);
  return Object.keys(views ?? { main: null });
}

async function show(view) {
  globalThis.demo.views?.[view]();
  await stage.settle(globalThis.demo.ocean);
}

/** Drawn at twice its size and without the scene's GUI. */
async function drawThumbnail() {
  const { ocean, views, thumbnail } = globalThis.demo;
  views?.[thumbnail]?.();
  for (const layer of stage.scene.layers) layer.isEnabled &&= !(layer.texture instanceof BABYLON.AdvancedDynamicTexture);
  await stage.settle(ocean);
  const picture = await createImageBitmap(stage.pixels(), { resizeWidth: stage.canvas.width / 2, resizeQuality: "high" });
  const small = Object.assign(document.createElement("canvas"), { width: picture.width, height: picture.height });
  small.getContext("2d").drawImage(picture, 0, 0);
  return small.toDataURL("image/jpeg", 0.82).split(",")[1];
}

async function saveThumbnail(page, name) {
  const path = `playground/thumbnails/${name}.jpg`;
  mkdirSync(`${ROOT}playground/thumbnails`, { recursive: true });
  writeFileSync(ROOT + path, await page.run(drawThumbnail), "base64");
  console.log(path);
}

async function saveViews(page, name, views, backend) {
  for (const view of views) {
    await page.run(show, view);
    for (let frame = 0; frame < +values.frames; frame++) {
      if (frame > 0) await page.run((seconds) => globalThis.demo.ocean.step(seconds), +values.interval);
      const path = `shots/${name}-${view}-${backend}${values.frames > 1 ? `-${frame}` : ""}.png`;
      await page.savePicture(ROOT + path);
      console.log(path);
    }
  }
}

const browser = await openBrowser(Object.fromEntries(names.map((name) => [`${name}Scene`, `playground/scenes/${name}.ts`])));
try {
  for (const backend of values.backend ? [values.backend] : BACKENDS) {
    for (const name of names) {
      const page = await browser.openPage(backend, { width: +values.width, height: Math.round((values.width * 9) / 16), antialias: true });
      const views = await page.run(setUp, { name, quality: values.quality, time: +values.time });
      if (values.thumbnails) await saveThumbnail(page, name);
      else await saveViews(page, name, values.view ? values.view.split(",") : views, backend);
      await page.close();
    }
  }
} finally {
  await browser.close();
}
