// Sea trials of boats that forces drive, for tests and for validation.
import { SurfZone } from "babylon-ocean";
import { ShipParticulars } from "babylon-ocean/fleet";
import { DEGREE, G, headlessOcean, launch, run } from "./ships.js";

const wrap = (angle) => Math.atan2(Math.sin(angle), Math.cos(angle));

/** The IMO's trials: a turn with the rudder hard over, and a crash stop, from full speed. Distances are in lengths. */
export function manoeuvre(hull) {
  const ocean = headlessOcean();
  const ship = launch(ocean, { hull, drive: "forces", throttle: 1 });
  run(ocean, 4 * hull.length + 30, null, 1);
  const [speed, start, time, state] = [ship.trueSpeed, ship.node.position.clone(), ocean.time, ship.serializeState()];
  const trial = { speed };
  ship.rudder = 35 * DEGREE;
  for (let step = 0, turned = 0; step < 4e4 && turned < 2 * Math.PI; step++) {
    const before = ship.trueHeading;
    ocean.step(0.05);
    turned += wrap(ship.trueHeading - before);
    if (turned > Math.PI / 2) trial.advance ??= (ship.node.position.z - start.z) / hull.length;
    if (turned > Math.PI) trial.tacticalDiameter ??= (ship.node.position.x - start.x) / hull.length;
  }
  Object.assign(trial, { turningSpeed: ship.trueSpeed / speed, heel: ship.roll });
  ocean.time = time;
  ship.restoreState(state);
  Object.assign(ship, { throttle: -1, rudder: 0 });
  for (let step = 0; step < 4e4 && ship.trueSpeed > 0; step++) ocean.step(0.05);
  return { ...trial, stop: (ship.node.position.z - start.z) / hull.length };
}

/** Savitsky's (1964) worked example: thrust in N, and the speed in m/s and trim in degrees that his method gives for it. */
export const SAVITSKY = [[30100, 15, 2.3], [40500, 20.6, 2.2], [49600, 25, 1.9]];

export function savitskyRun(maxThrust) {
  const ocean = headlessOcean();
  const hull = { length: 20, beam: 4.267, draft: 0.6, deadrise: 10 * DEGREE };
  const ship = launch(ocean, { hull, mass: 27216, centerOfGravityFromStern: 8.84, drive: "forces", throttle: 1, maxThrust });
  run(ocean, 100);
  return { speed: ship.trueSpeed, trim: ship.pitch / DEGREE };
}

/** The yacht, held so many degrees off a wind of 7 m/s that blows towards -Z. */
export function sailAt(degrees) {
  const ocean = headlessOcean({ windSpeed: 7, windDirection: Math.PI, significantHeight: 0.05, peakPeriod: 3 });
  const heading = degrees * DEGREE;
  const ship = launch(ocean, { hull: ShipParticulars.yacht, drive: "forces", heading, sails: [{ area: 50, height: 6 }] });
  run(ocean, 80, () => (ship.rudder = Math.max(-0.6, Math.min(0.6, 3 * wrap(heading - ship.trueHeading)))));
  return { speed: ship.trueSpeed, heel: ship.roll, leeway: wrap(ship.trueCourse - ship.trueHeading), upwind: ship.node.position.z };
}

/** What comes in over 5 s, as a share of Torricelli's law with a discharge coefficient of 0.6. */
export function leakOverLaw(hull, position, area, drive) {
  const ocean = headlessOcean();
  const ship = launch(ocean, { hull, drive });
  ship.addLeak({ position, area });
  run(ocean, 5);
  return ship.floodedVolume / (5 * 0.6 * area * Math.sqrt(-2 * G * position.y));
}

/** Flat water whose shore, along z = 0, rises at `slope` to 20 m. */
export function shoreOf(slope) {
  const ocean = headlessOcean();
  new SurfZone("shore", ocean, { bathymetry: { size: 400, elevationAt: (x, z) => Math.max(-30, Math.min(slope * z, 20)) } });
  return ocean;
}
