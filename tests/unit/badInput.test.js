import { SeaModel, WaterSample } from "babylon-ocean/model";
import fc from "fast-check";

test.each([
  [{ beaufort: NaN }, /"beaufort" takes a number from 0 to 12, but got NaN/],
  [{ beaufort: "5" }, /"beaufort" takes/],
  [{ significantHeight: -1 }, /"significantHeight" takes a number from 0 to 30 m/],
  [{ windDirection: Infinity }, /"windDirection" takes a finite number/],
  [{ seed: 0.5 }, /"seed" takes a finite whole number/],
  [{ beufort: 3 }, /no option "beufort".*beaufort/],
  [{ beaufort: 3, seaState: 3 }, /"beaufort" and "seaState" contradict/],
  [{ spectrum: "ochi" }, /"spectrum" takes "jonswap"/],
  [{ spectrum: "phillips", fetch: 1000 }, /"fetch" applies only/],
  [{ spectrum: { frequencies: [0.1, 0.2], densities: [1] } }, /"spectrum.densities" takes 2 numbers/],
  [{ spectrum: { frequencies: [0.1, 0.2], densities: [1, NaN] } }, /"spectrum.densities\[1\]"/],
  [{ swells: [{ significantHeight: 1, direction: 0 }] }, /"swells\[0\].peakPeriod" takes/],
  [{ waves: [{ height: 1, period: 5, direction: 0, hieght: 1 }] }, /no option "waves\[0\].hieght"/],
  [{ significantHeight: 12, peakPeriod: 3 }, /"significantHeight" of 12 m contradicts "peakPeriod"/],
  [{ significantHeight: 3, depth: 1 }, /contradicts "depth"/],
  [null, /"options" takes an object/],
])("%j is refused, and the sea stays as it was", (options, message) => {
  const sea = new SeaModel({ beaufort: 5 });
  const before = [sea.getHeightAt(3, 4), sea.serialize()];
  expect(() => new SeaModel(options)).toThrow(message);
  expect(() => sea.setSea(options, { duration: 2 })).toThrow(message);
  expect([sea.getHeightAt(3, 4), sea.serialize()]).toEqual(before);
});

test("bad times, durations and places are refused", () => {
  const sea = new SeaModel();
  expect(() => (sea.time = NaN)).toThrow(/"time"/);
  expect(() => sea.setSea({}, { duration: -1 })).toThrow(/"transition.duration"/);
  expect(() => sea.getHeightAt(0, undefined)).toThrow(/"z"/);
  expect(() => sea.getHeightsToRef([1, 2, 3], new Float32Array(2))).toThrow(/"xz"/);
  expect(() => sea.getHeightsToRef([1, 2, 3, 4], new Float32Array(1))).toThrow(/"heights"/);
  expect(() => sea.intersectRayToRef({ origin: { x: 0, y: 1, z: 0 }, direction: { x: 0, y: 0, z: 0 } }, {})).toThrow(/"ray.direction"/);
});

test("editing an options object afterwards does not reach the sea", () => {
  const options = { beaufort: 0, waves: [{ height: 1, period: 5, direction: 0 }] };
  const sea = new SeaModel(options);
  options.waves[0].height = 3;
  sea.options.waves[0].height = 3;
  expect(sea.serialize().options.waves[0].height).toBe(1);
});

test("any options in range give finite answers or a contradiction by name", () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true });
  const options = fc.record(
    {
      beaufort: number(0, 12),
      windSpeed: number(0, 70),
      significantHeight: number(0, 30),
      peakPeriod: number(1.2, 25),
      spread: number(0, 3),
      choppiness: number(0, 3),
      depth: number(0.1, 1e4),
      spectrum: fc.constantFrom("jonswap", "pierson-moskowitz", "phillips"),
      swells: fc.array(fc.record({ significantHeight: number(0, 3), peakPeriod: number(1.2, 25), direction: number(-9, 9) }), { maxLength: 2 }),
      waves: fc.array(fc.record({ height: number(0, 3), period: number(0.2, 600), direction: number(-9, 9) }), { maxLength: 2 }),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(options, number(-1e7, 1e7), number(-1e6, 1e6), (given, time, x) => {
      let sea;
      try {
        sea = new SeaModel(given);
      } catch (error) {
        expect(error.message).toMatch(/" of .* contradicts "/);
        return;
      }
      sea.time = time;
      const { height, normal, velocity, drift, phaseSpeed, breaking } = sea.sampleToRef(x, -x, new WaterSample());
      expect([height, phaseSpeed, breaking, ...[normal, velocity, drift].flatMap(Object.values)].every(Number.isFinite)).toBe(true);
    }),
    { seed: 2, numRuns: 300 },
  );
});
