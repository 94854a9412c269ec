// What games do to a scene. Most of these draw the same sea and box with and without the feature, and compare the pictures.
import { BACKENDS, openBrowser } from "../support/browser.js";
import { sweep, sweepIf, testFirst } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ pictures: "tests/support/pictures.js" })));
afterAll(() => browser.close());

const SIZE = { width: 192, height: 108 };

async function differenceMadeBy(feature) {
  const ocean = await pictures.seaOnMagenta({ beaufort: 5, quality: "low" });
  const { scene, camera, engine } = stage;
  const box = BABYLON.MeshBuilder.CreateBox("box", { size: 6 });
  box.position.set(0, 0, 25);
  box.material = new BABYLON.StandardMaterial("box");
  await stage.settle(ocean);
  const plain = stage.pixels();
  await {
    "reverse depth": () => ((engine.useReverseDepthBuffer = true), camera.getProjectionMatrix(true)),
    "logarithmic depth": () => (box.material.useLogarithmicDepth = true),
    "an HDR pipeline": () => new BABYLON.DefaultRenderingPipeline("pipeline", true, scene, [camera]),
    "bloom and depth of field with nothing to do": () => {
      const pipeline = Object.assign(new BABYLON.DefaultRenderingPipeline("pipeline", true, scene, [camera]), { bloomEnabled: true, bloomThreshold: 50, depthOfFieldEnabled: true });
      pipeline.depthOfField.lensSize = 0;
    },
    "MSAA": () => (new BABYLON.DefaultRenderingPipeline("pipeline", false, scene, [camera]).samples = 4),
    "a frame graph": () => stage.useFrameGraph(),
    "a paused clock": () => [0, 0].forEach((seconds) => (ocean.step(seconds), stage.draw())),
    "SSAO": () => (new BABYLON.SSAO2RenderingPipeline("ssao", scene, 1, [camera]).totalStrength = 0),
    "a glow layer": () => new BABYLON.GlowLayer("glow", scene),
    "frozen meshes": () => new Promise((resolve) => scene.freezeActiveMeshes(false, resolve)),
    "a selection octree, whose origin is behind the camera": () => {
      BABYLON.MeshBuilder.CreateBox("behind").position.z = -10;
      scene.createOrUpdateSelectionOctree(1, 4);
    },
    "a second scene": async () => {
      const other = new Ocean.OceanSystem("other", new BABYLON.Scene(engine), { beaufort: 9, quality: "low" });
      other.getScene().createDefaultCamera();
      await other.whenReadyAsync();
      scene.onAfterRenderObservable.addOnce(() => other.getScene().dispose());
      engine.beginFrame();
      other.getScene().render();
      engine.endFrame();
    },
    "a second ocean below": () => new Ocean.OceanSystem("sea", scene, { beaufort: 2, level: -50, quality: "low" }).whenReadyAsync(),
    "a canvas of no size for a while": async () => {
      engine.setSize(0, 0);
      await stage.frame();
      engine.setSize(plain.width, plain.height);
    },
    "a clock that runs back to the same time": () => [0.4, -0.2, -0.2].forEach((seconds) => (ocean.step(seconds), stage.draw())),
  }[feature]();
  await stage.settle(ocean);
  const difference = pictures.meanDifference(plain, stage.pixels());
  engine.useReverseDepthBuffer = false;
  return difference;
}

describe.each(BACKENDS)("on %s", (backend) => {
  const sweepOnWebGpu = sweepIf(backend === "webgpu");
  let page;
  beforeAll(async () => (page = await browser.openPage(backend, SIZE)));
  afterAll(() => page.close());

  testFirst(backend === "webgl2" ? 7 : 0, [
    "reverse depth",
    "logarithmic depth",
    "an HDR pipeline",
    "bloom and depth of field with nothing to do",
    "MSAA",
    "a frame graph",
    "a paused clock",
    "SSAO",
    "a glow layer",
    "frozen meshes",
    "a selection octree, whose origin is behind the camera",
    "a second scene",
    "a second ocean below",
    "a clock that runs back to the same time",
    ...(backend === "webgl2" ? ["a canvas of no size for a while"] : []),
  ])("%s leaves the picture as it was", async (feature) => {
    expect(await page.run(differenceMadeBy, feature)).toBeLessThan(0.7);
  });

  sweepOnWebGpu("a stereo rig and a render target each get the whole sea", async () => {
    const holes = await page.run(async () => {
      const ocean = await pictures.seaOnMagenta({ beaufort: 5, quality: "low" }, { target: [0, 0, 9] });
      const target = new BABYLON.RenderTargetTexture("monitor", 64, stage.scene);
      target.activeCamera = new BABYLON.FreeCamera("drone", new BABYLON.Vector3(900, 60, 0));
      target.activeCamera.rotation.set(1, 2, 0);
      target.renderList = [ocean.mesh];
      stage.scene.customRenderTargets.push(target);
      stage.camera.setCameraRigMode(BABYLON.Camera.RIG_MODE_STEREOSCOPIC_SIDEBYSIDE_PARALLEL, { interaxialDistance: 0.06 });
      await stage.settle(ocean);
      return [pictures.countMagenta(stage.pixels()), pictures.countMagenta({ data: await target.readPixels(), width: 64, height: 64 })];
    });
    expect(holes).toEqual([0, 0]);
  });

  sweepOnWebGpu("a mirror shows the water in front of it, and none of that behind", async () => {
    const [behind, before] = await page.run(async () => {
      const ocean = await pictures.seaOnMagenta({ beaufort: 3, quality: "low" }, { eye: [0, 8, 0], target: [0, 0, 20] });
      const mirror = new BABYLON.MirrorTexture("mirror", 64, stage.scene);
      mirror.mirrorPlane = new BABYLON.Plane(0, 0, 1, -20);
      mirror.renderList = [ocean.mesh];
      stage.scene.customRenderTargets.push(mirror);
      await stage.settle(ocean);
      // The mirror's foot is at the middle of the view, and its bottom row comes first.
      const picture = { data: await mirror.readPixels(), width: 64, height: 64 };
      return [pictures.countMagenta(picture, 0, 30 / 64), pictures.countMagenta(picture, 34 / 64, 56 / 64)];
    });
    expect([behind, before]).toEqual([30 * 64, 0]);
  });

  sweepOnWebGpu("particles show above the water and are hidden below it", async () => {
    const [above, below] = await page.run(async () => {
      const ocean = await pictures.seaOnMagenta({ beaufort: 2, quality: "low" });
      const plain = stage.pixels();
      const system = Object.assign(new BABYLON.ParticleSystem("smoke", 1, stage.scene), { manualEmitCount: 1, minSize: 4, maxSize: 4, updateFunction() {} });
      system.particleTexture = BABYLON.RawTexture.CreateRGBATexture(new Uint8Array(4).fill(255), 1, 1, stage.scene);
      system.emitter = new BABYLON.Vector3();
      system.start();
      await stage.settle(ocean);
      return [3, -3].map((y) => (system.particles[0].position.set(0, y, 20), pictures.meanDifference(plain, stage.pixels())));
    });
    expect(above).toBeGreaterThan(1);
    expect(below).toBe(0);
  });

  sweepOnWebGpu("after 30 days and 1,000 km, the picture changes as evenly as it did at first", async () => {
    const [early, late] = await page.run(async () => {
      const ocean = await pictures.seaOnMagenta({ beaufort: 4, quality: "low" });
      return [0, 1].map((isLate) => {
        ocean.time = 100 + isLate * 30 * 86_400;
        const frames = Array.from({ length: 7 }, (_, i) => (ocean.step(0.01), (stage.camera.position.x = isLate * 1e6 + 0.01 * i), stage.pixels()));
        return frames.slice(1).map((frame, i) => pictures.meanDifference(frame, frames[i], 0.5, 1));
      });
    });
    expect(Math.max(...late) / Math.min(...late)).toBeLessThan(1.3);
    expect(Math.max(...late)).toBeLessThan(2 * Math.max(...early));
    expect(Math.min(...late)).toBeGreaterThan(0.5 * Math.min(...early));
  });

  sweepOnWebGpu("in haze, the sea meets the sky with no line between them", async () => {
    const step = await page.run(async () => {
      const ocean = new Ocean.OceanSystem("sea", stage.newScene({ eye: [0, 30, 0], target: [100, 30, -100] }), { beaufort: 4, quality: "low", visibility: 1000, cloudCover: 0 });
      await stage.settle(ocean);
      const picture = stage.pixels();
      const rows = [51, 52, 53, 54, 55].map((row) => pictures.meanColor(picture, (row - 0.1) / 108, (row + 1.1) / 108));
      return Math.max(...rows.slice(1).flatMap((row, i) => row.map((level, channel) => Math.abs(level - rows[i][channel]))));
    });
    expect(step).toBeLessThan(4);
  });

  sweepOnWebGpu("a transparent mesh shows above the water and is hidden below it", async () => {
    const [above, below] = await page.run(async () => {
      const ocean = await pictures.seaOnMagenta({ beaufort: 2, quality: "low" });
      const plain = stage.pixels();
      const glass = BABYLON.MeshBuilder.CreateBox("glass", { size: 4 });
      glass.material = Object.assign(new BABYLON.StandardMaterial("glass"), { alpha: 0.5, emissiveColor: BABYLON.Color3.Red() });
      await stage.settle(ocean);
      return [3, -3].map((y) => (glass.position.set(0, y, 20), pictures.meanDifference(plain, stage.pixels())));
    });
    expect(above).toBeGreaterThan(1);
    expect(below).toBe(0);
  });
});

test("scene.pick finds the displaced surface, and misses the sky", async () => {
  const page = await browser.openPage("webgl2", SIZE);
  const { isSea, error, skyHit } = await page.run(async () => {
    const ocean = await pictures.seaOnMagenta({ beaufort: 7, quality: "low" });
    const { pickedMesh, pickedPoint } = stage.scene.pick(60, 80);
    return { isSea: pickedMesh === ocean.mesh, error: pickedPoint.y - ocean.getHeightAt(pickedPoint.x, pickedPoint.z), skyHit: stage.scene.pick(60, 3).hit };
  });
  expect([isSea, skyHit]).toEqual([true, false]);
  expect(error).toBeCloseTo(0, 3);
  await page.close();
});

sweep("with large-world rendering, the sea 1,000 km out is where the queries say", async () => {
  const page = await browser.openPage("webgl2", { ...SIZE, useLargeWorldRendering: true });
  const { rms } = await page.run(async () => stage.heightError(await pictures.seaOnMagenta({ beaufort: 5 }, { eye: [1e6, 6, 1e6], target: [1e6 + 5, 0, 1e6 + 12] }), 30));
  expect(rms).toBeLessThan(0.02);
  await page.close();
});

test("a lost context comes back with the same whitecaps", async () => {
  const page = await browser.openPage("webgl2", SIZE);
  const difference = await page.run(async () => {
    const ocean = await pictures.seaOnMagenta({ beaufort: 7, quality: "low" });
    const before = stage.pixels();
    await stage.loseAndRestoreContext();
    await stage.settle(ocean);
    return pictures.meanDifference(before, stage.pixels());
  });
  expect(difference).toBeLessThan(0.1);
  await page.close();
});
