// Parsing takes seconds, and a change seldom touches more than a file or two.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { ROOT } from "../entryPoints.js";
import { parseShader } from "./parse.js";

const FOLDER = `${ROOT}node_modules/.cache/babylon-ocean/shaders/`;
const READER = readFileSync(`${ROOT}scripts/shaders/parse.js`, "utf8");

export function parseOrRecall(file, source, structs) {
  const key = JSON.stringify([READER, file, source, structs.filter((name) => source.includes(name))]);
  const path = `${FOLDER}${createHash("sha1").update(key).digest("hex")}.json`;
  if (!existsSync(path)) {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(`${path}.${process.pid}`, JSON.stringify(parseShader(file, source, structs)));
    renameSync(`${path}.${process.pid}`, path);
  }
  return JSON.parse(readFileSync(path, "utf8"));
}
