// An hour in Beaufort 10. It takes about a minute, so it is run with the benchmarks.
import { report, reportAtMost } from "../support/report.js";
import { DEGREE, headlessOcean, launch, run, SUPERTANKER, TOY } from "../support/ships.js";

const ocean = headlessOcean({ beaufort: 10 });
const watched = [[TOY, 0], [TOY, 2], [SUPERTANKER, 0], [SUPERTANKER, 7]].map(([hull, speed]) => ({
  ship: launch(ocean, { hull, speed, heading: 2.2, canCapsize: hull === SUPERTANKER }),
  tilt: 0,
  offTrack: 0,
  heaveSquares: [0, 0],
}));

run(ocean, 3600, () => {
  for (const record of watched) {
    const { heave, pitch, roll, surge, sway } = record.ship;
    record.tilt = Math.max(record.tilt, Math.abs(pitch), Math.abs(roll));
    record.offTrack = Math.max(record.offTrack, Math.hypot(surge, sway));
    record.heaveSquares[ocean.time > 1800 ? 1 : 0] += heave * heave;
  }
});

for (const { ship, tilt, offTrack, heaveSquares } of watched) {
  const name = `${ship.hull.length} m at ${ship.speed} m/s`;
  reportAtMost(`${name}, greatest tilt`, tilt / DEGREE, 60, "°");
  reportAtMost(`${name}, rms heave of the second half hour over the first`, Math.sqrt(heaveSquares[1] / heaveSquares[0]), 1.3);
  report(`${name}, furthest from its track`, offTrack, "m");
}
