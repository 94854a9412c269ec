import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { CreateGround } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import { CreateTorus } from "@babylonjs/core/Meshes/Builders/torusBuilder.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { LocalWater, ShipMotion, Swimmer, WaterBody, WaterDisturbances } from "babylon-ocean";
import { rectangle, sampleOf, terrainOf } from "../support/inland.js";
import { headlessOcean } from "../support/ships.js";

const GRAVITY = 9.80665;

function statisticsAt(ocean, x, z) {
  const heights = [];
  for (let time = 0; time < 60; time += 1.37) {
    ocean.model.time = time;
    for (let probe = 0; probe < 25; probe++) heights.push(ocean.getHeightAt(x + 2.3 * ((probe % 5) - 2), z + 2.3 * (Math.floor(probe / 5) - 2)));
  }
  const mean = heights.reduce((sum, height) => sum + height) / heights.length;
  return { mean, significantHeight: 4 * Math.sqrt(heights.reduce((sum, height) => sum + (height - mean) ** 2, 0) / heights.length) };
}

function run(ocean, seconds) {
  for (let step = 0; step < 20 * seconds; step++) ocean.step(0.05);
}

describe("a lake's waves", () => {
  test.each([
    ["along it", 10, 0, [0, 1400], 2900],
    ["along it, near the windward shore", 10, 0, [0, -1300], 200],
    ["across it", 10, Math.PI / 2, [250, 0], 550],
    ["across it, from the other side", 6, -Math.PI / 2, [150, 0], 150],
    ["aslant, in a gale", 18, Math.PI / 4, [200, 0], 500 * Math.SQRT2],
  ])("follow JONSWAP's fetch law with the wind %s", (_, windSpeed, windDirection, [x, z], fetch) => {
    const ocean = headlessOcean({ beaufort: undefined, windSpeed, windDirection, swells: [{ significantHeight: 3, peakPeriod: 12, direction: 1 }] });
    new WaterBody("lake", ocean, { outline: rectangle(0, 0, 600, 3000), level: 120, depth: 30 });
    const { mean, significantHeight } = statisticsAt(ocean, x, z);
    expect(Math.abs(mean - 120)).toBeLessThan(0.01);
    expect(Math.abs(significantHeight / (0.0016 * windSpeed * Math.sqrt(fetch / GRAVITY)) - 1)).toBeLessThan(0.15);
  });

  test("are a mirror in a calm, whatever swell, tide and current the sea has", () => {
    const ocean = headlessOcean({ beaufort: 0, swells: [{ significantHeight: 3, peakPeriod: 12, direction: 1 }], current: { speed: 2, direction: 0 } });
    new WaterBody("lake", ocean, { outline: rectangle(0, 0, 600, 600), level: 3 });
    ocean.setSea({ level: 1 }, { duration: 10 });
    ocean.time = 4;
    expect(sampleOf(ocean, 20, 30)).toMatchObject({ height: 3, depth: 5, velocity: { x: 0, y: 0, z: 0 }, drift: { x: 0, z: 0 } });
    expect(ocean.getVelocityToRef({ x: 20, y: 1, z: 30 }, {})).toEqual({ x: 0, y: 0, z: 0 });
  });

  test("start again behind an island", () => {
    const ocean = headlessOcean({ beaufort: undefined, windSpeed: 10 });
    new WaterBody("lake", ocean, { outline: rectangle(0, 0, 1000, 2000), islands: [rectangle(-250, 600, 300, 200)], level: 9 });
    const ratio = statisticsAt(ocean, -250, 900).significantHeight / statisticsAt(ocean, 250, 900).significantHeight;
    expect(ratio).toBeCloseTo(Math.sqrt(200 / 1900), 1);
  });
});

describe("a lake's bounds", () => {
  test("are exact, and leave the sea outside them as it was", () => {
    const [ocean, plain] = [0, 1].map(() => headlessOcean({ beaufort: 5 }));
    const lake = new WaterBody("lake", ocean, { outline: [{ x: 0, z: 0 }, { x: 0, z: 0 }, { x: 2000, z: 0 }, { x: 0, z: 2000 }, { x: 0, z: 0 }], level: 50 });
    expect(ocean.getHeightAt(999.99, 999.99)).toBeCloseTo(50, 0);
    expect(ocean.getHeightAt(1000.01, 1000.01)).toBe(plain.getHeightAt(1000.01, 1000.01));
    expect([52, 48, 44, 20, -5].map((y) => ocean.isUnderwater({ x: 300, y, z: 300 }))).toEqual([false, true, false, false, true]);
    lake.dispose();
    expect(ocean.model.serialize()).toEqual(plain.model.serialize());
  });

  test("come from a mesh, with its holes, its top and its height", () => {
    const ocean = headlessOcean({ beaufort: 0, openSea: false });
    const ring = CreateTorus("moat", { diameter: 20, thickness: 4, tessellation: 24 }, ocean.getScene());
    ring.position.set(100, 7, 0);
    const moat = new WaterBody("moat", ocean, { mesh: ring });
    expect([moat.level, moat.depth]).toEqual([expect.closeTo(9, 4), expect.closeTo(4, 4)]);
    expect([100, 107.5, 110, 112.5].map((x) => sampleOf(ocean, x, 0).hasWater)).toEqual([false, false, true, false]);
    const sheet = CreateGround("sheet", { width: 10, height: 30, subdivisions: 8 }, ocean.getScene());
    sheet.rotation.y = Math.PI / 2;
    new WaterBody("pond", ocean, { mesh: sheet });
    expect([[14, 4], [4, 14]].map(([x, z]) => sampleOf(ocean, x, z).hasWater)).toEqual([true, false]);
  });

  test("come from the basin that is filled, and not from the one beside it", () => {
    const ocean = headlessOcean({ beaufort: 0, openSea: false });
    const terrain = terrainOf(ocean.getScene(), 200, (x, z) => 10 + Math.min(((Math.abs(x) - 45) ** 2 + z * z) / 100, 12));
    const lake = new WaterBody("lake", ocean, { terrain, from: { x: 45, z: 0 }, level: 14 });
    expect([45, 64, 66, -45].map((x) => sampleOf(ocean, x, 0).hasWater)).toEqual([true, true, false, false]);
    expect(sampleOf(ocean, 55, 0).depth).toBeCloseTo(3, 1);
    lake.level = 19;
    expect(sampleOf(ocean, 74, 0).hasWater).toBe(true);
    expect(() => (lake.level = 23)).toThrow(/leak off the terrain at \(.*holds 22\.00 m/);
    expect([lake.level, ocean.getHeightAt(45, 0)]).toEqual([19, 19]);
    lake.setOptions({ level: 23, outline: rectangle(45, 0, 80, 80) });
    expect([80, 90].map((x) => sampleOf(ocean, x, 0).hasWater)).toEqual([true, false]);
  });

  test("let a ray find a small pool high over the sea, and the sea beside it", () => {
    const ocean = headlessOcean({ beaufort: 0 });
    new WaterBody("pool", ocean, { outline: rectangle(100, 0, 2, 2), level: 50, depth: 1 });
    for (const cast of ["intersectRayToRef", "intersectWaterToRef"]) {
      const hit = {};
      expect(ocean[cast]({ origin: { x: 0, y: 150, z: 0 }, direction: { x: 1, y: -1, z: 0 } }, hit)).toBe(true);
      expect([hit.x, hit.y]).toEqual([expect.closeTo(100, 3), expect.closeTo(50, 3)]);
      expect(ocean[cast]({ origin: { x: 0, y: 140, z: 0 }, direction: { x: 1, y: -1, z: 0 } }, hit)).toBe(true);
      expect([hit.x, hit.y]).toEqual([expect.closeTo(140, 3), expect.closeTo(0, 3)]);
      ocean.openSea = false;
      expect(ocean[cast]({ origin: { x: 0, y: 140, z: 0 }, direction: { x: 1, y: -1, z: 0 } }, hit)).toBe(false);
      ocean.openSea = true;
    }
  });

  test.each([
    [{ outline: [{ x: 0, z: 0 }, { x: 10, z: 10 }, { x: 10, z: 0 }, { x: 0, z: 10 }], level: 1 }, /crosses itself at \(5, 5\).*outline\[0\].*outline\[2\]/],
    [{ outline: [{ x: 0, z: 0 }, { x: 10, z: 10 }], level: 1 }, /"outline" takes a list of 3 to 20000 points/],
    [{ outline: [{ x: 0, z: 0 }, { x: 1, z: 1 }, { x: 2, z: 2 }], level: 1 }, /encloses nothing/],
    [{ outline: [{ x: 0, z: 0 }, { x: 1, z: NaN }, { x: 2, z: 0 }], level: 1 }, /"outline\[1\]"/],
    [{ outline: Array(20_001).fill({ x: 0, z: 0 }), level: 1 }, /3 to 20000 points/],
    [{ outline: rectangle(0, 0, 5, 5) }, /"level" takes a number/],
    [{ level: 1 }, /an "outline", a "mesh" or a "terrain"/],
  ])("are refused with their cause, and nothing changes: %#", (options, cause) => {
    const ocean = headlessOcean();
    const before = ocean.model.serialize();
    expect(() => new WaterBody("lake", ocean, options)).toThrow(cause);
    expect([ocean.components, ocean.model.serialize()]).toEqual([[], before]);
  });
});

describe("on a lake", () => {
  test.each([1000, 1240])("a box floats by Archimedes' law in water of %d kg/m³", (density) => {
    const ocean = headlessOcean({ beaufort: 0 });
    new WaterBody("lake", ocean, { outline: rectangle(0, 0, 60, 60), level: 300, density });
    const box = CreateBox("box", { width: 4, height: 2, depth: 8 }, ocean.getScene());
    new ShipMotion("box", ocean, box, { drive: "forces", mass: 24_000 });
    run(ocean, 30);
    expect(300 - (box.position.y - 1)).toBeCloseTo(24_000 / (density * 32), 2);
  });

  test.each(["auto", "forces"])("a boat with the drive %s, and a swimmer, stop at the bank", (drive) => {
    const ocean = headlessOcean({ beaufort: 3 });
    new WaterBody("lake", ocean, { outline: rectangle(0, 0, 40, 40), level: 30 });
    const boat = CreateBox("boat", { width: 2, height: 1, depth: 5 }, ocean.getScene());
    new ShipMotion("boat", ocean, boat, { drive, ...(drive === "auto" ? { speed: 3 } : { throttle: 1 }) });
    const head = new TransformNode("head", ocean.getScene());
    head.position.set(15, 30, 0);
    new Swimmer("swimmer", ocean, head).swim(1, 0, 0);
    run(ocean, 25);
    expect(Math.max(Math.abs(boat.position.x), Math.abs(boat.position.z))).toBeGreaterThan(15);
    expect(head.position.x).toBeGreaterThan(19);
    for (const { position } of [boat, head]) expect([Math.abs(position.y - 30) < 0.6, Math.abs(position.x) <= 20, position.z <= 20]).toEqual([true, true, true]);
  });

  test("a splash has the rings that it would have at sea", () => {
    const [ocean, plain] = [0, 1].map(() => headlessOcean({ beaufort: 0 }));
    new WaterBody("lake", ocean, { outline: rectangle(0, 0, 60, 60), level: 30 });
    for (const sea of [ocean, plain]) {
      new WaterDisturbances("splashes", sea).addSplash({ x: 0, z: 0 });
      sea.step(2);
    }
    expect(Math.abs(plain.getHeightAt(2, 0))).toBeGreaterThan(0.01);
    expect(ocean.getHeightAt(2, 0) - 30).toBeCloseTo(plain.getHeightAt(2, 0), 9);
  });
});

test("local water calms the waves, and carries what floats, inside its circle alone", () => {
  const [ocean, plain] = [0, 1].map(() => headlessOcean({ beaufort: 4 }));
  const patch = new LocalWater("slick", ocean, { center: { x: 0, z: 0 }, radius: 60, calm: 0.75 });
  expect(statisticsAt(ocean, 0, 0).significantHeight / statisticsAt(plain, 0, 0).significantHeight).toBeCloseTo(0.25, 1);
  expect(ocean.getHeightAt(61, 0)).toBe(plain.getHeightAt(61, 0));
  patch.setOptions({ calm: 1, current: { speed: 1.5, direction: Math.PI / 2 } });
  const box = CreateBox("box", { width: 2, height: 1, depth: 3 }, ocean.getScene());
  new ShipMotion("box", ocean, box);
  run(ocean, 10);
  expect(box.position.x).toBeCloseTo(15, 0);
  patch.setOptions({ current: null, swirl: 2 });
  expect(sampleOf(ocean, 0, 30).drift).toMatchObject({ x: expect.closeTo(2, 6), z: expect.closeTo(0, 6) });
});
