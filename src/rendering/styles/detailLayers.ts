// The gerstner style lays one normal map on the water three times.
import { constantsChunk, type ShaderChunk } from "../../blocks/shaderChunk.js";
import { BYTE_SPAN } from "../weatherUniforms.js";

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

/** gerstner/normal.glsl lists the names. */
export function layersChunk(): ShaderChunk {
  return constantsChunk({
    DETAIL_AXES: LAYERS.slice(1).flatMap(({ length, veer }) => [Math.cos(veer) / length, -Math.sin(veer) / length]),
    DETAIL_LENGTHS: LAYERS.map(({ length }) => length),
    DETAIL_SPANS: LAYERS.map(({ length }) => BYTE_SPAN * length),
    DETAIL_OCTAVES: LAYERS.map(({ length }) => Math.log2(length / MOST_CYCLES)),
    DETAIL_TEXELS: LAYERS.map(({ length }) => Math.log2(length / MAP_TEXELS)),
    DETAIL_SHARES: [MIDDLE_SHARE, FINE_SHARE, 1 - MIDDLE_SHARE - FINE_SHARE].map(Math.sqrt),
  });
}
