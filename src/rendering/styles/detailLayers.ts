// The gerstner style lays one normal map on the water three times.
import type { ShaderParameters } from "../../shaders/names.js";

export const MAP_TEXELS = 256;
/** From detailMap.glsl: the cycles across the map of its typical and its shortest wave, and the scale of its heights. */
export const TYPICAL_CYCLES = 9;
const MOST_CYCLES = 20;
export const HEIGHT_SCALE = 7;
/** Each layer of the map: its length in metres, and its angle from the wind. It scrolls at its own waves' speed. */
export const LAYERS = [
  { length: 317, veer: 0 },
  { length: 43, veer: 0.35 },
  { length: 8.1, veer: -0.45 },
];
/** Of the slope variance that the trains leave: the shares of the two short layers. The rest is roughness. */
export const MIDDLE_SHARE = 0.3;
export const FINE_SHARE = 0.45;

/** The constants of shaders/gerstner/normal.glsl. */
export function detailParameters(): Partial<ShaderParameters> {
  return {
    OCEAN_DETAIL_AXES: LAYERS.slice(1).flatMap(({ length, veer }) => [Math.cos(veer) / length, -Math.sin(veer) / length]),
    OCEAN_DETAIL_LENGTHS: LAYERS.map(({ length }) => length),
    OCEAN_DETAIL_OCTAVES: LAYERS.map(({ length }) => Math.log2(length / MOST_CYCLES)),
    OCEAN_DETAIL_TEXELS: LAYERS.map(({ length }) => Math.log2(length / MAP_TEXELS)),
    OCEAN_DETAIL_SHARES: [MIDDLE_SHARE, FINE_SHARE, 1 - MIDDLE_SHARE - FINE_SHARE].map(Math.sqrt),
  };
}
