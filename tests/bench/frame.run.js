import { TIERS } from "../../playground/benchmark/tiers.ts";
import { BACKENDS } from "../support/browser.js";
import { report, reportAtMost } from "../support/report.js";
import { openBenchBrowser } from "./benchBrowser.js";

/** A frame over WaterMaterial's, with WebGL2 on SwiftShader. */
const BUDGETS = { pattern: 0.5, gerstner: 0.8, low: 1, medium: 1.6, high: 4.5, ultra: 12 };
/** The budgets are for the default. A real GPU needs more pixels to show what a tier costs. */
const WIDTH = Number(process.env.BENCH_WIDTH ?? 960);
const CASES = Object.entries(TIERS).map(([name, options]) => ({ name, options, limit: BUDGETS[name] }));

function compareWithPeer(cases) {
  const { bench } = globalThis;
  return bench.compareFrames([bench.createPeer(), bench.createSet(), ...cases.map(({ options }) => bench.createSea(options))], 35);
}

/** What a frame costs on any GPU. */
async function countWork(options) {
  const { engine } = stage;
  const texturesBefore = new Set(engine.getLoadedTexturesCache());
  const { scene, ocean } = globalThis.bench.createSea(options);
  stage.scene = scene;
  await stage.settle(ocean);
  const bytesOf = ({ width, height, depth, format, type, isCube, generateMipMaps }) =>
    width * height * (depth || 1) * (format === BABYLON.Constants.TEXTUREFORMAT_RG ? 2 : 4) * [1, 4, 2][type] * (isCube ? 6 : 1) * (generateMipMaps ? 4 / 3 : 1);
  const textures = engine.getLoadedTexturesCache().filter((texture) => !texturesBefore.has(texture));

  const times = [];
  let drawCalls, uploaded, uploadedInFrame;
  for (const method of ["updateRawTexture", "updateTextureData"]) {
    engine[method] = (texture, data, ...rest) => ((uploaded += data.byteLength), Object.getPrototypeOf(engine)[method].call(engine, texture, data, ...rest));
  }
  for (let frame = 0; frame < 15; frame++) {
    uploaded = 0;
    engine._drawCalls.fetchNewFrame();
    const start = performance.now();
    ocean.step(1 / 30);
    stage.draw();
    times.push(performance.now() - start);
    drawCalls = engine._drawCalls.current - 2;
    uploadedInFrame = uploaded;
    await stage.frame();
  }
  return {
    megabytes: textures.reduce((sum, texture) => sum + bytesOf(texture), 0) / 2 ** 20,
    uploaded: uploadedInFrame / 1024,
    triangles: (ocean.mesh.forcedInstanceCount * ocean.mesh.getTotalIndices()) / 3,
    drawCalls,
    mainThread: times.sort((a, b) => a - b)[7],
  };
}

const browser = await openBenchBrowser();
for (const backend of BACKENDS) {
  const page = await browser.openPage(backend, { width: WIDTH, height: (WIDTH * 9) / 16 });
  const [peer, sky, ...seas] = await page.run(compareWithPeer, CASES);
  report(`${backend}: WaterMaterial's frame`, peer.milliseconds, "ms");
  report(`${backend}: the frame with no water`, sky.ratio, "× WaterMaterial");
  for (const [index, { name, options, limit }] of CASES.entries()) {
    if (backend === "webgl2") browser.reportBudget(`${backend} ${name}: frame`, seas[index].ratio, limit, "× WaterMaterial");
    else report(`${backend} ${name}: frame`, seas[index].ratio, "× WaterMaterial");
    const work = await page.run(countWork, options);
    reportAtMost(`${backend} ${name}: textures`, work.megabytes, 32, "MB");
    report(`${backend} ${name}: ${work.drawCalls} draw calls, ${work.triangles} triangles, ${work.uploaded} kB uploaded; main thread`, work.mainThread, "ms");
  }
  await page.close();
}
await browser.close();
