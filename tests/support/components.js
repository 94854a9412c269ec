// Runs in Node and in the page.
import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import * as Ocean from "babylon-ocean";
import { CreateShip } from "babylon-ocean/fleet";

/** Small enough to solve in a few milliseconds. */
export const COVE = { bathymetry: { size: 120, cellSize: 6, elevationAt: (x, z) => 0.08 * z - 1.5 } };

/** What the game brings: the components are handed these, and must not dispose of them. */
export function createProps(scene) {
  const hull = CreateBox("hull", { width: 3, height: 2, depth: 10 }, scene);
  hull.position.z = -40;
  return { hull, shapes: [0, 1].map(() => CreateBox("shape", {}, scene)), camera: scene.activeCamera ?? new FreeCamera("camera", new Vector3(0, 4, -60), scene) };
}

/** A way to make each component on an ocean, by the name that is exported. Only one of `CLOCKS` can be on an ocean at a time. */
export const COMPONENTS = {
  SurfZone: (ocean, _, options = COVE) => new Ocean.SurfZone("zone", ocean, options),
  ShipMotion: (ocean, { hull }, options = { speed: 4, seaMask: true, skirt: true, priority: true }) => new Ocean.ShipMotion("ship", ocean, hull, options),
  WakeSequencer: (ocean, { hull }, options = { shapes: 3 }) => new Ocean.WakeSequencer("wake", ocean, hull, options),
  WaterBody: (ocean, _, options) => new Ocean.WaterBody("pool", ocean, { outline: [{ x: 9, z: -30 }, { x: 15, z: -30 }, { x: 9, z: -24 }], level: 2, sides: true, ...options }),
  River: (ocean, _, options) => new Ocean.River("river", ocean, { path: [3, 1].map((y) => ({ x: -9, y, z: -9 * y, width: 3, depth: 1 })), discharge: 2, ...options }),
  LocalWater: (ocean, _, options) => new Ocean.LocalWater("eddy", ocean, { center: { x: 0, z: -90 }, radius: 20, swirl: 1, ...options }),
  DryLand: (ocean, _, options) => new Ocean.DryLand("polder", ocean, { bed: { size: 30, cellSize: 3, elevationAt: (x, z) => Math.hypot(x, z) / 5 - 1, origin: { x: 90, z: 0 } }, ...options }),
  DryVolume: (ocean, { hull }, options = { flooded: 5 }) => new Ocean.DryVolume("hold", ocean, hull, options),
  WaterRipples: (ocean, _, options) => new Ocean.WaterRipples("ripples", ocean, options),
  WaterDisturbances: (ocean) => new Ocean.WaterDisturbances("disturbances", ocean),
  BreakingWaveParticles: (ocean, _, options = { capacity: 60, radius: 70 }) => new Ocean.BreakingWaveParticles("particles", ocean, options),
  SeaSunLight: (ocean, _, options) => new Ocean.SeaSunLight("light", ocean, options),
  OceanEffects: (ocean, _, options) => new Ocean.OceanEffects("effects", ocean, options),
  ThermalView: (ocean, { camera }, options) => new Ocean.ThermalView("thermal", ocean, camera, options),
  SequencePlayer: (ocean, { shapes }, options) => new Ocean.SequencePlayer("player", ocean.getScene(), shapes, options),
  OceanHost: (ocean, _, options) => new Ocean.OceanHost(ocean, options),
  OceanReplica: (ocean, _, options) => new Ocean.OceanReplica(ocean, options),
  OceanClock: (ocean, _, options) => new Ocean.OceanClock(ocean, options),
};
export const CLOCKS = ["OceanHost", "OceanReplica", "OceanClock"];

function shuffled(list, random) {
  return list.map((item) => [random(), item]).sort(([a], [b]) => a - b).map(([, item]) => item);
}

/** An ocean and one of everything, made in an order that `random` picks. Returns them in another. */
export function createEverything(scene, props, random, options) {
  const ocean = new Ocean.OceanSystem("sea", scene, options);
  const [clock] = shuffled(CLOCKS, random);
  const names = shuffled(Object.keys(COMPONENTS).filter((name) => name === clock || !CLOCKS.includes(name)), random);
  const made = Object.fromEntries(names.map((name) => [name, COMPONENTS[name](ocean, props)]));
  made.WaterDisturbances.addSplash({ x: 0, z: -30 });
  const more = [Ocean.CreateBeachMesh("beach", made.SurfZone, { maxCells: 4 }), CreateShip("openBoat", scene, { detail: "low" })];
  return { ocean, all: shuffled([ocean, ...Object.values(made), ...more], random) };
}
