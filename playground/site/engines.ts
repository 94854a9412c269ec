import { Engine, WebGPUEngine, type AbstractEngine } from "@babylonjs/core";
import glslangScript from "@babylonjs/core/assets/glslang/glslang.js?url";
import glslangWasm from "@babylonjs/core/assets/glslang/glslang.wasm?url";
import twgslScript from "@babylonjs/core/assets/twgsl/twgsl.js?url";
import twgslWasm from "@babylonjs/core/assets/twgsl/twgsl.wasm?url";
import { create } from "./dom";

/** Water is costly to shade, and finer pixels than this add little to it. */
const MAX_PIXEL_RATIO = 1.5;

/** An engine on a canvas of its own, since a canvas keeps the first kind of context that it is given. */
export async function createEngine(backend: string): Promise<AbstractEngine> {
  const canvas = create("canvas", { className: "sea" });
  const options = { antialias: true, stencil: true, adaptToDeviceRatio: true, limitDeviceRatio: MAX_PIXEL_RATIO };
  if (backend === "webgl2") return new Engine(canvas, true, options);
  const engine = new WebGPUEngine(canvas, options);
  // The ocean needs no shader compiler. Babylon loads these, from this site, only if one of its tools asks for GLSL.
  await engine.initAsync({ jsPath: glslangScript, wasmPath: glslangWasm }, { jsPath: twgslScript, wasmPath: twgslWasm });
  return engine;
}
