import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { SurfZone } from "babylon-ocean";
import { DEGREE, FRIGATE, G, headlessOcean, launch, LAUNCH, run } from "../support/ships.js";

function record(ocean, observable) {
  const events = [];
  observable.add((value) => events.push({ time: ocean.time, value }));
  return events;
}

const pointMotion = () => ({ position: new Vector3(), velocity: new Vector3(), acceleration: new Vector3() });

describe("the landing window", () => {
  test.each([
    ["pitch", 10, undefined],
    ["roll", 16, undefined],
    ["roll", 6, { roll: 3 * DEGREE }],
  ])("with %s of %d°, it closes and opens where the sine passes a half", (motion, degrees, landingLimits) => {
    const ocean = headlessOcean();
    const ship = launch(ocean, { hull: FRIGATE, landingLimits, script: { [motion]: { amplitude: degrees * DEGREE, period: 12 } } });
    const events = record(ocean, ship.onLandingWindowObservable);
    run(ocean, 12, null, 100);
    expect(events.map(({ value }) => value)).toEqual([false, true, false, true]);
    events.forEach(({ time }, index) => expect(time).toBeCloseTo([1, 5, 7, 11][index], 1));
  });

  test("a long frame loses none of its changes, and an observer may dispose of the ship", () => {
    const ocean = headlessOcean();
    const [ship, doomed] = [0, 1].map(() => launch(ocean, { hull: FRIGATE, script: { pitch: { amplitude: 0.2, period: 4 } } }));
    const events = record(ocean, ship.onLandingWindowObservable);
    const last = record(ocean, doomed.onLandingWindowObservable);
    doomed.onLandingWindowObservable.add(() => doomed.dispose());
    ocean.step(4);
    expect([events.length, last.length]).toEqual([4, 1]);
  });
});

test("a deck point's velocity and acceleration are those of its position", () => {
  const ocean = headlessOcean();
  const ship = launch(ocean, { hull: FRIGATE, speed: 7, script: { pitch: { amplitude: 0.02, period: 10 } } });
  const [point, motion, omega] = [new Vector3(0, 0, -50), pointMotion(), Math.PI / 5];
  ocean.step(0.5);
  run(ocean, 10, () => {
    ship.getPointMotionToRef(point, motion);
    expect(Vector3.Distance(motion.position, Vector3.TransformCoordinates(point, ship.node.computeWorldMatrix(true)))).toBeLessThan(1e-4);
    expect(motion.velocity.y).toBeCloseTo(-omega * Math.cos(omega * ocean.time), 2);
    expect(motion.velocity.z).toBeCloseTo(7, 1);
    expect(motion.acceleration.y).toBeCloseTo(omega * omega * Math.sin(omega * ocean.time), 1);
  }, 60);
});

test("a deck point's velocity includes what game code gives the node", () => {
  const ocean = headlessOcean();
  const ship = launch(ocean, { hull: FRIGATE });
  run(ocean, 3, () => (ship.node.position.x += 4 / 20));
  expect(ship.getPointMotionToRef(Vector3.Zero(), pointMotion()).velocity.x).toBeCloseTo(4, 2);
});

test("a steep head sea slams the bow and wets the foredeck once a wave, and a low one does neither", () => {
  const [low, steep] = [1, 9].map((height) => {
    const ocean = headlessOcean({ waves: [{ height, period: 9, direction: Math.PI }] });
    const ship = launch(ocean, { hull: FRIGATE, speed: 11 });
    run(ocean, 30);
    const events = [record(ocean, ship.onBowSlamObservable), record(ocean, ship.onDeckWetObservable)];
    ship.onBowSlamObservable.add(({ position, speed }) => {
      expect(position.z - ship.node.position.z).toBeGreaterThan(FRIGATE.length / 4);
      expect(speed).toBeGreaterThan(0.093 * Math.sqrt(G * FRIGATE.length));
    });
    const encounterPeriod = 9 / (1 + (11 * 2 * Math.PI) / (9 * G));
    run(ocean, 10 * encounterPeriod);
    return events.map(({ length }) => length);
  });
  expect([low, steep]).toEqual([[0, 0], [10, 10]]);
});

test("a top-heavy boat capsizes only if it may", () => {
  const ocean = headlessOcean({ waves: [{ height: 0.5, period: 4, direction: 1.5 }] });
  const ships = [true, false].map((canCapsize) => launch(ocean, { hull: LAUNCH, centerOfGravity: 1.9, canCapsize }));
  const events = ships.map((ship) => record(ocean, ship.onCapsizedObservable));
  run(ocean, 30);
  expect(events.map(({ length }) => length)).toEqual([1, 0]);
  expect(ships.map((ship) => ship.isCapsized)).toEqual([true, false]);
  expect(Math.abs(ships[0].heave)).toBeLessThan(1.5);
});

describe("on a coast", () => {
  async function coast(sea, zone) {
    const ocean = headlessOcean(sea);
    new SurfZone("beach", ocean, zone);
    await ocean.whenReadyAsync();
    return ocean;
  }

  test("an amphibious vehicle goes from floating to following the bed, and back", async () => {
    const ocean = await coast({}, { slope: 0.05 });
    const hull = { length: 10, beam: 3.6, draft: 1.3, blockCoefficient: 0.9, waterplaneCoefficient: 0.98 };
    const vehicle = launch(ocean, { hull, speed: 3, amphibious: true }, 0, -60);
    const [grounded, afloat] = [record(ocean, vehicle.onGroundedObservable), record(ocean, vehicle.onAfloatObservable)];
    run(ocean, 30);
    // Its bow touches where the depth is its draft: 26 m out, with its middle 4 m behind.
    expect(grounded).toHaveLength(1);
    expect(Math.abs(grounded[0].time - 10)).toBeLessThan(1);
    expect(vehicle.node.position.z).toBeCloseTo(30, 0);
    expect(vehicle.pitch).toBeCloseTo(Math.atan(0.05), 2);
    expect(Math.abs(vehicle.node.position.y - (30 * 0.05 + 1.3))).toBeLessThan(0.15);
    vehicle.speed = -3;
    run(ocean, 40);
    expect([grounded.length, afloat.length, vehicle.isGrounded]).toEqual([1, 1, false]);
    expect(vehicle.heave).toBeCloseTo(0, 1);
  });

  test("a boat strikes a bar that is shallower than its draft and can back off, while a shallower boat passes", async () => {
    const ocean = await coast({}, { slope: 0.02, sandbars: [{ distance: 200, length: 300, width: 40, depth: 1 }] });
    const [deep, shallow] = [1.8, 0.6].map((draft) => launch(ocean, { hull: { length: 20, beam: 5, draft }, speed: 4 }, 0, -330));
    run(ocean, 50);
    expect([deep.isGrounded, shallow.isGrounded]).toEqual([true, false]);
    expect(deep.node.position.z).toBeLessThan(-210);
    expect(shallow.node.position.z).toBeCloseTo(-130, 0);
    deep.speed = -2;
    run(ocean, 25);
    expect(deep.isGrounded).toBe(false);
  });

  test("surf carries a boat to the beach and along it", async () => {
    const ocean = await coast({ swells: [{ significantHeight: 1.5, peakPeriod: 8, direction: 0.5 }] }, { slope: 0.02 });
    const [drifting, holding] = ["surf", "never"].map((drifts) => launch(ocean, { hull: LAUNCH, drifts }, 0, -90));
    run(ocean, 90);
    expect(drifting.node.position.z).toBeGreaterThan(-78);
    expect(drifting.node.position.x).toBeGreaterThan(12);
    expect(Math.hypot(holding.node.position.x, holding.node.position.z + 90)).toBeLessThan(6);
  });

  test("a frame of 600 s stops a ship short of the beach", async () => {
    const ocean = await coast({}, { slope: 0.02 });
    const ship = launch(ocean, { hull: FRIGATE, speed: 10 }, 0, -2000);
    ocean.step(600);
    expect(ship.isGrounded).toBe(false);
    expect(ship.node.position.z).toBeGreaterThan(-500);
    expect(ship.node.position.z).toBeLessThan(-240);
  });
});
