// Runs the browser tests against the oldest Babylon in the peer range, which is installed in a cache folder.
// Usage: node scripts/testOldestBabylon.js [--babylon=<another version>] [arguments for Jest]
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { MANIFEST, ROOT } from "./entryPoints.js";

const PACKAGES = ["addons", "core", "gui", "inspector", "loaders", "materials", "serializers"];

const given = process.argv.slice(2);
const version = given.find((argument) => argument.startsWith("--babylon="))?.split("=")[1] ?? MANIFEST.peerDependencies["@babylonjs/core"].replace("^", "");
if (!/^\d+\.\d+\.\d+$/.test(version)) {
  console.error(`--babylon takes a version such as 9.0.0, but got "${version}".`);
  process.exit(1);
}

const folder = `${ROOT}node_modules/.cache/babylon-ocean/babylon-${version}/`;
if (PACKAGES.some((name) => !existsSync(`${folder}node_modules/@babylonjs/${name}`))) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}package.json`, JSON.stringify({ private: true, dependencies: Object.fromEntries(PACKAGES.map((name) => [`@babylonjs/${name}`, version])) }));
  // The other peers, such as React, are found further up, in the checkout.
  const { status } = spawnSync("npm install --legacy-peer-deps --ignore-scripts --no-audit --no-fund", { cwd: folder, shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(1);
}

const forwarded = given.filter((argument) => !argument.startsWith("--babylon="));
const command = ["scripts/runTests.js", "--full", ...forwarded, "--selectProjects", "browser"];
const { status } = spawnSync(process.execPath, command, { cwd: ROOT, stdio: "inherit", env: { ...process.env, BABYLON_FOLDER: folder } });
process.exit(status ?? 1);
