import { MAX_GRID_SIDE } from "../../model/shore/bed/heightGrid.js";
import { isRightHanded, type SceneHandedness } from "../compass.js";
import type { FileContent } from "../text/fileBytes.js";
import { type Bathymetry, bathymetryError, type BathymetryOptions } from "./bathymetry.js";
import { type BeachProfile, toBeachProfile } from "./beachProfile.js";
import { readSeabed } from "./readBathymetry.js";

type Grid = Pick<Bathymetry, "columns" | "rows" | "cellSize" | "elevations">;

/** Options for a `SurfZone`: one of the two is given. */
export interface Seabed {
  /** Its rows run towards +Z. */
  bathymetry?: Pick<Bathymetry, "columns" | "rows" | "cellSize" | "elevations">;
  profile?: BeachProfile["profile"];
}

/** Averages blocks of cells until a `SurfZone` takes the grid. What does not fill a block is cut evenly from both edges. */
function coarsen({ columns, rows, cellSize, elevations }: Grid): Grid {
  const [across, down] = [columns, rows].map((count) => Math.ceil(count / MAX_GRID_SIDE));
  if (across * down === 1) return { columns, rows, cellSize, elevations };
  const [width, height] = [Math.floor(columns / across), Math.floor(rows / down)];
  const start = ((rows % down) >> 1) * columns + ((columns % across) >> 1);
  const means = new Float32Array(width * height).map((_, cell) => {
    const corner = start + Math.floor(cell / width) * down * columns + (cell % width) * across;
    let [sum, count] = [0, 0];
    for (let i = 0; i < across * down; i++) {
      const elevation = elevations[corner + Math.floor(i / across) * columns + (i % across)];
      if (Number.isNaN(elevation)) continue;
      sum += elevation;
      count++;
    }
    return sum / count;
  });
  return { columns: width, rows: height, cellSize: { x: cellSize.x * across, z: cellSize.z * down }, elevations: means };
}

function reverseRows(grid: Grid): Grid {
  const { columns, rows } = grid;
  const elevations = new Float32Array(columns * rows);
  for (let row = 0; row < rows; row++) elevations.set(grid.elevations.subarray(row * columns, (row + 1) * columns), (rows - 1 - row) * columns);
  return { ...grid, elevations };
}

/**
 * Reads any bathymetry or profile file as the options of a `SurfZone`. A grid is centred on the zone's origin, with east at +X and
 * north at +Z, or at -Z if `scene` is right-handed. A profile has its shoreline at the origin.
 */
export async function ReadCoastAsync(file: FileContent, scene: SceneHandedness, options: BathymetryOptions = {}): Promise<Seabed> {
  const isNorthNegative = isRightHanded(scene);
  const seabed = await readSeabed(file, options, toBeachProfile);
  if ("profile" in seabed) return { profile: seabed.profile };
  if (Math.min(seabed.columns, seabed.rows) < 2) {
    throw bathymetryError(`a coast needs 2 by 2 cells or more, but it has ${seabed.columns} by ${seabed.rows}`);
  }
  const grid = coarsen(seabed);
  return { bathymetry: isNorthNegative ? grid : reverseRows(grid) };
}
