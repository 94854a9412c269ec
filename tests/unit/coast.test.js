import { Coast, SeaModel, WaterSample } from "babylon-ocean/model";
import { heightsAt } from "../support/measureSea.js";
import { beach, randomSea, range, regularSea, rmsHeights, transect, waveHeights } from "../support/measureSurf.js";
import { rms, scatter } from "../support/statistics.js";
import { sweep } from "../support/sweeps.js";

const BAR = { distance: 150, offset: 40, length: 200, width: 20, depth: 1.5 };
const ISLAND = { size: 600, cellSize: 6, elevationAt: (x, z) => 4 - Math.hypot(x, z) / 20 };
const POINTS = scatter(400, 500, 0, -100);
const coastOf = (options, sea = {}) => new Coast(new SeaModel(sea), options);
const grid = (elevations) => ({ bathymetry: { columns: 3, rows: 3, cellSize: 10, elevations } });

describe("the bed", () => {
  test("follows zones of slope from a shoreline at any origin and heading", () => {
    const [direction, origin] = [(125.518 * Math.PI) / 180, { x: 4000, z: -900 }];
    const coast = coastOf({ origin, direction, slope: [{ slope: 0.1, width: 20 }, { slope: 0.01, width: 100 }, { slope: 0.5, width: 1 }] });
    const groundAt = (distance) => coast.getGroundAt(origin.x - distance * Math.sin(direction), origin.z - distance * Math.cos(direction));
    for (const [distance, ground] of [[-30, 3], [0, 0], [20, -2], [120, -3], [220, -53]]) expect(groundAt(distance)).toBeCloseTo(ground, 9);
    expect(coast.getGroundAt(origin.x + 2000 * Math.cos(direction), origin.z - 2000 * Math.sin(direction))).toBe(-Infinity);
  });

  test("has a bar with a level top and smooth sides", () => {
    const coast = coastOf({ slope: 0.03, sandbars: [BAR] });
    for (const [x, z] of [[-60, -160], [140, -140]]) expect(coast.getGroundAt(x, z)).toBeCloseTo(-1.5, 9);
    expect(coast.getGroundAt(-300, -150)).toBeCloseTo(-4.5, 9);
    const section = range(-300, -50, 251).map((z) => coast.getGroundAt(40, z));
    expect(Math.max(...section.slice(1).map((ground, i) => Math.abs(ground - section[i])))).toBeLessThan(0.2);
  });

  test("reads a grid with its columns towards +X and its rows towards +Z, and fills its holes", () => {
    const coast = coastOf({ ...grid([-8, -7, -6, -5, NaN, -3, -2, -1, -32768]), origin: { x: 100, z: 0 } });
    expect([[110, -10], [90, 10], [100, 0], [110, 10]].map(([x, z]) => coast.getGroundAt(x, z))).toEqual([-6, -2, -4, -2]);
  });

  test("sorts a profile, and is level beyond its ends", () => {
    const coast = coastOf({ profile: [{ distance: 100, elevation: -5 }, { distance: -20, elevation: 1 }, { distance: 100, elevation: -5 }] });
    expect([900, -40, -9000].map((z) => coast.getGroundAt(0, z))).toEqual([1, -2, -5]);
  });
});

test.each([
  [{ slope: 0 }, /"slope" takes a number from 0.001/],
  [{ slope: -0.05 }, /"slope"/],
  [{ slope: [] }, /"slope" takes at least one zone/],
  [{ slope: [{ slope: 0.1, width: 0 }, { slope: 0.1, width: 5 }] }, /"slope\[0\].width"/],
  [{ slope: 0.1, profile: [{ distance: 0, elevation: 0 }, { distance: 9, elevation: -1 }] }, /"slope" and "profile" contradict/],
  [{ profile: [{ distance: 0, elevation: -1 }] }, /"profile" takes at least two points/],
  [{ profile: [{ distance: 0, elevation: -1 }, { distance: 0, elevation: -2 }] }, /two elevations at a distance of 0 m/],
  [{ profile: [{ distance: 0, elevation: 0 }, { distance: 50, elevation: 4 }] }, /"profile" has no water/],
  [{ sandbars: [{ ...BAR, distance: -10 }] }, /"sandbars\[0\]" is on land/],
  [{ sandbars: [{ ...BAR, width: NaN }] }, /"sandbars\[0\].width"/],
  [{ ...grid(Array(9).fill(-1)), sandbars: [BAR] }, /"sandbars" applies to/],
  [grid(Array(9).fill(2)), /"bathymetry" has no water/],
  [grid(Array(9).fill(NaN)), /all holes/],
  [grid([-1, -2]), /a list of 9 heights/],
  [grid(Array(9).fill("deep")), /column 0, row 0/],
  [{ bathymetry: { columns: 1e5, rows: 1e5, cellSize: 1, elevations: [] } }, /the limit is 2048 a side/],
  [{ bathymetry: { size: 1e6, cellSize: 1, elevationAt: () => -1 } }, /the limit is 2048 a side/],
  [{ slop: 0.1 }, /no option "slop"/],
])("%j is refused, and leaves the sea as it was", (options, message) => {
  const sea = new SeaModel();
  const before = sea.serialize();
  expect(() => new Coast(sea, options)).toThrow(message);
  expect(sea.serialize()).toEqual(before);
  const coast = new Coast(sea, { slope: 0.05 });
  expect(() => coast.setOptions(options)).toThrow(message);
  expect(coast.options).toEqual({ slope: 0.05 });
});

describe("a coast", () => {
  test("is a pure function of settings, seed and time", () => {
    const [direct, roundabout] = [beach({ beaufort: 5, seed: 4 }, { slope: 0.03, sandbars: [BAR] }), beach({ beaufort: 8, level: 1 }, { slope: 0.2 })];
    heightsAt(roundabout, POINTS);
    roundabout.setSea({ beaufort: 5, seed: 4, level: null }, { duration: 5 });
    Coast.AllOn(roundabout)[0].setOptions({ slope: 0.03, sandbars: [BAR] });
    for (const time of [2, 1e6, 86400.25]) {
      roundabout.time = time;
      heightsAt(roundabout, POINTS);
    }
    direct.time = roundabout.time;
    expect(heightsAt(roundabout, POINTS)).toEqual(heightsAt(direct, POINTS));
    direct.setSea({ seed: 5 });
    expect(heightsAt(roundabout, POINTS)).not.toEqual(heightsAt(direct, POINTS));
  });

  sweep("survives a snapshot in the middle of interrupted changes", () => {
    const sea = beach({ beaufort: 4 }, { slope: 0.03, sandbars: [BAR], length: 500 });
    new Coast(sea, { bathymetry: ISLAND, origin: { x: 100, z: -450 }, direction: 1 });
    sea.setSea({ beaufort: 6 }, { duration: 20 });
    sea.time = 8;
    sea.setSea({ level: 1, ...regularSea(1, 9) }, { duration: 20 });
    sea.time = 15;
    const copy = SeaModel.Parse(JSON.parse(JSON.stringify(sea.serialize())));
    expect(Coast.AllOn(copy)).toHaveLength(2);
    expect(heightsAt(copy, POINTS)).toEqual(heightsAt(sea, POINTS));
  });

  test("is named in the error for a damaged snapshot", () => {
    const damaged = (layer) => () => SeaModel.Parse({ ...new SeaModel().serialize(), layers: [layer] });
    expect(damaged({ kind: "coast", data: { slope: "steep" } })).toThrow(/"snapshot.layers\[0\].data.slope"/);
    expect(damaged({ kind: "coast", data: grid("%%%") })).toThrow(/base64/);
    expect(damaged({ kind: "reef", data: {} })).toThrow(/"snapshot.layers\[0\].kind"/);
  });

  test.each([[{ level: 1.5 }], [{ significantHeight: 3, peakPeriod: 12, windDirection: 0.5 }], [{ significantHeight: 0 }]])("follows a change to %j with no jump", (change) => {
    const sea = beach(randomSea(1.5, 8), { slope: 0.03 });
    const jumpAt = (time, act) => {
      sea.time = time;
      const before = heightsAt(sea, POINTS);
      act?.();
      sea.time += 1e-4;
      return Math.max(...heightsAt(sea, POINTS).map((height, i) => Math.abs(height - before[i])));
    };
    expect(jumpAt(0, () => sea.setSea(change, { duration: 30 }))).toBeLessThan(0.01);
    expect(jumpAt(12, () => sea.setSea(change, { duration: 30 }))).toBeLessThan(0.01);
    for (const time of range(12, 42 - 5e-5, 12)) expect(jumpAt(time)).toBeLessThan(0.01);
    expect(sea.sampleToRef(0, -100, new WaterSample()).depth).toBeCloseTo(3 + (change.level ?? 0), 9);
  });

  test("shares an ocean with another, with no step between them", () => {
    const sea = beach(regularSea(1, 8, Math.PI / 2 - 0.4), { slope: 0.04, origin: { x: 0, z: 300 } });
    const alone = waveHeights(sea, [0, 250], 8)[0];
    new Coast(sea, { slope: 0.04, origin: { x: 0, z: -300 }, direction: Math.PI });
    expect(waveHeights(sea, [0, 250], 8)[0]).toBeCloseTo(alone, 2);
    expect(sea.getHeightAt(0, -400)).toBeCloseTo(4, 9);
    const across = heightsAt(sea, transect(range(-100, 100, 2001)));
    expect(Math.max(...across.slice(1).map((height, i) => Math.abs(height - across[i])))).toBeLessThan(0.02);
  });

  test("is calm where the waves run away from it", () => {
    const [offshore, onshore] = [Math.PI, 0].map((direction) => rms(rmsHeights(beach(randomSea(2, 8, direction), {}), transect([100, 150]), 8, 30)));
    expect(offshore).toBeLessThan(0.3 * onshore);
  });

  test("leaves the open sea as it was, beyond its ends and once disposed of", () => {
    const [open, sea] = [new SeaModel({ beaufort: 5 }), beach({ beaufort: 5 }, { length: 400 })];
    const far = scatter(50, 100, 600, -50);
    expect(heightsAt(sea, POINTS)).not.toEqual(heightsAt(open, POINTS));
    expect(heightsAt(sea, far)).toEqual(heightsAt(open, far));
    heightsAt(sea, POINTS.slice(0, 2));
    Coast.AllOn(sea)[0].dispose();
    expect(heightsAt(sea, POINTS)).toEqual(heightsAt(open, POINTS));
    expect(sea.serialize()).toEqual(open.serialize());
  });
});
