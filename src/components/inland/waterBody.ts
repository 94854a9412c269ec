import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { GroundHeights } from "../../model/inland/groundGrid.js";
import { FRESH_WATER_DENSITY } from "../../model/inland/inlandWater.js";
import { Lake, LAKE_SHAPE, type LakeShape } from "../../model/inland/lake.js";
import { flagOption, type OptionSchema } from "../../model/options/optionSchema.js";
import { readOption } from "../../model/options/readOptions.js";
import type { WaterType } from "../../rendering/appearance.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { InlandComponent, type InlandRecipe } from "./inlandComponent.js";
import { footprintOf, groundOf, meshOption } from "./readMeshes.js";
import { LOOK_DEFAULTS, LOOK_OPTIONS, type InlandWaterOptions } from "./waterLook.js";

/** Its shore comes from an `outline`, a `mesh`, or a `terrain` that is filled `from` a point. An `outline` can also dam a terrain. */
export interface WaterBodyOptions extends InlandWaterOptions {
  /** World Y of the still surface. It is needed unless there is a `mesh`, whose top it is by default. */
  level?: number;
  /** Down to a flat bed, where there is no terrain. By default 5 m, or the height of a `mesh` that has one. */
  depth?: number;
  /** In either winding. Vector3s will do. */
  outline?: readonly { x: number; z: number }[] | null;
  /** Outlines of land inside `outline`. */
  islands?: readonly (readonly { x: number; z: number }[])[];
  /** The water covers what this does, seen from above. It is measured once, and sets `outline` and `islands`. */
  mesh?: AbstractMesh | null;
  /** The game's own ground, with its child meshes. It is measured once, and sets `bed`. */
  terrain?: AbstractMesh | null;
  /** Heights of the ground, in place of `terrain`. */
  bed?: GroundHeights | null;
  /** A point in the basin of `terrain` or `bed`. */
  from?: { x: number; z: number } | null;
  /** Draws the water's sides along `outline`, as in a glass tank. False by default. */
  sides?: boolean;
}

export const WATER_BODY_OPTIONS: OptionSchema = {
  ...LAKE_SHAPE,
  level: { ...LAKE_SHAPE.level, required: false },
  mesh: meshOption("The water covers what this does, seen from above. It is measured once, and sets `outline` and `islands`."),
  terrain: meshOption("The game's own ground. It is measured once, and sets `bed`."),
  ...LOOK_OPTIONS,
  sides: flagOption("Draws the water's sides along `outline`, as in a glass tank. Default false."),
};

/** In metres. A mesh that is thinner is a sheet, and says nothing of the depth. */
const LEAST_THICKNESS = 0.01;

function build(settings: WaterBodyOptions, changes: WaterBodyOptions): Lake {
  if (changes.mesh) {
    const { outline, islands, top, bottom } = footprintOf(changes.mesh);
    const level = changes.level ?? top;
    const depth = changes.depth ?? (top - bottom > LEAST_THICKNESS && level - bottom > LEAST_THICKNESS ? level - bottom : settings.depth);
    Object.assign(settings, { outline: readOption(LAKE_SHAPE.outline, outline, "mesh"), islands, level, depth });
  } else if (changes.outline !== undefined) settings.mesh = null;
  if (changes.terrain) settings.bed = groundOf(changes.terrain);
  else if (changes.bed !== undefined) settings.terrain = null;
  readOption(LAKE_SHAPE.level, settings.level, "level");
  return new Lake(settings as LakeShape);
}

const RECIPE: InlandRecipe<WaterBodyOptions> = {
  type: "WaterBody",
  noun: "water body",
  kind: "lakes",
  schema: WATER_BODY_OPTIONS,
  defaults: {
    depth: 5,
    outline: null,
    islands: [],
    mesh: null,
    terrain: null,
    bed: null,
    from: null,
    density: FRESH_WATER_DENSITY,
    sides: false,
    ...LOOK_DEFAULTS,
  },
  shapeless: ["waterType", "waterColor", "sides"],
  build,
};

/** A lake, a pond or a pool. Its waves come from the ocean's wind, over its own fetch. */
export class WaterBody extends InlandComponent<WaterBodyOptions> {
  // Each of these is described in WaterBodyOptions.
  declare public level: number;
  declare public depth: number;
  declare public outline: readonly { x: number; z: number }[] | null;
  declare public islands: readonly (readonly { x: number; z: number }[])[];
  declare public mesh: AbstractMesh | null;
  declare public terrain: AbstractMesh | null;
  declare public bed: GroundHeights | null;
  declare public from: { x: number; z: number } | null;
  declare public density: number;
  declare public waterType: WaterType;
  declare public waterColor: Readonly<{ r: number; g: number; b: number }> | null;
  declare public sides: boolean;

  public constructor(name: string, ocean: OceanSystem, options: WaterBodyOptions) {
    super(name, ocean, RECIPE, options);
  }

  /** @internal The meshes are stored as they were measured. */
  public override _storedOptions(): object {
    const { bed } = (this._part as Lake).shape;
    return { ...this._settings, mesh: undefined, terrain: undefined, bed: bed?.toJSON() ?? null };
  }
}
