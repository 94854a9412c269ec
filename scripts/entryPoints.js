import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const MANIFEST = JSON.parse(readFileSync(`${ROOT}package.json`, "utf8"));

/** The source file behind each of the package's import paths, such as "babylon-ocean/model". */
export const ENTRY_POINTS = Object.fromEntries(
  Object.entries(MANIFEST.exports)
    .filter(([, target]) => target.default)
    .map(([subpath, target]) => [
      MANIFEST.name + subpath.slice(1),
      ROOT + target.default.replace("./dist/", "src/").replace(/\.js$/, ".ts"),
    ]),
);

/** Those that need Babylon's core alone, and so can share one script. The Inspector's extension needs the Inspector and React. */
export const CORE_ENTRY_POINTS = Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([path]) => !path.endsWith("/inspector")));
