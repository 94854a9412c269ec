// Runs each *.run.js file of a folder in a process of its own, and fails if any does.
// Usage: node scripts/runFolder.js <folder> [--only=<part of a name>] [arguments for the files]
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { bundle } from "./bundle.js";
import { ROOT } from "./entryPoints.js";

const [folder, ...rest] = process.argv.slice(2);
const only = rest.find((argument) => argument.startsWith("--only="))?.slice("--only=".length) ?? "";
const forwarded = rest.filter((argument) => !argument.startsWith("--only="));
const files = readdirSync(ROOT + folder).filter((name) => name.endsWith(".run.js") && name.includes(only));

// These find the checkout from their own location, so they must stay where they are.
const toolsInPlace = {
  name: "tools-in-place",
  setup(bundler) {
    bundler.onResolve({ filter: /\/(scripts\/\w+|browser)\.js$/ }, ({ path, resolveDir }) => ({
      path: new URL(path, `file://${resolveDir}/`).href,
      external: true,
    }));
  },
};

let failed = 0;
for (const file of files) {
  console.log(`\n== ${file}`);
  const outfile = `${ROOT}node_modules/.cache/babylon-ocean/${file.replace(/\.js$/, ".mjs")}`;
  await bundle({ entryPoints: [`${folder}/${file}`], outfile, platform: "node", format: "esm", packages: "external", plugins: [toolsInPlace] });
  const { status } = spawnSync(process.execPath, ["--expose-gc", outfile, ...forwarded], {
    cwd: process.env.INIT_CWD ?? ROOT,
    stdio: "inherit",
  });
  if (status !== 0) failed++;
}
console.log(`\n${files.length - failed} passed, ${failed} failed`);
process.exit(failed > 0 || files.length === 0 ? 1 : 0);
