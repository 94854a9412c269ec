import { execSync } from "node:child_process";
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

async function kilobytes(contents, external = []) {
  const { outputFiles } = await build({ stdin: { contents, resolveDir: ROOT }, bundle: true, minify: true, format: "esm", write: false, external });
  return gzipSync(outputFiles[0].contents).length / 1000;
}

execSync("npm run build", { cwd: ROOT, stdio: "ignore" });
reportAtMost("OceanSystem's own code, gzipped", await kilobytes(OCEAN, ["@babylonjs/*"]), 60, "kB");
report("with the parts of Babylon that a minimal game lacks", (await kilobytes(GAME + OCEAN)) - (await kilobytes(GAME)), "kB");
report("SeaModel alone", await kilobytes('export { SeaModel } from "babylon-ocean/model";'), "kB");
