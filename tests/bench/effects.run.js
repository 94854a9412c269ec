import { BACKENDS } from "../support/browser.js";
import { report } from "../support/report.js";
import { openBenchBrowser } from "./benchBrowser.js";

const EFFECTS = ["reflections", "refraction", "contactFoam", "shadows", "lamps", "underwater"];

function compareWithPlainSea(names) {
  const { bench } = globalThis;
  const create = (on, eyeHeight = 8) => {
    const entry = bench.createSea({ quality: "medium" });
    const { scene, ocean, ship, camera } = entry;
    camera.position.y = eyeHeight;
    if (on) new Ocean.OceanEffects("effects", ocean, Object.fromEntries(names.map((name) => [name, on.includes(name)])));
    if (on?.includes("shadows")) Object.assign(new BABYLON.ShadowGenerator(1024, scene.lights[0]), { usePercentageCloserFiltering: true }).addShadowCaster(ship);
    for (let i = 0; on?.includes("lamps") && i < 2; i++) new BABYLON.PointLight("lamp", new BABYLON.Vector3(10 * i, 10, 90), scene);
    return entry;
  };
  return bench.compareFrames([create(null), create([]), ...names.map((name) => create([name])), create(names), create(["underwater"], -6)], 9);
}

const browser = await openBenchBrowser();
for (const backend of BACKENDS) {
  const page = await browser.openPage(backend, { width: 960, height: 540 });
  const [, ...frames] = await page.run(compareWithPlainSea, EFFECTS);
  for (const [index, name] of ["all off", ...EFFECTS, "all on", "the eye under water"].entries()) report(`${backend} ${name}: frame`, frames[index].ratio, "× the plain sea's");
  await page.close();
}
await browser.close();
