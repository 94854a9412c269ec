import { boxRound, type Box, type XZ } from "../boxGrid.js";
import { smoothstep } from "../math.js";
import { angleOption, numberOption, required, type OptionSchema } from "../options/optionSchema.js";
import { orNull } from "../options/readOptions.js";
import { readPlace } from "./outline.js";

export interface PatchShape {
  center: XZ;
  radius: number;
  current: { speed: number; direction: number } | null;
  swirl: number;
  calm: number;
}

export const PATCH_SHAPE: OptionSchema = {
  center: { kind: "custom", required: true, takes: "a point { x, z }", description: "In the world.", read: readPlace },
  radius: required(numberOption(0.1, 1e5, "m", "It has its whole effect out to half of this, and none beyond it.")),
  current: orNull({
    kind: "group",
    description: "A flow that is added to the water's own. Default null.",
    fields: { speed: required(numberOption(0, 30, "m/s", "Of the water.")), direction: required(angleOption("Where it goes to.")) },
  }),
  swirl: numberOption(-30, 30, "m/s", "A flow round the centre, at half the radius. Positive turns as `rotation.y` does. Default 0."),
  calm: numberOption(0, 1, "", "The share of the waves' height that is taken away. Default 0."),
};

/** A round patch of current or calm, on any water. shaders/inland/localWater.glsl has the same shape. */
export class LocalPatch {
  public readonly box: Box;
  public readonly currentX: number;
  public readonly currentZ: number;

  public constructor(public readonly shape: PatchShape) {
    const { speed = 0, direction = 0 } = shape.current ?? {};
    this.box = boxRound([shape.center], shape.radius);
    this.currentX = speed * Math.sin(direction);
    this.currentZ = speed * Math.cos(direction);
  }

  public get isFlowing(): boolean {
    return this.currentX !== 0 || this.currentZ !== 0 || this.shape.swirl !== 0;
  }

  /** Adds what it does at a point. `openness` is multiplied. */
  public addTo(point: XZ, sum: { flowX: number; flowZ: number; flowShare: number; openness: number }): void {
    const { center, radius, swirl, calm } = this.shape;
    const x = (point.x - center.x) / radius;
    const z = (point.z - center.z) / radius;
    const share = 1 - smoothstep(0.5, 1, Math.sqrt(x * x + z * z));
    sum.flowX += share * (this.currentX + 2 * swirl * z);
    sum.flowZ += share * (this.currentZ - 2 * swirl * x);
    if (this.isFlowing) sum.flowShare = Math.max(sum.flowShare, share);
    sum.openness *= 1 - share * calm;
  }
}
