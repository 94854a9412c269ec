import { TWO_PI } from "../model/math.js";
import { CASCADE_SHAPES, type LatticeShape } from "../model/surface/lattice.js";
import { WARP } from "../model/surface/warp.js";
import { LAST_BREAKING_CASCADE } from "../model/surface/whitecaps.js";
import type { ShaderParameters } from "../shaders/names.js";

export type TileShape = Pick<LatticeShape, "length" | "rotation">;

export const RIPPLE_TEXELS = 128;
export const RIPPLE_SHRINK = 7;
/** Waves from 1.6 m down to 3 cm, on two tiles that hold the same modes at different scales. */
export const RIPPLE_SHAPES: readonly TileShape[] = [
  { length: 9.7, rotation: 0.83 },
  { length: 9.7 / RIPPLE_SHRINK, rotation: 0.29 },
];
export const GUST_SHAPE: TileShape = { length: 3700, rotation: 0.67 };

/** Each tile's u axis over its length, as x and z. */
function axesOf(...shapes: readonly TileShape[]): number[] {
  return shapes.flatMap(({ length, rotation }) => [Math.cos(rotation) / length, Math.sin(rotation) / length]);
}

export const SHORT_AXES = /* @__PURE__ */ axesOf(CASCADE_SHAPES[0], CASCADE_SHAPES[1]);
export const LONG_AXES = /* @__PURE__ */ axesOf(CASCADE_SHAPES[2], CASCADE_SHAPES[3]);
export const RIPPLE_AXES = /* @__PURE__ */ axesOf(...RIPPLE_SHAPES);
export const FOAM_AXIS = /* @__PURE__ */ axesOf(CASCADE_SHAPES[LAST_BREAKING_CASCADE]);
export const GUST_AXIS = /* @__PURE__ */ axesOf(GUST_SHAPE);

/** The constants of shaders/common/tiles.glsl. */
export function tileParameters(): Partial<ShaderParameters> {
  return {
    OCEAN_SHORT_AXES: SHORT_AXES,
    OCEAN_LONG_AXES: LONG_AXES,
    OCEAN_RIPPLE_AXES: RIPPLE_AXES,
    OCEAN_FOAM_AXIS: FOAM_AXIS,
    OCEAN_GUST_AXIS: GUST_AXIS,
    OCEAN_SHORTEST_WAVES: CASCADE_SHAPES.map(({ minWavelength }) => minWavelength),
    OCEAN_WARP_BY_X: WARP.map(({ cyclesX }) => TWO_PI * cyclesX),
    OCEAN_WARP_BY_Z: WARP.map(({ cyclesZ }) => TWO_PI * cyclesZ),
    OCEAN_WARP_SHIFTS_X: WARP.map(({ shiftX }) => shiftX),
    OCEAN_WARP_SHIFTS_Z: WARP.map(({ shiftZ }) => shiftZ),
  };
}
