import type { CoastOptions } from "../coastOptions.js";
import { BeachBed } from "./beachBed.js";
import type { Bed } from "./bed.js";
import { GridBed } from "./gridBed.js";
import type { CheckedGrid } from "./heightGrid.js";

/** Takes checked options. Given the still-water level, it refuses a coast with no water and a bar on land. */
export function createBed(options: CoastOptions, level = Infinity): Bed {
  const bed = options.bathymetry ? new GridBed(options, options.bathymetry as CheckedGrid) : new BeachBed(options);
  if (bed.lowest >= level) {
    throw new RangeError(
      `babylon-ocean: "${options.bathymetry ? "bathymetry" : options.profile ? "profile" : "slope"}" has no water: ` +
        `its lowest point is at ${+bed.lowest.toFixed(2)} m and the sea's level is ${level} m. ` +
        "Heights count upwards, so depths are negative.",
    );
  }
  options.sandbars?.forEach(({ distance }, index) => {
    const ground = (bed as BeachBed).sectionAt(distance);
    if (ground < Math.max(level, 0)) return;
    throw new RangeError(
      `babylon-ocean: "sandbars[${index}]" is on land: at a "distance" of ${distance} m seaward, the ground is at ${+ground.toFixed(2)} m.`,
    );
  });
  return bed;
}
