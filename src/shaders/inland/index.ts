// Generated from shaders/ by `npm run shaders`.
import type { ShaderLibrary } from "../../blocks/linking/shaderLibrary.js";

export const INLAND_SHADERS: ShaderLibrary = { glsl: () => import("./glsl.js"), wgsl: () => import("./wgsl.js") };
