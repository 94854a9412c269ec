// Builds the site in playground/dist: the playground, the reference, and the script-tag build for Babylon's own playground.
import { execSync } from "node:child_process";
import { cpSync } from "node:fs";
import { basename } from "node:path";
import { build } from "vite";
import { MANIFEST, ROOT } from "./entryPoints.js";

const site = `${ROOT}playground/dist`;

process.env.VITE_HAS_REFERENCE = "true";
await build({ root: `${ROOT}playground`, logLevel: "warn" });
for (const script of ["docs", "build"]) execSync(`npm run ${script}`, { cwd: ROOT, stdio: "inherit" });
cpSync(`${ROOT}reference`, `${site}/reference`, { recursive: true });
cpSync(ROOT + MANIFEST.unpkg, `${site}/${basename(MANIFEST.unpkg)}`);
console.log(`The site is in ${site}`);
