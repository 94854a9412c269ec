import type { Box } from "../../model/boxGrid.js";
import { TRIANGLE_FLOATS } from "../../model/dry/columnGrid.js";
import type { DryGround } from "../../model/dry/dryGround.js";
import type { DrySpace } from "../../model/dry/drySpace.js";
import type { Lake } from "../../model/inland/lake.js";

/** A place where some water is not drawn, in the form that shaders/inland/dryPlaces.glsl reads. */
export interface DryShape {
  readonly source: DrySpace | DryGround | Lake;
  /** Its bounds in the world. */
  readonly box: Box;
  /** It keeps out the sea alone. */
  readonly isForSea: boolean;
  /** Three rows, from the world to its own space. */
  readonly toLocal: ArrayLike<number>;
  /** The corner of its grid, and 1 over a cell. */
  readonly grid: readonly [number, number, number];
  /** Its columns and rows, and its least and most y. */
  readonly bounds: readonly [number, number, number, number];
  readonly texels: number;
  /** A texel for each cell, and then three for each triangle of each cell. */
  write(floats: Float32Array, start: number): void;
}

const EVERY_BIT = 0xffff;
const FAR = 1e6;
/** A larger mask is thinned. */
const MOST_MASK_CELLS = 640;

export function shapeOfSpace(space: DrySpace): DryShape {
  const { grid, triangles, minY, maxY, isOriented } = space.columns;
  const cells = grid.columns * grid.rows;
  return {
    source: space,
    box: space.box,
    isForSea: false,
    toLocal: space.toLocal,
    grid: [grid.minX, grid.minZ, 1 / grid.cellSize],
    bounds: [grid.columns, grid.rows, minY, maxY],
    texels: cells + 3 * grid.starts[cells],
    write(floats, start) {
      for (let cell = 0; cell < cells; cell++) {
        const count = grid.starts[cell + 1] - grid.starts[cell];
        floats.set([start + cells + 3 * grid.starts[cell], count, 0, isOriented ? EVERY_BIT : 1], 4 * (start + cell));
      }
      for (let entry = 0; entry < grid.starts[cells]; entry++) {
        const at = TRIANGLE_FLOATS * grid.entries[entry];
        floats.set(triangles.subarray(at, at + TRIANGLE_FLOATS), 4 * (start + cells + 3 * entry));
      }
    },
  };
}

/** `toLocal` gives a place in cells of the mask. */
function shapeOfMask(source: DryGround | Lake, mask: Uint8Array, columns: number, toLocal: number[], lowest: number): DryShape {
  const rows = mask.length / columns;
  const stride = Math.ceil(Math.max(columns, rows) / MOST_MASK_CELLS);
  const [across, down] = [Math.ceil(columns / stride), Math.ceil(rows / stride)];
  return {
    source,
    box: source.box,
    isForSea: true,
    toLocal,
    grid: [0, 0, 1 / stride],
    bounds: [across, down, lowest, FAR],
    texels: across * down,
    write(floats, start) {
      for (let node = 0; node < mask.length; node++) {
        const cell = Math.floor(node / columns / stride) * across + Math.floor((node % columns) / stride);
        if (mask[node]) floats[4 * (start + cell) + 2] = floats[4 * (start + cell) + 3] = 1;
      }
    },
  };
}

export function shapeOfGround(dry: DryGround): DryShape {
  const { columns, rows, cellSize, origin, direction } = dry.ground;
  const row = (x: number, z: number, middle: number): number[] => [x, 0, z, middle - x * origin.x - z * origin.z];
  const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
  const toLocal = [
    ...row(cos / cellSize.x, -sin / cellSize.x, columns / 2),
    0,
    1,
    0,
    0,
    ...row(sin / cellSize.z, cos / cellSize.z, rows / 2),
  ];
  return shapeOfMask(dry, dry.mask, columns, toLocal, -FAR);
}

/** A lake near the sea's level must not have the sea's crests come through it. */
export function shapeOfLake(lake: Lake): DryShape {
  const { mask, maskCells } = lake.fetch;
  const { minX, minZ, maxX, maxZ } = lake.box;
  const [x, z] = [maskCells / (maxX - minX), maskCells / (maxZ - minZ)];
  return shapeOfMask(lake, mask, maskCells, [x, 0, 0, -x * minX, 0, 1, 0, 0, 0, 0, z, -z * minZ], -FAR);
}
