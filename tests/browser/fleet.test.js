import { BACKENDS, openBrowser } from "../support/browser.js";
import { geoTiff } from "../support/savedFiles.js";
import { OBJECT_FILE } from "../support/shipFiles.js";
import { sweepIf } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser()));
afterAll(() => browser.close());

/** The mean brightness of the middle of the picture, from 0 to 255. */
async function backLitBrightness({ emissiveFloor, rightHanded }) {
  const scene = stage.newScene({ eye: [40, 8, 0], target: [0, 8, 0], rightHanded });
  scene.clearColor.set(1, 1, 1, 1);
  new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(1, -0.3, 0), scene);
  Ocean.CreateShip("destroyer", scene, { emissiveFloor });
  await stage.settle();
  const { data, width, height } = stage.pixels();
  const row = Array.from({ length: 100 }, (_, i) => data[4 * (width * (height / 2 + 25) + width / 2 - 50 + i) + 1]);
  return row.reduce((sum, value) => sum + value) / row.length;
}

/** The share of the pixels of a flight deck that are white, seen through a lens that keeps its size. */
async function markedShare(distance) {
  const scene = stage.newScene({ eye: [0, 9.6 + distance, -35 - distance], target: [0, 9.6, -35] });
  Object.assign(stage.camera, { fov: 14 / distance, maxZ: 10_000 });
  Ocean.CreateShip("destroyer", scene, { emissiveFloor: 1 });
  await stage.settle();
  const { data } = stage.pixels();
  return data.filter((value, i) => i % 4 === 0 && value > 200).length / (data.length / 4);
}

describe.each(BACKENDS)("on %s", (backend) => {
  const sweepOnWebGpu = sweepIf(backend === "webgpu");
  let page;
  beforeAll(async () => (page = await browser.openPage(backend)));
  afterAll(() => page.close());

  sweepOnWebGpu.each([false, true])("a back-lit ship is no silhouette (right-handed: %s)", async (rightHanded) => {
    // With the faces turned inside out, the sunlit far side would show.
    expect(await page.run(backLitBrightness, { emissiveFloor: 0, rightHanded })).toBeLessThan(3);
    expect(await page.run(backLitBrightness, { rightHanded })).toBeGreaterThan(30);
  });

  sweepOnWebGpu("deck markings do not sink into the deck at a distance", async () => {
    const near = await page.run(markedShare, 100);
    expect(near).toBeGreaterThan(0.02);
    expect((await page.run(markedShare, 1000)) / near).toBeGreaterThan(0.85);
  });
});

test("a page loads a dropped object file and a GeoTIFF", async () => {
  const page = await browser.openPage("webgl2");
  const tiff = [...geoTiff({ columns: 2, rows: 2, values: [1, 2, 3, 4], scale: [10, 10, 0], tiePoint: [0, 0, 0, 1000, 1000, 0] })];
  const loaded = await page.run(async ([object, bytes]) => {
    const { meshes } = await BABYLON.ImportMeshAsync(new File([new Uint8Array(object)], "Skiff.OBJDATA"), stage.newScene());
    const { elevations } = await Ocean.ReadBathymetryAsync(new Uint8Array(bytes));
    return [meshes[0].name, meshes[0].getTotalIndices(), [...elevations]];
  }, [[...Buffer.from(`\ufeff${OBJECT_FILE}`, "utf16le")], tiff]);
  expect(loaded).toEqual(["Skiff", 15, [1, 2, 3, 4]]);
});
