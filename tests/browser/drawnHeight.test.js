import { BACKENDS, openBrowser } from "../support/browser.js";
import { rms } from "../support/statistics.js";
import { sweepIf, testFirst } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ graphs: "tests/support/frameGraphs.js" })));
afterAll(() => browser.close());

async function measure({ options, time = 40, x = 0, eyeHeight = 6, rightHanded, orthographic }) {
  const scene = stage.newScene({ eye: [x, 50, x], target: [x + 7, 50 - (orthographic ? 60 : eyeHeight), x + 13], rightHanded });
  const ocean = new Ocean.OceanSystem("sea", scene, { ...options, autoUpdate: false, sky: false });
  ocean.time = time;
  stage.camera.position.y = ocean.getHeightAt(x, x) + eyeHeight;
  if (orthographic) Object.assign(stage.camera, { mode: 1, orthoLeft: -16, orthoRight: 16, orthoTop: 9, orthoBottom: -9 });
  return stage.heightError(ocean, 30);
}

const FAR = { time: 30 * 86400, x: 1e6 };
const waves = [{ height: 1.5, period: 5, direction: 1, phase: 2 }];

describe.each(BACKENDS)("on %s, drawn and queried heights agree within 30 m", (backend) => {
  let page;
  beforeAll(async () => (page = await browser.openPage(backend, { width: 256, height: 144 })));
  afterAll(() => page.close());

  testFirst(backend === "webgl2" ? 6 : 1, [
    [{ options: { beaufort: 3, quality: "medium" }, eyeHeight: 2 }, 0.02],
    [{ options: { beaufort: 7, quality: "medium" }, rightHanded: true }, 0.02],
    [{ options: { beaufort: 10, quality: "medium" }, ...FAR }, 0.02],
    [{ options: { beaufort: 7, quality: "high" }, eyeHeight: 15, ...FAR }, 0.02],
    [{ options: { beaufort: 5, quality: "medium", level: -4 }, eyeHeight: 20, orthographic: true }, 0.02],
    [{ options: { beaufort: 5, quality: "medium", spread: 0, waves, depth: 15, current: { speed: 1, direction: 2 } }, ...FAR }, 0.02],
  ])("%j", async (setUp, limit) => {
    const error = await page.run(measure, setUp);
    expect(error.pixels).toBeGreaterThan(5000);
    expect(error.rms).toBeLessThan(limit);
  });

  // Before 9.26, Babylon cannot fill them from a node material.
  (process.env.BABYLON_FOLDER ? test.skip : sweepIf(backend === "webgpu"))("in a frame graph's geometry textures, which hold the waves' normals too", async () => {
    const pixels = await page.run(async () => {
      const scene = stage.newScene({ eye: [500, 8, 300], target: [507, 0, 303] });
      const geometry = await globalThis.graphs.useDeferredGraph();
      const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 0, waves: [{ height: 1.5, period: 4, direction: 1 }], quality: "medium", autoUpdate: false });
      await stage.settle(ocean);
      const { camera, engine } = stage;
      return (await globalThis.graphs.readGeometry(geometry)).flatMap(({ depth, screenDepth, normal }, pixel) => {
        if (pixel % 37 !== 0) return [];
        const { x, y, z } = stage.pointAt(pixel, depth);
        const water = ocean.sampleToRef(x, z, new Ocean.WaterSample());
        const projected = BABYLON.Vector3.TransformCoordinates(new BABYLON.Vector3(0, 0, depth), camera.getProjectionMatrix()).z;
        const tilt = BABYLON.Vector3.TransformNormal(normal, camera.getWorldMatrix()).subtract(new BABYLON.Vector3(water.normal.x, water.normal.y, water.normal.z)).length();
        return [{ height: y - water.height, screenDepth: screenDepth - (engine.isNDCHalfZRange ? projected : (projected + 1) / 2), tilt }];
      });
    });
    const errorOf = (name) => rms(pixels.map((pixel) => pixel[name]));
    expect(errorOf("height")).toBeLessThan(0.02);
    expect(errorOf("screenDepth")).toBeLessThan(1e-4);
    // The wave's own slope is 0.13, rms.
    expect(errorOf("tilt")).toBeLessThan(0.05);
  });
});
