import { BACKENDS, openBrowser } from "../support/browser.js";
import { sweep, sweepIf, testFirst } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ pictures: "tests/support/pictures.js" })));
afterAll(() => browser.close());

describe.each(BACKENDS)("on %s", (backend) => {
  const sweepOnWebGpu = sweepIf(backend === "webgpu");
  let page;
  beforeAll(async () => (page = await browser.openPage(backend, { width: 320, height: 180 })));
  afterAll(() => page.close());

  test("three lines give a blue sea under a lighter sky", async () => {
    const { sea, sky } = await page.run(async () => {
      await stage.settle(new Ocean.OceanSystem("sea", stage.newScene({ target: [0, 8, -10] }), { beaufort: 5 }));
      const picture = stage.pixels();
      return { sky: pictures.meanColor(picture, 0, 0.45), sea: pictures.meanColor(picture, 0.55, 1) };
    });
    expect(sea[2]).toBeGreaterThan(sea[0] + 20);
    expect(sky[2]).toBeGreaterThan(sea[2] + 40);
  });

  testFirst(backend === "webgl2" ? 2 : 0, [["low", true], ["medium", false], ["high", true]])("the %s mesh has no hole, from 0.5 m to 5 km up, with a near far plane", async (...setUp) => {
    const holes = await page.run(async ([quality, rightHanded]) => {
      const ocean = await pictures.seaOnMagenta({ beaufort: 4, quality }, { rightHanded });
      stage.camera.maxZ = 60;
      return [0.5, 9, 130, 5000].flatMap((height) =>
        [0, 0.6, 1.5].map((pitch) => {
          stage.camera.position.set(height * 3.3, ocean.getHeightAt(height * 3.3, 71) + height, 71);
          stage.camera.rotation.set(rightHanded ? -pitch : pitch, height + pitch, 0);
          return pictures.countMagenta(stage.pixels(), pitch === 0 ? 0.51 : 0, 1);
        }),
      );
    }, setUp);
    expect(holes).toEqual(holes.map(() => 0));
  });

  sweepOnWebGpu("the picture does not pop as the camera creeps across patch and origin boundaries", async () => {
    const changes = await page.run(async () => {
      await pictures.seaOnMagenta({ beaufort: 6 });
      const at = (z) => ((stage.camera.position.z = z), stage.pixels());
      return [16, 32, 64, 41.3].map((z) => pictures.meanDifference(at(z - 0.001), at(z + 0.001)));
    });
    expect(Math.max(...changes)).toBeLessThan(0.6);
  });

  sweepOnWebGpu("the sea reaches the horizon inside a small skybox, and reflects it", async () => {
    const { horizon, sea } = await page.run(async () => {
      const ocean = await pictures.seaOnMagenta({ beaufort: 3 }, { eye: [0, 20, 0], target: [5, 20, 10] });
      const skybox = BABYLON.MeshBuilder.CreateBox("sky", { size: 200 });
      skybox.infiniteDistance = true;
      skybox.material = Object.assign(new BABYLON.StandardMaterial("sky"), { backFaceCulling: false, disableLighting: true, emissiveColor: BABYLON.Color3.Magenta() });
      ocean.visibility = Infinity;
      await stage.settle(ocean);
      const picture = stage.pixels();
      return { horizon: pictures.countMagenta(picture, 0.51, 1), sea: pictures.meanColor(picture, 0.52, 0.6) };
    });
    expect(horizon).toBe(0);
    expect(sea[0]).toBeGreaterThan(sea[1] + 30);
  });

  sweep("it reflects the right side of the scene's environment, in either handedness", async () => {
    const matches = await page.run(async () => {
      const results = [];
      for (const rightHanded of [false, true]) {
        const ocean = await pictures.seaOnMagenta({ beaufort: 0 }, { rightHanded });
        const faces = [[255, 0, 0], [0, 255, 0], [0, 0, 0], [0, 0, 0], [0, 0, 255], [0, 255, 0]].map((rgb) => Uint8Array.of(...rgb, 255));
        stage.scene.environmentTexture = new BABYLON.RawCubeTexture(stage.scene, faces, 1);
        stage.scene.createDefaultSkybox(stage.scene.environmentTexture, true, 1000, 0, false);
        await stage.settle(ocean);
        for (const target of [[9, 8, 0], [0, 8, 9], [0, 8, -9]]) {
          stage.camera.setTarget(BABYLON.Vector3.FromArray(target));
          const brightest = (color) => color.indexOf(Math.max(...color));
          const picture = stage.pixels();
          results.push(brightest(pictures.meanColor(picture, 0.4, 0.48)) === brightest(pictures.meanColor(picture, 0.52, 0.6)));
        }
      }
      return results;
    });
    expect(matches).toEqual(matches.map(() => true));
  });

  sweepOnWebGpu("glitter lies towards the scene's directional light", async () => {
    const [towards, away] = await page.run(async () => {
      await pictures.seaOnMagenta({ beaufort: 4 });
      const sun = new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(0, -0.3, -1));
      sun.diffuse.set(1, 0, 0);
      return [-1, 1].map((z) => ((sun.direction.z = z), pictures.meanColor(stage.pixels(), 0.35, 0.8)[0]));
    });
    expect(towards).toBeGreaterThan(away + 10);
  });

  sweepOnWebGpu("fog and image processing apply once, as for a standard material", async () => {
    const results = await page.run(async () => {
      const ocean = await pictures.seaOnMagenta({ beaufort: 2 }, { target: [0, 8, 10] });
      const { scene } = stage;
      Object.assign(scene, { fogMode: BABYLON.Scene.FOGMODE_LINEAR, fogStart: 0, fogEnd: 5, fogColor: new BABYLON.Color3(0.5, 0.3, 0.2) });
      BABYLON.MeshBuilder.CreatePlane("wall", { width: 200, height: 20 }).position.set(0, 19, 20);
      scene.imageProcessingConfiguration.exposure = 2;
      const measure = async () => {
        await stage.settle(ocean);
        const picture = stage.pixels();
        return { wall: pictures.meanColor(picture, 0.1, 0.3), sea: pictures.meanColor(picture, 0.6, 0.9) };
      };
      const direct = await measure();
      new BABYLON.ImageProcessingPostProcess("post", 1, stage.camera);
      return [direct, await measure()];
    });
    for (const { wall, sea } of results) {
      expect(wall[0]).toBeGreaterThan(160);
      sea.forEach((value, channel) => expect(Math.abs(value - wall[channel])).toBeLessThan(2));
    }
  });

  sweepOnWebGpu("each fog mode hides a calm sea as much as it hides a standard material in its place", async () => {
    const [sea, ground] = await page.run(async () => {
      const ocean = await pictures.seaOnMagenta({ beaufort: 0, quality: "low" });
      const scene = Object.assign(stage.scene, { fogStart: 10, fogEnd: 90, fogDensity: 0.02 });
      const hiddenShares = async () => {
        const shares = [];
        for (const mode of ["LINEAR", "EXP", "EXP2"]) {
          scene.fogMode = BABYLON.Scene[`FOGMODE_${mode}`];
          await stage.settle(ocean);
          const [black, red] = [0, 1].map((level) => (scene.fogColor.set(level, 0, 0), pictures.meanColor(stage.pixels(), 0.5, 0.6)[0]));
          shares.push((red - black) / 255);
        }
        return shares;
      };
      const ofSea = await hiddenShares();
      ocean.mesh.isVisible = false;
      BABYLON.MeshBuilder.CreateGround("ground", { width: 400, height: 400 });
      return [ofSea, await hiddenShares()];
    });
    for (const [mode, share] of ground.entries()) {
      expect(Math.abs(share - 0.45)).toBeLessThan(0.25);
      expect(sea[mode]).toBeCloseTo(share, 2);
    }
  });

  sweepOnWebGpu("two cameras 5 km apart each get their own mesh", async () => {
    const [holes, difference] = await page.run(async () => {
      await pictures.seaOnMagenta({ beaufort: 5 }, { target: [0, 0, 9] });
      const { scene, camera } = stage;
      const other = camera.clone("other");
      other.position.x = 5000;
      other.rotation.y = 2;
      camera.viewport = new BABYLON.Viewport(0, 0, 1, 0.5);
      other.viewport = new BABYLON.Viewport(0, 0.5, 1, 0.5);
      const alone = stage.pixels();
      scene.activeCameras = [camera, other];
      const both = stage.pixels();
      return [pictures.countMagenta(both, 0, 1), pictures.meanDifference(alone, both, 0.5, 1)];
    });
    expect([holes, difference]).toEqual([0, 0]);
  });

  sweepOnWebGpu("linear and non-linear depth of a calm sea are those of a plane", async () => {
    const errors = await page.run(async () => {
      const results = [];
      for (const isNonLinear of [false, true]) {
        const ocean = await pictures.seaOnMagenta({ beaufort: 0 }, { target: [0, 0, 6] });
        stage.camera.maxZ = 100;
        const map = stage.scene.enableDepthRenderer(stage.camera, isNonLinear, true).getDepthMap();
        await stage.settle(ocean);
        const sea = (await map.readPixels()).slice();
        ocean.dispose();
        BABYLON.MeshBuilder.CreateGround("plane", { width: 100, height: 100, subdivisions: 50 });
        await stage.settle();
        results.push((await map.readPixels()).reduce((worst, depth, i) => Math.max(worst, Math.abs(depth - sea[i])), 0));
      }
      return results;
    });
    expect(Math.max(...errors)).toBeLessThan(2e-4);
  });

  test("a user's own material rides the waves with the exported blocks", async () => {
    const errors = await page.run(async () => {
      const ocean = await pictures.seaOnMagenta({ beaufort: 0, level: 1, waves: [{ height: 2, period: 8, direction: 0 }], choppiness: 0 }, { eye: [300, 1, 0], target: [310, 1, 0] });
      Object.assign(stage.camera, { mode: 1, orthoLeft: -4, orthoRight: 4, orthoTop: 2, orthoBottom: -2 });
      ocean.mesh.isVisible = false;
      const weed = BABYLON.MeshBuilder.CreateBox("weed", { width: 0.1, height: 0.1, depth: 0.5 });
      weed.position.set(310, 1, 0);
      weed.material = pictures.floatingMaterial(stage.scene);
      await stage.settle(ocean);
      return [0, 1.3, 4].map((time) => {
        ocean.time = time;
        return 3 - 4 * pictures.meanRowOfObjects(stage.pixels()) - ocean.getHeightAt(310, 0);
      });
    });
    for (const error of errors) expect(Math.abs(error)).toBeLessThan(0.03);
  });

  sweepOnWebGpu("the default graph draws the same after it is serialized and parsed", async () => {
    const difference = await page.run(async () => {
      const ocean = await pictures.seaOnMagenta({ beaufort: 7 });
      const before = stage.pixels();
      ocean.material = BABYLON.NodeMaterial.Parse(JSON.parse(JSON.stringify(ocean.material.serialize())), stage.scene, "", ocean.material.shaderLanguage);
      await stage.settle(ocean);
      return pictures.meanDifference(before, stage.pixels());
    });
    expect(difference).toBe(0);
  });

  sweepOnWebGpu("disposing gives back every mesh, material, texture and observer", async () => {
    const [before, after] = await page.run(async () => {
      const scene = stage.newScene();
      // Older versions of Babylon make their default material as soon as any mesh lacks one.
      const own = scene.defaultMaterial;
      const census = async () => {
        // Babylon removes observers in a later task.
        await new Promise((resolve) => setTimeout(resolve, 20));
        const lists = [scene.meshes, scene.materials.filter((material) => material !== own), scene.textures, stage.engine.getLoadedTexturesCache(), scene.onBeforeRenderObservable.observers];
        return [...lists, scene.onDisposeObservable.observers, stage.engine.onContextRestoredObservable.observers].map((list) => list.length);
      };
      const cycle = async (waits) => {
        const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 2 });
        if (waits) await stage.settle(ocean);
        ocean.quality = "high";
        ocean.dispose();
        return census();
      };
      return [await cycle(true), (await cycle(false), await cycle(true))];
    });
    expect(after).toEqual(before);
    expect(after.slice(0, 3)).toEqual([0, 0, 0]);
  });
});

sweep("a device with no float filtering or float render targets gets the same sea", async () => {
  const page = await browser.openPage("webgl2", { width: 320, height: 180 });
  const difference = await page.run(async () => {
    await pictures.seaOnMagenta({ beaufort: 6 });
    const full = stage.pixels();
    const names = ["textureFloatLinearFiltering", "textureHalfFloatLinearFiltering", "textureFloatRender", "textureHalfFloatRender", "colorBufferFloat"];
    for (const name of names) stage.engine.getCaps()[name] = false;
    await pictures.seaOnMagenta({ beaufort: 6 });
    return pictures.meanDifference(full, stage.pixels());
  });
  expect(difference).toBeLessThan(2);
  await page.close();
});

test("WebGL1 gets a clear message, and working queries", async () => {
  const page = await browser.openPage("webgl2", { disableWebGL2Support: true });
  await expect(page.run(() => void (globalThis.ocean = new Ocean.OceanSystem("sea", stage.newScene())))).rejects.toThrow(/needs WebGL2 or WebGPU/);
  expect(await page.run(() => globalThis.ocean.getHeightAt(0, 0))).not.toBe(0);
  await page.close();
});
