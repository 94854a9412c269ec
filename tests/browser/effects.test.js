/* global set */
import { BACKENDS, openBrowser } from "../support/browser.js";
import { sweep, sweepIf, testFirst } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ pictures: "tests/support/pictures.js", set: "tests/support/effectScenes.js" })));
afterAll(() => browser.close());

describe.each(BACKENDS)("on %s", (backend) => {
  const sweepOnWebGpu = sweepIf(backend === "webgpu");
  let page;
  beforeAll(async () => (page = await browser.openPage(backend, { width: 192, height: 108 })));
  afterAll(() => page.close());

  testFirst(backend === "webgl2" ? 2 : 1, ["a plain scene", "a right-handed scene", "reverse depth", "a frame graph"])("a mesh is reflected at its mirror image, and a sunken one is not, with %s", async (kind) => {
    const { red, green } = await page.run(async (kind) => {
      stage.engine.useReverseDepthBuffer = kind === "reverse depth";
      const { ocean } = set.calmSea({ reflections: true }, { eye: [0, 3, 0], target: [0, 0, 30], rightHanded: kind === "a right-handed scene" }, { level: 0.5 });
      const boxes = [set.slab([4, 1.5, 0.1], [5, 3.5, 30], [1, 0, 0]), set.slab([4, 1.5, 0.1], [-5, -2, 30], [0, 1, 0])];
      if (kind === "a frame graph") await stage.useFrameGraph();
      await stage.settle(ocean);
      const shown = stage.pixels();
      for (const box of boxes) box.isVisible = false;
      const plain = stage.pixels();
      stage.engine.useReverseDepthBuffer = false;
      return { red: set.gain(shown, plain, 0, [5, -2.5, 30], 48), green: set.gain(shown, plain, 1, [0, 0, 30]) };
    }, kind);
    expect(red.count).toBeGreaterThan(40);
    expect(red.miss).toBeLessThan(1.5);
    expect(green.count).toBe(0);
  });

  sweepOnWebGpu("a post's reflection is as long as the post, from an eye at any height over flat water", async () => {
    const shares = await page.run(async () => {
      const { ocean } = set.calmSea({ reflections: true }, { eye: [0, 1, 0.07], target: [0, 1, 10] });
      set.slab([1, 2, 0.1], [0, 1, 8], [1, 0, 0]);
      stage.camera.minZ = 0.005;
      await stage.settle(ocean);
      return [0.03, 0.1, 1].map((height) => {
        stage.camera.position.y = height;
        const picture = stage.pixels();
        const [[column, foot], [, tip]] = [set.project([0, 0, 8]), set.project([0, -2, 8])];
        let row = Math.ceil(foot) + 1;
        while (set.colorAt(picture, [column, row])[0] > set.colorAt(picture, [column, row])[1] + 40) row++;
        return (row - foot) / (tip - foot);
      });
    });
    if (process.env.VERBOSE) console.log(shares);
    for (const share of shares) expect(Math.abs(share - 1)).toBeLessThan(0.07);
  });

  sweepOnWebGpu("a sunken plate loses its red by Beer's law, and keeps its blue", async () => {
    const [none, shallow, deep] = await page.run(async () => {
      const { ocean } = set.calmSea({ refraction: true }, { eye: [0, 6, 0], target: [0, 0, 0.01] }, { waterType: "IB" });
      const plate = set.slab([4, 0.01, 4], [0, 0, 0], [1, 1, 1]);
      await stage.settle(ocean);
      return [500, 1, 2].map((depth) => ((plate.position.y = -depth), set.colorAt(stage.pixels(), [96, 54]).map((level) => (level / 255) ** 2.2)));
    });
    // Jerlov's figure for red is 0.315 a metre, and the light crosses the extra metre twice. Scattering adds a little.
    const perMetre = (channel) => Math.log((shallow[channel] - none[channel]) / (deep[channel] - none[channel])) / 2;
    expect(perMetre(0)).toBeGreaterThan(0.315);
    expect(perMetre(0)).toBeLessThan(0.42);
    expect(perMetre(2)).toBeLessThan(0.12);
  });

  sweepOnWebGpu("a far, level bed shows no stripes, though the map is coarser than the screen", async () => {
    const reds = await page.run(async () => {
      const { ocean } = set.calmSea({ refraction: true, resolution: 0.5 }, { eye: [0, 100, 0], target: [0, 0, 150] }, { waterType: "IB" });
      set.slab([3000, 0.01, 3000], [0, -3, 0], [1, 1, 1]);
      await stage.settle(ocean);
      const picture = stage.pixels();
      return Array.from({ length: 60 }, (_, row) => set.colorAt(picture, [96, 40 + row])[0]);
    });
    expect(Math.min(...reds)).toBeGreaterThan(40);
    const stripes = reds.slice(1, -1).map((red, row) => Math.abs(red - (reds[row] + reds[row + 2]) / 2));
    expect(Math.max(...stripes)).toBeLessThan(3);
  });

  sweepOnWebGpu("foam gathers at a wall, within its width", async () => {
    const [near, far] = await page.run(async () => {
      const { ocean, effects } = set.calmSea({ contactFoam: true }, { eye: [0, 4, 0], target: [0, 0, 6] });
      set.slab([20, 6, 1], [0, 0, 7.5], [0, 0, 0]);
      await stage.settle(ocean);
      const foamy = stage.pixels();
      effects.meshes = [];
      const plain = stage.pixels();
      const share = (z) => set.project([0, 0, z])[1] / 108;
      return [pictures.meanDifference(foamy, plain, share(7), share(6.7)), pictures.meanDifference(foamy, plain, share(5.4), 1)];
    });
    expect(near).toBeGreaterThan(25);
    expect(far).toBe(0);
  });

  testFirst(backend === "webgl2" ? 1 : 0, ["PCF", "cascaded"])("a %s shadow falls along the sun's rays, and goes when shadows are turned off", async (kind) => {
    const { shadow, afterwards } = await page.run(async (kind) => {
      const { ocean, effects } = set.calmSea({ shadows: true }, { eye: [200, 30, -5], target: [200, 0, 10] }, { waterColor: { r: 0.6, g: 0.6, b: 0.6 } });
      stage.camera.maxZ = 200;
      const sun = new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(0.5, -1, 0.25));
      sun.position.set(170, 60, 0);
      new BABYLON.HemisphericLight("sky", BABYLON.Vector3.Up());
      const aircraft = set.slab([6, 0.1, 6], [185, 40, 0], [0, 0, 0]);
      await stage.settle(ocean);
      const plain = stage.pixels();
      const generator = new (kind === "PCF" ? BABYLON.ShadowGenerator : BABYLON.CascadedShadowGenerator)(512, sun);
      generator.usePercentageCloserFiltering = true;
      generator.addShadowCaster(aircraft);
      await stage.settle(ocean);
      const shadow = set.gain(plain, stage.pixels(), 1, [205, 0, 10]);
      effects.shadows = false;
      await stage.settle(ocean);
      return { shadow, afterwards: pictures.meanDifference(plain, stage.pixels()) };
    }, kind);
    expect(shadow.count).toBeGreaterThan(300);
    expect(shadow.miss).toBeLessThan(1.5);
    expect(afterwards).toBeLessThan(0.01);
  });

  testFirst(1, ["spectral", "gerstner"])("the %s style takes cascaded shadows with surf, a wake, every effect and logarithmic depth at once", async (style) => {
    const shadow = await page.run(async (style) => {
      const scene = stage.newScene({ eye: [0, 30, -105], target: [0, 0, -90] });
      stage.camera.maxZ = 200;
      const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 0, style, quality: "medium", autoUpdate: false, cloudCover: 0, waterColor: { r: 0.6, g: 0.6, b: 0.6 } });
      const aircraft = set.slab([6, 0.1, 6], [-15, 40, -100], [0, 0, 0]);
      aircraft.material.useLogarithmicDepth = true;
      new Ocean.SurfZone("surf", ocean, { slope: 1 / 5 });
      new Ocean.WakeSequencer("wake", ocean, new BABYLON.TransformNode("boat"), { hull: { length: 8, beam: 2, draft: 0.5 } });
      new Ocean.OceanEffects("effects", ocean);
      const sun = new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(0.5, -1, 0.25));
      const generator = new BABYLON.CascadedShadowGenerator(256, sun).addShadowCaster(aircraft);
      await stage.settle(ocean);
      const shaded = stage.pixels();
      generator.darkness = 1;
      return set.gain(stage.pixels(), shaded, 1, [5, 0, -90]);
    }, style);
    expect(shadow.count).toBeGreaterThan(300);
    expect(shadow.miss).toBeLessThan(1.5);
  });

  sweepOnWebGpu("a stored graph whose light block found its shadow in the vertex stage draws as it did", async () => {
    const [shadow, difference] = await page.run(async () => {
      const { ocean } = set.calmSea({ shadows: true }, { eye: [0, 30, -5], target: [0, 0, 10] }, { waterColor: { r: 0.6, g: 0.6, b: 0.6 } });
      const sun = new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(0.5, -1, 0.25));
      sun.position.set(-30, 60, 0);
      const generator = new BABYLON.ShadowGenerator(256, sun).addShadowCaster(set.slab([6, 0.1, 6], [-15, 40, 0], [0, 0, 0]));
      await stage.settle(ocean);
      const before = stage.pixels();
      const stored = JSON.parse(JSON.stringify(ocean.material.serialize()));
      Object.assign(stored.blocks.find(({ lightId }) => lightId), { generateOnlyFragmentCode: false, target: BABYLON.NodeMaterialBlockTargets.VertexAndFragment });
      ocean.material = BABYLON.NodeMaterial.Parse(stored, stage.scene, "", ocean.material.shaderLanguage);
      await stage.settle(ocean);
      const after = stage.pixels();
      generator.darkness = 1;
      return [set.gain(stage.pixels(), after, 1, [5, 0, 10]), pictures.meanDifference(before, after)];
    });
    expect(shadow.count).toBeGreaterThan(300);
    expect(difference).toBe(0);
  });

  sweep("a beach takes shadows while its receiveShadows is set", async () => {
    const { shadow, afterwards } = await page.run(async () => {
      const { ocean } = set.calmSea({}, { eye: [200, 32, 15], target: [200, 2, 30] });
      const beach = Ocean.CreateBeachMesh("beach", new Ocean.SurfZone("surf", ocean, { slope: 1 / 15 }));
      const sun = new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(0.5, -1, 0.25));
      sun.position.set(170, 62, 20);
      const ground = ocean.getHeightAt(205, 30);
      new BABYLON.ShadowGenerator(512, sun).addShadowCaster(set.slab([6, 0.1, 6], [185, ground + 40, 20], [0, 0, 0]));
      const draw = async (receiveShadows) => {
        beach.receiveShadows = receiveShadows;
        await stage.settle(ocean);
        return stage.pixels();
      };
      const plain = await draw(false);
      return { shadow: set.gain(plain, await draw(true), 0, [205, ground, 30]), afterwards: pictures.meanDifference(plain, await draw(false)) };
    });
    expect(shadow.count).toBeGreaterThan(300);
    expect(shadow.miss).toBeLessThan(1.5);
    expect(afterwards).toBeLessThan(0.01);
  });

  sweepOnWebGpu("a lamp glints at its mirror image, and a spot only where it points", async () => {
    const [point, towards, away] = await page.run(async () => {
      const { ocean } = set.calmSea({ lamps: true }, { eye: [500, 4, 0], target: [500, 0, 12] });
      new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(0, 1, 0));
      await stage.settle(ocean);
      const dark = stage.pixels();
      const place = new BABYLON.Vector3(503, 4, 20);
      const lamps = [() => new BABYLON.PointLight("lamp", place), ...[-1, 1].map((z) => () => new BABYLON.SpotLight("lamp", place, new BABYLON.Vector3(0, -0.4, z), 1, 1))];
      return lamps.map((create) => {
        const lamp = Object.assign(create(), { intensity: 3 });
        const glint = set.gain(stage.pixels(), dark, 0, [503, -4, 20]);
        lamp.dispose();
        return glint;
      });
    });
    expect(point.miss).toBeLessThan(1.5);
    expect(towards.miss).toBeLessThan(1.5);
    expect(away.count).toBe(0);
  });

  sweepOnWebGpu("from below, the sky fills Snell's window", async () => {
    const halfAngle = await page.run(async () => {
      const { ocean } = set.calmSea({ underwater: true }, { eye: [0, -1.5, 0], target: [0, 0, 0.001] });
      stage.camera.fov = Math.PI / 2;
      await stage.settle(ocean);
      const picture = stage.pixels();
      const reds = Array.from({ length: 96 }, (_, i) => set.colorAt(picture, [96 + i, 54])[0]);
      const falls = reds.slice(2).map((red, i) => reds[i] - red);
      return Math.atan((falls.indexOf(Math.max(...falls)) + 1.5) / 54);
    });
    expect(Math.abs(halfAngle - Math.asin(1 / 1.333))).toBeLessThan((2 * Math.PI) / 180);
  });

  sweepOnWebGpu("murkier water hides a mesh sooner", async () => {
    const [clear, murky] = await page.run(async () => {
      const { ocean } = set.calmSea({ underwater: true }, { eye: [0, -3, 0], target: [0, -3, 1] });
      set.slab([3, 3, 0.1], [0, -3, 12], [1, 1, 1]);
      await stage.settle(ocean);
      return ["I", "C9"].map((waterType) => {
        ocean.waterType = waterType;
        const picture = stage.pixels();
        return set.colorAt(picture, [96, 54])[1] - set.colorAt(picture, [70, 54])[1];
      });
    });
    expect(clear).toBeGreaterThan(40);
    expect(Math.abs(murky)).toBeLessThan(5);
  });

  sweepOnWebGpu("a camera that is half in has one waterline, where the water cuts its near plane", async () => {
    const columns = await page.run(async () => {
      const { ocean } = set.calmSea({ underwater: true }, { eye: [0, 0, 0], target: [0, 0, 1] }, { waves: [{ height: 0.5, period: 3, direction: Math.PI / 2, phase: 1 }], quality: "medium" });
      const { camera } = stage;
      camera.minZ = 1;
      camera.position.y = ocean.getHeightAt(0, 1) - 0.15;
      await stage.settle(ocean);
      const picture = stage.pixels();
      return [-0.5, -0.2, 0, 0.2, 0.5].map((x) => {
        const [column, row] = set.project([x, ocean.getHeightAt(x, 1), 1]);
        const isSky = Array.from({ length: 108 }, (_, i) => set.colorAt(picture, [column, i])[0] > 150);
        return { miss: isSky.indexOf(false) - row, strays: isSky.slice(isSky.indexOf(false)).filter(Boolean).length };
      });
    });
    for (const { miss, strays } of columns) {
      expect(Math.abs(miss)).toBeLessThan(2);
      expect(strays).toBe(0);
    }
  });

  sweepOnWebGpu("of two cameras, each gets its own reflection or its own water", async () => {
    const { reflection, sky } = await page.run(async () => {
      const { ocean } = set.calmSea({ reflections: true, underwater: true }, { eye: [0, 3, 0], target: [0, 0, 30] });
      const diver = new BABYLON.FreeCamera("diver", new BABYLON.Vector3(5000, -9, 0));
      stage.camera.viewport = new BABYLON.Viewport(0, 0.5, 1, 0.5);
      diver.viewport = new BABYLON.Viewport(0, 0, 1, 0.5);
      stage.scene.activeCameras = [diver, stage.camera];
      const box = set.slab([8, 2, 0.1], [0, 3, 30], [1, 0, 0]);
      await stage.settle(ocean);
      const shown = stage.pixels();
      box.isVisible = false;
      // Half the height of the canvas halves a row.
      const place = [96, set.project([0, -3, 30])[1] / 2];
      return { reflection: set.colorAt(stage.pixels(), place)[2] - set.colorAt(shown, place)[2], sky: [pictures.countMagenta(shown, 0, 0.5), pictures.countMagenta(shown, 0.5, 1)] };
    });
    expect(reflection).toBeGreaterThan(30);
    expect(sky[0]).toBeGreaterThan(3000);
    expect(sky[1]).toBe(0);
  });

  sweepOnWebGpu("with the scene's render targets turned off, no old reflection stays", async () => {
    const [on, off] = await page.run(async () => {
      const { ocean } = set.calmSea({ reflections: true }, { eye: [0, 3, 0], target: [0, 0, 30] });
      const box = set.slab([8, 2, 0.1], [0, 3, 30], [1, 0, 0]);
      await stage.settle(ocean);
      const blueOfMirrorImage = () => set.colorAt(stage.pixels(), set.project([0, -3, 30]))[2];
      const reflected = blueOfMirrorImage();
      stage.scene.renderTargetsEnabled = box.isVisible = false;
      return [reflected, blueOfMirrorImage()];
    });
    expect(off - on).toBeGreaterThan(30);
  });

  sweep("effects that are off, or disposed of, leave the sea, the draw calls and the scene as they were", async () => {
    const { plain, off, disposed } = await page.run(async () => {
      const ocean = await pictures.seaOnMagenta({ beaufort: 5, quality: "low" });
      const { scene, engine, camera } = stage;
      set.slab([4, 4, 4], [0, 0, 20], [1, 0, 0]);
      let first;
      const measure = async () => {
        await stage.settle(ocean);
        engine._drawCalls.fetchNewFrame();
        const picture = stage.pixels();
        const targets = scene.textures.filter((texture) => texture.isRenderTarget);
        const counts = [targets, scene.meshes, scene.materials, camera.customRenderTargets, ocean.material.attachedBlocks].map(({ length }) => length);
        return { difference: pictures.meanDifference((first ??= picture), picture), drawCalls: engine._drawCalls.current, counts };
      };
      const plain = await measure();
      const effects = new Ocean.OceanEffects("effects", ocean);
      await stage.settle(ocean);
      Object.assign(effects, { reflections: false, refraction: false, contactFoam: false, shadows: false, lamps: false, underwater: false });
      const off = await measure();
      effects.reflections = effects.underwater = true;
      effects.dispose();
      return { plain, off, disposed: await measure() };
    });
    expect(off).toEqual(plain);
    expect(disposed).toEqual(plain);
  });
});
