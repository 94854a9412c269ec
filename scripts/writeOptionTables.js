import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { bundle } from "./bundle.js";
import { ROOT } from "./entryPoints.js";
import { pagesWithOptionTables } from "./optionTables.js";

async function load(source) {
  const outfile = `${ROOT}node_modules/.cache/babylon-ocean/${source.replace(/\W/g, "-")}.mjs`;
  await bundle({ entryPoints: [`src/${source}`], outfile, format: "esm", packages: "external" });
  return import(pathToFileURL(outfile).href);
}

for (const { path, current, text } of await pagesWithOptionTables(load)) if (text !== current) writeFileSync(path, text);
