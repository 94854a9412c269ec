import { invalidValue } from "../model/options/readOptions.js";
import type { OceanSystem } from "./oceanSystem/oceanSystem.js";

export function requireOcean(ocean: OceanSystem): void {
  if (ocean?.getClassName?.() !== "OceanSystem" || ocean.isDisposed) {
    throw invalidValue("ocean", "an OceanSystem that has not been disposed of", ocean);
  }
}
