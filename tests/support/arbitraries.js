import fc from "fast-check";
import { HULL_PARTICULARS } from "../../src/model/hull/hullParticulars.js";

/** PROPERTY_RUNS=50 searches fifty times as long, from other seeds. */
export function propertyRuns(numRuns) {
  const scale = Number(process.env.PROPERTY_RUNS ?? 1);
  return { seed: scale, numRuns: numRuns * scale, endOnFailure: scale > 1 };
}

export const JUNK = fc.constantFrom(NaN, Infinity, -Infinity, 1e308, -1e308, 5e-324, -1, 0, 0.5, 1e9, 2 ** 53, "", "1", "__proto__", null, true, [], [null], [[]], {}, { length: 1e9 });

/** Both ends, and every order of size between them. */
function number({ min, max, integer }) {
  const clamp = (value) => Math.min(Math.max(integer ? Math.round(value) : value, min), max);
  const share = fc.integer({ min: 0, max: 1000 }).map((thousandths) => thousandths / 1000);
  const sized = fc.tuple(share, fc.constantFrom(1, 1, -1)).map(([power, sign]) => clamp((min < 0 ? sign : 1) * 10 ** (5 * power - 2)));
  const even = Number.isFinite(max - min) ? share.map((part) => clamp(min + part * (max - min))) : sized;
  return fc.oneof(fc.constantFrom(min, max, clamp(0), clamp(5e-324)), sized, sized, even);
}

const between = (min, max) => number({ min, max });
const list = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 4 });

/** What the options of kind "custom" take. Those that take a node or a function get null and junk alone. */
const customValues = () => ({
  spectrum: fc.oneof(
    fc.constantFrom("jonswap", "pierson-moskowitz", "phillips"),
    list(fc.tuple(between(0, 2), between(0, 1e5), between(-1e3, 1e3), between(0, 6)), 2).map((bands) =>
      Object.fromEntries(["frequencies", "densities", "directions", "spreads"].map((name, column) => [name, bands.map((band) => band[column])])),
    ),
  ),
  slope: fc.oneof(between(0.001, 2), list(fc.record({ slope: between(0.001, 2), width: between(0.01, 1e6) }), 1)),
  profile: list(fc.record({ distance: between(-1e6, 1e6), elevation: between(-1e5, 1e5) }), 2),
  bathymetry: fc.record({ columns: fc.constant(3), rows: fc.constant(2), cellSize: between(0.01, 1e6), elevations: fc.array(fc.oneof(between(-1e4, 1e4), fc.constant(NaN)), { minLength: 6, maxLength: 6 }) }),
  hull: validOptions(HULL_PARTICULARS),
  shapes: fc.oneof(fc.integer({ min: 1, max: 30 }), list(list(fc.record({ x: between(-100, 100), y: between(-100, 100), z: between(-100, 100) }), 2), 1)),
  areaOfInterest: fc.record({ x: between(-1e8, 1e8), z: between(-1e8, 1e8), radius: between(0, Infinity) }),
  observer: fc.record({ x: between(-1e308, 1e308), z: between(-1e308, 1e308) }),
  waterColor: fc.record({ r: between(0, 1), g: between(0, 1), b: between(0, 1) }),
  insidePoint: fc.record({ x: between(-1e308, 1e308), y: between(-1e308, 1e308), z: between(-1e308, 1e308) }),
  peakThreshold: between(-1, 1),
  seaMask: fc.boolean(),
});

function validValue(spec, name) {
  if (spec.kind === "number") return number(spec);
  if (spec.kind === "choice") return fc.constantFrom(...spec.choices);
  if (spec.kind === "group") return validOptions(spec.fields);
  if (spec.kind === "list") return list(validOptions(spec.fields));
  return spec.otherwise ? validValue(spec.otherwise, name) : (customValues()[name] ?? fc.constant(undefined));
}

/** Options that are each in range, though they may contradict each other. Few are given at once, or most sets would. */
export function validOptions(schema) {
  const names = Object.keys(schema);
  const required = names.filter((name) => schema[name].required);
  const values = Object.fromEntries(names.map((name) => [name, validValue(schema[name], name)]));
  return fc.subarray(names, { maxLength: Math.min(names.length, 7) }).chain((given) => fc.record(Object.fromEntries([...required, ...given].map((name) => [name, values[name]])), { noNullPrototype: true }));
}

function pathsIn(value) {
  const keys = typeof value === "object" && value !== null ? Object.keys(value) : [];
  // A long list would otherwise take nearly every change.
  return [[], ...(Array.isArray(value) ? keys.slice(0, 3) : keys).flatMap((key) => pathsIn(value[key]).map((path) => [key, ...path]))];
}

function replaced(value, [key, ...path], replace) {
  if (key === undefined) return replace(value);
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: replaced(value[key], path, replace) });
}

/** A copy in which one part, at any depth, is junk or missing. */
export function spoiled(value) {
  return fc.tuple(fc.constantFrom(...pathsIn(value)), fc.option(JUNK, { nil: undefined })).map(([path, junk]) => replaced(value, path, () => junk));
}

export function anyOptions(schema) {
  const valid = validOptions(schema);
  return fc.oneof(valid, valid, valid, valid.chain(spoiled));
}

/** Where `value` holds a number that is not finite. */
export function nonFinite(value, path = "") {
  if (typeof value === "number") return Number.isFinite(value) ? [] : [`${path} = ${value}`];
  return typeof value === "object" && value !== null ? Object.entries(value).flatMap(([key, part]) => nonFinite(part, `${path}.${key}`)).slice(0, 5) : [];
}

/** What `work` gives, or undefined if it throws an error of this package. Any other error, or a gigabyte of memory, fails the test. */
export async function unlessRefused(work) {
  const before = process.memoryUsage.rss();
  try {
    return await work();
  } catch (error) {
    if (!/^babylon-ocean: /.test(error?.message)) throw error;
  } finally {
    expect(process.memoryUsage.rss() - before).toBeLessThan(1e9);
  }
}
