import { describeValues, type CustomOption, type OptionSchema, type OptionSpec } from "./optionSchema.js";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function describeGiven(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "function") return "a function";
  return isRecord(value) ? "an object" : String(value);
}

/** The error for a value that `path` does not take. */
export function invalidValue(path: string, takes: string, value: unknown): RangeError {
  return new RangeError(`babylon-ocean: "${path}" takes ${takes}, but got ${describeGiven(value)}.`);
}

/** `what` is such as "surf zone". */
export function disposedError(what: string, name?: string): Error {
  return new Error(`babylon-ocean: the ${what}${name === undefined ? "" : ` "${name}"`} has been disposed of.`);
}

export function requireFinite(path: string, value: number): void {
  if (!Number.isFinite(value)) throw invalidValue(path, "a finite number", value);
}

/** Checks one value and returns a copy that the caller's later edits cannot reach. */
export function readOption<T>(spec: OptionSpec, value: unknown, path: string): T {
  switch (spec.kind) {
    case "number":
      if (typeof value !== "number" || !(value >= spec.min - (spec.slack ?? 0) && value <= spec.max + (spec.slack ?? 0))) break;
      if (spec.integer && !Number.isInteger(value)) break;
      return (spec.slack ? Math.min(Math.max(value, spec.min), spec.max) : value) as T;
    case "choice":
      if (!spec.choices.includes(value as string)) break;
      return value as T;
    case "group":
      if (!isRecord(value)) break;
      return readOptions(spec.fields, value, `${path}.`);
    case "list":
      if (!Array.isArray(value) || value.length > spec.maxLength) break;
      return Array.from(value, (item, index) => readOption({ ...spec, kind: "group" }, item, `${path}[${index}]`)) as T;
    case "custom":
      return spec.read(value, path) as T;
  }
  throw invalidValue(path, describeValues(spec), value);
}

/** The option, or null. What it keeps is frozen, because a component hands it out again. */
export function orNull(spec: OptionSpec): CustomOption {
  const read = (value: unknown, path: string): unknown => (value === null ? null : Object.freeze(readOption(spec, value, path)));
  return { kind: "custom", takes: `${describeValues(spec)}, or null`, description: spec.description, otherwise: spec, read };
}

/** Checks a set of options and returns a copy. Those that are `undefined` count as not given. */
export function readOptions<T>(schema: OptionSchema, given: unknown, prefix = ""): T {
  if (!isRecord(given)) throw invalidValue("options", "an object", given);
  // A class instance, such as a Vector3 or a Color3, has fields of its own that are no spelling mistakes.
  const prototype = Object.getPrototypeOf(given) as object | null;
  const isInstance = prefix !== "" && prototype !== null && Object.getPrototypeOf(prototype) !== null;
  const unknown = isInstance ? undefined : Object.keys(given).find((name) => !Object.hasOwn(schema, name));
  if (unknown !== undefined) {
    throw new RangeError(`babylon-ocean: there is no option "${prefix}${unknown}". The options are ${Object.keys(schema).join(", ")}.`);
  }
  const result: Record<string, unknown> = {};
  for (const [name, spec] of Object.entries(schema)) {
    if (given[name] !== undefined || spec.required) result[name] = readOption(spec, given[name], prefix + name);
  }
  return result as T;
}
