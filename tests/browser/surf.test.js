import { BACKENDS, openBrowser } from "../support/browser.js";
import { mean, standardDeviation } from "../support/statistics.js";
import { sweep, sweepIf } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser()));
afterAll(() => browser?.close());

// These run in the page.
function setUp({ sea, coast, ...view }) {
  const scene = stage.newScene(view);
  globalThis.ocean = new Ocean.OceanSystem("sea", scene, { autoUpdate: false, quality: "medium", ...sea });
  globalThis.zone = new Ocean.SurfZone("surf", globalThis.ocean, coast);
}

/** Over the drawn points within range that are in the surf: wet, and under 5 m deep. */
async function surfError(times) {
  const { ocean } = globalThis;
  const sample = new Ocean.WaterSample();
  let [sum, count, breaking] = [0, 0, 0];
  for (const time of times) {
    ocean.time = time;
    for (const { x, y, z } of await stage.drawnPoints(ocean)) {
      if (Math.hypot(x - stage.camera.position.x, z - stage.camera.position.z) > 100) continue;
      const { height, depth } = ocean.sampleToRef(x, z, sample);
      if (depth > 5 || height + depth - ocean.model.conditions.level <= 0) continue;
      sum += (y - height) ** 2;
      breaking += sample.breaking;
      count++;
    }
  }
  return { rms: Math.sqrt(sum / count), count, breaking: breaking / count };
}

const BARRED = { slope: 1 / 30, sandbars: [{ distance: 90, length: 100, width: 15, depth: 1.6 }] };

describe.each(BACKENDS)("on %s", (backend) => {
  const sweepOnWebGpu = sweepIf(backend === "webgpu");
  let page;
  beforeAll(async () => (page = await browser.openPage(backend, { width: 256, height: 144 })));
  afterAll(() => page?.close());

  async function expectAgreement(times) {
    const { rms, count, breaking } = await page.run(surfError, times);
    expect(count).toBeGreaterThan(5000);
    expect(breaking).toBeGreaterThan(0.01);
    expect(rms).toBeLessThan(0.05);
  }

  sweep("the drawn surf is the queried surf, in a change of weather and tide too", async () => {
    const swells = [{ significantHeight: 1.2, peakPeriod: 11, direction: -0.3 }];
    await page.run(setUp, { sea: { beaufort: 4, swells }, coast: BARRED, eye: [0, 8, -15], target: [10, 0, -70] });
    await expectAgreement([3, 17, 1e6]);
    await page.run(() => globalThis.ocean.setSea({ beaufort: 5, level: 0.5 }, { duration: 20 }));
    await expectAgreement([1e6 + 9, 1e6 + 13]);
  });

  sweepOnWebGpu("so are plunging waves on a turned beach, far out in a right-handed scene", async () => {
    const [x, z] = [40_000, -25_000];
    const sea = { beaufort: 0, waves: [{ height: 1.5, period: 9, direction: 1.9 }] };
    await page.run(setUp, { sea, coast: { slope: 1 / 15, origin: { x, z }, direction: 2.19 }, eye: [x, 6, z], target: [x - 30, 0, z + 20], rightHanded: true });
    await expectAgreement([0, 2, 4, 6.5]);
  });

  sweepOnWebGpu("a worker solves an island while the old sea runs on, and gives the main thread's answer", async () => {
    await page.run(setUp, { sea: { beaufort: 5 }, coast: { origin: { x: 0, z: 900 } }, eye: [30, 10, -115], target: [0, 0, -170] });
    const { meanwhile, before, after, inline } = await page.run(async () => {
      const { ocean } = globalThis;
      const heights = (sea) => [-130, -160, -250].map((z) => sea.getHeightAt(20, z));
      new Ocean.SurfZone("island", ocean, { bathymetry: { size: 700, elevationAt: (x, z) => 5 - Math.hypot(x, z) / 22 } });
      await ocean.whenReadyAsync();
      const before = heights(ocean);
      globalThis.zone.slope = 0.2;
      const meanwhile = heights(ocean);
      await ocean.whenReadyAsync();
      const { Worker } = globalThis;
      globalThis.Worker = undefined;
      const inline = heights(Ocean.SeaModel.Parse(ocean.model.serialize()));
      globalThis.Worker = Worker;
      return { before, meanwhile, after: heights(ocean), inline };
    });
    expect(meanwhile).toEqual(before);
    expect(after).not.toEqual(before);
    expect(after).toEqual(inline);
    await expectAgreement([5, 8]);
  });

  sweepOnWebGpu("the bed shows through the shallows, and the swash leaves the sand dark", async () => {
    await page.run(setUp, { sea: { beaufort: 0, waves: [{ height: 0.8, period: 10, direction: 0 }] }, coast: { slope: 0.08 }, eye: [0, 300, -60], target: [0, 0, -59.99] });
    const { dry, drained, later, shallow, deep } = await page.run(async () => {
      const { ocean, zone } = globalThis;
      Ocean.CreateBeachMesh("beach", zone, { sandColor: { r: 0.9, g: 0.4, b: 0.4 } });
      await stage.settle(ocean);
      const redAt = (z) => {
        const { data, width, height } = stage.pixels();
        const { y } = BABYLON.Vector3.TransformCoordinates(new BABYLON.Vector3(0, 0, z), stage.scene.getTransformMatrix());
        const row = Math.floor(((1 - y) / 2) * height);
        return Array.from({ length: 8 }, (_, i) => data[4 * (row * width + width / 2 - 4 + i)]).reduce((a, b) => a + b) / 8;
      };
      const isWet = () => ocean.getHeightAt(0, 6) > zone.getGroundAt(0, 6);
      while (!isWet()) ocean.time += 0.1;
      while (isWet()) ocean.time += 0.1;
      ocean.time += 0.7;
      const colors = { dry: redAt(45), drained: redAt(6), shallow: redAt(-35), deep: redAt(-180) };
      ocean.time += 3.5;
      return { ...colors, later: redAt(6) };
    });
    expect(drained).toBeLessThan(0.9 * dry);
    expect(later).toBeGreaterThan(drained);
    expect(shallow).toBeGreaterThan(deep + 15);
  });

  for (const kind of ["StandardMaterial", "PBRMaterial"]) {
    sweepIf(backend === "webgpu" || kind === "PBRMaterial")(`a game's ${kind} is dark where the swash has been, and has caustics`, async () => {
      const sea = { beaufort: 0, waves: [{ height: 1, period: 9, direction: 0 }], cloudCover: 0 };
      await page.run(setUp, { sea, coast: { slope: 1 / 10 }, eye: [0, 30, 8], target: [0, 0, 8.01] });
      const { dry, wet, focused, off, reach, error } = await page.run(async (kind) => {
        const { ocean } = globalThis;
        const { scene } = stage;
        new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(0.5, -1, 0), scene).intensity = 0.6;
        const ground = BABYLON.MeshBuilder.CreateGround("ground", { width: 80, height: 80 }, scene);
        ground.rotation.x = -Math.atan(1 / 10);
        ground.material = Object.assign(new BABYLON[kind]("ground", scene), { metallic: 0, roughness: 1, specularColor: BABYLON.Color3.Black() });
        ocean.mesh.isVisible = false;
        const rows = async () => {
          await stage.settle(ocean);
          const { data, width, height } = stage.pixels();
          return Array.from({ length: height }, (_, row) => Array.from({ length: width }, (_, column) => data[4 * (row * width + column) + 1]));
        };
        const dry = await rows();
        const plugin = new Ocean.WetGroundPlugin(ground.material, ocean, { caustics: 0 });
        const wet = await rows();
        plugin.caustics = 1;
        const focused = await rows();
        let reach = 0;
        for (let step = 0; step < 90; step++, ocean.time += 0.1) while (ocean.getHeightAt(0, reach) > reach / 10 + 0.005) reach += 0.1;
        let error = "";
        try {
          new Ocean.WetGroundPlugin(ground.material, ocean);
        } catch ({ message }) {
          error = message;
        }
        plugin.dispose();
        return { dry, wet, focused, off: await rows(), reach, error };
      }, kind);
      const rowAt = (z) => Math.round(72 - (72 * (z - 8)) / (Math.tan(0.4) * (30 - z / 10)));
      expect(mean(wet[rowAt(reach / 2)]) / mean(dry[rowAt(reach / 2)])).toBeLessThan(0.85);
      expect(mean(wet[0]) / mean(dry[0])).toBeGreaterThan(0.97);
      expect(standardDeviation(focused[140])).toBeGreaterThan(standardDeviation(wet[140]) + 2);
      expect(off).toEqual(dry);
      expect(error).toMatch(/wet ground already/);
    });
  }

  sweepOnWebGpu("from the middle of a tube, its lip is overhead", async () => {
    await page.run(setUp, { sea: { beaufort: 0, waves: [{ height: 2.5, period: 11, direction: 0 }] }, coast: { slope: 1 / 14 } });
    const share = await page.run(async () => {
      const { ocean, zone } = globalThis;
      const { camera, scene } = stage;
      await ocean.whenReadyAsync();
      while (!zone.getTubeCenterToRef(0, -48, camera.position)) ocean.step(0.05);
      ocean.step(0.7);
      zone.getTubeCenterToRef(0, -48, camera.position);
      camera.minZ = 0.1;
      camera.setTarget(camera.position.add(new BABYLON.Vector3(0.01, 1, 0)));
      await stage.settle(ocean);
      const before = stage.pixels().data;
      scene.getMeshByName("sea lips").setEnabled(false);
      return stage.pixels().data.filter((byte, i) => i % 4 === 2 && Math.abs(byte - before[i]) > 8).length / (before.length / 4);
    });
    expect(share).toBeGreaterThan(0.5);
  });

  sweepOnWebGpu("lips and particles are drawn, and all goes with its owner", async () => {
    await page.run(setUp, { sea: { beaufort: 0, waves: [{ height: 1.5, period: 9, direction: 0.3 }] }, coast: { slope: 1 / 14 }, eye: [0, 2, -12], target: [0, 1, -35] });
    const { lips, spray, left } = await page.run(async () => {
      const { ocean, zone } = globalThis;
      const { scene } = stage;
      const particles = new Ocean.BreakingWaveParticles("spray", ocean, { radius: 60 });
      let hasBroken = false;
      zone.onWaveBreakObservable.add(({ position }) => (hasBroken ||= position.x === 0));
      await stage.settle(ocean);
      while (!hasBroken) ocean.step(0.05);
      for (let i = 0; i < 20; i++) ocean.step(0.05);
      await stage.settle(ocean);
      const changedBy = (act) => {
        const before = stage.pixels().data;
        act();
        return stage.pixels().data.filter((byte, i) => Math.abs(byte - before[i]) > 8).length;
      };
      const spray = changedBy(() => particles.dispose());
      const lips = changedBy(() => scene.getMeshByName("sea lips").setEnabled(false));
      zone.dispose();
      await stage.settle(ocean);
      const names = [...scene.meshes, ...scene.materials, ...scene.textures, ...scene.particleSystems].map(({ name }) => name);
      return { lips, spray, left: names.filter((name) => /oceanSurf|lips|spray/.test(name)) };
    });
    expect(lips).toBeGreaterThan(200);
    expect(spray).toBeGreaterThan(200);
    expect(left).toEqual([]);
  });
});
