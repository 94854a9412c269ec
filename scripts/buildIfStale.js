// npm runs `prepare` twice to install from a git URL, and the second run has nothing to do.
import { spawnSync } from "node:child_process";
import { MANIFEST, ROOT } from "./entryPoints.js";
import { isStale } from "./isStale.js";

const INPUTS = ["src", "shaders", "scripts", "package.json", "rollup.config.mjs", "tsconfig.json"];

// The script-tag bundle is written last, so it stands for a build that finished.
if (isStale(ROOT + MANIFEST.unpkg, INPUTS.map((name) => ROOT + name))) {
  process.exit(spawnSync("npm run build", { cwd: ROOT, shell: true, stdio: "inherit" }).status ?? 1);
}
