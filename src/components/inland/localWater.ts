import { LocalPatch, PATCH_SHAPE, type PatchShape } from "../../model/inland/localPatch.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { InlandComponent, type InlandRecipe } from "./inlandComponent.js";

export interface LocalWaterOptions {
  /** A Vector3 will do. It is copied, so set it again to move the patch. */
  center: { x: number; z: number };
  /** It has its whole effect out to half of this, and none beyond it. */
  radius: number;
  /** A flow that is added to the water's own. */
  current?: { speed: number; direction: number } | null;
  /** In m/s: a flow round the centre, at half the radius. Positive turns as `rotation.y` does. */
  swirl?: number;
  /** From 0 to 1: the share of the waves' height that is taken away. */
  calm?: number;
}

const RECIPE: InlandRecipe<LocalWaterOptions> = {
  type: "LocalWater",
  noun: "local water",
  kind: "patches",
  schema: PATCH_SHAPE,
  defaults: { current: null, swirl: 0, calm: 0 },
  shapeless: [],
  build: (settings) => new LocalPatch({ ...settings } as PatchShape),
};

/** A round patch of current or of calm, on the sea, a lake or a river. */
export class LocalWater extends InlandComponent<LocalWaterOptions> {
  // Each of these is described in LocalWaterOptions.
  declare public center: Readonly<{ x: number; z: number }>;
  declare public radius: number;
  declare public current: Readonly<{ speed: number; direction: number }> | null;
  declare public swirl: number;
  declare public calm: number;

  public constructor(name: string, ocean: OceanSystem, options: LocalWaterOptions) {
    super(name, ocean, RECIPE, options);
  }
}
