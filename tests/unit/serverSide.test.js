import { execFileSync } from "node:child_process";
import { bundle } from "../../scripts/bundle.js";
import { ENTRY_POINTS, ROOT } from "../../scripts/entryPoints.js";

// Babylon's Inspector itself calls matchMedia as it loads, so only this package's side of that entry point can be tried.
const withoutInspector = {
  name: "without-inspector",
  setup(bundler) {
    bundler.onResolve({ filter: /^@babylonjs\/inspector$/ }, ({ path }) => ({ path, namespace: "empty" }));
    bundler.onLoad({ filter: /.*/, namespace: "empty" }, () => ({ contents: "module.exports = {};" }));
  },
};

test.each(Object.keys(ENTRY_POINTS))("%s can be imported on a server, with no page and no eval, and leaves no trace", async (name) => {
  const outfile = `${ROOT}node_modules/.cache/babylon-ocean/server-${name.replace("/", "-")}.mjs`;
  await bundle({ entryPoints: [ENTRY_POINTS[name]], outfile, format: "esm", packages: "external", plugins: [withoutInspector] });
  const script = `
    const before = new Set(Object.getOwnPropertyNames(globalThis));
    const names = Object.keys(await import(${JSON.stringify(`file://${outfile}`)}));
    const globals = Object.getOwnPropertyNames(globalThis).filter((name) => !before.has(name));
    console.log(JSON.stringify({ hasExports: names.length > 0, hasPage: typeof document !== "undefined", globals }));`;
  // The process ends by itself only if no timer or worker was started.
  const output = execFileSync(process.execPath, ["--disallow-code-generation-from-strings", "--input-type=module", "--eval", script], { encoding: "utf8", timeout: 120_000 });
  expect(JSON.parse(output)).toEqual({ hasExports: true, hasPage: false, globals: [] });
});
