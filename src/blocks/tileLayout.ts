import { TWO_PI } from "../model/math.js";
import { CASCADE_SHAPES, type LatticeShape } from "../model/surface/lattice.js";
import { WARP } from "../model/surface/warp.js";
import { LAST_BREAKING_CASCADE } from "../model/surface/whitecaps.js";
import { constantsChunk, type ShaderChunk } from "./shaderChunk.js";

export type TileShape = Pick<LatticeShape, "length" | "rotation">;

export const RIPPLE_SHRINK = 7;
/** Waves from 1.6 m down to 3 cm, on two tiles that hold the same modes at different scales. */
export const RIPPLE_SHAPES: readonly TileShape[] = [
  { length: 9.7, rotation: 0.83 },
  { length: 9.7 / RIPPLE_SHRINK, rotation: 0.29 },
];
export const GUST_SHAPE: TileShape = { length: 3700, rotation: 0.67 };

/** Each tile's u axis over its length: the bands, shortest first, then the two of the ripples, the foam's history and the gusts. */
export function tileAxes(): [number, number][] {
  const shapes = [...CASCADE_SHAPES, ...RIPPLE_SHAPES, CASCADE_SHAPES[LAST_BREAKING_CASCADE], GUST_SHAPE];
  return shapes.map(({ length, rotation }) => [Math.cos(rotation) / length, Math.sin(rotation) / length]);
}

/** What is the same in every sea is compiled in, which spares each pixel a dozen reads of uniforms. common/tiles.glsl lists the names. */
export function layoutChunk(): ShaderChunk {
  const axes = tileAxes().flat();
  return constantsChunk({
    SHORT_AXES: axes.slice(0, 4),
    LONG_AXES: axes.slice(4, 8),
    RIPPLE_AXES: axes.slice(8, 12),
    FOAM_AND_GUST_AXES: axes.slice(12),
    BAND_LENGTHS: CASCADE_SHAPES.map(({ length }) => length),
    RIPPLE_LENGTHS: RIPPLE_SHAPES.map(({ length }) => length),
    SHORTEST_WAVES: CASCADE_SHAPES.map(({ minWavelength }) => minWavelength),
    WARP_BY_X: WARP.map(({ cyclesX }) => TWO_PI * cyclesX),
    WARP_BY_Z: WARP.map(({ cyclesZ }) => TWO_PI * cyclesZ),
    WARP_SHIFTS_X: WARP.map(({ shiftX }) => shiftX),
    WARP_SHIFTS_Z: WARP.map(({ shiftZ }) => shiftZ),
  });
}
