import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { DryGround } from "../../model/dry/dryGround.js";
import { groundOption, type GroundGrid, type GroundHeights } from "../../model/inland/groundGrid.js";
import { numberOption, type OptionSchema } from "../../model/options/optionSchema.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { InlandComponent, type InlandRecipe } from "./inlandComponent.js";
import { groundOf, meshOption } from "./readMeshes.js";

export interface DryLandOptions {
  /** The game's own ground, with its child meshes. It is measured once, and sets `bed`. */
  terrain?: AbstractMesh | null;
  /** Heights of the ground, in place of `terrain`. */
  bed?: GroundHeights;
  /** A hollow is kept dry if its whole rim is above this. By default, the sea's level when it is made. */
  level?: number;
}

export const DRY_LAND_OPTIONS: OptionSchema = {
  terrain: meshOption("The game's own ground. It is measured once, and sets `bed`."),
  bed: groundOption("Heights of the ground, in place of `terrain`."),
  level: numberOption(-1e5, 1e5, "m", "A hollow is kept dry if its whole rim is above this. By default, the sea's level."),
};

const RECIPE: InlandRecipe<DryLandOptions> = {
  type: "DryLand",
  noun: "dry land",
  kind: "grounds",
  schema: DRY_LAND_OPTIONS,
  defaults: { terrain: null },
  shapeless: [],
  build(settings, changes, ocean) {
    if (changes.terrain) settings.bed = groundOf(changes.terrain);
    else if (changes.bed) settings.terrain = null;
    if (!settings.bed) throw new RangeError('babylon-ocean: dry land takes a "terrain" or a "bed".');
    return new DryGround(settings.bed as GroundGrid, (settings.level ??= ocean.model.conditions.level));
  },
};

/** Keeps the sea out of the hollows of a terrain that it could not reach, such as a polder or a valley below its level. */
export class DryLand extends InlandComponent<DryLandOptions> {
  // Each of these is described in DryLandOptions.
  declare public terrain: AbstractMesh | null;
  declare public bed: GroundHeights;
  declare public level: number;

  public constructor(name: string, ocean: OceanSystem, options: DryLandOptions) {
    super(name, ocean, RECIPE, options);
  }

  /** @internal The terrain is stored as it was measured. */
  public override _storedOptions(): object {
    return { level: this.level, bed: (this.bed as GroundGrid).toJSON() };
  }
}
