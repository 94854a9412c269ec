// Runs in the page.
import { GpuPasses } from "../../src/rendering/gpuPasses.js";

/** Runs `oceanTestPass`, from symbols in both languages, and returns the bytes of its one row. It has a texture of two slices to read. */
export async function runPass(symbols, texels) {
  const passes = new GpuPasses(stage.newScene());
  const library = { glsl: async () => ({ symbols: symbols.glsl }), wgsl: async () => ({ symbols: symbols.wgsl }) };
  const pass = passes.createPass("oceanTestPass", { libraries: [library] });
  const target = passes.createTarget("oceanTestTarget", { texels: 1, aspect: texels });
  const slices = new BABYLON.RawTexture2DArray(Uint8Array.of(10, 0, 0, 0, 30, 0, 0, 0), 1, 1, 2, 5, stage.scene, false);
  passes.inputs.setTexture("oceanTestSlices", slices);
  passes.inputs.set("oceanTestIsOn", true);
  passes.inputs.set("oceanTestCount", 3);
  passes.inputs.set("oceanTestVector", 1, 2, 3);
  passes.inputs.list("oceanTestMatrix", 4).set(BABYLON.Matrix.Translation(5, 6, 7).m);
  while (!passes.isReady && !passes.error) await new Promise((resolve) => setTimeout(resolve, 10));
  if (passes.error) throw new Error(passes.error);
  stage.engine.beginFrame();
  passes.run(pass, target);
  stage.engine.endFrame();
  const bytes = await stage.engine._readTexturePixels(target.getInternalTexture(), texels, 1);
  return [...bytes].filter((_, index) => index % 4 === 0);
}
