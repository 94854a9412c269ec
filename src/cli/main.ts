#!/usr/bin/env node
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { parse } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { AddNormals } from "../formats/shipObject/addNormals.js";
import { MakeShipModule } from "../formats/shipObject/makeShipModule.js";
import { type ShipMaterial, ShipMaterials } from "../formats/shipObject/shipMaterials.js";
import { decodeText } from "../formats/text/decodeText.js";
import { isRecord } from "../model/options/readOptions.js";

const USAGE = `Usage:
  babylon-ocean addnorm <coordinate file> [object file]   Adds outward normals.
  babylon-ocean objmaker <object file> [module.ts]        Writes a TypeScript module that builds the mesh.

With no output file, the result goes to standard output. An input of - is standard input.

Options:
  --materials <file>   More materials, as JSON: { "teak": { "diffuse": [0.5, 0.35, 0.2] } }
  --name <name>        For objmaker: "patrol boat" exports CreatePatrolBoat. The input's name by default.
  --help
`;

const OPTIONS = { materials: { type: "string" }, name: { type: "string" }, help: { type: "boolean", short: "h" } };
const FILE_PROBLEMS: Record<string, string> = { ENOENT: "there is no such file or folder", EISDIR: "it is a folder", EACCES: "permission is denied" };

interface Request {
  convert(file: Uint8Array): string;
  input: string;
  output?: string;
  materials?: string;
}

/** Names the file in any error. */
function withFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    const { code = "", message } = cause as { code?: string; message: string };
    throw new Error(`${path}: ${FILE_PROBLEMS[code] ?? message.replace("babylon-ocean: ", "")}`, { cause });
  }
}

function addMaterials(path: string): void {
  const materials: unknown = JSON.parse(decodeText(readFileSync(path), "materials file"));
  if (!isRecord(materials)) throw new Error("it must hold an object with a material for each name");
  for (const [name, material] of Object.entries(materials)) ShipMaterials.set(name, material as ShipMaterial);
}

function isSameFile(...paths: [string, string]): boolean {
  const [a, b] = paths.map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

/** Null asks for help. */
function readRequest(args: string[]): Request | null {
  const { values, positionals } = parseArgs<{ materials?: string; name?: string; help?: boolean }>({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return null;
  const [command, input, output, extra] = positionals;
  if (command !== "addnorm" && command !== "objmaker") throw new Error(command ? `there is no command "${command}"` : "give a command");
  if (input === undefined || extra !== undefined) throw new Error(`${command} takes an input file and at most one output file`);
  const name = values.name ?? (input === "-" ? "ship" : parse(input).name);
  return { convert: command === "addnorm" ? AddNormals : (file) => MakeShipModule(file, name), input, output, materials: values.materials };
}

function run({ convert, input, output, materials }: Request): void {
  if (output !== undefined && isSameFile(input, output)) throw new Error(`${output}: the output would overwrite the input`);
  if (materials !== undefined) withFile(materials, () => addMaterials(materials));
  const text = withFile(input, () => convert(readFileSync(input === "-" ? 0 : input)));
  if (output === undefined || output === "-") process.stdout.write(text);
  else withFile(output, () => writeFileSync(output, text));
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error) => {
  if (error.code !== "EPIPE") throw error;
});

let request: Request | null | undefined;
try {
  request = readRequest(process.argv.slice(2));
  if (request) run(request);
  else process.stdout.write(USAGE);
} catch (error) {
  console.error(`babylon-ocean: ${(error as Error).message}${request ? "" : `\n\n${USAGE}`}`);
  process.exitCode = request ? 1 : 2;
}
