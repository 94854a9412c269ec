// Translates shaders/ into src/shaders.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { ROOT } from "./entryPoints.js";
import { shaderModules } from "./shaders/modules.js";
import { ShaderError } from "./shaders/parse.js";

try {
  const modules = shaderModules();
  for (const [path, text] of Object.entries(modules)) {
    mkdirSync(dirname(ROOT + path), { recursive: true });
    // An untouched file keeps the caches of whatever bundles it.
    if (!existsSync(ROOT + path) || readFileSync(ROOT + path, "utf8") !== text) writeFileSync(ROOT + path, text);
  }
  for (const name of readdirSync(`${ROOT}src/shaders`)) {
    if (!Object.keys(modules).some((path) => path.split("/")[2] === name)) rmSync(`${ROOT}src/shaders/${name}`, { recursive: true });
  }
} catch (error) {
  if (!(error instanceof ShaderError)) throw error;
  console.error(error.message);
  process.exit(1);
}
