import { execSync } from "node:child_process";
import { relative } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { ROOT } from "../../scripts/entryPoints.js";
import { report, reportAtMost } from "../support/report.js";

const GAME = `
  export { Engine } from "@babylonjs/core/Engines/engine.js";
  export { Scene } from "@babylonjs/core/scene.js";
  export { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
  export { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
  export { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";`;
const OCEAN = 'export { OceanSystem } from "babylon-ocean";';
/** A game in one language never loads a module that is named for the other. */
const OTHER_LANGUAGE = { GLSL: /wgsl/i, WGSL: /glsl/i };

/** The only part that every sea loads on demand. The rest wait for a style, a layer, rain or a wind that raises spray. */
const ALWAYS_LOADED = /shaders\/core\//;

/** A game's first download in one shader language, and with `all`, all that it can load later of this package. Each chunk is gzipped. */
async function kilobytes(contents, { external = [], language = "GLSL", all = false } = {}) {
  const options = { bundle: true, minify: true, format: "esm", splitting: true, outdir: "game", write: false, metafile: true };
  const { outputFiles, metafile } = await build({ ...options, stdin: { contents, resolveDir: ROOT }, absWorkingDir: ROOT, external });
  const isLoaded = ({ path, kind, external }) => {
    if (external || kind !== "dynamic-import") return !external;
    const { entryPoint } = metafile.outputs[path];
    return !entryPoint.includes("@babylonjs") && !OTHER_LANGUAGE[language].test(entryPoint) && (all || ALWAYS_LOADED.test(entryPoint));
  };
  const chunks = new Set(["game/stdin.js"]);
  for (const chunk of chunks) for (const { path } of metafile.outputs[chunk].imports.filter(isLoaded)) chunks.add(path);
  const loaded = outputFiles.filter(({ path }) => chunks.has(relative(ROOT, path).replaceAll("\\", "/")));
  return loaded.reduce((sum, file) => sum + gzipSync(file.contents).length, 0) / 1000;
}

execSync("node scripts/buildIfStale.js", { cwd: ROOT, stdio: "ignore" });
for (const language of Object.keys(OTHER_LANGUAGE)) {
  const size = await kilobytes(OCEAN, { external: ["@babylonjs/*"], language });
  reportAtMost(`OceanSystem's first download with ${language}, gzipped`, size, 90, "kB");
  report("with every style, layers, rain and spray", await kilobytes(OCEAN, { external: ["@babylonjs/*"], language, all: true }), "kB");
}
report("with GLSL and the parts of Babylon that a minimal game lacks", (await kilobytes(GAME + OCEAN)) - (await kilobytes(GAME)), "kB");
report("SeaModel alone", await kilobytes('export { SeaModel } from "babylon-ocean/model";'), "kB");
