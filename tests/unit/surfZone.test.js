import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateGround } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import { ParticleSystem } from "@babylonjs/core/Particles/particleSystem.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { Scene } from "@babylonjs/core/scene.js";
import { jest } from "@jest/globals";
import { BreakingWaveParticles, CreateBeachMesh, OceanSystem, SurfZone, WaterSample } from "babylon-ocean";
import { G } from "../support/measureSea.js";
import { randomSea, regularSea } from "../support/measureSurf.js";
import { mean } from "../support/statistics.js";
import { testFirst } from "../support/sweeps.js";

const AREA = { x: 0, z: -60, radius: 70 };
Logger.LogLevels = Logger.ErrorLogLevel;
let scene;
beforeEach(() => (scene = new Scene(new NullEngine())));
afterEach(() => scene.getEngine().dispose());

function surf(sea, options) {
  const ocean = new OceanSystem("sea", scene, { beaufort: 0, autoUpdate: false, ...sea });
  const zone = new SurfZone("surf", ocean, { areaOfInterest: AREA, ...options });
  const events = [];
  zone.onWaveBreakObservable.add((wave) => events.push(wave));
  return { ocean, zone, events };
}

function run(ocean, seconds, rate = 20) {
  for (let frame = 0; frame < seconds * rate; frame++) ocean.step(1 / rate);
}

describe("break events", () => {
  test("are the same at 20, 60 and 144 frames a second, through a change of weather", () => {
    const [first, ...others] = [20, 60, 144].map((rate) => {
      const { ocean, events } = surf(randomSea(1.6, 8, 0.3), { slope: 1 / 30 });
      ocean.setSea({ significantHeight: 2, level: 0.3 }, { duration: 15 });
      run(ocean, 30, rate);
      return events;
    });
    expect(first.length).toBeGreaterThan(50);
    for (const events of others) expect(events).toEqual(first);
  });

  test("come once for each stretch of each crest, where and when it breaks", () => {
    const { ocean, zone, events } = surf(regularSea(1.2, 8), { slope: 1 / 30 });
    const lateness = [];
    zone.onWaveBreakObservable.add((wave) => lateness.push(ocean.time - wave.time));
    run(ocean, 24);
    const middle = events.filter(({ position }) => position.x === 0);
    expect(middle).toHaveLength(3);
    expect(middle[2].time - middle[1].time).toBeCloseTo(8, 2);
    expect(Math.min(...lateness)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...lateness)).toBeLessThan(0.051);
    expect(events.every(({ position }) => Math.hypot(position.x - AREA.x, position.z - AREA.z) <= AREA.radius)).toBe(true);

    const { time, position, velocity, height, depth } = middle[0];
    ocean.time = time;
    expect(ocean.getHeightAt(position.x, position.z)).toBeCloseTo(position.y, 1);
    expect(depth).toBeCloseTo(-position.z / 30, 6);
    // Each crest has its peaks.
    expect(mean(events.map((wave) => wave.height / wave.depth))).toBeCloseTo(0.78, 1);
    expect(Math.abs(height / depth / 0.78 - 1)).toBeLessThan(0.15);
    expect(velocity.z / Math.sqrt(G * depth)).toBeCloseTo(1, 1);
    ocean.time += 1;
    expect(ocean.sampleToRef(0, position.z + velocity.z - 0.3, new WaterSample()).breaking).toBeGreaterThan(0.5);
  });

  test.each([["spilling", 1 / 50, 1.2, 6], ["plunging", 1 / 10, 1, 10], ["surging", 1 / 3, 0.5, 12]])("are %s by the Iribarren number", (type, slope, height, period) => {
    const { ocean, events } = surf(regularSea(height, period), { slope });
    run(ocean, period);
    expect([...new Set(events.map((wave) => wave.type))]).toEqual([type]);
  });

  test("peel along an oblique crest", () => {
    const { ocean, events } = surf(regularSea(1.2, 8, 0.6), { slope: 1 / 30 });
    run(ocean, 16);
    const timesAt = (x) => events.filter(({ position }) => position.x === x).map(({ time }) => time);
    // Along the shore, a crest's trace moves at its deep-water speed over the sine of its angle there.
    expect((timesAt(20)[0] - timesAt(0)[0] + 8) % 8).toBeCloseTo((20 * Math.sin(0.6)) / ((G * 8) / (2 * Math.PI)), 1);
  });

  test("follow the camera by default, and skip a jump", () => {
    const { ocean, events } = surf(regularSea(1.2, 8), { areaOfInterest: null });
    new FreeCamera("camera", new Vector3(900, 5, 0), scene);
    ocean.time = 1000;
    expect(events).toEqual([]);
    run(ocean, 8);
    expect(mean(events.map(({ position }) => position.x))).toBeCloseTo(900, -1);
    expect(Math.min(...events.map(({ time }) => time))).toBeGreaterThan(1000);
  });
});

describe("a zone", () => {
  test("has live options, and refuses bad ones", () => {
    const { ocean, zone } = surf({}, {});
    expect([zone.slope, zone.length, zone.direction]).toEqual([1 / 30, 3000, 0]);
    zone.profile = [{ distance: 0, elevation: 2 }, { distance: 10, elevation: -3 }];
    expect([zone.slope, ocean.getHeightAt(0, 50)]).toEqual([undefined, 2]);
    expect(() => (zone.slope = 0)).toThrow(/"slope"/);
    expect(() => (zone.areaOfInterest = { x: 0, z: 0, radius: -1 })).toThrow(/"areaOfInterest.radius"/);
    expect(() => new SurfZone("surf", scene)).toThrow(/"ocean" takes an OceanSystem/);
    zone.dispose();
    expect(ocean.getHeightAt(0, 50)).toBe(0);
    expect(() => (zone.slope = 0.1)).toThrow(/disposed of/);
  });

  test("takes its bed from a moved, turned and mirrored terrain mesh", () => {
    const terrain = CreateGround("terrain", { width: 200, height: 100, subdivisions: 4 }, scene);
    terrain.position.set(1000, -1, 500);
    terrain.rotation.z = 0.1;
    terrain.scaling.z = -2;
    const { zone } = surf({}, { terrain });
    for (const [x, z] of [[950, 420], [1070, 590]]) expect(zone.getGroundAt(x, z)).toBeCloseTo((x - 1000) * Math.tan(0.1) - 1, 3);
    expect(() => zone.setOptions({ terrain, slope: 0.1 })).toThrow(/"terrain" and "slope" contradict/);
  });

  test("has a beach mesh that by default levels off 600 m inland, and runs on for kilometres", () => {
    const { maximum } = CreateBeachMesh("beach", surf({}, { slope: 1 / 30 }).zone).getBoundingInfo();
    expect(maximum.y).toBeCloseTo(600 / 30, 3);
    expect(maximum.z).toBeGreaterThan(20_000);
  });

  test("has a beach mesh that lies on its bed, follows it, and goes with it", () => {
    const { ocean, zone } = surf({}, { origin: { x: 50, z: 20 }, direction: 2, sandbars: [{ distance: 90, length: 80, width: 10, depth: 1 }] });
    const mesh = CreateBeachMesh("beach", zone, { dryWidth: 900 });
    for (const slope of [1 / 30, 1 / 12]) {
      zone.slope = slope;
      const [positions, normals] = ["position", "normal"].map((kind) => mesh.getVerticesData(kind));
      for (let at = 0; at < positions.length; at += 3 * 97) {
        expect(zone.getGroundAt(positions[at] + 50, positions[at + 2] + 20)).toBeCloseTo(positions[at + 1], 3);
        expect(normals[at + 1]).toBeGreaterThan(0.5);
      }
    }
    ocean.dispose();
    expect([zone.isDisposed, mesh.isDisposed()]).toEqual([true, true]);
  });
});

describe("a terrain", () => {
  const cliffAt = (x, z) => (x + 0.3 * z > 10 ? 20 : -12);

  function heightMap(subdivisions) {
    const terrain = CreateGround("terrain", { width: 1000, height: 1000, subdivisions }, scene);
    const positions = terrain.getVerticesData("position");
    for (let at = 0; at < positions.length; at += 3) positions[at + 1] = cliffAt(positions[at], positions[at + 2]);
    return terrain.setVerticesData("position", positions);
  }

  testFirst(2, [[256, 0], [100, 0.7], [512, 0]])("of %d cells, turned by %d, keeps every vertex's height at a cliff", (cells, turn) => {
    const terrain = heightMap(cells);
    terrain.position.set(70, 0, -31);
    terrain.rotation.y = turn;
    const { zone } = surf({}, { terrain });
    const positions = terrain.getVerticesData("position");
    let worst = 0;
    for (let at = 0; at < positions.length; at += 3) {
      const { x, y, z } = Vector3.TransformCoordinates(Vector3.FromArray(positions, at), terrain.getWorldMatrix());
      worst = Math.max(worst, Math.abs(zone.getGroundAt(x, z) - y));
    }
    expect(worst).toBeLessThan(0.01);
  });

  test("warns of a deck over the water, and can leave it out", () => {
    const warn = jest.spyOn(Logger, "Warn").mockImplementation(() => {});
    const terrain = heightMap(20);
    const deck = Object.assign(CreateGround("deck", { width: 200, height: 30 }, scene), { parent: terrain });
    deck.position.set(-100, 3, 0);
    const { zone } = surf({}, { terrain });
    expect(zone.getGroundAt(-150, 0)).toBeCloseTo(3);
    zone.excludedMeshes = [deck];
    expect(zone.getGroundAt(-150, 0)).toBeCloseTo(-12);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"deck" hangs over the water.*"excludedMeshes"/)]]);
    expect(() => (zone.excludedMeshes = ["deck"])).toThrow(/"excludedMeshes" takes a list of nodes/);
    expect([zone.terrain, zone.excludedMeshes]).toEqual([terrain, [deck]]);
    warn.mockRestore();
  });
});

describe("impacts", () => {
  const WALL = { bathymetry: { size: 300, cellSize: 3, elevationAt: (_, z) => (z > -50 ? 6 : -6) } };

  function impactsOf(coast, seconds, rate) {
    const { ocean, zone } = surf({ ...regularSea(1.2, 8), depth: 6 }, coast);
    const impacts = [];
    zone.onWaveImpactObservable.add((impact) => impacts.push(impact));
    run(ocean, seconds, rate);
    return { ocean, impacts };
  }

  test("come once a period for each 4 m of a wall, at its face, when the water there is highest", () => {
    const { ocean, impacts } = impactsOf(WALL, 24);
    const middle = impacts.filter(({ position }) => Math.abs(position.x) < 10);
    expect(middle).toHaveLength(5 * 3);
    for (const { position, normal, height, speed, time } of middle) {
      expect(Math.abs(position.z + 49.5)).toBeLessThan(1.6);
      expect(normal.z).toBeCloseTo(-1);
      // A standing wave is up to twice as high.
      expect(height).toBeGreaterThan(1.5);
      expect(speed).toBeGreaterThan(0.5 * Math.sqrt(G * height));
      const [before, then, after] = [-1, 0, 1].map((offset) => ((ocean.time = time + offset), ocean.getHeightAt(position.x, position.z - 2)));
      expect(then).toBeGreaterThan(Math.max(before, after));
    }
    expect(impactsOf(WALL, 24, 144).impacts).toEqual(impacts);
  });

  test("are raised by a rock, and not by a beach", () => {
    const rock = { bathymetry: { size: 300, cellSize: 1.5, elevationAt: (x, z) => Math.max(-6, 6 - 1.5 * Math.hypot(x - 1, z + 61)) } };
    const { impacts } = impactsOf(rock, 9);
    expect(impacts.length).toBeGreaterThan(2);
    for (const { position } of impacts) expect(Math.hypot(position.x - 1, position.z + 61)).toBeCloseTo(4, 0);
    expect(impactsOf({ slope: 1 / 8 }, 9).impacts).toEqual([]);
  });

  test("throw spray up the wall", () => {
    const { ocean } = surf({ ...regularSea(2, 8), depth: 6 }, WALL);
    const particles = new BreakingWaveParticles("spray", ocean, { observer: { x: 0, z: -60 }, radius: 30 });
    let highest = 0;
    for (let step = 0; step < 90; step++) {
      ocean.step(0.1);
      for (const { position } of particles.particleSystems[1].particles) if (position.z > -55) highest = Math.max(highest, position.y);
    }
    expect(highest).toBeGreaterThan(3);
  });
});

describe("a tube", () => {
  function tubeOf(sea, slope) {
    const { ocean, zone } = surf(sea, { slope });
    const center = new Vector3();
    for (; ocean.time < 12; ocean.time += 0.05) {
      for (let z = -10; z > -200; z -= 5) if (zone.getTubeCenterToRef(0, z, center)) return { ocean, zone, center };
    }
    return null;
  }

  test("is the air between a plunging wave's face and its lip, and moves on with it", () => {
    const { ocean, zone, center } = tubeOf(regularSea(2.5, 11), 1 / 14);
    ocean.time += 0.7;
    expect(zone.isInTube(center)).toBe(false);
    expect(zone.getTubeCenterToRef(0, center.z, center)).toBe(true);
    expect(center.y - ocean.getHeightAt(0, center.z)).toBeGreaterThan(0.5);
    const offsets = [[0, 0], [0.3, 0], [3, 0], [-2.5, 0], [0, 5], [0, -3]];
    expect(offsets.map(([up, on]) => zone.isInTube(center.add(new Vector3(0, up, on))))).toEqual([true, true, false, false, false, false]);
    expect(() => zone.isInTube({ x: 0, y: NaN, z: 0 })).toThrow(/point.y/);
  });

  test("is never made by a spilling wave", () => {
    expect(tubeOf(regularSea(1.5, 6), 1 / 80)).toBeNull();
  });
});

test("a zone reports the progress of its solve", async () => {
  const { ocean, zone } = surf({ beaufort: 4 }, {});
  const shares = [];
  zone.onSolveProgressObservable.add((share) => shares.push(share));
  await ocean.whenReadyAsync();
  expect(shares.length).toBeGreaterThan(2);
  expect([shares, shares.at(-1)]).toEqual([[...shares].sort(), 1]);
});

describe("particles", () => {
  function spray(options, sea = regularSea(1.5, 8)) {
    const { ocean } = surf(sea, { slope: 1 / 20 });
    const particles = new BreakingWaveParticles("spray", ocean, { observer: { x: 0, z: -30 }, radius: 50, ...options });
    return { ocean, particles, alive: () => particles.particleSystems.flatMap((system) => system.particles) };
  }

  test("come from breaking crests within the radius, move with them, and stay under the cap", () => {
    const { ocean, particles, alive } = spray({ capacity: 600 });
    run(ocean, 12);
    expect(alive().length).toBeGreaterThan(200);
    expect(particles.activeCount).toBeLessThanOrEqual(600);
    expect(alive().every(({ position }) => Math.hypot(position.x, position.z + 30) < 60 && position.z > -52)).toBe(true);
    expect(mean(particles.particleSystems[1].particles.map(({ direction }) => direction.z))).toBeGreaterThan(1.5);
    ocean.time += 100;
    expect(particles.activeCount).toBe(0);
    particles.dispose();
    expect([scene.particleSystems, scene.textures]).toEqual([[], []]);
  });

  test("fall, and are blown downwind", () => {
    const { ocean, particles } = spray({}, { ...regularSea(1.5, 8), windSpeed: 15, windDirection: Math.PI / 2 });
    run(ocean, 12);
    const speeds = (axis) => mean(particles.particleSystems[0].particles.filter(({ age }) => age > 0.6).map(({ direction }) => direction[axis]));
    expect(speeds("x")).toBeGreaterThan(4);
    expect(speeds("y")).toBeLessThan(0);
  });

  test("can be vetoed, restyled and thinned", () => {
    const { ocean, particles, alive } = spray({ capacity: 40_000 });
    particles.onBreakerObservable.add((breaker) => Object.assign(breaker, { isVetoed: breaker.position.x < 0, tint: { r: 1, g: 0, b: 0 } }));
    run(ocean, 20);
    expect(alive().filter(({ position, color }) => position.x < -5 || color.g > 0 || color.r < 0.5)).toEqual([]);
    const count = particles.activeCount;
    particles.density = 0.25;
    run(ocean, 8);
    expect(particles.activeCount / count).toBeCloseTo(0.25, 1);
  });

  test("take a template's look, and leave it alone", () => {
    const template = new ParticleSystem("mine", 10, scene);
    Object.assign(template, { minSize: 7, maxSize: 7, color1: new Color4(0, 1, 0, 1), color2: new Color4(0, 1, 0, 1) });
    const { ocean, particles, alive } = spray({ template });
    run(ocean, 12);
    expect(alive().length).toBeGreaterThan(100);
    expect(alive().every(({ size, color }) => size === 7 && color.r === 0)).toBe(true);
    particles.dispose();
    expect([scene.particleSystems, template.isStarted()]).toEqual([[template], false]);
  });

  test("fly from the whitecaps of a storm, and from crests sharper than the threshold", () => {
    const countIn = (sea, options) => {
      const ocean = new OceanSystem("open sea", scene, { autoUpdate: false, ...sea });
      const particles = new BreakingWaveParticles("spindrift", ocean, options);
      run(ocean, 1);
      return particles.activeCount;
    };
    expect(countIn({ beaufort: 10 })).toBeGreaterThan(100);
    expect(countIn({ beaufort: 10 }, { spindrift: false })).toBe(0);
    expect(countIn({ beaufort: 2 })).toBe(0);
    // At the crest of a Gerstner wave, the least eigenvalue is 1 - k a, which is 0.75 here.
    const steep = { beaufort: 0, ...regularSea(0.5 / ((2 * Math.PI / 6) ** 2 / G), 6) };
    expect(countIn(steep, { peakThreshold: 0.77 })).toBeGreaterThan(10);
    expect(countIn(steep, { peakThreshold: 0.73 })).toBe(0);
  });
});
