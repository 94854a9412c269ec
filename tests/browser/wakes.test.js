import { BACKENDS, openBrowser } from "../support/browser.js";
import { sweepIf, testFirst } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser()));
afterAll(() => browser.close());

/** Defines the page's helpers. A ship sails a turn for 40 s, and ends at (x, 0) heading along +Z. */
function install() {
  globalThis.sailIn = (ocean, x, options = {}) => {
    const node = new BABYLON.TransformNode("hull", ocean.getScene());
    const place = (time) => {
      node.rotation.y = 0.02 * time;
      node.position.set(x + 600 * (1 - Math.cos(0.02 * time)), 0, 600 * Math.sin(0.02 * time));
    };
    place(-40);
    return { place, wake: new Ocean.WakeSequencer("wake", ocean, node, { hull: { length: 120, beam: 15, draft: 5 }, spray: 0, ...options }) };
  };
  globalThis.run = (ocean, ...ships) => {
    for (let time = -39.75; time <= 0; time += 0.25) {
      for (const { place } of ships) place(time);
      ocean.step(0.25);
    }
  };
  /** A calm, stopped sea. With `hasBytesOnly`, its wakes find no half floats to draw into while the scene lasts. */
  globalThis.calmSea = (scene, options, hasBytesOnly) => {
    const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 0, quality: "medium", autoUpdate: false, ...options });
    const caps = stage.engine.getCaps();
    const { textureHalfFloatRender } = caps;
    if (hasBytesOnly) caps.textureHalfFloatRender = false;
    scene.onDisposeObservable.add(() => (caps.textureHalfFloatRender = textureHalfFloatRender));
    return ocean;
  };
  globalThis.shareOf = ({ data }, isWanted) => {
    let count = 0;
    for (let at = 0; at < data.length; at += 4) if (isWanted(data[at], data[at + 1], data[at + 2], at / 4)) count++;
    return (4 * count) / data.length;
  };
  globalThis.isWhite = (r, g, b) => Math.min(r, g, b) > 170;
}

async function measureHeights({ options, x = 0, rightHanded, hasBytesOnly, hasRings }) {
  const scene = stage.newScene({ eye: [x + 62, 12, -105], target: [x + 48, 0, -92], rightHanded });
  const ocean = globalThis.calmSea(scene, { sky: false, ...options }, hasBytesOnly);
  if (hasRings) {
    const disturbances = new Ocean.WaterDisturbances("rings", ocean);
    disturbances.addSplash({ x: x + 45, z: -90, radius: 4, strength: 2 });
    disturbances.addDownwash({ x: x + 55, z: -90, radius: 12 });
    ocean.step(4);
  } else globalThis.run(ocean, globalThis.sailIn(ocean, x, { bowWaveSize: 0 }));
  const points = (await stage.drawnPoints(ocean)).filter((point) => BABYLON.Vector3.Distance(point, stage.camera.position) < 60);
  const bare = Ocean.SeaModel.Parse({ ...ocean.model.serialize(), layers: [] });
  const rmsAgainst = (sea) => Math.sqrt(points.reduce((sum, point) => sum + (point.y - sea.getHeightAt(point.x, point.z)) ** 2, 0) / points.length);
  return { rms: rmsAgainst(ocean), rmsWithoutWake: rmsAgainst(bare), pixels: points.length };
}

/** Water mirrors more sky the flatter it is seen (Fresnel), so along each row of pixels, brightness follows the queried slope. */
async function correlateWithSlopes({ quality, hasBytesOnly }) {
  const scene = stage.newScene({ eye: [48, 14, -135], target: [48, 0, -95] });
  stage.camera.fov = 0.25;
  const ocean = globalThis.calmSea(scene, { quality, cloudCover: 0 }, hasBytesOnly);
  new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(0, -1, 1), scene);
  globalThis.run(ocean, globalThis.sailIn(ocean, 0, { bowWaveSize: 0, foam: 0 }));
  const points = await stage.drawnPoints(ocean);
  const { data, width, height } = stage.pixels();
  const sample = new Ocean.WaterSample();
  const lessMean = (values) => ((mean) => values.map((value) => value - mean))(values.reduce((sum, value) => sum + value) / values.length);
  const rows = Array.from({ length: height }, (_, row) => points.slice(width * row, width * (row + 1)));
  const tilts = rows.flatMap((row) => lessMean(row.map(({ x, z }) => ocean.sampleToRef(x, z, sample).normal.z)));
  const shades = rows.flatMap((row, index) => lessMean(row.map((_, column) => data[4 * (width * (height - 1 - index) + column) + 1])));
  const dot = (a, b) => a.reduce((sum, value, index) => sum + value * b[index], 0);
  return dot(tilts, shades) / Math.sqrt(dot(tilts, tilts) * dot(shades, shades));
}

async function lookDown(style) {
  const scene = stage.newScene({ eye: [0, 160, -61], target: [0, 0, -60] });
  const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 1, style, quality: "medium", autoUpdate: false });
  // Babylon makes its default material when it first needs one.
  const listResources = () => [scene.meshes, scene.materials, stage.engine.getLoadedTexturesCache(), scene.particleSystems].flat().map(({ name, label }) => name ?? label).filter((name) => name !== "default material");
  const white = async () => {
    await stage.settle(ocean);
    return globalThis.shareOf(stage.pixels(), globalThis.isWhite);
  };
  const [before, resourcesBefore] = [await white(), listResources()];
  const ship = globalThis.sailIn(ocean, 0);
  globalThis.run(ocean, ship);
  const sailing = await white();
  ship.wake.dispose();
  return { before, sailing, after: await white(), resourcesBefore, resourcesAfter: listResources() };
}

async function lookWithTwoCameras() {
  const scene = stage.newScene({ eye: [0, 100, -81], target: [0, 0, -80] });
  const far = new BABYLON.FreeCamera("far", new BABYLON.Vector3(50_000, 100, -81), scene);
  far.setTarget(new BABYLON.Vector3(50_000, 0, -80));
  stage.camera.viewport = new BABYLON.Viewport(0, 0, 0.5, 1);
  far.viewport = new BABYLON.Viewport(0.5, 0, 0.5, 1);
  scene.activeCameras = [stage.camera, far];
  const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 0, quality: "medium", autoUpdate: false });
  globalThis.run(ocean, globalThis.sailIn(ocean, 0), globalThis.sailIn(ocean, 50_000));
  await stage.settle(ocean);
  const picture = stage.pixels();
  return [true, false].map((isLeft) => globalThis.shareOf(picture, (r, g, b, pixel) => globalThis.isWhite(r, g, b) && pixel % picture.width < picture.width / 2 === isLeft));
}

async function lookAtBow() {
  const scene = stage.newScene({ eye: [0, 45, 44], target: [0, 0, 45] });
  const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 0, quality: "medium", autoUpdate: false });
  const red = { r: 1, g: 0, b: 0 };
  const ship = globalThis.sailIn(ocean, 0, { color: red, rootColor: red, foam: 0 });
  globalThis.run(ocean, ship);
  const redShare = async (changes) => {
    Object.assign(ship.wake, changes);
    ocean.step(0);
    await stage.settle(ocean);
    return globalThis.shareOf(stage.pixels(), (r, g, b) => r > 150 && g + b < 100);
  };
  const narrow = [[0, 1].map((z) => ({ x: 0.1, y: 1, z }))];
  return { usual: await redShare({}), narrow: await redShare({ shapes: narrow }), none: await redShare({ bowWaveSize: 0 }) };
}

describe.each(BACKENDS)("wakes on %s", (backend) => {
  const sweepOnWebGpu = sweepIf(backend === "webgpu");
  let page;
  beforeAll(async () => {
    page = await browser.openPage(backend, { width: 256, height: 144 });
    await page.run(install);
  });
  afterAll(() => page.close());

  testFirst(backend === "webgl2" ? 4 : 1, [{}, { options: { beaufort: 5 }, x: 1e6, rightHanded: true }, { options: { beaufort: 3, style: "gerstner" }, hasBytesOnly: true }, { hasRings: true }])(
    "drawn and queried heights agree within 5 cm: %j",
    async (setUp) => {
      const { rms, rmsWithoutWake, pixels } = await page.run(measureHeights, setUp);
      if (process.env.VERBOSE) process.stderr.write(`${backend} ${JSON.stringify(setUp)}: ${rms} m rms, ${rmsWithoutWake} without the wake\n`);
      expect(pixels).toBeGreaterThan(5000);
      expect(rms).toBeLessThan(0.05);
      expect(rmsWithoutWake).toBeGreaterThan(4 * rms);
    },
  );

  testFirst(backend === "webgl2" ? 1 : 0, [{ quality: "medium" }, { quality: "medium", hasBytesOnly: true }, { quality: "high" }])("a wake is shaded by the slopes that are queried: %j", async (setUp) => {
    const correlation = await page.run(correlateWithSlopes, setUp);
    if (process.env.VERBOSE) process.stderr.write(`${backend} ${JSON.stringify(setUp)}: correlation ${correlation}\n`);
    expect(correlation).toBeGreaterThan(0.9);
  });

  testFirst(backend === "webgl2" ? 1 : 0, ["spectral", "pattern"])("a track is white from the air on the %s sea, and leaves nothing behind", async (style) => {
    const { before, sailing, after, resourcesBefore, resourcesAfter } = await page.run(lookDown, style);
    expect(sailing).toBeGreaterThan(before + 0.01);
    expect(after).toBeLessThan(before + 0.002);
    expect(resourcesAfter).toEqual(resourcesBefore);
  });

  sweepOnWebGpu("two cameras 50 km apart each see the wake beneath them", async () => {
    const [left, right] = await page.run(lookWithTwoCameras);
    expect(left).toBeGreaterThan(0.01);
    expect(right / left).toBeCloseTo(1, 0);
  });

  sweepOnWebGpu("the bow wave shows from above, in the user's colours and shapes", async () => {
    const { usual, narrow, none } = await page.run(lookAtBow);
    expect(usual).toBeGreaterThan(0.04);
    expect(narrow).toBeLessThan(0.7 * usual);
    expect(none).toBe(0);
  });
});
