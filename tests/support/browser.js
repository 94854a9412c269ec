import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname } from "node:path";
import { chromium } from "playwright-core";
import { bundle } from "../../scripts/bundle.js";
import { CORE_ENTRY_POINTS, ROOT } from "../../scripts/entryPoints.js";
import { findChromium } from "../../scripts/findChromium.js";

export const BACKENDS = ["webgl2", "webgpu"];

// A software GPU gives the same picture on every machine. WebGPU loses its device without the Vulkan flags.
const FLAGS = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--enable-unsafe-webgpu",
  "--enable-features=Vulkan",
  "--use-vulkan=swiftshader",
  "--use-webgpu-adapter=swiftshader",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  // Babylon fetches compilers from its CDN by default, and no test may leave this machine.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
  "--enable-precise-memory-info",
  "--js-flags=--expose-gc",
];

const PAGE = `<!doctype html><link rel="icon" href="data:,"><body style="margin:0"><canvas style="display:block"></canvas>
<script src="babylon.js"></script><script src="page.js"></script>`;

/** The folder whose node_modules holds the Babylon under test. */
const BABYLON_FOLDER = process.env.BABYLON_FOLDER ?? ROOT;

/** All of Babylon as the global BABYLON. It is bundled once, so that only this package is bundled for each run. */
async function babylonScript() {
  const { version } = JSON.parse(readFileSync(`${BABYLON_FOLDER}/node_modules/@babylonjs/core/package.json`, "utf8"));
  const outfile = `${ROOT}node_modules/.cache/babylon-ocean/babylon-${version}.js`;
  if (!existsSync(outfile)) {
    const modules = ["core", "gui", "materials/sky/index.js", "materials/water/index.js"];
    const contents = modules.map((name) => `export * from "@babylonjs/${name}";`).join("\n");
    await bundle({ stdin: { contents, resolveDir: BABYLON_FOLDER }, outfile, globalName: "BABYLON" });
  }
  return readFileSync(outfile);
}

const babylonFromGlobal = {
  name: "babylon-from-global",
  setup(bundler) {
    bundler.onResolve({ filter: /^@babylonjs\/(core|gui|materials)/ }, () => ({ path: "BABYLON", namespace: "global" }));
    bundler.onResolve({ filter: /^@babylonjs\/(addons|inspector|loaders|serializers)/ }, ({ path, kind, resolveDir }) =>
      resolveDir.startsWith(BABYLON_FOLDER) || `${resolveDir}/` === BABYLON_FOLDER ? undefined : bundler.resolve(path, { kind, resolveDir: BABYLON_FOLDER }),
    );
    // esbuild copies a module's own properties for each import of it, and Babylon has thousands.
    bundler.onLoad({ filter: /.*/, namespace: "global" }, () => ({ contents: "module.exports = Object.create(BABYLON);" }));
  },
};

/** The Inspector loads its editors on demand, and React's development build warns of the Inspector's own habits. */
const INSPECTOR_BUNDLING = { external: ["@babylonjs/*-editor"], define: { "process.env.NODE_ENV": '"production"' } };

async function pageScript(modules) {
  const contents = [
    ...Object.keys(CORE_ENTRY_POINTS).map((path, i) => `import * as entry${i} from "${path}";`),
    `globalThis.Ocean = { ${Object.keys(CORE_ENTRY_POINTS).map((_, i) => `...entry${i}`)} };`,
    'import { Stage } from "./tests/support/stage.js"; globalThis.Stage = Stage;',
    ...Object.entries(modules).map(([name, path]) => `import * as ${name} from "./${path}"; globalThis.${name} = ${name};`),
  ].join("\n");
  const { outputFiles } = await bundle({ stdin: { contents, resolveDir: ROOT }, write: false, plugins: [babylonFromGlobal], ...INSPECTOR_BUNDLING });
  return outputFiles[0].contents;
}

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

export async function launchChromium() {
  return chromium.launch({ executablePath: await findChromium(), args: FLAGS });
}

/** Collects a page's errors and warnings, which is where shader and GPU faults show. */
export function watchProblems(page) {
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.stack ?? error.message));
  page.on("console", (message) => {
    const isProblem = ["error", "warning"].includes(message.type()) && !/GPU stall due to ReadPixels|No available adapters/.test(message.text());
    if (isProblem) problems.push(message.text());
  });
  return problems;
}

/**
 * Starts a browser. Its pages have the globals BABYLON, Ocean (every export of the package) and stage (see stage.js),
 * and one for each of `modules`, which maps a name to a path from the repository's root.
 */
export async function openBrowser(modules = {}) {
  const server = await serve({ "/": PAGE, "/babylon.js": await babylonScript(), "/page.js": await pageScript(modules) });
  const browser = await launchChromium();
  return {
    async openPage(backend, { width = 480, height = 270, policy, ...engineOptions } = {}) {
      const page = await browser.newPage({ viewport: { width, height } });
      const problems = watchProblems(page);
      await page.goto(policy ? `${server.url}?${new URLSearchParams({ policy })}` : server.url);
      await page.evaluate(async (options) => void (globalThis.stage = await globalThis.Stage.create(options)), { backend, width, height, engineOptions });
      return {
        page,
        problems,
        /** Runs a function in the page. Throws if the page has reported any problem. */
        async run(work, argument) {
          const outcome = await page.evaluate(work, argument).then((value) => ({ value }), (error) => ({ error }));
          const found = [...problems.splice(0), ...(outcome.error ? [outcome.error.message] : [])];
          if (found.length > 0) throw new Error(found.filter((text) => !/\]: (Uniforms|Attributes|Defines):/.test(text)).slice(0, 6).map((text) => (text.length > 900 ? `${text.slice(0, 700)} ...` : text)).join("\n"));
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
