// Runs in the page.
import { metaQuest3, XRDevice } from "iwer";
import { ADDITIONS, bareSea } from "./fullSea.js";

async function busySea() {
  const ocean = bareSea();
  for (const add of Object.values(ADDITIONS)) add(ocean);
  await stage.settle(ocean);
  for (let step = 0; step < 10; step++) ocean.step(0.2);
  return ocean;
}

function copyOfCanvas() {
  const { width, height } = stage.canvas;
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d", { willReadFrequently: true });
  context.drawImage(stage.canvas, 0, 0);
  return context;
}

/** Each eye's picture in a session of an emulated Quest 3. */
export async function eyesInSession() {
  const device = new XRDevice(metaQuest3, { stereoEnabled: true });
  device.installRuntime({ forceInstall: true });
  const ocean = await busySea();
  const { engine, scene, canvas } = stage;
  const xr = await BABYLON.WebXRExperienceHelper.CreateAsync(scene);
  engine.runRenderLoop(() => scene.render());
  await xr.enterXRAsync("immersive-vr", "local-floor");
  const frames = async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise((resolve) => engine.onEndFrameObservable.addOnce(resolve));
  };
  await frames(3);
  await ocean.whenReadyAsync();
  await frames(3);
  const picture = await new Promise((resolve) => engine.onEndFrameObservable.addOnce(() => resolve(copyOfCanvas())));
  const half = canvas.width / 2;
  const eyes = [0, half].map((left) => picture.getImageData(left, 0, half, canvas.height));
  const isInSession = xr.state === BABYLON.WebXRState.IN_XR && scene.activeCamera === xr.camera;
  await xr.exitXRAsync();
  engine.stopRenderLoop();
  return { eyes, isInSession };
}

function readLayer(target, layer) {
  const gl = stage.engine._gl;
  const { width, height } = target.getSize();
  const data = new Uint8Array(4 * width * height);
  const buffer = gl.createFramebuffer();
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, buffer);
  gl.framebufferTextureLayer(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, target.renderTarget._colorTextureArray, 0, layer);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  const rows = Array.from({ length: height }, (_, row) => [...data.subarray(4 * width * (height - 1 - row), 4 * width * (height - row))]);
  return { data: rows.flat(), width, height };
}

/**
 * Each eye's picture when both are drawn at once, as Babylon's WebXR layers do it, and when each is drawn by an ordinary camera.
 * The emulator has no layers. Null if the driver has no multiview.
 */
export async function eyesAtOnce() {
  if (!stage.engine.getCaps().multiview) return null;
  const ocean = await busySea();
  const { scene, camera, canvas } = stage;
  Object.assign(ocean.components.find(({ name }) => name === "effects"), { reflections: false, refraction: false, contactFoam: false, underwater: false });
  // They are far apart and turned outwards, so that a picture from the wrong eye cannot pass.
  const eyes = [-1, 1].map((side) => {
    const eye = new BABYLON.FreeCamera("eye", camera.position.add(camera.getDirection(BABYLON.Axis.X).scale(0.15 * side)), scene);
    return Object.assign(eye, { minZ: camera.minZ, rotation: camera.rotation.add(new BABYLON.Vector3(0, 0.15 * side, 0)) });
  });
  const apart = [];
  for (const eye of eyes) {
    scene.activeCamera = eye;
    await stage.settle(ocean);
    apart.push(stage.pixels());
  }
  Object.assign(ocean.components.find(({ name }) => name === "effects"), { reflections: true, refraction: true, underwater: true });
  eyes[0]._resizeOrCreateMultiviewTexture(canvas.width, canvas.height);
  const target = eyes[0]._multiviewTexture;
  scene.activeCamera = Object.assign(camera, { outputRenderTarget: target, _renderingMultiview: true, _rigCameras: eyes });
  await stage.settle(ocean);
  await stage.settle(ocean);
  return { apart, together: [0, 1].map((layer) => readLayer(target, layer)) };
}
