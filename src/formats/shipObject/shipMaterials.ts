import { type CustomOption, numberOption, type OptionSchema, required } from "../../model/options/optionSchema.js";
import { invalidValue, readOptions } from "../../model/options/readOptions.js";
import { scale, type Triple } from "./vectors.js";

/** A surface in the Phong model. Colours are red, green and blue, from 0 to 1. */
export interface ShipMaterial {
  /** Light of its own. By default a dim copy of `diffuse`, so that a back-lit ship is no silhouette. */
  readonly emitted: readonly [number, number, number];
  /** `diffuse` by default. */
  readonly ambient: readonly [number, number, number];
  readonly diffuse: readonly [number, number, number];
  readonly specular: readonly [number, number, number];
  /** The higher, the smaller the highlight. */
  readonly exponent: number;
}

type MaterialDefinition = Partial<ShipMaterial> & Pick<ShipMaterial, "diffuse">;

/** The share of its colour that a surface keeps with no light on it. */
export const EMISSIVE_FLOOR = 0.3;

const METAL = { exponent: 48 };
const GLOSS = { specular: [0.6, 0.6, 0.6], exponent: 96 } as const;
const MATT = { specular: [0.02, 0.02, 0.02], exponent: 4 } as const;

const BUILT_IN = {
  haze_grey: { diffuse: [0.56, 0.6, 0.65] },
  light_grey: { diffuse: [0.72, 0.74, 0.75] },
  grey: { diffuse: [0.43, 0.46, 0.5] },
  deck_grey: { diffuse: [0.26, 0.28, 0.31], ...MATT },
  dark_grey: { diffuse: [0.19, 0.2, 0.22] },
  black: { diffuse: [0.07, 0.07, 0.08] },
  white: { diffuse: [0.9, 0.9, 0.88] },
  red: { diffuse: [0.72, 0.12, 0.1] },
  hull_red: { diffuse: [0.47, 0.15, 0.12] },
  deck_red: { diffuse: [0.4, 0.22, 0.18], ...MATT },
  orange: { diffuse: [0.92, 0.38, 0.08] },
  yellow: { diffuse: [0.88, 0.72, 0.14] },
  green: { diffuse: [0.14, 0.42, 0.24] },
  olive: { diffuse: [0.3, 0.33, 0.25], ...MATT },
  dark_olive: { diffuse: [0.19, 0.22, 0.17], ...MATT },
  blue: { diffuse: [0.13, 0.3, 0.56] },
  navy_blue: { diffuse: [0.09, 0.14, 0.25] },
  brown: { diffuse: [0.3, 0.24, 0.18] },
  sand: { diffuse: [0.72, 0.64, 0.48], ...MATT },
  wood: { diffuse: [0.52, 0.37, 0.23] },
  rust: { diffuse: [0.45, 0.32, 0.24], ...MATT },
  rubber: { diffuse: [0.11, 0.11, 0.11], ...MATT },
  glass: { diffuse: [0.06, 0.11, 0.15], ...GLOSS },
  copper: { diffuse: [0.66, 0.35, 0.2], specular: [0.9, 0.6, 0.45], ...METAL },
  gold: { diffuse: [0.75, 0.58, 0.18], specular: [1, 0.85, 0.5], ...METAL },
  brass: { diffuse: [0.68, 0.56, 0.26], specular: [0.9, 0.8, 0.55], ...METAL },
  bronze: { diffuse: [0.56, 0.41, 0.2], specular: [0.7, 0.55, 0.35], ...METAL },
  silver: { diffuse: [0.68, 0.68, 0.7], specular: [0.9, 0.9, 0.9], ...METAL },
  steel: { diffuse: [0.45, 0.47, 0.5], specular: [0.55, 0.56, 0.58], ...METAL },
} satisfies Record<string, MaterialDefinition>;

export type BuiltInMaterial = keyof typeof BUILT_IN;

function colourOption(description: string): CustomOption {
  const takes = "three numbers from 0 to 1";
  const read = (value: unknown, path: string): unknown => {
    if (Array.isArray(value) && value.length === 3 && value.every((part) => typeof part === "number" && part >= 0 && part <= 1)) return [...value];
    throw invalidValue(path, takes, value);
  };
  return { kind: "custom", takes, description, read };
}

const materialSchema = (): OptionSchema => ({
  emitted: colourOption("Light of its own."),
  ambient: colourOption("Share of ambient light reflected."),
  diffuse: required(colourOption("Share of direct light scattered.")),
  specular: colourOption("Share of direct light mirrored."),
  exponent: numberOption(0, 1e4, "", "Sharpness of the highlight."),
});

function complete(definition: MaterialDefinition): ShipMaterial {
  const { diffuse } = definition;
  return { emitted: scale(diffuse, EMISSIVE_FLOOR), ambient: diffuse, specular: [0.1, 0.1, 0.1] as Triple, exponent: 16, ...definition };
}

/** "Haze Gray", "haze-grey" and "HAZE_GREY" are all "haze_grey". */
export function materialKey(name: string): string {
  return name.trim().toLowerCase().replace(/[\s_-]+/g, "_").replaceAll("gray", "grey");
}

let library: Map<string, ShipMaterial> | undefined;

function materials(): Map<string, ShipMaterial> {
  return (library ??= new Map(Object.entries<MaterialDefinition>(BUILT_IN).map(([name, definition]) => [name, complete(definition)])));
}

/** The materials that object files and the fleet name. Letter case, spaces for underscores and "gray" for "grey" do not matter. */
export const ShipMaterials = {
  /** The material of this name, if there is one. */
  get(name: string): ShipMaterial | undefined {
    return materials().get(materialKey(name));
  },

  /** Adds or replaces a material, for the meshes made from now on. Only `diffuse` is required. */
  set(name: string, material: Partial<ShipMaterial> & Pick<ShipMaterial, "diffuse">): void {
    if (typeof name !== "string" || !/^[^#,;"]+$/.test(materialKey(name))) {
      throw invalidValue("name", 'a name without #, comma, semicolon or "', name);
    }
    materials().set(materialKey(name), complete(readOptions(materialSchema(), material, `${name}.`)));
  },

  names(): string[] {
    return [...materials().keys()];
  },
};
