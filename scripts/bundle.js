import { build } from "esbuild";
import { ENTRY_POINTS, ROOT } from "./entryPoints.js";

const packageFromSource = {
  name: "package-from-source",
  setup(bundler) {
    bundler.onResolve({ filter: /^babylon-ocean(\/|$)/ }, ({ path }) => ({ path: ENTRY_POINTS[path] }));
  },
};

/** Bundles with esbuild, taking "babylon-ocean" from the source tree so that no build has to come first. */
export function bundle({ plugins = [], ...options }) {
  return build({ bundle: true, absWorkingDir: ROOT, logLevel: "error", plugins: [packageFromSource, ...plugins], ...options });
}
