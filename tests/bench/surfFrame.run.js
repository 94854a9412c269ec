import { report } from "../support/report.js";
import { measureEachQuality } from "./eachQuality.js";

/** The benchmark's set, with the eye over the surf and looking out to sea through the breakers. */
async function measure(quality) {
  const { createSea, compareFrames } = globalThis.bench;
  const [open, beach, sprayed] = [0, 1, 2].map(() => createSea({ quality, windDirection: Math.PI }));
  for (const { ocean } of [beach, sprayed]) {
    new Ocean.SurfZone("surf", ocean, { direction: Math.PI, slope: 1 / 30, sandbars: [{ distance: 110, length: 200, width: 20, depth: 1.8 }] });
  }
  new Ocean.BreakingWaveParticles("spray", sprayed.ocean);
  await sprayed.ocean.whenReadyAsync();
  for (let step = 0; step < 450; step++) sprayed.ocean.step(1 / 30);
  const results = await compareFrames([open, beach, sprayed], 17);
  for (const { scene } of [open, beach, sprayed]) scene.dispose();
  return results;
}

await measureEachQuality(measure, ([open, beach, sprayed], backend, quality) => {
  report(`${backend}, ${quality}: the beach frame over the open sea's (${open.milliseconds.toFixed(0)} ms)`, beach.ratio, "times");
  report(`${backend}, ${quality}: with particles too`, sprayed.ratio, "times");
});
