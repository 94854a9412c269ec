import { HULL_PARTICULARS, type HullParticulars } from "../hull/hullParticulars.js";
import { numberOption, type OptionSchema } from "../options/optionSchema.js";

/** All that a wake's waves depend on, besides its track. */
export interface WakeSettings {
  hull: HullParticulars;
  duration: number;
  waveHeight: number;
}

export const WAKE_SETTINGS: OptionSchema = {
  hull: { kind: "group", fields: HULL_PARTICULARS, description: "The hull's main dimensions." },
  duration: numberOption(5, 600, "s", "How long the waves and the track last."),
  waveHeight: numberOption(0, 4, "", "Multiplies the height of the Kelvin waves."),
};
