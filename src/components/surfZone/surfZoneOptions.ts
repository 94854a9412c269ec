import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Node } from "@babylonjs/core/node.js";
import { numberOption, required, type GroupOption, type OptionSchema } from "../../model/options/optionSchema.js";
import { invalidValue, isRecord, readOption } from "../../model/options/readOptions.js";
import { COAST_OPTIONS, type CoastOptions } from "../../model/shore/coastOptions.js";

export interface AreaOfInterest {
  x: number;
  z: number;
  radius: number;
}

/** The bed comes from one of `slope`, `profile`, `bathymetry` and `terrain`. */
export interface SurfZoneOptions extends CoastOptions {
  /** The game's own ground, with its child meshes. It is measured once, in world space, and sets `bathymetry`, `origin` and `direction`. */
  terrain?: AbstractMesh;
  /** Parts of `terrain` that waves pass under or through, such as a pier's deck. Their children are left out too. */
  excludedMeshes?: readonly Node[];
  /** Where breaks and impacts are raised. Null, the default, is 200 m round the active camera. */
  areaOfInterest?: AreaOfInterest | null;
}

/** Options to change. `null` puts one back to its default. */
export type SurfZoneChanges = { [Name in keyof SurfZoneOptions]?: SurfZoneOptions[Name] | null };

/** A larger area is searched out to this radius. */
export const MAX_SEARCH_RADIUS = 2500;

const coordinate = required(numberOption(-1e8, 1e8, "m", "Of the centre."));
const AREA: GroupOption = {
  kind: "group",
  description: "",
  fields: { x: coordinate, z: coordinate, radius: required(numberOption(0, Infinity, "m", "")) },
};

export const SURF_ZONE_OPTIONS: OptionSchema = {
  ...COAST_OPTIONS,
  terrain: {
    kind: "custom",
    takes: "a mesh",
    description: "The game's own ground. It is measured once, and sets `bathymetry`, `origin` and `direction`.",
    read(value, path) {
      if (isRecord(value) && typeof value.getChildMeshes === "function") return value;
      throw invalidValue(path, "a mesh", value);
    },
  },
  excludedMeshes: {
    kind: "custom",
    takes: "a list of nodes",
    description: "Parts of `terrain` to leave out, such as a pier's deck, with their children. Default none.",
    read(value, path) {
      if (Array.isArray(value) && value.every((node) => typeof node?.isDescendantOf === "function")) return [...(value as Node[])];
      throw invalidValue(path, "a list of nodes", value);
    },
  },
  areaOfInterest: {
    kind: "custom",
    takes: "an object { x, z, radius } or null",
    description: "Where breaks and impacts are raised. Default null: 200 m round the active camera.",
    read: (value, path) => (value === null ? null : readOption(AREA, value, path)),
  },
};
