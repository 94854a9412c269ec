import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { ThinRenderTargetTexture } from "@babylonjs/core/Materials/Textures/thinRenderTargetTexture.js";
import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture.js";
import type { Scene } from "@babylonjs/core/scene.js";

export interface TargetShape {
  texels: number;
  /** It is this many times as wide as it is high. */
  aspect?: number;
  /** Makes it an array. */
  slices?: number;
  /** Gives it mip levels, and says whether reads blend between them. */
  blendsMipLevels?: boolean;
  /** Half floats, where the device can draw to them and filter them. Otherwise bytes. */
  wantsFloats?: boolean;
  /** It repeats unless this is set. */
  isClamped?: boolean;
}

export function canDrawToFloats(engine: AbstractEngine): boolean {
  const { textureHalfFloatRender, textureHalfFloatLinearFiltering } = engine.getCaps();
  return textureHalfFloatRender && textureHalfFloatLinearFiltering;
}

export function colorTypeOf(engine: AbstractEngine, wantsFloats = true): number {
  return wantsFloats && canDrawToFloats(engine) ? Constants.TEXTURETYPE_HALF_FLOAT : Constants.TEXTURETYPE_UNSIGNED_BYTE;
}

export function setMipBlending(texture: ThinTexture, blends: boolean): void {
  texture.updateSamplingMode(blends ? Constants.TEXTURE_TRILINEAR_SAMPLINGMODE : Constants.TEXTURE_LINEAR_LINEAR_MIPNEAREST);
}

/** A texture for passes to fill. The thin kind is quicker to make, since it has no renderer of meshes. */
export function createTarget(engine: AbstractEngine, label: string, shape: TargetShape): ThinRenderTargetTexture {
  const { texels, aspect = 1, slices, blendsMipLevels, wantsFloats = false, isClamped } = shape;
  const target = new ThinRenderTargetTexture(
    engine,
    { width: aspect * texels, height: texels, ...(slices && { layers: slices }) },
    {
      label,
      generateMipMaps: blendsMipLevels !== undefined,
      samplingMode: Constants.TEXTURE_BILINEAR_SAMPLINGMODE,
      type: colorTypeOf(engine, wantsFloats),
      generateDepthBuffer: false,
    },
  );
  target.wrapU = target.wrapV = isClamped ? Constants.TEXTURE_CLAMP_ADDRESSMODE : Constants.TEXTURE_WRAP_ADDRESSMODE;
  // The shaders filter along the footprint themselves. llvmpipe's own filter never ends a read whose mip level is given.
  target.anisotropicFilteringLevel = 1;
  if (blendsMipLevels !== undefined) setMipBlending(target, blendsMipLevels);
  return target;
}

/** A texture of 32-bit floats, for `texelFetch`. */
export function createDataTexture(scene: Scene, name: string, data: Float32Array, width: number, channels: 2 | 4): RawTexture {
  const format = channels === 2 ? Constants.TEXTUREFORMAT_RG : Constants.TEXTUREFORMAT_RGBA;
  const height = data.length / channels / width;
  const sampling = Constants.TEXTURE_NEAREST_SAMPLINGMODE;
  return Object.assign(new RawTexture(data, width, height, format, scene, false, false, sampling, Constants.TEXTURETYPE_FLOAT), { name });
}
