// The worker's entry point. scripts/writeSurfWorker.js bundles it into a string, which no game's bundler has to know of or can rewrite.
// It needs nothing of its thread but `onmessage` and `postMessage`.

import type { SurfJob } from "./job.js";
import { solveSurf } from "./solveSurf.js";

globalThis.onmessage = ({ data }: MessageEvent<SurfJob>): void => {
  const fields = solveSurf(data, (share) => postMessage(share, { transfer: [] }));
  const arrays = [fields.shared, ...fields.trains, ...fields.reflections, ...fields.fluxes, fields.flow];
  postMessage(fields, { transfer: arrays.flatMap((array) => array?.buffer ?? []) });
};
