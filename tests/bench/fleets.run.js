import { costInB, microsecondsPerB } from "../support/cpuCost.js";
import { launch, Network } from "../support/network.js";
import { report, reportAtMost } from "../support/report.js";
import { headlessOcean } from "../support/ships.js";

function fleetOf(count, hasWakes) {
  const ocean = headlessOcean({ beaufort: 5 });
  const side = Math.ceil(Math.sqrt(count));
  for (let i = 0; i < count; i++) launch(ocean, `ship ${i}`, 500 * (i % side), 500 * Math.floor(i / side), { speed: 8 }, hasWakes);
  for (let step = 0; step < (hasWakes ? 20 : 2); step++) ocean.step(0.5);
  return ocean;
}

const frameCost = (ocean) =>
  costInB((count) => {
    for (let frame = 0; frame < count; frame++) ocean.step(1 / 60);
  }, 12, 9);

const [few, many] = [40, 400].map((count) => frameCost(fleetOf(count, true)));
report("a frame of 40 ships with wakes", few, "B");
reportAtMost("400 of them", many / few, 12, "× 40");
reportAtMost("a frame of 1,000 ships without wakes", frameCost(fleetOf(1000, false)), 10_000, "B");

const crowd = fleetOf(500, true);
const frames = [1];
for (let frame = 0; frame < 120; frame++) {
  const start = performance.now();
  crowd.step(frames.at(-1));
  frames.push(Math.max((performance.now() - start) / 1000, 1 / 60));
}
const meanOf = (from, to) => frames.slice(from, to).reduce((sum, seconds) => sum + seconds) / (to - from);
report("500 ships with wakes, with frame time fed back from a hitch of 1 s: a frame", (1e6 * meanOf(80, 120)) / microsecondsPerB(), "B");
reportAtMost("its last 40 frames", meanOf(80, 120) / meanOf(40, 80), 1.3, "× the 40 before");

const network = new Network();
const ships = Array.from({ length: 50 }, (_, i) => launch(network.ocean, "frigate", 400 * (i % 10), 600 * Math.floor(i / 10), { speed: 8, heading: i, turnRate: 0.05 }));
const eachTick = () => ships.forEach((ship, i) => (ship.heading = i + 0.3 * Math.sin(network.now / 5 + i)));
network.run(130, { eachTick });
const client = network.join({ latency: 0.15, jitter: 0.05, pings: true });
const rateOf = (each) => ((client.bytes = 0), network.run(10, each), client.bytes / 1e4);
reportAtMost("joining 50 ships with full wakes", client.bytes / 1e3, 450, "kB");
reportAtMost("all steered at 20 Hz", rateOf({ eachTick }), 60, "kB/s");
reportAtMost("the furthest ship from the host's, over 150 ± 50 ms", 1000 * network.gapOf(client, ships), 10, "mm");
reportAtMost("with no orders", rateOf(), 15, "kB/s");
