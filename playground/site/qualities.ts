import type { OceanQuality } from "babylon-ocean";

/** Cheapest first. The quality menu and the benchmarks all follow this list. */
export const QUALITY_LEVELS: OceanQuality[] = ["low", "medium", "high", "ultra"];
