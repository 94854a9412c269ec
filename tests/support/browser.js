import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

export { serve } from "./serve.js";

export const BACKENDS = ["webgl2", "webgpu"];

const HARMLESS = [/GPU stall due to ReadPixels/, /No available adapters/];

/** Under Jest, every file draws in the same browsers (see sharedChromium.js). */
const isShared = "sharedPageHost" in globalThis;
const host = isShared ? globalThis.sharedPageHost : new (await import("./pageHost.js")).PageHost();
let users = 0;

/** Whether Chromium can draw on "gpu", "llvmpipe" or "swiftshader" here. */
export async function hasDriver(driver) {
  return (await host.chromiums.find(driver)) !== null;
}

/**
 * A Chromium on the driver that GPU_DRIVER names, or else on the first of `drivers` that this machine has: by default, the fastest.
 * `newPage` takes Playwright's options, and `close` closes the pages that it opened.
 */
export async function launchChromium(drivers) {
  const { browser, driver, renderer } = await host.chromiums.first(process.env.GPU_DRIVER ? [process.env.GPU_DRIVER] : drivers);
  const pages = [];
  users++;
  return {
    driver,
    renderer,
    async newPage(options) {
      const page = await browser.newPage(options);
      pages.push(page);
      return page;
    },
    async close() {
      await Promise.all(pages.splice(0).map((page) => page.context().close()));
      if (--users === 0 && !isShared) await host.close();
    },
  };
}

/** Collects a page's errors and warnings, which is where shader and GPU faults show. */
export function watchProblems(page) {
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.stack ?? error.message));
  page.on("console", (message) => {
    const isHarmless = HARMLESS.some((pattern) => pattern.test(message.text()));
    if (["error", "warning"].includes(message.type()) && !isHarmless) problems.push(message.text());
  });
  return problems;
}

/** Babylon follows a shader's error with long lists. */
function summarize(problems) {
  const causes = problems.filter((text) => !/\]: (Uniforms|Attributes|Defines):/.test(text));
  return causes.slice(0, 6).map((text) => (text.length > 900 ? `${text.slice(0, 700)} ...` : text)).join("\n");
}

async function openTab(address, backend, { width = 480, height = 270, policy, driver, ...engineOptions }) {
  const page = await host.takeTab(driver, { width, height });
  const problems = watchProblems(page);
  await page.goto(policy ? `${address}?${new URLSearchParams({ policy })}` : address);
  if (!(await page.evaluate(() => "Stage" in globalThis))) throw new Error(`The page's scripts failed:\n${summarize(problems)}`);
  const options = { backend, width, height, engineOptions };
  await page.evaluate(async (options) => void (globalThis.stage = await globalThis.Stage.create(options)), options);

  let isReusable = true;
  let closing;
  const giveBack = () => host.returnTab(page.removeAllListeners("console").removeAllListeners("pageerror"));
  return {
    /** Playwright's page. What a test does to it could outlast a reload, so a tab that gives it out is not used again. */
    get page() {
      isReusable = false;
      return page;
    },
    problems,
    /** Runs a function in the page. Throws if the page has reported any problem. */
    async run(work, argument) {
      if (closing) throw new Error("This page is closed.");
      const outcome = await page.evaluate(work, argument).then((value) => ({ value }), (error) => ({ error }));
      const found = [...problems.splice(0), ...(outcome.error ? [outcome.error.message] : [])];
      if (found.length > 0) throw new Error(summarize(found));
      return outcome.value;
    },
    /** Draws a frame of the stage's scene, and saves it. */
    async savePicture(path) {
      const dataUrl = await this.run(() => stage.picture());
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, Buffer.from(dataUrl.split(",")[1], "base64"));
    },
    close: () => (closing ??= isReusable ? giveBack() : page.close()),
  };
}

/**
 * Starts a browser. Its pages have the globals BABYLON, Ocean (every export of the package) and stage (see stage.js),
 * and one for each of `modules`, which maps a name to a path from the repository's root. `drivers` is as for launchChromium.
 */
export async function openBrowser(modules = {}, drivers = undefined) {
  const browser = await launchChromium(drivers);
  const address = await host.publish(modules).catch((error) => browser.close().then(() => Promise.reject(error)));
  const tabs = [];
  return {
    driver: browser.driver,
    renderer: browser.renderer,
    /** The options are `width`, `height`, `policy`, a `driver` for this page alone, and any of the engine's. */
    async openPage(backend, options = {}) {
      const tab = await openTab(address, backend, { ...options, driver: options.driver ?? browser.driver });
      tabs.push(tab);
      return tab;
    },
    async close() {
      await Promise.all(tabs.map((tab) => tab.close()));
      await browser.close();
    },
  };
}
