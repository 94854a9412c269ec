import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture.js";
import type { SeaStyle } from "../model/seaOptions.js";

export type QualityLevel = "low" | "medium" | "high";

export interface MipFilter {
  anisotropy: number;
  blendsLevels: boolean;
}

export interface QualityPreset {
  /** Cells along a patch of the mesh. A cell is at most its distance over twice this. */
  patchCells: number;
  /** From 1 to 2: how much coarser than that the cells are where a flat view turns them to slivers. Above 1, `patchCells` must be a multiple of 4. */
  thinning: number;
  /** The shader reads each short slope twice along the footprint, which does the work of 2× anisotropic filtering for half its reads. */
  pairsTaps: boolean;
  /** Texels along the slope textures of the bands, those of the ripples, and the foam's history. */
  bandTexels: number;
  rippleTexels: number;
  foamTexels: number;
  slopeFilter: MipFilter;
  longSlopeFilter: MipFilter;
  foamFilter: MipFilter;
}

const PLAIN: MipFilter = { anisotropy: 1, blendsLevels: false };
export const TRILINEAR: MipFilter = { anisotropy: 1, blendsLevels: true };
const anisotropic = (anisotropy: number): MipFilter => ({ anisotropy, blendsLevels: true });

const QUALITY_PRESETS: Readonly<Record<QualityLevel, QualityPreset>> = {
  low: { patchCells: 6, thinning: 1, pairsTaps: false, bandTexels: 128, rippleTexels: 128, foamTexels: 256, slopeFilter: PLAIN, longSlopeFilter: PLAIN, foamFilter: PLAIN },
  medium: { patchCells: 16, thinning: 2, pairsTaps: true, bandTexels: 128, rippleTexels: 256, foamTexels: 384, slopeFilter: PLAIN, longSlopeFilter: PLAIN, foamFilter: PLAIN },
  high: { patchCells: 20, thinning: 1, pairsTaps: false, bandTexels: 256, rippleTexels: 256, foamTexels: 512, slopeFilter: anisotropic(10), longSlopeFilter: anisotropic(6), foamFilter: anisotropic(4) },
};

/** The lighter styles keep the cheapest filters at every quality, and a flat sea needs hardly any mesh. */
export function presetFor(style: SeaStyle, quality: QualityLevel): QualityPreset {
  if (style === "spectral") return QUALITY_PRESETS[quality];
  return { ...QUALITY_PRESETS.low, thinning: style === "pattern" ? 1 : 2, patchCells: style === "pattern" ? 2 : { low: 4, medium: 8, high: 16 }[quality] };
}

export function setMipFilter(texture: ThinTexture, { anisotropy, blendsLevels }: MipFilter): void {
  // llvmpipe's anisotropic filter never ends a read whose mip level is given.
  const engine = texture.getInternalTexture()?.getEngine() as { getGlInfo?(): { renderer: string } } | undefined;
  texture.anisotropicFilteringLevel = engine?.getGlInfo?.().renderer.includes("llvmpipe") ? 1 : anisotropy;
  texture.updateSamplingMode(blendsLevels ? Constants.TEXTURE_TRILINEAR_SAMPLINGMODE : Constants.TEXTURE_LINEAR_LINEAR_MIPNEAREST);
}
