import type { OceanOptions } from "babylon-ocean";
import { QUALITY_LEVELS } from "../site/qualities.js";

/** Cheapest first. */
export const TIERS: Record<string, OceanOptions> = {
  pattern: { style: "pattern", quality: "medium" },
  gerstner: { style: "gerstner", quality: "medium" },
  ...Object.fromEntries(QUALITY_LEVELS.map((quality) => [quality, { quality }])),
};

/** The table's rows. The first is the unit of the others. */
export const CASES = ["WaterMaterial", "no water", ...Object.keys(TIERS)];
