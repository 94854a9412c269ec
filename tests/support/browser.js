import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname } from "node:path";
import { babylonScript, modulesScript, packageScript } from "./pageScripts.js";

export const BACKENDS = ["webgl2", "webgpu"];

const PAGE = `<!doctype html><link rel="icon" href="data:,"><body style="margin:0"><canvas style="display:block"></canvas>
<script src="babylon.js"></script><script src="ocean.js"></script><script src="page.js"></script>`;

/** Under Jest, every file draws in the same browsers (see sharedChromium.js). */
const isShared = "sharedChromium" in globalThis;
const pool = isShared ? globalThis.sharedChromium : new (await import("./drivers.js")).ChromiumPool();
let users = 0;

/** Serves `files`, keyed by URL path, on loopback. A query's `policy` is sent back as the content security policy. */
export async function serve(files) {
  const server = createServer((request, response) => {
    const path = request.url.split("?")[0];
    const type = path.endsWith(".js") ? "text/javascript" : "text/html";
    const policy = new URLSearchParams(request.url.split("?")[1]).get("policy");
    if (policy) response.setHeader("content-security-policy", policy);
    response.writeHead(path in files ? 200 : 404, { "content-type": `${type}; charset=utf-8` }).end(files[path]);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}

/** Whether Chromium can draw on "gpu", "llvmpipe" or "swiftshader" here. */
export async function hasDriver(driver) {
  return (await pool.find(driver)) !== null;
}

/**
 * A Chromium on the driver that GPU_DRIVER names, or else on the first of `drivers` that this machine has: by default, the fastest.
 * `newPage` takes Playwright's options, and a `driver` for that page alone. `close` closes the pages that it opened.
 */
export async function launchChromium(drivers) {
  const { driver, renderer } = await pool.first(process.env.GPU_DRIVER ? [process.env.GPU_DRIVER] : drivers);
  const pages = [];
  users++;
  return {
    driver,
    renderer,
    async newPage({ driver: own = driver, ...options } = {}) {
      const page = await (await pool.first([own])).browser.newPage(options);
      pages.push(page);
      return page;
    },
    async close() {
      await Promise.all(pages.splice(0).map((page) => page.context().close()));
      if (--users === 0 && !isShared) await pool.close();
    },
  };
}

/** Collects a page's errors and warnings, which is where shader and GPU faults show. */
export function watchProblems(page) {
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.stack ?? error.message));
  page.on("console", (message) => {
    const isHarmless = /GPU stall due to ReadPixels|No available adapters/.test(message.text());
    if (["error", "warning"].includes(message.type()) && !isHarmless) problems.push(message.text());
  });
  return problems;
}

/** Babylon follows a shader's error with long lists. */
function summarize(problems) {
  const causes = problems.filter((text) => !/\]: (Uniforms|Attributes|Defines):/.test(text));
  return causes.slice(0, 6).map((text) => (text.length > 900 ? `${text.slice(0, 700)} ...` : text)).join("\n");
}

/**
 * Starts a browser. Its pages have the globals BABYLON, Ocean (every export of the package) and stage (see stage.js),
 * and one for each of `modules`, which maps a name to a path from the repository's root. `drivers` is as for launchChromium.
 */
export async function openBrowser(modules = {}, drivers = undefined) {
  const [babylon, ocean, own] = await Promise.all([babylonScript(), packageScript(), modulesScript(modules)]);
  const browser = await launchChromium(drivers);
  const server = await serve({ "/": PAGE, "/babylon.js": babylon, "/ocean.js": ocean, "/page.js": own });
  return {
    driver: browser.driver,
    renderer: browser.renderer,
    async openPage(backend, { width = 480, height = 270, policy, driver, ...engineOptions } = {}) {
      const page = await browser.newPage({ viewport: { width, height }, driver });
      const problems = watchProblems(page);
      await page.goto(policy ? `${server.url}?${new URLSearchParams({ policy })}` : server.url);
      if (!(await page.evaluate(() => "Stage" in globalThis))) throw new Error(`The page's scripts failed:\n${summarize(problems)}`);
      const options = { backend, width, height, engineOptions };
      await page.evaluate(async (options) => void (globalThis.stage = await globalThis.Stage.create(options)), options);
      return {
        page,
        problems,
        /** Runs a function in the page. Throws if the page has reported any problem. */
        async run(work, argument) {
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
        close: () => page.close(),
      };
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
