import * as Ocean from "babylon-ocean";
import { AddMeshNormals, CreateShip } from "babylon-ocean/fleet";
import fc from "fast-check";
import { PARTICLE_OPTIONS } from "../../src/components/breakingWaveParticles/particleOptions.js";
import { DRY_LAND_OPTIONS } from "../../src/components/inland/dryLand.js";
import { DRY_VOLUME_OPTIONS } from "../../src/components/inland/dryVolume.js";
import { RIVER_OPTIONS } from "../../src/components/inland/river.js";
import { WATER_BODY_OPTIONS } from "../../src/components/inland/waterBody.js";
import { OCEAN_CLOCK_OPTIONS } from "../../src/components/network/oceanClock.js";
import { HOST_OPTIONS } from "../../src/components/network/oceanHost.js";
import { REPLICA_OPTIONS } from "../../src/components/network/oceanReplica.js";
import { EFFECT_OPTIONS } from "../../src/components/oceanEffects/oceanEffectsOptions.js";
import { OCEAN_OPTIONS } from "../../src/components/oceanSystem/oceanOptions.js";
import { SEA_SUN_LIGHT_OPTIONS } from "../../src/components/seaSunLight/seaSunLightOptions.js";
import { SHIP_OPTIONS } from "../../src/components/shipMotion/shipMotionOptions.js";
import { BEACH_MESH_OPTIONS } from "../../src/components/surfZone/beachMesh.js";
import { SURF_ZONE_OPTIONS } from "../../src/components/surfZone/surfZoneOptions.js";
import { BODY_OPTIONS, THERMAL_OPTIONS } from "../../src/components/thermalView/thermalOptions.js";
import { PLAYER_OPTIONS } from "../../src/components/wakeSequencer/sequencePlayer.js";
import { WAKE_OPTIONS } from "../../src/components/wakeSequencer/wakeOptions.js";
import { RIPPLE_OPTIONS } from "../../src/components/waterRipples/waterRipples.js";
import { NORMAL_OPTIONS } from "../../src/fleet/addMeshNormals.js";
import { FLEET_OPTIONS } from "../../src/fleet/createShip.js";
import { PATCH_SHAPE } from "../../src/model/inland/localPatch.js";
import { SEA_OPTIONS } from "../../src/model/seaOptions.js";
import { DISTURBANCE_OPTIONS } from "../../src/model/wake/disturbance.js";
import { anyOptions, nonFinite, propertyRuns, unlessRefused, validOptions } from "../support/arbitraries.js";
import { COMPONENTS, COVE, createProps } from "../support/components.js";
import { measureWorld } from "../support/measureWorld.js";
import { headlessOcean } from "../support/ships.js";
import { sweep, testFirst } from "../support/sweeps.js";

const SWELL = { waves: [{ height: 1.2, period: 6, direction: 0.2 }] };
const RUNAWAY_HULL = { length: 0.05, beam: 0.01, draft: 1.5, blockCoefficient: 0.05, waterplaneCoefficient: 0.1, rollGyrationRadius: 4, pitchGyrationRadius: 0.002 };
/** A path or a place that is drawn at random is hardly ever valid. */
const without = (schema, ...names) => Object.fromEntries(Object.entries(schema).filter(([name]) => !names.includes(name)));
const withCove = (ocean) => COMPONENTS.SurfZone(ocean, {}, COVE);

/** `prepare` adds what the options are to act on, `make` takes the place of the entry in `COMPONENTS`, and `examples` once failed. */
const CASES = {
  OceanSystem: { schema: { ...SEA_OPTIONS, ...OCEAN_OPTIONS }, runs: 60, make: (ocean, _, options) => new Ocean.OceanSystem("other", ocean.getScene(), options) },
  "setSea under a coast and a ship": {
    schema: SEA_OPTIONS,
    runs: 20,
    prepare: (ocean, props) => [withCove(ocean), COMPONENTS.ShipMotion(ocean, props, { speed: 3 }), COMPONENTS.WakeSequencer(ocean, props), COMPONENTS.BreakingWaveParticles(ocean, props)],
    make: (ocean, _, options) => (ocean.setSea(options, { duration: 0.5 }), {}),
  },
  SurfZone: { schema: SURF_ZONE_OPTIONS, runs: 20, examples: [[{ excludedMeshes: [] }, { excludedMeshes: [] }]] },
  CreateBeachMesh: { schema: BEACH_MESH_OPTIONS, runs: 10, make: (ocean, _, options) => (Ocean.CreateBeachMesh("beach", withCove(ocean), options), {}) },
  ShipMotion: { schema: SHIP_OPTIONS, runs: 40, examples: [[{ hull: RUNAWAY_HULL, speed: 0.01 }, {}]] },
  WakeSequencer: { schema: WAKE_OPTIONS, runs: 20, prepare: (ocean, props) => COMPONENTS.ShipMotion(ocean, props, { speed: 9 }) },
  WaterDisturbances: {
    schema: DISTURBANCE_OPTIONS,
    runs: 20,
    make(ocean, _, options) {
      const disturbances = COMPONENTS.WaterDisturbances(ocean);
      disturbances.addSplash(options);
      return disturbances.addDownwash(options);
    },
  },
  BreakingWaveParticles: { schema: PARTICLE_OPTIONS, runs: 10, prepare: withCove, examples: [[{ observer: { x: 0, z: 1e308 } }, {}]] },
  WaterBody: { schema: WATER_BODY_OPTIONS, runs: 15 },
  River: { schema: without(RIVER_OPTIONS, "path", "discharge"), runs: 10 },
  LocalWater: { schema: without(PATCH_SHAPE, "center"), runs: 10 },
  DryLand: { schema: DRY_LAND_OPTIONS, runs: 5 },
  DryVolume: { schema: DRY_VOLUME_OPTIONS, runs: 8 },
  WaterRipples: { schema: RIPPLE_OPTIONS, runs: 5 },
  SeaSunLight: { schema: SEA_SUN_LIGHT_OPTIONS, runs: 20 },
  OceanEffects: { schema: EFFECT_OPTIONS, runs: 10 },
  ThermalView: { schema: THERMAL_OPTIONS, runs: 10 },
  setTemperature: { schema: BODY_OPTIONS, runs: 8, make: (ocean, props, options) => (COMPONENTS.ThermalView(ocean, props).setTemperature(props.hull, options), {}) },
  CreateShip: { schema: FLEET_OPTIONS, runs: 6, make: (ocean, _, options) => (CreateShip("openBoat", ocean.getScene(), options), {}) },
  AddMeshNormals: { schema: NORMAL_OPTIONS, runs: 10, make: (_, { hull }, options) => (AddMeshNormals(hull, options), {}) },
  SequencePlayer: { schema: PLAYER_OPTIONS, runs: 10 },
  OceanHost: { schema: HOST_OPTIONS, runs: 5 },
  OceanReplica: { schema: REPLICA_OPTIONS, runs: 10 },
  OceanClock: { schema: OCEAN_CLOCK_OPTIONS, runs: 10 },
};

test("every component has a case", () => {
  expect(Object.keys(CASES)).toEqual(expect.arrayContaining(Object.keys(COMPONENTS)));
});

const SLOW = ["setSea under a coast and a ship"];
const QUICK = Object.keys(CASES).filter((name) => !SLOW.includes(name));

testFirst(QUICK.length, [...QUICK, ...SLOW])("%s: any options, given at first or set later, give finite results or a clear error", async (name) => {
  const { schema, runs, examples = [], prepare, make = COMPONENTS[name] } = CASES[name];
  let accepted = 0;
  const tryOptions = async (options, changes) => {
    const base = headlessOcean(SWELL);
    const props = createProps(base.getScene());
    prepare?.(base, props);
    const made = await unlessRefused(() => make(base, props, options));
    const ocean = made instanceof Ocean.OceanSystem ? made : base;
    if (made) accepted++;
    made?.onWaveBreakObservable?.add((wave) => expect(nonFinite(wave)).toEqual([]));
    for (let half = 0; half < 2; half++) {
      for (const seconds of [0.05, 0.3, 0.4]) {
        made?.report?.(ocean.time + seconds, seconds);
        made?.update?.();
        made?.advanceTo?.(ocean.time + seconds);
        made?.step?.(seconds);
        ocean.step(seconds);
      }
      expect(nonFinite(measureWorld(ocean))).toEqual([]);
      for (const [option, value] of Object.entries(made && half === 0 ? changes : {})) if (option in made) await unlessRefused(() => (made[option] = value));
    }
    base.getScene().dispose();
  };
  await fc.assert(fc.asyncProperty(anyOptions(schema), validOptions(schema), tryOptions), { ...propertyRuns(runs), examples });
  expect(accepted).toBeGreaterThan(runs / 4);
});

sweep("any time, step, place or ray gives finite answers or a clear error, and the sea runs on", async () => {
  const extreme = fc.constantFrom(0, 5e-324, 0.4, -3, 700, 3e9, -3e9, 1e13, 1e17, -1e17, 1e150, 1e308, -1e308, NaN, Infinity);
  const point = fc.record({ x: extreme, y: extreme, z: extreme });
  const tryValues = async (time, seconds, origin, direction) => {
    const ocean = headlessOcean({ beaufort: 2, waves: [...SWELL.waves, { height: 0.01, period: 0.2, direction: 1 }] });
    const props = createProps(ocean.getScene());
    for (const name of ["SurfZone", "ShipMotion", "WakeSequencer", "BreakingWaveParticles", "SeaSunLight"]) COMPONENTS[name](ocean, props);
    await unlessRefused(() => (ocean.time = time));
    await unlessRefused(() => ocean.step(seconds));
    const hit = {};
    await unlessRefused(() => ocean.intersectRayToRef({ origin, direction }, hit));
    const sample = await unlessRefused(() => ({ ...ocean.sampleToRef(origin.x, origin.z, new Ocean.WaterSample()), depth: 0 }));
    await unlessRefused(() => ocean.step(0.1));
    expect(nonFinite({ hit, sample, world: measureWorld(ocean) })).toEqual([]);
    ocean.getScene().dispose();
  };
  await fc.assert(fc.asyncProperty(extreme, extreme, point, point, tryValues), propertyRuns(25));
});
