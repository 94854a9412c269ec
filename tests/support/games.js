// Installs the package into the small game in tests/package/game, outside the checkout.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SeaModel } from "babylon-ocean/model";
import { ROOT } from "../../scripts/entryPoints.js";

// Settings that npm hands to its scripts would point a nested npm back at this checkout.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)));
const { version: babylonVersion } = JSON.parse(readFileSync(`${ROOT}node_modules/@babylonjs/core/package.json`, "utf8"));

export const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
export const lastNumber = (output) => Number(output.trim().split("\n").at(-1));

/** What the game reports, as this process finds it from the sources. */
export const expectedHeight = Object.assign(new SeaModel({ beaufort: 5 }), { time: 10 }).getHeightAt(3, 4);

/** Packs the checkout. It is built only if it has changed since it last was. */
export function tarballOfWorkingTree(folder) {
  mkdirSync(folder);
  run(ROOT, "node", "scripts/buildIfStale.js");
  run(ROOT, "npm", "pack", "--ignore-scripts", "--pack-destination", folder);
  return join(folder, readdirSync(folder)[0]);
}

/** Commits a copy of the checkout in a new repository. */
export function gitUrlOfWorkingTree(folder) {
  const unwanted = /(^|[\\/])(node_modules|dist|shots|\.git)$/;
  cpSync(ROOT, folder, { recursive: true, filter: (path) => !unwanted.test(path) });
  run(folder, "git", "init", "--quiet");
  run(folder, "git", "add", "--all");
  run(folder, "git", "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "--quiet", "--no-gpg-sign", "--message", "The working tree");
  return `git+file://${folder}`;
}

export function createGame(folder, ocean) {
  cpSync(`${ROOT}tests/package/game`, folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", `@babylonjs/core@${babylonVersion}`, ocean);
}
