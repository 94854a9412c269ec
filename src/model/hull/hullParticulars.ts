import { numberOption, required, type OptionSchema } from "../options/optionSchema.js";

/** Of sea water, kg/m³. */
export const WATER_DENSITY = 1025;

/** A hull's main dimensions, at the waterline. */
export interface HullParticulars {
  length: number;
  beam: number;
  draft: number;
  /** Displaced volume over length × beam × draft. */
  blockCoefficient?: number;
  /** Waterplane area over length × beam. */
  waterplaneCoefficient?: number;
  /** GM, transverse. */
  metacentricHeight?: number;
  rollGyrationRadius?: number;
  pitchGyrationRadius?: number;
  /** Height of the deck above the waterline, amidships. */
  freeboard?: number;
  /** The bottom's angle above the horizontal. A hull that has one can plane. */
  deadrise?: number;
}

export const MIN_HULL_LENGTH = 0.05;
export const MAX_HULL_LENGTH = 2000;

export const HULL_PARTICULARS: OptionSchema = {
  length: required(numberOption(MIN_HULL_LENGTH, MAX_HULL_LENGTH, "m", "At the waterline.")),
  beam: required(numberOption(0.01, MAX_HULL_LENGTH, "m", "At the waterline.")),
  draft: required(numberOption(0.002, 500, "m", "From the waterline to the keel.")),
  blockCoefficient: numberOption(0.05, 1, "", "Displaced volume over length × beam × draft."),
  waterplaneCoefficient: numberOption(0.1, 1, "", "Waterplane area over length × beam."),
  metacentricHeight: numberOption(0.001, 1000, "m", "GM, which sets the stiffness in roll."),
  rollGyrationRadius: numberOption(0.002, 1000, "m", "Without added mass."),
  pitchGyrationRadius: numberOption(0.002, 1000, "m", "Without added mass."),
  freeboard: numberOption(0.002, 500, "m", "Height of the deck above the waterline, amidships."),
  deadrise: numberOption(0, 0.8, "rad", "The bottom's angle above the horizontal. A hull that has one can plane."),
};
