import { numberOption, required, type OptionSchema, type OptionSpec } from "../../model/options/optionSchema.js";
import { invalidValue, isRecord, readOptions } from "../../model/options/readOptions.js";
import { SEA_OPTIONS } from "../../model/seaOptions.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { FORMAT, VERSION, type OceanPreset } from "../oceanSystem/preset/presetFormat.js";
import { objectsOf, REFERENCE_KINDS, type Assets, type Reference, type SceneObject } from "../oceanSystem/preset/references.js";

export const MAX_COMPONENTS = 10_000;
/** No option nests deeper. */
const MAX_DEPTH = 8;

function checked(takes: string, accepts: (value: unknown) => boolean): OptionSpec {
  const read = (value: unknown, path: string): unknown => {
    if (accepts(value)) return value;
    throw invalidValue(path, takes, value);
  };
  return { kind: "custom", takes, description: "", read };
}

const text = (): OptionSpec => checked("text", (value) => typeof value === "string");

export const anyJson = (): OptionSpec => checked("plain JSON", () => true);

export function componentFields(types: readonly string[]): OptionSchema {
  const type: OptionSpec = { kind: "choice", choices: types, required: true, description: "" };
  return { type, name: required(text()), node: anyJson(), options: required(checked("an object", isRecord)), state: anyJson() };
}

function presetFields(types: readonly string[]): OptionSchema {
  const fields = componentFields(types);
  return {
    format: anyJson(),
    version: anyJson(),
    name: fields.name,
    sea: { kind: "group", fields: SEA_OPTIONS, required: true, description: "" },
    options: fields.options,
    components: { kind: "list", maxLength: MAX_COMPONENTS, required: true, description: "", fields },
    state: anyJson(),
    air: anyJson(),
  };
}

/** Editors and shells save UTF-16 too. JSON starts with an ASCII character, so there a byte-order mark or a zero comes first or second. */
function decodeBytes(bytes: Uint8Array): string {
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  return new TextDecoder(bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : "utf-8").decode(bytes);
}

function parseJson(file: string | Uint8Array): unknown {
  const json = typeof file === "string" ? file.replace(/^\uFEFF/, "") : decodeBytes(file);
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new SyntaxError(`babylon-ocean: the preset is damaged, or is not JSON. ${(error as Error).message}`, { cause: error });
  }
}

/** Checks a preset's format, version and outline. Each component checks its own options. */
export function readPreset(given: unknown, types: readonly string[]): OceanPreset {
  const preset = typeof given === "string" || ArrayBuffer.isView(given) ? parseJson(given as string | Uint8Array) : given;
  if (!isRecord(preset) || preset.format !== FORMAT) {
    throw new TypeError(`babylon-ocean: this is not an ocean preset. Pass what SaveOceanPreset gave, whose "format" is "${FORMAT}".`);
  }
  if (preset.version !== VERSION) {
    const advice = (preset.version as number) > VERSION ? " Update babylon-ocean." : "";
    throw new RangeError(
      `babylon-ocean: the preset's version is ${JSON.stringify(preset.version)}, but this release reads version ${VERSION}.${advice}`,
    );
  }
  return readOptions<OceanPreset>(presetFields(types), { ...preset }, "preset.");
}

function find(stored: unknown, ocean: OceanSystem, assets: Assets): unknown {
  const count = { ...numberOption(0, Number.MAX_SAFE_INTEGER, "", ""), integer: true };
  const fields: OptionSchema = {
    ref: { kind: "choice", choices: REFERENCE_KINDS, description: "" },
    name: text(),
    index: count,
    uniqueId: count,
  };
  const { ref, name, index = 0, uniqueId } = readOptions<Reference>(fields, stored, "reference.");
  if (ref === "sea") return ocean.mesh ?? undefined;
  const named = objectsOf(assets, ref).filter((object) => object.name === name);
  // The loader gives everything a new id, and keeps the file's in one of these.
  const idInFile = (object: SceneObject): unknown =>
    Reflect.get(object, "_waitingParsedUniqueId") ?? Reflect.get(object, "_loadedUniqueId");
  const found = (uniqueId === undefined ? undefined : named.find((object) => idInFile(object) === uniqueId)) ?? named[index];
  if (found) return ref === "position" ? found.position : found;
  const noun = { node: "node", position: "node", light: "light", material: "material", particles: "particle system" }[ref];
  throw new RangeError(
    `babylon-ocean: the scene has ${named.length === 0 ? `no ${noun}` : `too few ${noun}s`} named ${JSON.stringify(name)}.`,
  );
}

/** Turns a stored value back into what its option takes. The sea's mesh, where there is none, drops out of a list. */
export function decode(value: unknown, ocean: OceanSystem, assets: Assets, depth = 0): unknown {
  if (value === "Infinity") return Infinity;
  if (depth > MAX_DEPTH) return value;
  if (Array.isArray(value)) return value.map((item) => decode(item, ocean, assets, depth + 1)).filter((item) => item !== undefined);
  if (!isRecord(value)) return value;
  if ("ref" in value) return find(value, ocean, assets);
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, decode(field, ocean, assets, depth + 1)]));
}
