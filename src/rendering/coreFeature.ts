import type { ShaderFeature } from "../blocks/linking/shaderFeature.js";
import { CASCADE_TEXELS } from "../model/surface/lattice.js";
import { CORE_SHADERS } from "../shaders/core/index.js";
import { CLOUD_TILE, CLOUDS_BELOW_FROM } from "./sky/clouds.js";
import { RIPPLE_TEXELS, tileParameters } from "./tileLayout.js";
import { WHITE_WATER_SKY_GAIN, WHITE_WATER_SUN_GAIN } from "./whiteWater.js";

export const NOISE_TEXELS = 512;
/** A texture's range spans this many standard deviations of a slope or a strain. */
export const SLOPE_SPAN = 9;
/** By eye. Real short waves ride on longer ones, and peak to the point of breaking, so their crests are shaded sharper than they are. */
export const CUSP_GAINS = [3.2, 2.6, 2, 1];

/** What is the same in every sea is compiled in. */
export const CORE_FEATURE: ShaderFeature = {
  libraries: [CORE_SHADERS],
  parameters: {
    ...tileParameters(),
    OCEAN_CASCADE_TEXELS: CASCADE_TEXELS,
    OCEAN_RIPPLE_TEXELS: RIPPLE_TEXELS,
    OCEAN_NOISE_TEXELS: NOISE_TEXELS,
    OCEAN_SLOPE_SPAN: SLOPE_SPAN,
    OCEAN_CUSP_GAINS: CUSP_GAINS,
    OCEAN_CLOUD_TILE: CLOUD_TILE,
    OCEAN_CLOUDS_BELOW_FROM: CLOUDS_BELOW_FROM,
    OCEAN_WHITE_WATER_SKY_GAIN: WHITE_WATER_SKY_GAIN,
    OCEAN_WHITE_WATER_SUN_GAIN: WHITE_WATER_SUN_GAIN,
  },
};
