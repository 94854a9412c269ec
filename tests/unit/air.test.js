import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Scene } from "@babylonjs/core/scene.js";
import { ApplyOceanPreset, OceanHost, OceanReplica, OceanSystem, SaveOceanPreset } from "babylon-ocean";

const engine = new NullEngine();
afterAll(() => engine.dispose());

const sea = (options) => new OceanSystem("sea", new Scene(engine), { beaufort: 3, autoUpdate: false, ...options });
const airOf = ({ cloudCover, visibility, rain }) => ({ cloudCover, visibility, rain });
const SQUALL = { cloudCover: 1, visibility: 4000, rain: 40 };

test("cloud, visibility and rain ride the waves' change, and end with it", () => {
  const ocean = sea({ cloudCover: 0, visibility: Infinity });
  let ends = 0;
  ocean.onTransitionEndedObservable.add(() => ends++);
  ocean.setSea({ windSpeed: 15, beaufort: null, ...SQUALL }, { duration: 10 });
  const calm = ocean.model.conditions.windSpeed;
  expect(airOf(ocean)).toEqual({ cloudCover: 0, visibility: Infinity, rain: 0 });
  ocean.step(3);
  expect(ocean.cloudCover).toBeCloseTo((ocean.model.conditions.windSpeed - calm) / (15 - calm), 2);
  expect(ocean.visibility).toBeGreaterThan(4000);
  expect(ocean.rain).toBeGreaterThan(0);
  ocean.step(7);
  expect([airOf(ocean), ends]).toEqual([SQUALL, 1]);
  ocean.time = 0;
  expect(ocean.rain).toBe(0);
});

test("a change of the air alone leaves the waves' change running, and null resets", () => {
  const ocean = sea({ rain: 5 });
  ocean.setSea({ beaufort: 7 }, { duration: 10 });
  ocean.setSea({ rain: null });
  expect([ocean.rain, ocean.model.isTransitioning]).toEqual([0, true]);
});

test("setting the property ends that option's change, and no other's", () => {
  const ocean = sea();
  ocean.setSea(SQUALL, { duration: 10 });
  ocean.rain = 2;
  ocean.step(5);
  expect([ocean.rain, ocean.cloudCover]).toEqual([2, expect.closeTo(0.65, 9)]);
});

test("called in every frame with a duration, it still arrives in about that time", () => {
  const ocean = sea({ cloudCover: 0 });
  for (let frame = 0; frame < 300; frame++) {
    ocean.setSea({ cloudCover: 1 }, { duration: 4 });
    ocean.step(1 / 60);
  }
  expect(ocean.cloudCover).toBeGreaterThan(0.85);
});

test.each([
  [{ rain: -1, beaufort: 8 }, undefined, /"rain" takes/],
  [{ rain: 9, beaufort: 80 }, undefined, /"beaufort" takes/],
  [{ rain: 9 }, { duration: -1 }, /"transition.duration" takes/],
])("%j, %j throws and changes nothing", (options, transition, message) => {
  const ocean = sea();
  expect(() => ocean.setSea(options, transition)).toThrow(message);
  expect([ocean.rain, ocean.model.options]).toEqual([0, { beaufort: 3 }]);
});

test("a saved state goes on with the change, settings hold its end, and a damaged one changes nothing", () => {
  const [ocean, resumed, settled] = [sea({ visibility: 900 }), sea(), sea()];
  ocean.setSea({ ...SQUALL, visibility: Infinity }, { duration: 10 });
  ocean.step(4);
  const saved = SaveOceanPreset(ocean, { withState: true });
  ApplyOceanPreset(resumed, JSON.stringify(saved));
  ApplyOceanPreset(settled, SaveOceanPreset(ocean));
  expect(() => ApplyOceanPreset(resumed, { ...saved, air: [{ ...saved.air[0], to: 7 }] })).toThrow(/air\[0\]\.to/);
  for (const each of [ocean, resumed]) each.step(2);
  expect(airOf(resumed)).toEqual(airOf(ocean));
  expect(airOf(settled)).toEqual({ ...SQUALL, visibility: Infinity });
});

test("replicas follow rain and what setSea has named, early or late, and keep the rest of their look", () => {
  const host = new OceanHost(sea({ rain: 3 }));
  const join = () => {
    const replica = new OceanReplica(sea({ visibility: 700 }), { autoUpdate: false });
    replica.receive(host.snapshot());
    host.onUpdateObservable.add((update) => replica.receive(JSON.parse(JSON.stringify(update))));
    return replica;
  };
  const early = join();
  expect(early.ocean.rain).toBe(3);
  host.ocean.setSea({ cloudCover: 1, rain: 40 }, { duration: 6 });
  host.advanceTo(2);
  const late = join();
  for (const each of [host, early, late]) each.advanceTo(4);
  expect(host.ocean.rain).toBeLessThan(40);
  for (const { ocean } of [early, late]) expect(airOf(ocean)).toEqual({ ...airOf(host.ocean), visibility: 700 });
  host.ocean.rain = 0;
  for (const each of [host, early]) each.advanceTo(4.5);
  expect(early.ocean.rain).toBe(0);
});
