// Drives a sea with a coast as a slider or a day cycle would, at 60 frames a second.
import { Coast, SeaModel } from "babylon-ocean/model";
import { heightsAt } from "./measureSea.js";
import { SlowWorker } from "./slowWorker.js";

export const START = { beaufort: 5, windDirection: 0, level: 0 };
/** The options after some seconds. */
export const SLIDERS = {
  wind: (seconds) => ({ beaufort: 5 + seconds / 10 }),
  direction: (seconds) => ({ windDirection: 0.035 * seconds }),
  tide: (seconds) => ({ level: 0.2 * seconds }),
};

/**
 * Calls `change(sea, seconds)` each frame. With a `latency`, a worker answers after that many frames. Gives the sea, the largest change of
 * height in one frame at `points`, the main thread's milliseconds for a mean frame, and how many solves there were.
 */
export async function drive({ coast, points, seconds, change, latency, options = START }) {
  if (latency) globalThis.Worker = Object.assign(SlowWorker, { latency });
  try {
    const sea = new SeaModel(options);
    sea.time = 600;
    const zone = new Coast(sea, coast);
    for (let frame = 0; frame <= latency; frame++) await SlowWorker.passFrame();
    let before = heightsAt(sea, points);
    let [largestStep, milliseconds, solves] = [0, 0, 0];
    zone.onSolveProgress = (share) => (solves += +(share === 1));
    for (let frame = 1; frame <= 60 * seconds; frame++) {
      const start = performance.now();
      sea.time = 600 + frame / 60;
      change(sea, frame / 60);
      const heights = heightsAt(sea, points);
      milliseconds += (performance.now() - start) / (60 * seconds);
      largestStep = heights.reduce((most, height, i) => Math.max(most, Math.abs(height - before[i])), largestStep);
      before = heights;
      if (latency) await SlowWorker.passFrame();
    }
    return { sea, largestStep, milliseconds, solves };
  } finally {
    delete globalThis.Worker;
  }
}
