/* global saved */
import { BACKENDS, openBrowser } from "../support/browser.js";
import { sweep } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ saved: "tests/support/savedScenes.js" })));
afterAll(() => browser.close());

sweep.each(BACKENDS)("on %s, a saved and reloaded scene gives identical heights and the same picture", async (backend) => {
  const page = await browser.openPage(backend, { width: 240, height: 135 });
  const { before, after, changedPixels, changedByWake } = await page.run(async () => {
    const describe = (sea) => ({
      heights: saved.heightsOf(sea),
      ...Object.fromEntries(["meshes", "materials", "lights"].map((list) => [list, stage.scene[list].map(({ name }) => name).filter((name) => name !== "default material").sort()])),
      material: sea.material.name,
    });
    const countChanges = (a, b) => a.data.filter((value, at) => Math.abs(value - b.data[at]) > 1).length / 3;

    const scene = stage.newScene({ eye: [-10, 25, 10], target: [0, 0, 80] });
    new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(-0.4, -0.7, 0.3), scene);
    const { sea, particles, wake } = saved.buildHarbour(BABYLON, Ocean, scene, { quality: "low" });
    // Spray is random, and is not saved.
    particles.density = wake.spray = 0;
    sea.material = Object.assign(sea.material.clone("edited"), { doNotSerialize: false });
    await sea.model.whenReadyAsync();
    saved.run(sea, 6);
    await stage.settle(sea);
    const [picture, before] = [stage.pixels(), describe(sea)];
    const file = JSON.stringify(BABYLON.SceneSerializer.Serialize(scene));

    stage.newScene();
    stage.camera.dispose();
    Ocean.RegisterOceanLoader();
    await BABYLON.AppendSceneAsync(new File([file], "harbour.babylon"), stage.scene);
    const [copy] = Ocean.OceanSystem.AllIn(stage.scene);
    await stage.settle(copy);
    const [changedPixels, after] = [countChanges(picture, stage.pixels()), describe(copy)];
    copy.components.at(-1).clear();
    return { before, after, changedPixels, changedByWake: countChanges(picture, stage.pixels()) };
  });
  await page.close();
  expect(after).toEqual(before);
  expect(changedPixels).toBe(0);
  expect(changedByWake).toBeGreaterThan(20);
});
