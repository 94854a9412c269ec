import { readFileSync } from "node:fs";
import { SurfZone } from "babylon-ocean";
import { ShipParticulars as FLEET } from "babylon-ocean/fleet";
import fc from "fast-check";
import { leakOverLaw, manoeuvre, sailAt, SAVITSKY, savitskyRun, shoreOf } from "../support/boats.js";
import { DEGREE, G, headlessOcean, launch, run } from "../support/ships.js";
import { testFirst } from "../support/sweeps.js";

const DRIVES = ["auto", "forces"];

describe("under power", () => {
  testFirst(1, ["frigate", "tanker"])("the %s meets the IMO's standards, and slows and heels outwards in a turn", (kind) => {
    const { advance, tacticalDiameter, stop, turningSpeed, heel } = manoeuvre(FLEET[kind]);
    expect(advance).toBeLessThan(4.5);
    expect(tacticalDiameter).toBeLessThan(5);
    expect(tacticalDiameter).toBeGreaterThan(2.5);
    expect(stop).toBeLessThan(15);
    expect(turningSpeed).toBeLessThan(0.85);
    expect(heel).toBeLessThan(0);
  });

  test.each(SAVITSKY)("with %d N, Savitsky's hull makes %d m/s at %d° of trim", (thrust, speed, trim) => {
    const found = savitskyRun(thrust);
    expect(Math.abs(found.speed / speed - 1)).toBeLessThan(0.1);
    expect(Math.abs(found.trim - trim)).toBeLessThan(1);
  });

  test.each(["speedboat", "jetSki"])("the %s planes, and banks into a turn", (kind) => {
    const { speed, heel } = manoeuvre(FLEET[kind]);
    expect(speed / Math.sqrt(G * FLEET[kind].length)).toBeGreaterThan(2);
    expect(heel).toBeGreaterThan(2 * DEGREE);
  });

  test("a breaker carries a board that is paddled ahead of it", () => {
    const fastest = (height) => {
      const ocean = headlessOcean({ waves: [{ height, period: 10, direction: 0 }] });
      new SurfZone("beach", ocean, { slope: 1 / 25 });
      const hull = { length: 2.3, beam: 0.55, draft: 0.09, deadrise: 0.05, freeboard: 0.05 };
      const board = launch(ocean, { hull, mass: 80, drive: "forces", throttle: 0.05 }, 0, -60);
      let most = 0;
      run(ocean, 22, () => (most = Math.max(most, board.trueSpeed)));
      return most;
    };
    // A bore in a metre of water runs at √g.
    expect(fastest(1.5)).toBeGreaterThan(Math.sqrt(G));
    expect(fastest(0.01)).toBeLessThan(Math.sqrt(G));
  });

  test("a helm that is a hair out of range is clamped, and one that is far out is refused", () => {
    const ship = launch(headlessOcean(), { hull: FLEET.openBoat, drive: "forces", throttle: 1.0001 });
    ship.rudder = -35 * DEGREE;
    expect([ship.throttle, ship.rudder]).toEqual([1, -0.61]);
    expect(() => (ship.rudder = 35)).toThrow(/"rudder"/);
  });
});

describe("in the wind", () => {
  test("a yacht makes way on a reach, heeling and sagging to leeward, and none head to wind", () => {
    const { speed, heel, leeway } = sailAt(90);
    expect(speed).toBeGreaterThan(2.5);
    expect(heel).toBeGreaterThan(2 * DEGREE);
    expect(leeway).toBeGreaterThan(0);
    expect(sailAt(50).upwind).toBeGreaterThan(30);
    expect(sailAt(0).upwind).toBeLessThan(0);
  });

  test("a hull blows away unless it is anchored", () => {
    const ocean = headlessOcean({ windSpeed: 12, windDirection: 0, significantHeight: 0.1, peakPeriod: 3, depth: 8 });
    const [free, held] = [0, 100].map((x) => launch(ocean, { hull: FLEET.yacht, drive: "forces", heading: 1.5 }, x));
    const line = held.dropAnchor();
    run(ocean, 300, null, 2);
    expect(free.node.position.z).toBeGreaterThan(60);
    expect(held.node.position.z).toBeLessThan(line.length + FLEET.yacht.length);
  });
});

describe("flooding", () => {
  test.each(DRIVES)("a leak follows Torricelli's law, with the drive %s", (drive) => {
    expect(Math.abs(leakOverLaw(FLEET.frigate, { x: 6, y: -3, z: 20 }, 2, drive) - 1)).toBeLessThan(0.2);
    expect(Math.abs(leakOverLaw(FLEET.openBoat, { x: 0.5, y: -0.3, z: 0 }, 0.02, drive) - 1)).toBeLessThan(0.2);
  });

  test.each(DRIVES)("a holed boat lists to that side, sinks once and lies on the bed, with the drive %s", (drive) => {
    const ocean = headlessOcean({ depth: 12 });
    const boat = launch(ocean, { hull: FLEET.openBoat, drive });
    let sinkings = 0;
    boat.onSunkObservable.add(() => sinkings++);
    boat.addLeak({ position: { x: 0.8, y: -0.3, z: 0 }, area: 0.05 });
    run(ocean, 15);
    expect(boat.roll).toBeGreaterThan(DEGREE);
    run(ocean, 200);
    expect([sinkings, boat.isSunk]).toEqual([1, true]);
    expect(Math.abs(boat.node.position.y + 12)).toBeLessThan(FLEET.openBoat.beam);
  });

  test("a gale fills an open boat that can swamp, and no other", () => {
    const ocean = headlessOcean({ beaufort: 8 });
    const hull = { ...FLEET.openBoat, freeboard: 0.15 };
    const [open, decked] = [true, false].map((canSwamp) => launch(ocean, { hull, canSwamp, speed: 4, heading: Math.PI }));
    run(ocean, 60);
    expect(open.floodedVolume).toBeGreaterThan(0.1);
    expect(decked.floodedVolume).toBe(0);
  });
});

describe("contact", () => {
  test.each(DRIVES)("a cliff stops a boat at the water's level and reports the blow, with the drive %s", (drive) => {
    const ocean = shoreOf(50);
    const boat = launch(ocean, { hull: FLEET.openBoat, drive, speed: 8 }, 0, -60);
    const blows = [];
    boat.onCollisionObservable.add(({ speed, normal, other }) => blows.push({ speed, away: normal.z, other }));
    let highest = 0;
    run(ocean, 30, () => (highest = Math.max(highest, boat.node.position.y)));
    expect(highest).toBeLessThan(0.3);
    expect(boat.node.position.z).toBeLessThan(0);
    expect(blows[0]).toEqual({ speed: expect.closeTo(8, 0), away: expect.closeTo(-1, 1), other: null });
  });

  testFirst(2, [50, 0.25, 1, 0.5, 0.1])("a shore of slope %d gives no energy to a hull that coasts onto it", (slope) => {
    const ocean = shoreOf(slope);
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const trial = (length, slenderness, speed, heading) => {
      const hull = { length, beam: length / slenderness, draft: (0.25 * length) / slenderness };
      const z = -(hull.draft / slope + 0.6 * length + 3);
      const ship = launch(ocean, { hull, drive: "forces", heading }, 0, z - 120);
      Object.assign(ship, { speed, maxThrust: 20 * ship.hydrostatics.mass });
      for (let step = 0; step < 4000 && ship.node.position.z < z; step++) ocean.step(0.05);
      ship.speed = 0;
      const centre = { position: { x: 0, y: 0, z: 0 }, velocity: { x: 0, y: 0, z: 0 }, acceleration: { x: 0, y: 0, z: 0 } };
      // For each kilogram. Lifting it counts only once it is clear of the water that bore it.
      const energy = () => {
        const { position, velocity } = ship.getPointMotionToRef({ x: 0, y: 0, z: 0 }, centre);
        return 0.5 * (velocity.x ** 2 + velocity.y ** 2 + velocity.z ** 2) + G * Math.max(position.y - hull.draft / 2, 0);
      };
      const before = energy();
      let most = 0;
      run(ocean, 12, () => (most = Math.max(most, energy())));
      ship.node.dispose();
      expect(most).toBeLessThan(1.02 * before);
    };
    fc.assert(fc.property(between(3, 30), between(2.5, 7), between(2, 12), between(-0.7, 0.7), trial), { seed: 19, numRuns: 12 });
  });

  test.each(DRIVES)("hulls that collide do not pass through each other, with the drive %s", (drive) => {
    const endsAt = (collides) => {
      const ocean = headlessOcean();
      const boat = launch(ocean, { hull: FLEET.openBoat, drive, collides, speed: 6, heading: Math.PI / 2 }, -80);
      const tanker = launch(ocean, { hull: FLEET.tanker, drive, collides });
      const others = [];
      boat.onCollisionObservable.add(({ other }) => others.push(other));
      run(ocean, 30);
      expect(others[0] === tanker).toBe(collides);
      return boat.node.position.x;
    };
    expect(endsAt(true)).toBeLessThan(-FLEET.tanker.beam / 2);
    expect(endsAt(false)).toBeGreaterThan(FLEET.tanker.beam / 2);
  });
});

describe("time", () => {
  const OPTIONS = { hull: FLEET.speedboat, drive: "forces", throttle: 0.8, rudder: 0.1 };

  test("boats end within 1 mm at 20, 60 and 144 frames a second", () => {
    const [first, ...others] = [20, 60, 144].map((rate) => {
      const ocean = headlessOcean({ beaufort: 4 });
      const boat = launch(ocean, OPTIONS);
      run(ocean, 20, null, rate);
      return boat.node.position;
    });
    expect(first.length()).toBeGreaterThan(20);
    for (const other of others) expect(other.subtract(first).length()).toBeLessThan(0.001);
  });

  test("a game that sets the clock each frame gets the ship of one that steps", () => {
    const [stepped, set] = [(ocean) => ocean.step(1 / 60), (ocean, time) => (ocean.time = time)].map((move) => {
      const ocean = headlessOcean({ beaufort: 4 });
      const boat = launch(ocean, OPTIONS);
      for (let frame = 1; frame <= 600; frame++) move(ocean, frame / 60);
      return boat.node.position;
    });
    expect(set.subtract(stepped).length()).toBeLessThan(0.001);
  });

  test("a rollback replays to the same place", () => {
    const ocean = headlessOcean({ beaufort: 4 });
    const boat = launch(ocean, OPTIONS);
    boat.addLeak({ position: { x: 0.5, y: -0.2, z: -1 }, area: 0.01 });
    run(ocean, 5);
    const [time, state] = [ocean.time, JSON.stringify(boat.serializeState())];
    const [first, second] = [0, 1].map(() => {
      ocean.time = time;
      boat.restoreState(JSON.parse(state));
      run(ocean, 0.5);
      return [...boat.node.position.asArray(), boat.floodedVolume];
    });
    expect(second).toEqual(first);
  });

  test("a stored state of version 2 opens whole", () => {
    const stored = JSON.parse(readFileSync(new URL("../fixtures/ship-2.json", import.meta.url), "utf8"));
    const ocean = headlessOcean({ beaufort: 4, depth: 20 });
    ocean.time = 5;
    const boat = launch(ocean, { hull: FLEET.speedboat, drive: "forces" });
    boat.restoreState(stored);
    expect([stored.version, stored.aboard.leaks.length, stored.aboard.lines.length]).toEqual([2, 1, 1]);
    expect(boat.serializeState()).toEqual(stored);
  });
});
