import { rmSync } from "node:fs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import terser from "@rollup/plugin-terser";
import typescript from "@rollup/plugin-typescript";
import { constantsPlugin } from "./scripts/babylonConstants.js";
import { CORE_ENTRY_POINTS, ENTRY_POINTS, MANIFEST } from "./scripts/entryPoints.js";

rmSync("dist", { recursive: true, force: true });

const isBabylon = (id) => id.startsWith("@babylonjs/");
const isDependency = (id) => isBabylon(id) || id.startsWith("node:") || id in { ...MANIFEST.dependencies, ...MANIFEST.peerDependencies };
const commands = Object.values(MANIFEST.bin ?? {}).map((file) => file.replace("dist/", "src/").replace(/\.js$/, ".ts"));

/** Joins the built entry points into the one namespace that a script tag gets. */
const everyEntryPoint = {
  name: "every-entry-point",
  resolveId: (id) => (id === "\0everything" ? id : null),
  load: (id) =>
    id === "\0everything"
      ? Object.values(CORE_ENTRY_POINTS)
          .map((source) => `export * from ${JSON.stringify(source.replace(/src\/((?:\w+\/)?index)\.ts$/, "dist/$1.js"))};`)
          .join("\n")
      : null,
};

export default [
  {
    input: [...Object.values(ENTRY_POINTS), ...commands],
    external: isDependency,
    output: { dir: "dist", format: "es", preserveModules: true, preserveModulesRoot: "src" },
    plugins: [typescript({ noEmitOnError: true }), constantsPlugin()],
  },
  {
    input: "\0everything",
    // A script tag has no package manager, so the small dependencies go in. The decoders of seabeds stay dynamic imports.
    external: (id) => isBabylon(id) || ["geotiff", "netcdfjs", "h5wasm", "fast-png"].includes(id),
    output: {
      file: "dist/babylon-ocean.umd.js",
      format: "umd",
      name: "BabylonOcean",
      // Rollup asks this for the bundle's own name too.
      globals: (id) => (isBabylon(id) ? "BABYLON" : id),
      inlineDynamicImports: true,
    },
    plugins: [everyEntryPoint, nodeResolve({ browser: true }), terser()],
  },
];
