import type { OceanOptions } from "babylon-ocean";

/** Cheapest first. */
export const TIERS: Record<string, OceanOptions> = {
  pattern: { style: "pattern", quality: "medium" },
  gerstner: { style: "gerstner", quality: "medium" },
  low: { quality: "low" },
  medium: { quality: "medium" },
  high: { quality: "high" },
};

/** The table's rows. The first is the unit of the others. */
export const CASES = ["WaterMaterial", "no water", ...Object.keys(TIERS)];
