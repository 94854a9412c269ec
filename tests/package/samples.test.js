import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { MANIFEST, ROOT } from "../../scripts/entryPoints.js";

// Inside the checkout, so that samples find Babylon and the other packages that they import.
let scratch;
beforeAll(() => {
  mkdirSync(`${ROOT}node_modules/.cache`, { recursive: true });
  scratch = mkdtempSync(`${ROOT}node_modules/.cache/samples-`);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const tsc = (...args) => spawnSync(process.execPath, [`${ROOT}node_modules/typescript/bin/tsc`, ...args], { cwd: scratch, encoding: "utf8" }).stdout;

/** Each sample keeps its line numbers, so that an error names the line of its page. */
function samplesOf(page) {
  const text = readFileSync(ROOT + page, "utf8");
  return [...text.matchAll(/^```(?:ts|typescript)\r?\n([^]*?)^```/gm)].map(({ 1: code, index }, count) => ({
    file: `${page.replace(/[/\\]/g, "-")}-${count + 1}.ts`,
    text: "\n".repeat(text.slice(0, index).split("\n").length) + code,
  }));
}

function releasedScenes() {
  const folder = `${ROOT}tests/fixtures/release-0.1.0/playground/scenes/`;
  return readdirSync(folder).map((name) => folder + name);
}

// One run of the compiler serves both, since reading Babylon's types is most of its work.
test("the manual's TypeScript samples, and the scenes of release 0.1.0, compile strictly against the published types", () => {
  const pages = ["README.md", ...readdirSync(`${ROOT}docs`, { recursive: true }).filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`)];
  const samples = pages.flatMap(samplesOf);
  expect(samples.length).toBeGreaterThan(20);
  const canary = { file: "canary.ts", text: "ocean._renderer;" };
  const globals = { file: "globals.ts", text: readFileSync(`${ROOT}tests/package/sampleGlobals.d.ts`, "utf8") };
  const files = [...samples, canary, globals];
  for (const { file, text } of files) writeFileSync(join(scratch, file), text);

  expect(tsc("--project", ROOT, "--emitDeclarationOnly", "--noCheck", "--outDir", "dist")).toBe("");
  const paths = Object.fromEntries(Object.entries(MANIFEST.exports).flatMap(([subpath, { types }]) => (types ? [[MANIFEST.name + subpath.slice(1), [types]]] : [])));
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, target: "es2022", module: "preserve", moduleDetection: "force", types: [], paths };
  const project = { compilerOptions, files: [...files.map(({ file }) => file), ...releasedScenes()] };
  writeFileSync(join(scratch, "tsconfig.json"), JSON.stringify(project));
  // The canary shows that the types are real, and are those without the internals.
  expect(tsc().trim().split(/\r?\n/)).toEqual([expect.stringMatching(/^canary\.ts.*'_renderer' does not exist on type 'OceanSystem'/)]);
});
