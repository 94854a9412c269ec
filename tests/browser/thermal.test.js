/* global heat */
import { BACKENDS, openBrowser } from "../support/browser.js";
import { radiance, reading, seaReading, sky } from "../support/infrared.js";
import { sweep, sweepIf } from "../support/sweeps.js";
import { CLEAR } from "../support/thermalPictures.js";

const DIPS = [89, 50, 30, 20, 12, 7, 3];
const largestGap = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));
const show = (...values) => process.env.VERBOSE && process.stdout.write(`${JSON.stringify(values, (_, value) => (typeof value === "number" ? +value.toFixed(2) : value))}\n`);

let browser;
beforeAll(async () => (browser = await openBrowser({ heat: "tests/support/thermalPictures.js" })));
afterAll(() => browser.close());

describe.each(BACKENDS)("a thermal view on %s", (backend) => {
  const sweepOnWebGpu = sweepIf(backend === "webgpu");
  let page;
  beforeAll(async () => (page = await browser.openPage(backend, { width: 160, height: 90 })));
  afterAll(() => page.close());

  test("reads the sea and the sky as Fresnel's and Planck's laws predict, calm or rough, and ignores their colour", async () => {
    const seen = await page.run(async (dips) => {
      const { ocean, thermal } = await heat.thermalSea({ beaufort: 0, whitecaps: 0 }, { eye: [0, 600, 0] });
      const calm = dips.map((dip) => heat.readingAt(thermal, dip));
      const sky = heat.readingAt(thermal, -6);
      ocean.waterColor = { r: 1, g: 0.2, b: 0 };
      const recolored = heat.readingAt(thermal, 20);
      Object.assign(thermal, { waterTemperature: 8, blackHot: true });
      const cold = heat.readingAt(thermal, 50);
      Object.assign(thermal, { blackHot: false, extinction: 1 });
      const hazy = heat.readingAt(thermal, 50);
      Object.assign(thermal, heat.CLEAR);
      ocean.setSea({ windSpeed: 10 });
      return { calm, sky, recolored, cold, hazy, rough: dips.map((dip) => heat.readingAt(thermal, dip)) };
    }, DIPS);
    // Cox and Munk's slope variance is 0.003 + 0.00512 U.
    const [calm, rough] = [0, 0.0542].map((variance) => DIPS.map((dip) => seaReading(CLEAR, dip, variance)));
    show(seen, calm, rough);
    expect(largestGap(seen.calm, calm)).toBeLessThan(0.15);
    expect(largestGap(seen.rough, rough)).toBeLessThan(0.3);
    expect(seen.calm[0] - seen.calm[4]).toBeGreaterThan(4);
    expect(Math.abs(seen.sky - reading(sky(CLEAR, Math.sin(Math.PI / 30))))).toBeLessThan(0.3);
    expect(seen.recolored).toBe(seen.calm[3]);
    const cold = seaReading({ ...CLEAR, waterTemperature: 8 }, 50, 0);
    const passed = Math.exp(-0.6 / Math.sin((50 * Math.PI) / 180));
    expect(largestGap([seen.cold, seen.hazy], [cold, reading(passed * radiance(cold) + (1 - passed) * radiance(15))])).toBeLessThan(0.15);
  });

  sweepOnWebGpu("shows foam and spray by their emissivity, and a wake by the water that it stirs up", async () => {
    const seen = await page.run(async () => {
      const { scene, ocean, thermal } = await heat.thermalSea({ beaufort: 0 }, { eye: [0, 120, -1], target: [0, 0, 0] });
      const node = new BABYLON.TransformNode("ship", scene);
      node.position.x = -60;
      const wake = new Ocean.WakeSequencer("wake", ocean, node, { hull: { length: 40, beam: 10, draft: 3 }, foam: 0, spray: 0, waveHeight: 0 });
      const sail = (steps) => Array.from({ length: steps }, () => ((node.position.x += 2), ocean.step(0.2)));
      sail(60);
      await stage.settle(ocean);
      const read = (...points) => ((picture) => points.map((point) => picture[heat.pixelOf(...point)]))(heat.temperatures(thermal));
      const track = Array.from({ length: 20 }, (_, i) => [i, 0, 0]);
      const [stirred, beside] = [heat.mean(read(...track)), read([0, 0, 40])[0]];
      thermal.wakeWarmth = 0;
      const unstirred = heat.mean(read(...track));

      stage.camera.position.set(36, 12, -60);
      stage.camera.setTarget(new BABYLON.Vector3(36, 0, 0));
      const [bare] = read([36, 0, 0]);
      wake.foam = 2;
      // Boils thin the foam here and there.
      const foam = Math.max(...read(...[33, 34, 35, 36, 37, 38].map((x) => [x, 0, 0])));

      stage.camera.position.set(80, 1, -25);
      stage.camera.setTarget(new BABYLON.Vector3(80, 8, 0));
      const before = heat.temperatures(thermal);
      wake.spray = 2;
      wake.throwSpray(4);
      sail(4);
      const spray = heat.temperatures(thermal).filter((value, pixel) => pixel < 160 * 60 && before[pixel] < 5 && value > 8);
      return { stirred, beside, unstirred, bare, foam, sprayPixels: spray.length, warmestSpray: Math.max(...spray) };
    });
    show(seen);
    const foam = reading(0.99 * radiance(15) + 0.01 * sky(CLEAR, 0.5));
    expect(Math.abs(seen.stirred - seen.beside + 2)).toBeLessThan(0.5);
    expect(Math.abs(seen.unstirred - seen.beside)).toBeLessThan(0.15);
    // The thickest foam covers 80 to 100 % of a pixel.
    expect(foam - seen.bare).toBeGreaterThan(4);
    expect(Math.abs((seen.foam - seen.bare) / (foam - seen.bare) - 0.9)).toBeLessThan(0.1);
    expect(seen.sprayPixels).toBeGreaterThan(50);
    expect(Math.abs(seen.warmestSpray - foam)).toBeLessThan(0.3);
  });

  sweepOnWebGpu("gives meshes their temperatures beside a normal camera, whose picture it leaves alone, and leaves nothing behind", async () => {
    const seen = await page.run(async () => {
      const scene = stage.newScene({ eye: [0, 8, 0], target: [0, 6, 40] });
      new BABYLON.HemisphericLight("sky", BABYLON.Vector3.Up(), scene);
      const ocean = new Ocean.OceanSystem("sea", scene, { quality: "low", autoUpdate: false, cloudCover: 0 });
      const normal = stage.camera.clone("normal");
      normal.viewport = new BABYLON.Viewport(0, 0, 0.5, 1);
      stage.camera.viewport = new BABYLON.Viewport(0.5, 0, 0.5, 1);
      scene.activeCameras = [stage.camera, normal];
      const box = (x) => Object.assign(BABYLON.MeshBuilder.CreateBox("box", { size: 5 }, scene), { position: new BABYLON.Vector3(x, 8, 40) });
      const [warm, plain, metal, group] = [box(-10), box(-3), box(4), new BABYLON.TransformNode("group", scene)];
      warm.parent = group;
      warm.createInstance("copy").position.set(11, 8, 40);
      await stage.settle(ocean);
      const count = () => ["meshes", "materials", "textures", "transformNodes"].map((list) => scene[list].length);
      const [before, counts] = [stage.pixels().data, count()];

      const thermal = new Ocean.ThermalView("viewer", ocean, stage.camera, { ...heat.CLEAR, level: 15, span: 30 });
      thermal.setTemperature(group, { temperature: 25, emissivity: 1 });
      thermal.setTemperature(metal, { temperature: 25, emissivity: 0.1 });
      await ocean.whenReadyAsync();
      const [during, picture] = [stage.pixels().data, heat.temperatures(thermal)];
      const readings = [-10, 11, -3, 4].map((x) => picture[heat.pixelOf(x, 8, 37.5)]);
      thermal.setTemperature(plain, { emissivity: 1, hotSpots: [{ position: { x: 0, y: 0, z: -2.5 }, radius: 6, temperature: 30 }] });
      readings.push(heat.temperatures(thermal)[heat.pixelOf(-3, 8, 37.5)]);
      thermal.dispose();
      await stage.settle(ocean);
      const isLeft = (at) => (at >> 2) % 160 < 80;
      return {
        readings,
        changedOnLeft: during.filter((value, at) => isLeft(at) && value !== before[at]).length,
        coloredOnRight: during.filter((value, at) => !isLeft(at) && at % 4 === 0 && (value !== during[at + 1] || value !== during[at + 2])).length,
        changedAfter: stage.pixels().data.filter((value, at) => value !== before[at]).length,
        leftBehind: count().map((length, list) => length - counts[list]),
      };
    });
    show(seen);
    const wall = (temperature, emissivity) => reading(emissivity * radiance(temperature) + ((1 - emissivity) * (radiance(15) + sky(CLEAR, 0.5))) / 2);
    expect(largestGap(seen.readings, [25, 25, wall(15, 0.93), wall(25, 0.1), 30])).toBeLessThan(0.4);
    expect(seen).toMatchObject({ changedOnLeft: 0, coloredOnRight: 0, changedAfter: 0, leftBehind: [0, 0, 0, 0] });
  });

  sweep("reads dry sand warm and wet sand as the sea, in every style, and its graph survives a clone", async () => {
    const seen = await page.run(async () => {
      const { ocean, thermal } = await heat.thermalSea({ beaufort: 0, swells: [{ significantHeight: 1, peakPeriod: 9, direction: 0 }], quality: "low" }, { eye: [0, 90, -1], target: [0, 0, 0] }, { level: 18 });
      const beach = Ocean.CreateBeachMesh("beach", new Ocean.SurfZone("surf", ocean, { slope: 0.1, length: 200 }), { maxCells: 8 });
      thermal.setTemperature(beach, { temperature: 24, emissivity: 1 });
      const readings = [];
      for (const style of ["spectral", "gerstner", "pattern"]) {
        ocean.style = style;
        await stage.settle(ocean);
        const picture = heat.temperatures(thermal);
        const shore = Array.from({ length: 60 }, (_, i) => 0.5 * i).find((z) => ocean.sampleToRef(0, z, new Ocean.WaterSample()).depth <= 0);
        readings.push([30, shore + 1, -30].map((z) => picture[heat.pixelOf(0, Math.max(0.1 * z, 0), z)]));
      }
      const copy = ocean.mesh.getMaterialForRenderPass(stage.camera.renderPassId).getBlockByName("thermal").clone(stage.scene);
      return { readings, copy: copy.getClassName() };
    });
    show(seen);
    for (const [dry, wet, sea] of seen.readings) {
      expect(largestGap([dry, sea], [24, seaReading(CLEAR, 70, 0)])).toBeLessThan(0.3);
      expect(wet).toBeLessThan(16);
    }
    expect(seen.copy).toBe("OceanThermalBlock");
  });
});
