import type { SurfZone } from "babylon-ocean";
import type { Seabed } from "babylon-ocean/formats";

export interface Shore {
  /** A place at the water's edge, or the shallowest one if there is no land. */
  x: number;
  z: number;
  /** From the sea towards the land. */
  direction: number;
}

/** Finds where to look at a seabed, and which way to send waves at it. */
export function findShore({ bathymetry }: Seabed): Shore {
  if (!bathymetry) return { x: 0, z: 0, direction: 0 };
  const { columns, rows, cellSize, elevations } = bathymetry;
  const rise = { x: 0, z: 0 };
  const best = { x: 0, z: 0, isShore: false, score: -Infinity };
  for (let row = 0; row < rows - 1; row++) {
    for (let column = 0; column < columns - 1; column++) {
      const cell = row * columns + column;
      const [here, east, north] = [elevations[cell], elevations[cell + 1], elevations[cell + columns]];
      if (Number.isNaN(here + east + north)) continue;
      // Hills would outweigh the bed, so land counts as level.
      rise.x += (Math.min(east, 0) - Math.min(here, 0)) / cellSize.x;
      rise.z += (Math.min(north, 0) - Math.min(here, 0)) / cellSize.z;
      const [x, z] = [(column - (columns - 1) / 2) * cellSize.x, (row - (rows - 1) / 2) * cellSize.z];
      const isShore = Math.min(here, east, north) < 0 && Math.max(here, east, north) >= 0;
      const score = isShore ? -Math.hypot(x, z) : here;
      if (isShore === best.isShore ? score > best.score : isShore) Object.assign(best, { x, z, isShore, score });
    }
  }
  return { x: best.x, z: best.z, direction: Math.atan2(rise.x, rise.z) };
}

const MAX_STEPS = 2000;

/** One step past the first water off the shore that is deep enough, or else the deepest that there is. */
export function findAnchorage(shore: Shore, zone: SurfZone, step: number, wanted: number): { x: number; z: number; depth: number } {
  const at = (steps: number): { x: number; z: number; depth: number } => {
    const [x, z] = [shore.x - steps * step * Math.sin(shore.direction), shore.z - steps * step * Math.cos(shore.direction)];
    return { x, z, depth: -zone.getGroundAt(x, z) };
  };
  let deepest = at(1);
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const place = at(steps);
    if (!(place.depth < wanted)) return at(steps + 1);
    if (place.depth > deepest.depth + 0.01) deepest = place;
  }
  return deepest;
}
