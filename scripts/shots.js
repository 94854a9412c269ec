// Draws pictures of the playground's scenes, or of a bare sea, at a fixed time. `npm run shots -- --help` lists the options.
/* global photographer */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { openBrowser } from "../tests/support/browser.js";
import { ROOT } from "./entryPoints.js";
import { BARE_SEA, readShotOptions } from "./shotOptions.js";

const options = readShotOptions(process.argv.slice(2));

function save(path, base64) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, base64, "base64");
  console.log(relative(options.folder, path));
}

async function saveViews(page, name, allViews, backend) {
  const views = options.views ?? (options.camera.eye ? allViews.slice(0, 1) : allViews);
  for (const view of views) {
    if (!allViews.includes(view)) throw new Error(`The scene "${name}" has no view "${view}". Its views are ${allViews.join(", ")}.`);
    await page.run((camera) => photographer.look(camera), { ...options.camera, view });
    const isOnlyPicture = options.scenes.length * options.backends.length * views.length === 1;
    const file = `${name}-${view}-${backend}.png`;
    const path = resolve(options.folder, options.out ?? `${ROOT}shots`);
    if (path.endsWith(".png") && !isOnlyPicture) throw new Error("--out must be a folder for more than one picture.");
    save(path.endsWith(".png") ? path : resolve(path, file), await page.run((film) => photographer.strip(film), options.film));
  }
}

const scenes = options.scenes.filter((name) => name !== BARE_SEA).map((name) => [`${name}Scene`, `playground/scenes/${name}.ts`]);
const browser = await openBrowser({ photographer: "tests/support/photographer.js", ...Object.fromEntries(scenes) }, options.drivers);
try {
  for (const backend of options.backends) {
    for (const name of options.scenes) {
      const page = await browser.openPage(backend, options.page);
      if (name === options.scenes[0]) console.log(`${backend} on ${await page.run(() => stage.gpuName())}`);
      const views = await page.run(([name, set]) => photographer.setUp(globalThis[`${name}Scene`]?.createScene, set), [name, options.set]);
      if (options.thumbnails) save(`${ROOT}playground/thumbnails/${name}.jpg`, await page.run(() => photographer.thumbnail()));
      else await saveViews(page, name, views, backend);
      await page.close();
    }
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await browser.close();
}
