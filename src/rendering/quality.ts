import type { ShaderFeature } from "../blocks/linking/shaderFeature.js";
import type { SeaStyle } from "../model/seaOptions.js";
import type { ShaderSwitch } from "../shaders/names.js";

export const QUALITY_LEVELS = ["low", "medium", "high", "ultra"] as const;
export type QualityLevel = (typeof QUALITY_LEVELS)[number];

/** Every setting that a quality changes, with its value at low, medium, high and ultra. */
const TIERS = {
  /** Cells along a patch of the mesh. A cell is at most its distance over twice this. */
  patchCells: [6, 16, 20, 32],
  gerstnerPatchCells: [4, 8, 16, 24],
  /** From 1 to 2: how much coarser the cells are where a flat view turns them to slivers. Above 1, the cells must be a multiple of 4. */
  thinning: [1, 2, 1, 1],

  /** The most taps along a pixel's footprint: for the short slopes, for the two long cascades, and for patterns such as foam. */
  anisotropy: [1, 2, 8, 10],
  longTaps: [1, 1, 4, 5],
  patternTaps: [1, 1, 3, 4],
  blendsMipLevels: [false, false, true, true],

  slopeTexels: [128, 256, 256, 256],
  foamTexels: [256, 384, 512, 1024],
  /** Half floats in place of bytes, where the device can draw to them: for the sky, and for slopes and foam. */
  floatSky: [false, false, true, true],
  floatWaves: [false, false, false, true],

  /** Texels along a level of the layer maps, how many of them are a wave's finest detail, and samples across a game's own layer. */
  layerTexels: [128, 192, 448, 640],
  layerWaveDetail: [1.6, 1.7, 1.15, 1.15],
  customLayerTexels: [64, 64, 128, 256],
  /** Texels along the field of the ripples that things make, at 7 cm each. */
  waveletTexels: [128, 256, 384, 512],
  /** Breakers throw lips within this many metres of the camera. */
  lipRadius: [80, 130, 200, 300],

  /** Samples through the built-in sky's clouds. */
  cloudSteps: [1, 1, 8, 12],
  /** The most quads for drops of spray, for streaks of rain, and for specks and bubbles under water. */
  sprayDrops: [1024, 4096, 12_288, 32_768],
  rainStreaks: [2048, 4096, 8192, 16_384],
  specks: [1024, 4096, 12_288, 24_576],

  OCEAN_GUSTS: [false, true, true, true],
  OCEAN_FINE_RIPPLES: [false, true, true, true],
  OCEAN_SPARKS: [false, true, true, true],
  OCEAN_FOAM_DETAIL: [false, true, true, true],
  OCEAN_BACKLIT_CRESTS: [false, true, true, true],
  OCEAN_FOAM_RELIEF: [false, false, true, true],
  OCEAN_NEAR_RELIEF: [false, false, true, true],
  OCEAN_WAVE_DETAIL: [false, false, true, true],
  OCEAN_CLOUD_SHADOWS: [false, false, true, true],
  /** Less haze than this is left out. */
  faintestHaze: [0.012, 0.004, 0.004, 0.001],
} satisfies Record<string, [number, number, number, number] | [boolean, boolean, boolean, boolean]>;

export type Tier = { readonly [Setting in keyof typeof TIERS]: (typeof TIERS)[Setting][number] extends number ? number : boolean };

type TierSwitch = keyof Tier & ShaderSwitch;

function columnOf(quality: QualityLevel): Tier {
  const column = QUALITY_LEVELS.indexOf(quality);
  return Object.fromEntries(Object.entries(TIERS).map(([setting, values]) => [setting, values[column]])) as Tier;
}

/** The lighter styles shade as low does at every quality, and a flat sea needs hardly any mesh. */
export function tierFor(style: SeaStyle, quality: QualityLevel): Tier {
  const tier = columnOf(quality);
  if (style === "spectral") return tier;
  const { gerstnerPatchCells, layerTexels, layerWaveDetail, customLayerTexels, lipRadius } = tier;
  const mesh = style === "pattern" ? { patchCells: 2, thinning: 1 } : { patchCells: gerstnerPatchCells, thinning: 2 };
  return { ...columnOf("low"), ...mesh, layerTexels, layerWaveDetail, customLayerTexels, lipRadius };
}

export function featureOfTier(tier: Tier): ShaderFeature {
  return {
    switches: [
      ...Object.keys(tier).filter((name): name is TierSwitch => name.startsWith("OCEAN_") && tier[name as TierSwitch]),
      ...(tier.anisotropy > 1 ? (["OCEAN_ANISOTROPIC"] as const) : []),
      ...(tier.patternTaps > 1 ? (["OCEAN_FILTERED_PATTERNS"] as const) : []),
    ],
    parameters: {
      OCEAN_ANISOTROPY: tier.anisotropy,
      OCEAN_LONG_TAPS: tier.longTaps,
      OCEAN_PATTERN_TAPS: tier.patternTaps,
      OCEAN_SLOPE_TEXELS: tier.slopeTexels,
      OCEAN_FOAM_TEXELS: tier.foamTexels,
      OCEAN_CLOUD_STEPS: tier.cloudSteps,
      OCEAN_FAINTEST_HAZE: tier.faintestHaze,
    },
  };
}
