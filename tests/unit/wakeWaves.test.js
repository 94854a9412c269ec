import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { ShipMotion, SurfZone, WakeSequencer, WaterDisturbances, WaterSample } from "babylon-ocean";
import { SeaModel } from "babylon-ocean/model";
import fc from "fast-check";
import { michellWave, ourWave } from "../support/michell.js";
import { testFirst } from "../support/sweeps.js";
import { circle, createOcean, DESTROYER, differences, frameRateDifference, heightsAround, highest, launch, LAUNCH, measureKelvin, straight, TRAWLER } from "../support/wakes.js";

describe("Kelvin's pattern", () => {
  test.each([[5, DESTROYER], [10, TRAWLER], [15, LAUNCH]])("holds at %d m/s for %j", (speed, hull) => {
    const { offTheory, edge, ahead, wavelengthRatio } = measureKelvin(hull, speed);
    expect(offTheory).toBeLessThan(2);
    expect(Math.max(...edge)).toBeLessThan(19.5 + 2);
    expect(Math.abs(wavelengthRatio - 1)).toBeLessThan(0.01);
    expect(ahead).toBe(0);
  });

  test.each([[20, 144], [17, 61]])("is the same at %d and %d frames a second", (...rates) => {
    const { difference, highest: crest } = frameRateDifference(rates);
    expect(crest).toBeGreaterThan(0.2);
    expect(difference).toBeLessThan(0.005);
  });

  test("comes out the same from a clock that is set, and from one long step", () => {
    const [stepped, set, leapt] = [0, 1, 2].map(() => launch(straight(8)));
    stepped.sail(30);
    for (let frame = 1; frame <= 300; frame++) {
      set.place(frame / 10);
      set.ocean.time = frame / 10;
    }
    leapt.sail(30, 1 / 30);
    const [expected, ...others] = [stepped, set, leapt].map(({ ocean }) => heightsAround(ocean, 0, 150, 120));
    for (const heights of others) expect(highest(differences(heights, expected))).toBeLessThan(1e-6);
  });

  test("is the same behind a hull at anchor in a current", () => {
    const anchored = launch(straight(0), { ocean: createOcean({ current: { speed: 3, direction: Math.PI } }) });
    const sailing = launch(straight(3));
    for (const { sail } of [anchored, sailing]) sail(40);
    const heights = heightsAround(anchored.ocean, 0, -20, 40);
    expect(highest(heights)).toBeGreaterThan(0.02);
    expect(highest(differences(heights, heightsAround(sailing.ocean, 0, 100, 40)))).toBeLessThan(1e-6);
  });

  test("adds up over hulls", () => {
    const paths = [straight(9), (time) => [9 * time - 200, 150, Math.PI / 2]];
    const apart = paths.map((path) => launch(path));
    for (const { sail } of apart) sail(40);
    const ocean = createOcean();
    const [first, second] = paths.map((path) => launch(path, { ocean }));
    for (let frame = 0; frame < 800; frame++) {
      second.place(ocean.time + 0.05);
      first.sail(0.05);
    }
    const [one, other, both] = [...apart.map((ship) => ship.ocean), ocean].map((sea) => heightsAround(sea, 0, 150, 100));
    expect(highest(one.map((height, index) => height * other[index]))).toBeGreaterThan(0.005);
    expect(highest(differences(differences(both, one), other))).toBeLessThan(1e-9);
  });
});

describe("the track's history", () => {
  test("a turn leaves waves along the arc, and none straight astern", () => {
    const { ocean, node, sail } = launch(circle(10, 300));
    sail(47);
    expect(highest(heightsAround(ocean, 60, 210, 30))).toBeGreaterThan(0.05);
    expect(highest(heightsAround(ocean, node.position.x - 520, node.position.z + 20, 30))).toBe(0);
  });

  test("waves run on past a hull that stops, and die away", () => {
    const { ocean, sail } = launch((time) => [0, 8 * Math.min(time, 60), 0]);
    sail(100);
    expect(highest(heightsAround(ocean, 0, 540, 30))).toBeGreaterThan(0.03);
    sail(100);
    expect(highest(heightsAround(ocean, 0, 500, 900))).toBe(0);
  });

  test("going astern makes the mirror image of going ahead", () => {
    const [ahead, astern] = [6, -6].map((speed) => launch(straight(speed)));
    for (const { sail } of [ahead, astern]) sail(30);
    expect(highest(differences(heightsAround(ahead.ocean, 0, 130, 80), heightsAround(astern.ocean, 0, -130, 80).reverse()))).toBeLessThan(1e-9);
  });

  test("a teleport leaves no streak, and keeps the old wake", () => {
    const { ocean, sail } = launch((time) => [time > 30 ? 1000 : 0, 8 * time, 0]);
    for (const seconds of [30.05, 1, 9]) {
      sail(seconds);
      expect(highest(heightsAround(ocean, 500, 240, 380))).toBe(0);
      expect(highest(heightsAround(ocean, 0, 180, 60))).toBeGreaterThan(0.05);
    }
    expect(highest(heightsAround(ocean, 1000, 300, 30))).toBeGreaterThan(0.05);
  });

  test("setting the clock back takes the track back", () => {
    const { ocean, place, sail } = launch(circle(8, 200));
    sail(30);
    const then = heightsAround(ocean, 50, 120, 120);
    sail(20);
    place(30);
    ocean.time = 30;
    expect(highest(differences(heightsAround(ocean, 50, 120, 120), then))).toBeLessThan(1e-6);
  });

  test("a hull in the air makes no waves", () => {
    const { ocean, node, sail } = launch(straight(10));
    node.position.y = 30;
    sail(20);
    expect(highest(heightsAround(ocean, 0, 130, 100))).toBe(0);
  });

  test("any track gives bounded heights, and a snapshot that gives them back", () => {
    const move = fc.record({ seconds: fc.constantFrom(0, 0.016, 0.25, 1.3, 7, 500, -0.4, -9), speed: fc.integer({ min: -20, max: 120 }), turn: fc.integer({ min: -3, max: 3 }) });
    const { ocean, node, wake } = launch(straight(0));
    const property = fc.property(fc.array(move, { minLength: 10, maxLength: 40 }), (moves) => {
      wake.clear();
      for (const { seconds, speed, turn } of moves) {
        node.rotation.y += 0.2 * turn;
        node.position.addInPlaceFromFloats(speed * seconds * Math.sin(node.rotation.y), 0, speed * seconds * Math.cos(node.rotation.y));
        ocean.step(seconds);
      }
      const copy = SeaModel.Parse(ocean.model.serialize());
      const [heights, copied] = [ocean, copy].map((sea) => heightsAround(sea, node.position.x, node.position.z, 150, 20));
      expect(highest(heights)).toBeLessThan(TRAWLER.draft);
      expect(copied).toEqual(heights);
    });
    fc.assert(property, { seed: 5, numRuns: 40 });
  });
});

describe("queries", () => {
  test.each(["wake", "splash", "downwash"])("a sample's normal and rise are the derivatives of a %s's heights", (kind) => {
    const { ocean, sail } = launch(straight(kind === "wake" ? 9 : 0));
    const disturbances = new WaterDisturbances("rings", ocean);
    sail(26);
    if (kind === "splash") disturbances.addSplash({ x: 0, z: 200, radius: 3 });
    if (kind === "downwash") disturbances.addDownwash({ x: 0, z: 200, radius: 10 });
    sail(4);
    const sea = SeaModel.Parse(ocean.model.serialize());
    const [normals, rises] = [[], []];
    for (let index = 0; index < 200; index++) {
      const [x, z, step] = [0.13 * index, 195 + 0.05 * index, 1e-3];
      const { height, normal, velocity } = ocean.sampleToRef(x, z, new WaterSample());
      expect(height).toBe(ocean.getHeightAt(x, z));
      normals.push([-normal.x / normal.y, (ocean.getHeightAt(x + step, z) - height) / step], [-normal.z / normal.y, (ocean.getHeightAt(x, z + step) - height) / step]);
      sea.time = ocean.time + step;
      rises.push([velocity.y, (sea.getHeightAt(x, z) - height) / step]);
    }
    const misfit = (pairs) => Math.hypot(...pairs.map(([given, found]) => given - found)) / Math.hypot(...pairs.map(([, found]) => found));
    expect(misfit(normals)).toBeLessThan(0.02);
    expect(misfit(rises)).toBeLessThan(kind === "splash" ? 0.3 : 0.02);
  });

  test("water moves forward under a transverse crest at ω times its height", () => {
    const { ocean, sail } = launch(straight(9));
    sail(30);
    const { height, velocity } = ocean.sampleToRef(0, 175, new WaterSample());
    expect(velocity.z / height).toBeCloseTo(9.80665 / 9, 3);
  });

  test("a ray meets a wake's crest", () => {
    const { ocean, sail } = launch(straight(10));
    sail(30);
    const hit = { x: 0, y: 0, z: 0 };
    expect(ocean.intersectRayToRef({ origin: { x: -100, y: 0.1, z: 240 }, direction: { x: 1, y: 0, z: 0.2 } }, hit)).toBe(true);
    expect(ocean.getHeightAt(hit.x, hit.z)).toBeCloseTo(0.1, 3);
  });

  test("a wake does not lift the land", async () => {
    const { ocean, sail } = launch((time) => [10 * time - 400, -30, Math.PI / 2]);
    new SurfZone("beach", ocean, { slope: 0.2, length: 1000 });
    await ocean.whenReadyAsync();
    const land = heightsAround(ocean, -100, 35, 30, 20);
    sail(60, 2);
    expect(heightsAround(ocean, -100, 35, 30, 20)).toEqual(land);
    expect(highest(heightsAround(ocean, -100, -90, 30, 20))).toBeGreaterThan(0.05);
  });
});

describe("ships", () => {
  function addShip(ocean, hull, options, [x, z] = [0, 0], hasWake = true) {
    const node = new TransformNode("ship", ocean.getScene());
    node.position.set(x, 0, z);
    if (hasWake === "first") new WakeSequencer("wake", ocean, node, { hull });
    const motion = new ShipMotion("ship", ocean, node, { hull, ...options });
    if (hasWake === true) new WakeSequencer("wake", ocean, node, { hull });
    return motion;
  }

  test("a ship's own motion is unchanged by its wake, whichever was made first", () => {
    const runs = [false, true, "first"].map((hasWake) => {
      const ocean = createOcean({ beaufort: 0, waves: [{ height: 1, period: 6, direction: 2 }] });
      const ship = addShip(ocean, TRAWLER, { speed: 6 }, [0, 0], hasWake);
      const motion = Array.from({ length: 400 }, () => (ocean.step(0.05), [ship.heave, ship.pitch, ship.roll]));
      return { motion, heights: heightsAround(ocean, 0, 90, 50, 20) };
    });
    expect(runs[1].motion).toEqual(runs[0].motion);
    expect(runs[2]).toEqual(runs[1]);
    expect(highest(differences(runs[1].heights, runs[0].heights))).toBeGreaterThan(0.05);
  });

  test("a boat that crosses a wake rolls", () => {
    const [still, crossed] = [false, true].map((hasWake) => {
      const ocean = createOcean();
      addShip(ocean, DESTROYER, { speed: 10 }, [0, 0], hasWake);
      const boat = addShip(ocean, LAUNCH, { speed: 3, heading: -Math.PI / 2 }, [170, 250]);
      return highest(Array.from({ length: 600 }, () => (ocean.step(0.1), (boat.roll * 180) / Math.PI)));
    });
    expect(still).toBeLessThan(0.01);
    expect(crossed).toBeGreaterThan(2);
  });
});

testFirst(2, [0.3, 0.6, 0.25, 0.4, 0.5, 0.8])("at a Froude number of %d, Wigley's hull makes Michell's waves to within 30 %", (froude) => {
  expect(Math.abs(ourWave(froude) / michellWave(froude) - 1)).toBeLessThan(0.3);
});

test.each([[TRAWLER.draft + 5], [-20]])("a hull at a height of %d m makes no waves", (y) => {
  const { ocean, node, sail } = launch(straight(8), { ocean: createOcean() });
  node.position.y = y;
  sail(20);
  expect(highest(heightsAround(ocean, 0, 110, 50))).toBeLessThan(0.02);
});

test("with autoSplash, a watched node that falls in makes rings", () => {
  const ringsOf = (autoSplash) => {
    const ocean = createOcean();
    new WaterDisturbances("splashes", ocean, { autoSplash });
    const stone = new TransformNode("stone", ocean.getScene());
    stone.position.y = 3;
    ocean.watch(stone);
    for (let frame = 0; frame < 30; frame++) {
      stone.position.y -= 0.4;
      ocean.step(0.05);
    }
    return highest(heightsAround(ocean, 0, 0, 4));
  };
  expect(ringsOf(true)).toBeGreaterThan(0.005);
  expect(ringsOf(false)).toBe(0);
});
