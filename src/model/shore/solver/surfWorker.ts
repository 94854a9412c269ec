// The worker's entry point. scripts/writeSurfWorker.js bundles it into a string, which no game's bundler has to know of or can rewrite.
// It needs nothing of its thread but `onmessage` and `postMessage`.

import type { SurfJob } from "./job.js";
import { solveSurf } from "./solveSurf.js";

globalThis.onmessage = ({ data }: MessageEvent<SurfJob>): void => {
  const fields = solveSurf(data);
  postMessage(fields, { transfer: [fields.shared, ...fields.trains].map(({ buffer }) => buffer) });
};
