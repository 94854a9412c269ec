import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { MANIFEST, ROOT } from "./entryPoints.js";
import { findChromium } from "./findChromium.js";

const succeeds = (command) => spawnSync(command, { cwd: ROOT, shell: true, stdio: "inherit" }).status === 0;

function fail(message) {
  console.error(message);
  process.exit(1);
}

const packages = Object.keys({ ...MANIFEST.dependencies, ...MANIFEST.devDependencies });
if (packages.some((name) => !existsSync(`${ROOT}node_modules/${name}`))) {
  if (!succeeds("npm ci --ignore-scripts --no-audit --no-fund")) fail("Could not install the npm packages.");
}

if (process.argv.includes("--chromium") && !(await findChromium())) {
  const canUseApt = process.getuid?.() === 0 && existsSync("/usr/bin/apt-get");
  if (canUseApt) succeeds("apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium");
  if (!(await findChromium())) succeeds("npx playwright-core install chromium");
  if (!(await findChromium())) fail("No Chromium was found or could be installed. Install one, or set CHROMIUM_PATH.");
}
