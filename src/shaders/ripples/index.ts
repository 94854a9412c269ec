// Generated from shaders/ by `npm run shaders`.
import type { ShaderLibrary } from "../../blocks/linking/shaderLibrary.js";

export const RIPPLES_SHADERS: ShaderLibrary = { glsl: () => import("./glsl.js"), wgsl: () => import("./wgsl.js") };
