// The scripts of a test page. Each is bundled once, and kept on disk until one of its sources changes.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, utimesSync, writeFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { bundle } from "../../scripts/bundle.js";
import { CORE_ENTRY_POINTS, ROOT } from "../../scripts/entryPoints.js";
import { isStale } from "../../scripts/isStale.js";

/** The folder whose node_modules holds the Babylon under test. */
const BABYLON_FOLDER = process.env.BABYLON_FOLDER ?? ROOT;
const CACHE = `${ROOT}node_modules/.cache/babylon-ocean/pages/`;
const THIS_FILE = fileURLToPath(import.meta.url);
/** What goes into the package's script without esbuild seeing it. */
const PACKAGE_SOURCES = ["src", "scripts"].map((folder) => ROOT + folder);

/** Another process may be reading the file. */
function replaceFile(path, contents, time) {
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, contents);
  utimesSync(draft, time, time);
  renameSync(draft, path);
}

async function cachedScript(contents, { resolveDir = ROOT, watched = [], ...options }) {
  const key = createHash("sha1").update([contents, resolveDir, BABYLON_FOLDER].join()).digest("hex");
  const [script, list] = [`${CACHE}${key}.js`, `${CACHE}${key}.json`];
  const sources = existsSync(list) && JSON.parse(readFileSync(list, "utf8"));
  if (sources && sources.every(existsSync) && !isStale(script, sources)) return readFileSync(script);

  const start = new Date();
  const stdin = { contents, resolveDir, loader: "ts" };
  const { outputFiles, metafile } = await bundle({ stdin, write: false, metafile: true, ...options });
  const own = Object.keys(metafile.inputs).filter((path) => !path.includes("node_modules")).map((path) => resolve(ROOT, path));
  const installed = [ROOT, BABYLON_FOLDER].map((folder) => resolve(folder, "node_modules/.package-lock.json"));
  mkdirSync(CACHE, { recursive: true });
  replaceFile(list, JSON.stringify([...own, ...watched, ...installed, THIS_FILE].filter(existsSync)), start);
  replaceFile(script, outputFiles[0].contents, start);
  return outputFiles[0].contents;
}

const babylonFromGlobal = {
  name: "babylon-from-global",
  setup(bundler) {
    bundler.onResolve({ filter: /^@babylonjs\/(core|gui|materials)/ }, () => ({ path: "BABYLON", namespace: "global" }));
    bundler.onResolve({ filter: /^@babylonjs\/(addons|inspector|loaders|serializers)/ }, ({ path, kind, pluginData }) =>
      pluginData ? undefined : bundler.resolve(path, { kind, resolveDir: BABYLON_FOLDER, pluginData: "redirected" }),
    );
    // esbuild copies a module's own properties for each import of it, and Babylon has thousands.
    bundler.onLoad({ filter: /.*/, namespace: "global" }, () => ({ contents: "module.exports = Object.create(BABYLON);" }));
  },
};

/** The commands need Node, and the Inspector's extension is too large to give to every page. */
const isInPackageScript = (path) => /^src\/(?!cli\/|inspector\/).*(?<!\.d)\.ts$/.test(path);
const fromRoot = (path) => relative(ROOT, path).replaceAll("\\", "/");

/** A page's own modules share the package's one copy of each source file. */
const packageFromGlobal = {
  name: "package-from-global",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/, namespace: "file" }, ({ path }) =>
      isInPackageScript(fromRoot(path)) ? { contents: `export * from "shared:${fromRoot(path)}";` } : undefined,
    );
    bundler.onResolve({ filter: /^shared:/ }, ({ path }) => ({ path: path.slice("shared:".length, -".ts".length), namespace: "shared" }));
    bundler.onLoad({ filter: /.*/, namespace: "shared" }, ({ path }) => ({ contents: `module.exports = oceanModules["${path}.ts"]();` }));
  },
};

/** All of Babylon, as the global BABYLON. */
export function babylonScript() {
  const modules = ["core", "gui", "materials/sky/index.js", "materials/water/index.js"];
  const contents = modules.map((name) => `export * from "@babylonjs/${name}";`).join("\n");
  return cachedScript(contents, { resolveDir: BABYLON_FOLDER, globalName: "BABYLON", minifyWhitespace: true });
}

/** The package's exports as the global Ocean, and each of its source files in oceanModules. */
export function packageScript() {
  const files = readdirSync(`${ROOT}src`, { recursive: true }).map((name) => fromRoot(`${ROOT}src/${name}`)).filter(isInPackageScript);
  const contents = `
    globalThis.oceanModules = { ${files.map((path) => `"${path}": () => require("./${path}")`).join(",\n")} };
    globalThis.Ocean = { ${Object.keys(CORE_ENTRY_POINTS).map((path) => `...require("${path}")`)} };`;
  return cachedScript(contents, { plugins: [babylonFromGlobal], watched: PACKAGE_SOURCES });
}

/** The global Stage, and a global for each of `modules`, which maps a name to a path from the repository's root. */
export function modulesScript(modules) {
  const contents = [
    'import { Stage } from "./tests/support/stage.js"; globalThis.Stage = Stage;',
    ...Object.entries(modules).map(([name, path]) => `import * as ${name} from "./${path}"; globalThis.${name} = ${name};`),
  ].join("\n");
  return programScript(contents);
}

/** A program in TypeScript, for a page that has the scripts of Babylon and of the package. */
export function programScript(contents) {
  return cachedScript(contents, {
    plugins: [babylonFromGlobal, packageFromGlobal],
    watched: [`${ROOT}scripts`],
    // The Inspector loads its editors on demand, and React's development build warns of the Inspector's own habits.
    external: ["@babylonjs/*-editor"],
    define: { "process.env.NODE_ENV": '"production"' },
  });
}
