// The programs of docs/guides, each as a page of an empty Vite project.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/entryPoints.js";
import { serve, watchProblems } from "./browser.js";

export const GUIDES = readdirSync(`${ROOT}docs/guides`).map((file) => file.replace(/\.md$/, ""));

/** `build` runs Vite in the folder. One line is added to each program, which hands its scene to the caller. */
export function serveGuides(folder, build, config = {}) {
  mkdirSync(folder, { recursive: true });
  for (const name of GUIDES) {
    const [, program] = /^```ts\r?\n([^]*?)^```/m.exec(readFileSync(`${ROOT}docs/guides/${name}.md`, "utf8"));
    writeFileSync(join(folder, `${name}.ts`), `${program}Object.assign(globalThis, { guide: { engine, scene, ocean } });\n`);
    writeFileSync(join(folder, `${name}.html`), `<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="./${name}.ts"></script>`);
  }
  const input = GUIDES.map((name) => join(folder, `${name}.html`));
  const settings = { ...config, logLevel: "error", build: { reportCompressedSize: false, rolldownOptions: { input } } };
  writeFileSync(join(folder, "vite.config.js"), `export default ${JSON.stringify(settings)};`);
  build();
  const files = readdirSync(join(folder, "dist"), { recursive: true }).filter((name) => /\.\w+$/.test(name));
  return serve(Object.fromEntries(files.map((name) => [`/${name.replaceAll("\\", "/")}`, readFileSync(join(folder, "dist", name))])));
}

/** Runs a guide until its sea has gone `seconds` on, and returns its picture as a data URL, with what went wrong. */
export async function playGuide(browser, server, name, { viewport, seconds, type = "image/png" }) {
  const page = await browser.newPage({ viewport });
  const problems = watchProblems(page);
  await page.goto(`${server.url}${name}.html`);
  await page.evaluate(({ seconds, type }) => {
    const { engine, scene, ocean } = globalThis.guide;
    const nextFrame = () => new Promise((resolve) => scene.onAfterRenderObservable.addOnce(resolve));
    const play = async () => {
      await ocean.whenReadyAsync();
      // A replica keeps its own time, and a software GPU is too slow for the others to keep theirs.
      const { autoUpdate } = ocean;
      if (autoUpdate) ocean.autoUpdate = false;
      while (ocean.time < seconds) {
        for (let step = 0; autoUpdate && step < 10 && ocean.time < seconds; step++) {
          ocean.step(0.05);
          scene.onBeforeRenderObservable.notifyObservers(scene);
        }
        await nextFrame();
      }
      await scene.whenReadyAsync();
      for (let frame = 0; frame < 3; frame++) await nextFrame();
      engine.stopRenderLoop();
      scene.render();
      return { picture: engine.getRenderingCanvas().toDataURL(type, 0.85), meshes: scene.getActiveMeshes().length };
    };
    play().then((result) => (globalThis.result = result), (error) => (globalThis.result = { error: String(error) }));
  }, { seconds, type });
  const { error, ...result } = await (await page.waitForFunction(() => globalThis.result, null, { polling: 100, timeout: 240_000 })).jsonValue();
  await page.close();
  return { ...result, problems: error ? [...problems, error] : problems };
}
