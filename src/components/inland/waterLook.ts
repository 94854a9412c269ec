import type { OptionSchema } from "../../model/options/optionSchema.js";
import { WATER_TYPES, type WaterType } from "../../rendering/appearance.js";
import { OCEAN_OPTIONS } from "../oceanSystem/oceanOptions.js";

/** What a lake or a river is made of. */
export interface InlandWaterOptions {
  /** Jerlov's type, which sets the water's colour and clarity. "III" by default; "I" suits a swimming pool, and "C7" a muddy pond. */
  waterType?: WaterType;
  /** The colour of deep water under white light, in place of the water type's. A Color3 will do. */
  waterColor?: { r: number; g: number; b: number } | null;
  /** In kg/m³; 1000 by default. The sea's is 1025. */
  density?: number;
}

export const LOOK_OPTIONS: OptionSchema = {
  waterType: { kind: "choice", choices: WATER_TYPES, description: 'Jerlov type, which sets colour and clarity. Default "III".' },
  waterColor: OCEAN_OPTIONS.waterColor,
};

export const LOOK_DEFAULTS = { waterType: "III", waterColor: null } as const;
