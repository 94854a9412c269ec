import { readFileSync } from "node:fs";
import loadWabt from "wabt";
import { ROOT } from "./entryPoints.js";

const FOLDER = `${ROOT}src/model/surface/simd/`;

/** The path and text that the module which embeds kernels.wat should have. */
export async function kernelModule() {
  const source = readFileSync(`${FOLDER}kernels.wat`, "utf8");
  const addresses = new Map([...source.matchAll(/^;; +([A-Z_]+) = (\d+)/gm)].map(([, name, address]) => [name, address]));
  const parsed = (await loadWabt()).parseWat("kernels.wat", source.replace(/\{([A-Z_]+)\}/g, (_, name) => addresses.get(name)));
  parsed.validate();
  const lines = [
    "// Written by scripts/writeKernels.js from kernels.wat.",
    ...[...addresses].map(([name, address]) => `export const ${name} = ${address};`),
    "/** Hexadecimal with the digits e to t. Among JavaScript it gzips a quarter smaller than Base64. */",
    `export const KERNEL_TEXT: string = "${String.fromCharCode(...[...parsed.toBinary({}).buffer].flatMap((byte) => [101 + (byte >> 4), 101 + (byte & 15)]))}";`,
  ];
  return { path: `${FOLDER}kernelBytes.ts`, text: `${lines.join("\n")}\n` };
}
