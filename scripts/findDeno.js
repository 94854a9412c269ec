import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { ROOT } from "./entryPoints.js";

/** Where installMissing.js puts it. */
export const DENO_FOLDER = `${ROOT}node_modules/.cache/babylon-ocean/deno`;

export function findDeno() {
  const folders = [...(process.env.PATH ?? "").split(delimiter), `${DENO_FOLDER}/bin`];
  return process.env.DENO_PATH ?? folders.map((folder) => join(folder, "deno")).find(existsSync);
}
