import { build } from "esbuild";
import { ROOT } from "./entryPoints.js";

const FOLDER = `${ROOT}src/model/shore/solver/`;

/** The path and text that the module which embeds the surf solver's worker should have. */
export async function surfWorkerModule() {
  const options = { bundle: true, minify: true, format: "iife", target: "es2020", write: false, logLevel: "error" };
  const { outputFiles } = await build({ entryPoints: [`${FOLDER}surfWorker.ts`], ...options });
  const lines = [
    "// Written by scripts/writeSurfWorker.js from surfWorker.ts and all that it imports.",
    `export const SURF_WORKER_TEXT: string = ${JSON.stringify(outputFiles[0].text.trim())};`,
  ];
  return { path: `${FOLDER}surfWorkerText.ts`, text: `${lines.join("\n")}\n` };
}
