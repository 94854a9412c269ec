import { Quaternion, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { ShipMotion } from "babylon-ocean";
import fc from "fast-check";
import { DEGREE, FRIGATE, G, headlessOcean, launch, LAUNCH, regularResponse, run, SUPERTANKER, TOY } from "../support/ships.js";
import { sweep } from "../support/sweeps.js";

const stateOf = (ship) => [ship.heave, ship.pitch, ship.roll, ...ship.node.position.asArray()];
const worldPoint = (node, x, y, z) => Vector3.TransformCoordinates(new Vector3(x, y, z), node.computeWorldMatrix(true));
const omegaOf = (wavelength) => Math.sqrt((2 * Math.PI * G) / wavelength);
const expectClose = (values, expected, digits) => values.forEach((value, i) => expect(value).toBeCloseTo(expected[i], digits));

describe("response to regular waves", () => {
  test.each([FRIGATE, LAUNCH, TOY])("a hull of $length m follows a long wave's height, slope and orbit", (hull) => {
    const omega = omegaOf(hull === FRIGATE ? 1200 : 30 * hull.length);
    const { heave, pitch, surge, wavenumber } = regularResponse(hull, { omega, heading: 1, steepness: 0.002 });
    expect(heave.gain).toBeCloseTo(1, 1);
    expect(heave.lead).toBeCloseTo(0, 1);
    expect(pitch.gain / wavenumber).toBeCloseTo(1, 1);
    // The bow meets a head sea's crest first.
    expect(Math.abs(pitch.lead - Math.PI / 2)).toBeLessThan(0.15);
    expect(Math.abs(surge.gain - 1)).toBeLessThan(0.25);
  });

  test("waves much shorter than a ship leave it still", () => {
    for (const share of [1 / 6, 1 / 12, 1 / 24]) expect(regularResponse(FRIGATE, { omega: omegaOf(share * FRIGATE.length) }).heave.gain).toBeLessThan(0.03);
  });

  test("heave resonates at speed in head seas, and not at rest", () => {
    const omega = omegaOf(1.1 * FRIGATE.length);
    expect(regularResponse(FRIGATE, { omega }).heave.gain).toBeLessThan(0.6);
    expect(regularResponse(FRIGATE, { omega, speed: 12 }).heave.gain).toBeGreaterThan(0.9);
  });

  test("roll peaks near 2π k / √(g GM), lengthened by added inertia", () => {
    const hull = { ...FRIGATE, rollGyrationRadius: 5 };
    const dryPeriod = (2 * Math.PI * 5) / Math.sqrt(G * hull.metacentricHeight);
    const rolls = [0.8, 1.1, 1.4].map((share) => regularResponse(hull, { omega: (2 * Math.PI) / (share * dryPeriod), from: Math.PI / 2 }).roll.gain);
    expect(rolls[1]).toBeGreaterThan(1.5 * Math.max(rolls[0], rolls[2]));
  });

  test("geometrically similar hulls respond alike (Froude's law)", () => {
    const [large, small] = [1, 1 / 25].map((scale) => {
      const hull = { length: 100 * scale, beam: 16 * scale, draft: 6 * scale };
      return regularResponse(hull, { omega: omegaOf(130 * scale), speed: 6 * Math.sqrt(scale) });
    });
    expect(small.heave.gain / large.heave.gain).toBeCloseTo(1, 1);
    expect(small.pitch.gain / small.wavenumber / (large.pitch.gain / large.wavenumber)).toBeCloseTo(1, 1);
  });
});

describe.each([false, true])("with useRightHandedSystem %s", (rightHanded) => {
  test("the readings have their stated signs, and agree with the node", () => {
    const ocean = headlessOcean({ level: 3, waves: [{ height: 1, period: 7, direction: 1.5 }] }, rightHanded);
    const ship = launch(ocean, { hull: LAUNCH, heading: 0.6, speed: 2 });
    const starboard = rightHanded ? -1 : 1;
    let largestRoll = 0;
    run(ocean, 10, () => {
      const centre = worldPoint(ship.node, 0, 0, 0);
      largestRoll = Math.max(largestRoll, ship.roll);
      expect(centre.y - 3).toBeCloseTo(ship.heave, 5);
      expect(worldPoint(ship.node, 0, 0, 1).y - centre.y).toBeCloseTo(Math.sin(ship.pitch), 5);
      expect(centre.y - worldPoint(ship.node, starboard, 0, 0).y).toBeCloseTo(Math.sin(ship.roll) * Math.cos(ship.pitch), 5);
    });
    expect(largestRoll).toBeGreaterThan(DEGREE);
  });

  test("a script moves the ship by its amplitudes and periods, whatever the sea", () => {
    const ocean = headlessOcean({ beaufort: 7 }, rightHanded);
    const script = { pitch: { amplitude: 10 * DEGREE, period: 8 }, roll: { amplitude: 0.1, period: 12, phase: 1 }, sway: { amplitude: 2, period: 20 } };
    const ship = launch(ocean, { hull: FRIGATE, script });
    run(ocean, 12, () => {
      const turns = 2 * Math.PI * ocean.time;
      expectClose([ship.pitch, ship.roll, ship.heave], [10 * DEGREE * Math.sin(turns / 8), 0.1 * Math.sin(turns / 12 + 1), 0], 6);
      expect(ship.node.position.x).toBeCloseTo((rightHanded ? -2 : 2) * Math.sin(turns / 20), 6);
    });
  });
});

describe("steering", () => {
  test("on flat water it runs at its speed and heading, level, from where the node was", () => {
    const ocean = headlessOcean();
    ocean.time = 0.123;
    const ship = launch(ocean, { hull: FRIGATE, speed: 10, heading: 2 }, 50, -20);
    run(ocean, 30, null, 60);
    expectClose([...stateOf(ship), ship.node.rotation.y], [0, 0, 0, 50 + 300 * Math.sin(2), 0, -20 + 300 * Math.cos(2), 2], 3);
  });

  test("acceleration and turnRate limit how fast orders are taken up, and a turn heels the ship outwards", () => {
    const ocean = headlessOcean();
    const ship = launch(ocean, { hull: FRIGATE, acceleration: 0.5, turnRate: 0.03 });
    ship.speed = 10;
    run(ocean, 20);
    expect(Math.abs(ship.node.position.z - 100)).toBeLessThan(0.3);
    ship.heading = 3;
    run(ocean, 60);
    expect(ship.node.rotation.y).toBeCloseTo(1.8, 2);
    expect(ship.roll).toBeLessThan(-DEGREE);
  });

  test.each(["set", "added to"])("a node whose position is %s by game code moves as one under way does", (how) => {
    const ocean = headlessOcean({ waves: [{ height: 1.5, period: 9, direction: Math.PI }] });
    const [underWay, moved] = [launch(ocean, { hull: FRIGATE, speed: 9 }), launch(ocean, { hull: FRIGATE })];
    let [largest, largestError] = [0, 0];
    for (let frame = 1; frame <= 60 * 60; frame++) {
      moved.node.position.z = how === "set" ? (9 * frame) / 60 : moved.node.position.z + 9 / 60;
      ocean.step(1 / 60);
      if (frame < 45 * 60) continue;
      largest = Math.max(largest, Math.abs(underWay.pitch));
      largestError = Math.max(largestError, Math.abs(underWay.pitch - moved.pitch));
    }
    expect(largestError).toBeLessThan(0.05 * largest);
    expect(Math.abs(moved.node.position.z - 540)).toBeLessThan(0.75);
  });

  test("game code can turn the node by Euler angles, by a quaternion or through its parent", () => {
    const ocean = headlessOcean();
    const [euler, quaternion, child] = [0, 1, 2].map(() => launch(ocean, { hull: LAUNCH }));
    const parent = (child.node.parent = new TransformNode("parent", ocean.getScene()));
    run(ocean, 5, () => {
      euler.node.rotation.y += 0.01;
      quaternion.node.rotationQuaternion = Quaternion.RotationYawPitchRoll(0.2 * ocean.time, 0, 0);
      parent.rotation.y += 0.01;
      parent.position.set(3 * ocean.time, 7, 0);
    });
    for (const ship of [euler, quaternion, child]) expect(ship.heading).toBeCloseTo(1, 1);
    expectClose(worldPoint(child.node, 0, 0, 0).asArray(), [15, 0, 0], 1);
  });

  test("a teleported boat is on the water at once, and a position that is not a number is mended", () => {
    const ocean = headlessOcean({ beaufort: 9 });
    const ship = launch(ocean, { hull: TOY });
    for (const x of [5000, -777, 1e6]) {
      ship.node.position.x = x;
      ocean.step(1 / 60);
      expect(Math.abs(ship.node.position.y - ocean.getHeightAt(x, ship.node.position.z))).toBeLessThan(0.3);
    }
    ship.node.position.x = NaN;
    ocean.step(1 / 60);
    expect(ship.node.position.x).toBeCloseTo(1e6, -1);
  });

  test("a ship holds its place in a current unless it drifts", () => {
    const ocean = headlessOcean({ current: { speed: 1, direction: Math.PI / 2 } });
    const [holding, drifting] = [launch(ocean, { hull: LAUNCH }), launch(ocean, { hull: LAUNCH, drifts: "always" })];
    run(ocean, 30);
    expectClose([holding.node.position.x, drifting.node.position.x], [0, 30], 1);
  });

  test("limits are never passed, and leave small motions alone", () => {
    const ocean = headlessOcean({ beaufort: 8 });
    const limits = { heave: 0.5, pitch: 2 * DEGREE, roll: 3 * DEGREE };
    const [free, limited] = [launch(ocean, { hull: LAUNCH, heading: 1 }), launch(ocean, { hull: LAUNCH, heading: 1, limits })];
    let passes = 0;
    run(ocean, 30, () => {
      for (const [motion, limit] of Object.entries(limits)) {
        expect(Math.abs(limited[motion])).toBeLessThanOrEqual(limit + 1e-9);
        if (Math.abs(free[motion]) < 0.6 * limit) expect(limited[motion]).toBeCloseTo(free[motion], 6);
        if (Math.abs(free[motion]) > limit) passes++;
      }
    });
    expect(passes).toBeGreaterThan(100);
  });
});

describe("time", () => {
  sweep("the motion is the same at 20, 60 and 144 frames a second, and in frames of a second", () => {
    const [first, ...others] = [20, 60, 144, 1].map((rate) => {
      const ocean = headlessOcean({ beaufort: 7 });
      const ships = [FRIGATE, TOY].map((hull) => launch(ocean, { hull, speed: 3, heading: 2.5 }));
      run(ocean, 20, null, rate);
      return ships.flatMap(stateOf);
    });
    for (const other of others) expectClose(other, first, 7);
  });

  test("a ship does not depend on the others, and leaves the sea's time as it was", () => {
    const [alone, inCompany] = [0, 3].map((others) => {
      const ocean = headlessOcean({ beaufort: 6 });
      const ship = launch(ocean, { hull: LAUNCH, speed: 4 });
      for (let i = 0; i < others; i++) launch(ocean, { hull: FRIGATE });
      ocean.step(1.234);
      expect(ocean.time).toBe(1.234);
      return stateOf(ship);
    });
    expect(inCompany).toEqual(alone);
  });

  test.each([600, -600])("a frame of %d s leaves every ship afloat, where its speed takes it", (seconds) => {
    const ocean = headlessOcean({ beaufort: 8 });
    const ships = [TOY, LAUNCH, SUPERTANKER].map((hull) => launch(ocean, { hull, speed: 2 }));
    ocean.step(seconds);
    for (const { node, hull, roll } of ships) {
      expect(Math.abs(node.position.z - 2 * seconds)).toBeLessThan(5);
      expect(Math.abs(node.position.y - (hull === SUPERTANKER ? 0 : ocean.getHeightAt(node.position.x, node.position.z)))).toBeLessThan(0.5);
      expect(Math.abs(roll)).toBeLessThan(0.5);
    }
  });

  test("a jump in time or a sudden tide leaves a ship in place and on the water, with no events", () => {
    const ocean = headlessOcean({ beaufort: 8 });
    const ship = launch(ocean, { hull: TOY, speed: 1 });
    ocean.step(0.51);
    const events = [];
    ship.onLandingWindowObservable.add((isOpen) => events.push(isOpen));
    for (const change of [() => (ocean.time = 5000.01), () => (ocean.time = -3), () => ocean.setSea({ level: 9 })]) {
      change();
      expect(ship.node.position.z).toBeCloseTo(0.51, 2);
      expect(ship.node.position.y).toBeCloseTo(ocean.getHeightAt(0, 0.51), 1);
    }
    expect(events).toEqual([]);
  });

  test("a late joiner that restores a snapshot agrees from then on", () => {
    const [server, client] = [0, 1].map(() => headlessOcean({ beaufort: 8 }));
    const ship = launch(server, { hull: LAUNCH, speed: 5, heading: 2 });
    run(server, 10.3, null, 30);
    const snapshot = JSON.parse(JSON.stringify(ship.serializeState()));
    server.step(0.8);
    client.time = server.time;
    const copy = launch(client, { hull: LAUNCH });
    copy.restoreState(snapshot);
    run(server, 10, null, 20);
    run(client, 10, null, 144);
    expectClose(stateOf(copy), stateOf(ship), 7);
  });
});

sweep("any hull, at any speed, stays upright and near the surface in Beaufort 10", () => {
  const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min * (max / min) ** (step / 1000));
  const ship = fc.record({ length: between(0.3, 400), slenderness: between(1, 12), flatness: between(1, 30), froude: between(0.01, 1), heading: between(1, 7) });
  const ocean = headlessOcean({ beaufort: 10 });
  const ships = fc.sample(ship, { seed: 4, numRuns: 30 }).map(({ length, slenderness, flatness, froude, heading }) => {
    const hull = { length, beam: length / slenderness, draft: Math.max(length / slenderness / flatness, 0.002) };
    return launch(ocean, { hull, heading, speed: Math.min(froude * Math.sqrt(G * length), 20) });
  });
  let [tilt, distance] = [0, 0];
  run(ocean, 60, () => {
    for (const { node, pitch, roll } of ships) {
      tilt = Math.max(tilt, Math.abs(pitch), Math.abs(roll));
      distance = Math.max(distance, Math.abs(node.position.y - ocean.getHeightAt(node.position.x, node.position.z)));
    }
  });
  expect(tilt).toBeLessThan(60 * DEGREE);
  expect(distance).toBeLessThan(12);
});

describe("bad input", () => {
  const ocean = headlessOcean();

  test.each([
    [{ hull: { length: 10, beam: 3 } }, /"hull.draft" takes a number/],
    [{ hull: { ...LAUNCH, beam: -1 } }, /"hull.beam"/],
    [{ hull: { ...LAUNCH, draught: 1 } }, /no option "hull.draught"/],
    [{ hull: "destroyer" }, /"hull" takes an object .* a mesh/],
    [{ hull: LAUNCH, speed: NaN }, /"speed"/],
    [{ hull: LAUNCH, script: { roll: { amplitude: 10, period: 8 } } }, /"script.roll.amplitude" .* rad/],
    [{ hull: LAUNCH, bowAxis: "+y", upAxis: "-y" }, /different axes/],
    [{}, /has no mesh to measure/],
  ])("%j is refused by name", (options, message) => expect(() => launch(ocean, options)).toThrow(message));

  test("a bad live value or snapshot changes nothing", () => {
    const ship = launch(ocean, { hull: LAUNCH, speed: 3 });
    const snapshot = ship.serializeState();
    expect(() => (ship.speed = Infinity)).toThrow(/"speed"/);
    expect(() => (ship.hull = null)).toThrow(/no mesh/);
    expect(() => ship.restoreState({ ...snapshot, version: 3 })).toThrow(/version is 3/);
    expect(() => ship.restoreState({ ...snapshot, track: { ...snapshot.track, x: 99 }, to: null })).toThrow(/"to.x" .* damaged/);
    expect(() => ship.restoreState({ ...snapshot, vessel: { tick: 0.5 } })).toThrow(/"vessel.tick"/);
    expect(() => ship.restoreState(launch(ocean, { hull: FRIGATE }).serializeState())).toThrow(/another hull/);
    expect(ship.hull).toEqual(LAUNCH);
    expect(ship.serializeState()).toEqual(snapshot);
  });

  test("a node takes one ShipMotion, which goes with the node or the ocean", () => {
    const own = headlessOcean({ beaufort: 5 });
    const [first, second] = [0, 1].map(() => launch(own, { hull: LAUNCH }));
    expect(() => new ShipMotion("again", own, first.node, { hull: LAUNCH })).toThrow(/already has a ShipMotion/);
    first.node.dispose();
    own.step(1);
    expect([first.isDisposed, second.isDisposed]).toEqual([true, false]);
    own.dispose();
    expect(second.isDisposed).toBe(true);
    expect(() => launch(own, { hull: LAUNCH })).toThrow(/disposed/);
  });
});
