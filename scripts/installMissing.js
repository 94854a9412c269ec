import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { MANIFEST, ROOT } from "./entryPoints.js";
import { findChromium } from "./findChromium.js";
import { DENO_FOLDER, findDeno } from "./findDeno.js";

const succeeds = (command) => spawnSync(command, { cwd: ROOT, shell: true, stdio: "inherit" }).status === 0;

/** llvmpipe draws WebGL2 several times as fast as Chromium's own SwiftShader. */
const MESA = ["libgl1-mesa-dri", "libegl1", "libegl-mesa0", "libgles2"];
/** Firefox has WebGL only on a display, and reaches Mesa through GLX. */
const FIREFOX = ["firefox-esr", "xvfb", "xauth", "libgl1", "libglx-mesa0"];

/** Installs those of Debian's packages that are missing, where this user may. */
function installWithApt(names) {
  if (process.getuid?.() !== 0 || !existsSync("/usr/bin/apt-get")) return;
  const missing = names.filter((name) => !/ok installed/.test(spawnSync("dpkg-query", ["--status", name]).stdout));
  if (missing.length === 0) return;
  const install = `DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ${missing.join(" ")}`;
  if (!succeeds(`apt-get update -qq && ${install}`)) console.warn(`Could not install ${missing.join(", ")}.`);
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

const packages = Object.keys({ ...MANIFEST.dependencies, ...MANIFEST.devDependencies });
if (packages.some((name) => !existsSync(`${ROOT}node_modules/${name}`))) {
  if (!succeeds("npm ci --ignore-scripts --no-audit --no-fund")) fail("Could not install the npm packages.");
}

if (process.argv.includes("--chromium") && !(await findChromium())) {
  installWithApt(["chromium"]);
  if (!(await findChromium())) succeeds("npx playwright-core install chromium");
  if (!(await findChromium())) fail("No Chromium was found or could be installed. Install one, or set CHROMIUM_PATH.");
}

// The tests pass without these.
if (process.argv.includes("--chromium")) installWithApt(MESA);
if (process.argv.includes("--firefox")) installWithApt(FIREFOX);
if (process.argv.includes("--deno")) {
  // Its WebGPU needs a Vulkan driver.
  installWithApt(["mesa-vulkan-drivers"]);
  if (!findDeno() && !succeeds(`micromamba create -y -q -p "${DENO_FOLDER}" -c conda-forge deno`)) console.warn("Could not install Deno.");
}
