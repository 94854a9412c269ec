import { openBrowser } from "../support/browser.js";
import { sweep } from "../support/sweeps.js";

let browser;
beforeAll(async () => {
  browser = await openBrowser({ jetSki: "playground/scenes/jetSki.ts", broadside: "playground/scenes/broadside.ts" });
});
afterAll(() => browser?.close());

/** Starts a game in a page, with `play(seconds, ...keys)` to hold keys down. Nothing is drawn. */
async function start(name) {
  const page = await browser.openPage("webgl2", { width: 64, height: 36 });
  await page.run(async (name) => {
    const scene = stage.newScene();
    const { ocean } = globalThis[name].createScene(scene);
    Object.assign(ocean, { autoUpdate: false, quality: "low" });
    await ocean.whenReadyAsync();
    const press = (type, keys) => keys.forEach((code) => scene.onKeyboardObservable.notifyObservers({ type, event: { code } }));
    globalThis.ships = ocean.components.filter((component) => component instanceof Ocean.ShipMotion);
    globalThis.play = (seconds, ...keys) => {
      press(BABYLON.KeyboardEventTypes.KEYDOWN, keys);
      for (let frame = 0; frame < 30 * seconds; frame++) {
        ocean.step(1 / 30);
        scene.meshes.forEach((mesh) => mesh.computeWorldMatrix(true));
        scene.onBeforeRenderObservable.notifyObservers(scene);
      }
      press(BABYLON.KeyboardEventTypes.KEYUP, keys);
    };
  }, name);
  return page;
}

sweep("the jet ski can be ridden out through the surf", async () => {
  const page = await start("jetSki");
  const { z, up } = await page.run(() => {
    globalThis.play(25, "ArrowUp");
    const { node } = globalThis.ships[0];
    return { z: node.position.z, up: node.up.y };
  });
  expect(z).toBeLessThan(-250);
  expect(up).toBeGreaterThan(0.7);
  await page.close();
});

sweep("the yacht sails past the target, which its cannon sinks, and the sailor walks", async () => {
  const page = await start("broadside");
  const { isSunk, walked } = await page.run(() => {
    const { play, ships: [yacht, target] } = globalThis;
    for (let shot = 0; shot < 80 && target.floodedVolume === 0; shot++) play(0.5, "Space");
    play(90);
    const sailor = stage.scene.getTransformNodeByName("sailor");
    const aboard = () => BABYLON.Vector3.TransformCoordinates(sailor.position, yacht.node.getWorldMatrix().clone().invert());
    const before = aboard();
    play(0.1, "KeyE");
    play(2, "ArrowUp");
    return { isSunk: target.isSunk, walked: aboard().subtract(before).length() };
  });
  expect(isSunk).toBe(true);
  expect(walked).toBeGreaterThan(1);
  await page.close();
});
