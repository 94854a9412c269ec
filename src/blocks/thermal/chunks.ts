import radianceGlsl from "../../../shaders/thermal/radiance.glsl";
import radianceWgsl from "../../../shaders/thermal/radiance.wgsl";
import emissionGlsl from "../../../shaders/thermal/emission.glsl";
import emissionWgsl from "../../../shaders/thermal/emission.wgsl";
import stirringHookGlsl from "../../../shaders/thermal/stirringHook.glsl";
import stirringHookWgsl from "../../../shaders/thermal/stirringHook.wgsl";
import waterGlsl from "../../../shaders/thermal/water.glsl";
import waterWgsl from "../../../shaders/thermal/water.wgsl";
import { FRAME } from "../chunks.js";
import { shaderChunk } from "../shaderChunk.js";

export const RADIANCE = /* @__PURE__ */ shaderChunk(radianceGlsl, radianceWgsl, FRAME);
export const EMISSION = /* @__PURE__ */ shaderChunk(emissionGlsl, emissionWgsl, RADIANCE);
/** Wakes override this. */
export const STIRRING_HOOK = /* @__PURE__ */ shaderChunk(stirringHookGlsl, stirringHookWgsl);
export const THERMAL_WATER = /* @__PURE__ */ shaderChunk(waterGlsl, waterWgsl, EMISSION, STIRRING_HOOK);
