import wetSandHookGlsl from "../../../shaders/surf/wetSandHook.glsl";
import wetSandHookWgsl from "../../../shaders/surf/wetSandHook.wgsl";
import wetSandGlsl from "../../../shaders/surf/wetSand.glsl";
import wetSandWgsl from "../../../shaders/surf/wetSand.wgsl";
import { FRAME, POSITION } from "../chunks.js";
import { shaderChunk } from "../shaderChunk.js";

/** A surf zone overrides this. */
export const WET_SAND_HOOK = /* @__PURE__ */ shaderChunk(wetSandHookGlsl, wetSandHookWgsl, FRAME);
export const WET_SAND = /* @__PURE__ */ shaderChunk(wetSandGlsl, wetSandWgsl, FRAME, POSITION, WET_SAND_HOOK);
