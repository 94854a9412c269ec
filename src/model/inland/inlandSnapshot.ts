import { closeMesh } from "../dry/closeMesh.js";
import { DryGround } from "../dry/dryGround.js";
import { DrySpace } from "../dry/drySpace.js";
import { numberOption, required, type CustomOption, type OptionSchema } from "../options/optionSchema.js";
import { invalidValue, readOption } from "../options/readOptions.js";
import { packHeights, unpackHeights } from "../shore/bed/heightGrid.js";
import { groundOption, type GroundGrid } from "./groundGrid.js";
import type { InlandLists } from "./inland.js";
import { Lake, LAKE_SHAPE, type LakeShape } from "./lake.js";
import { LocalPatch, PATCH_SHAPE, type PatchShape } from "./localPatch.js";
import { Stream, STREAM_SHAPE, type StreamShape } from "./stream.js";

export const INLAND_KIND = "inland";
const VERSION = 1;
const MOST_PARTS = 4096;

/** A dry volume, as it is stored. `matrix` is in Babylon's order, or null where the mesh is nowhere. */
export interface StoredSpace {
  triangles: string;
  matrix: number[] | null;
  flooded: number;
}

interface StoredInland {
  version: number;
  lakes: LakeShape[];
  streams: StreamShape[];
  patches: PatchShape[];
  spaces: StoredSpace[];
  grounds: { ground: GroundGrid; level: number }[];
}

export const FLOODED_OPTION = /* @__PURE__ */ numberOption(0, 1e12, "m³", "The water that is in it. Default 0.");

export const MATRIX_OPTION: CustomOption = {
  kind: "custom",
  takes: "a list of 16 numbers, or null",
  description: "",
  required: true,
  read(value, path) {
    if (value === null || (Array.isArray(value) && value.length === 16 && value.every(Number.isFinite))) return value;
    throw invalidValue(path, "a list of 16 numbers, or null", value);
  },
};

export function storedMatrix(matrix: ArrayLike<number>): number[] | null {
  return Array.from(matrix).every(Number.isFinite) ? Array.from(matrix) : null;
}

function writeSpace({ mesh, toWorld, flooded }: DrySpace): StoredSpace {
  const matrix = Array.from({ length: 16 }, (_, at) => ((at & 3) === 3 ? Number(at === 15) : toWorld[4 * (at & 3) + (at >> 2)]));
  return { triangles: packHeights(mesh.corners), matrix: storedMatrix(matrix), flooded };
}

function readSpace({ triangles, matrix, flooded }: StoredSpace, path: string): DrySpace {
  const space = new DrySpace(closeMesh(unpackHeights(triangles, `${path}.triangles`), path));
  space.place(matrix ?? []);
  space.flooded = flooded;
  return space;
}

export function writeInland({ lakes, streams, patches, spaces, grounds }: InlandLists): StoredInland {
  return {
    version: VERSION,
    lakes: lakes.map(({ shape }) => shape),
    streams: streams.map(({ shape }) => shape),
    patches: patches.map(({ shape }) => shape),
    spaces: spaces.map(writeSpace),
    grounds: grounds.map(({ ground, level }) => ({ ground, level })),
  };
}

export function readInland(data: unknown, path: string): InlandLists {
  const listOf = (fields: OptionSchema, optional: string[] = []): OptionSchema[string] => {
    const whole = Object.fromEntries(Object.entries(fields).map(([name, spec]) => [name, optional.includes(name) ? spec : required(spec)]));
    return { kind: "list", maxLength: MOST_PARTS, required: true, description: "", fields: whole };
  };
  const text: CustomOption = { kind: "custom", takes: "text", description: "", read: (value) => value };
  const fields: OptionSchema = {
    version: { ...required(numberOption(VERSION, VERSION, "", "")), integer: true },
    lakes: listOf(LAKE_SHAPE, ["outline", "bed", "from"]),
    streams: listOf(STREAM_SHAPE),
    patches: listOf(PATCH_SHAPE),
    spaces: listOf({ triangles: text, matrix: MATRIX_OPTION, flooded: FLOODED_OPTION }),
    grounds: listOf({ ground: groundOption(""), level: LAKE_SHAPE.level }),
  };
  const stored = readOption<StoredInland>({ kind: "group", description: "", fields }, data, path);
  return {
    lakes: stored.lakes.map((shape) => new Lake(shape)),
    streams: stored.streams.map((shape) => new Stream(shape)),
    patches: stored.patches.map((shape) => new LocalPatch(shape)),
    spaces: stored.spaces.map((space, index) => readSpace(space, `${path}.spaces[${index}]`)),
    grounds: stored.grounds.map(({ ground, level }) => new DryGround(ground, level)),
  };
}
