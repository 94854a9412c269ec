export type QualityLevel = "low" | "medium" | "high";

export interface QualityPreset {
  /** Cells along a patch of the mesh. A cell is at most its distance over twice this. */
  patchCells: number;
  /** Texels along the slope textures of the bands, and of the ripples. */
  bandTexels: number;
  rippleTexels: number;
  foamTexels: number;
  anisotropy: number;
}

export const QUALITY_PRESETS: Readonly<Record<QualityLevel, QualityPreset>> = {
  low: { patchCells: 8, bandTexels: 128, rippleTexels: 128, foamTexels: 256, anisotropy: 1 },
  medium: { patchCells: 16, bandTexels: 128, rippleTexels: 256, foamTexels: 512, anisotropy: 4 },
  high: { patchCells: 24, bandTexels: 256, rippleTexels: 256, foamTexels: 512, anisotropy: 16 },
};
