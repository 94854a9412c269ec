import { costInB } from "../support/cpuCost.js";
import { report, reportAtMost } from "../support/report.js";
import { FRIGATE, headlessOcean, launch, LAUNCH, SUPERTANKER, TOY } from "../support/ships.js";
import { median } from "../support/statistics.js";

/** Frames at 60 a second. A multiple of three holds a whole number of ticks. */
const FRAMES = 12;

function fleetOf(count, hulls, options) {
  const ocean = headlessOcean({ beaufort: 5 });
  for (let i = 0; i < count; i++) launch(ocean, { hull: hulls[i % hulls.length], speed: i % 9, heading: i, ...options }, 400 * (i % 32), 400 * Math.floor(i / 32));
  return ocean;
}

/** The game's own query makes the sea build its waves for each frame's time too, as drawing does. */
const frames = (ocean, seconds = 1 / 60) => (count) => {
  for (let frame = 0; frame < count; frame++) {
    ocean.step(seconds);
    ocean.getHeightAt(0, 0);
  }
};

const mixed = [FRIGATE, LAUNCH, SUPERTANKER, TOY];
const [hundred, thousand] = [100, 1000].map((count) => fleetOf(count, mixed));
const pairs = Array.from({ length: 5 }, () => [hundred, thousand].map((ocean) => costInB(frames(ocean), FRAMES, 3)));
reportAtMost("100 ships from 1 to 330 m, a frame at 60 a second", median(pairs.map(([few]) => few)), 10_000, "B");
reportAtMost("1,000 ships over 100", median(pairs.map(([few, many]) => many / few)), 11, "×");
reportAtMost("100 ships that forces drive, a frame", costInB(frames(fleetOf(100, mixed, { drive: "forces" })), FRAMES), 10_000, "B");
const racers = fleetOf(100, [{ ...LAUNCH, deadrise: 0.3 }], { drive: "forces", speed: 0, throttle: 1, collides: true });
reportAtMost("100 planing boats that can collide, a frame", costInB(frames(racers), FRAMES), 10_000, "B");
report("no ships, a frame", costInB(frames(fleetOf(0, mixed)), FRAMES), "B");
report("the 100 ships, a frame at 20 a second", costInB(frames(hundred, 1 / 20), FRAMES), "B");
for (const hull of [FRIGATE, TOY]) reportAtMost(`100 hulls of ${hull.length} m, a frame`, costInB(frames(fleetOf(100, [hull])), FRAMES), 10_000, "B");
reportAtMost("the 100 ships, a frame of 600 s over one of 1/20 s", costInB(frames(hundred, 600), 1, 5) / costInB(frames(hundred, 1 / 20), FRAMES), 100, "×");

const heapGrowth = Array.from({ length: 15 }, () => {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  frames(hundred)(FRAMES);
  return (process.memoryUsage().heapUsed - before) / (FRAMES * 100);
});
report("allocated for each ship and frame", median(heapGrowth), "bytes");
