// The private parts of Babylon's engines.
import type { DataBuffer } from "@babylonjs/core/Buffers/dataBuffer.js";
import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { RenderTargetWrapper } from "@babylonjs/core/Engines/renderTargetWrapper.js";
import type { ThinEngine } from "@babylonjs/core/Engines/thinEngine.js";
import type { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { InternalTexture } from "@babylonjs/core/Materials/Textures/internalTexture.js";
import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture.js";

/** False for a NullEngine. */
export function hasGpu(engine: AbstractEngine): boolean {
  return engine.isWebGPU || Boolean((engine as ThinEngine)._gl);
}

/** The engine's own texture of one clear texel. */
export function blankTexture(engine: AbstractEngine, isArray: boolean): InternalTexture {
  return isArray ? engine.emptyTexture2DArray : engine.emptyTexture;
}

/** Points a texture that owns nothing at another's contents. */
export function showInternalTexture(texture: ThinTexture, contents: InternalTexture | null): void {
  texture._texture = contents;
}

export function releaseBuffer(engine: AbstractEngine, buffer: DataBuffer): void {
  engine._releaseBuffer(buffer);
}

/** Gives back one use of an effect. WebGL complains if a program is deleted while Babylon still asks whether it has been compiled. */
export function releaseEffect(effect: Effect): void {
  if (effect.isReady() || effect.getCompilationError()) effect.dispose();
  else effect.executeWhenCompiled(() => effect.dispose());
}

export function drawsToSeveralTargets(effect: Effect | null): boolean {
  return Boolean(effect?._multiTarget);
}

/** Fills the mip levels of every slice of a target that is not bound. On WebGPU, Babylon would fill the first slice's alone. */
export function generateSliceMipmaps(engine: AbstractEngine, target: RenderTargetWrapper): void {
  const texture = target.texture!;
  if (!engine.isWebGPU) return engine.generateMipmaps(texture);
  const { _textureHelper: helper, _renderEncoder: encoder } = engine as WebGPUEngine;
  const levels = Math.floor(Math.log2(Math.max(texture.width, texture.height))) + 1;
  for (let slice = 0; slice < target.layers; slice++) helper.generateMipmaps(texture._hardwareTexture as never, levels, slice, encoder);
}
