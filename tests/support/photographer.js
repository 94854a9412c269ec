// Runs in the page. Sets up a playground scene, or a bare sea, at a fixed time, and takes pictures of it.

const DEGREE = Math.PI / 180;
const STEPS_A_SECOND = 30;
const AsyncFunction = (async () => {}).constructor;

let demo;

function bareSea(scene) {
  stage.camera.minZ = 0.3;
  new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(-0.2, -0.6, -0.75), scene);
  new BABYLON.HemisphericLight("sky", BABYLON.Vector3.Up(), scene).intensity = 0.8;
  return { ocean: new Ocean.OceanSystem("sea", scene, { beaufort: 5 }) };
}

function placeSun(scene, [azimuth, elevation, intensity]) {
  const sun = scene.lights.find((light) => light instanceof BABYLON.DirectionalLight);
  if (!sun) throw new Error("This scene has no sun to move.");
  const level = Math.cos(elevation * DEGREE);
  sun.direction.set(-Math.sin(azimuth * DEGREE) * level, -Math.sin(elevation * DEGREE), -Math.cos(azimuth * DEGREE) * level);
  sun.intensity = intensity ?? sun.intensity;
}

function changeSea(ocean, options) {
  const entries = Object.entries(options);
  const waves = entries.filter(([key]) => !(key in ocean));
  Object.assign(ocean, Object.fromEntries(entries.filter(([key]) => key in ocean)));
  if (waves.length > 0) ocean.setSea(Object.fromEntries(waves));
}

/** Builds a scene with `createScene`, or a bare sea, and runs it up to `time`. Returns the names of its views. */
export async function setUp(createScene, { quality, time = 20, warmUp, sea = {}, sun, code } = {}) {
  const scene = stage.newScene();
  if (createScene) stage.camera.dispose();
  demo = await (createScene ?? bareSea)(scene);
  const { ocean } = demo;
  warmUp ??= demo.warmUp ?? 0;
  Object.assign(ocean, { autoUpdate: false, quality: quality ?? ocean.quality, time: time - warmUp });
  changeSea(ocean, sea);
  if (sun) placeSun(scene, sun);
  if (code) await new AsyncFunction("scene", "ocean", code)(scene, ocean);
  await ocean.whenReadyAsync();
  advance(warmUp);
  return Object.keys(demo.views ?? { main: null });
}

/** In a game's steps, since spray and foam have a history. */
export function advance(seconds) {
  const steps = Math.ceil(seconds * STEPS_A_SECOND);
  for (let step = 0; step < steps; step++) demo.ocean.step(seconds / steps);
}

/** The scene's own camera is moved, since effects and post-processes are attached to it. */
function aim(camera, eye, target) {
  const world = camera.computeWorldMatrix();
  const from = eye ? BABYLON.Vector3.FromArray(eye) : world.getTranslation();
  const to = target ? BABYLON.Vector3.FromArray(target) : from.add(camera.getForwardRay().direction);
  Object.assign(camera, { parent: null, lockedTarget: null });
  camera.position = from;
  camera.setTarget(to);
}

/** Takes one of the scene's views, changes it as asked, and draws until the picture is complete. */
export async function look({ view, eye, target, fov } = {}) {
  demo.views?.[view]?.();
  const camera = stage.scene.activeCamera;
  if (eye || target) aim(camera, eye, target);
  if (fov) camera.fov = fov * DEGREE;
  await stage.settle(demo.ocean);
}

/** Frames `interval` seconds apart, joined in reading order, as a PNG in base 64. */
export function strip({ frames = 1, interval = 0, columns = frames }) {
  const { width, height } = stage.canvas;
  const size = { width: width * Math.min(columns, frames), height: height * Math.ceil(frames / columns) };
  const sheet = Object.assign(document.createElement("canvas"), size);
  for (let frame = 0; frame < frames; frame++) {
    if (frame > 0) advance(interval);
    sheet.getContext("2d").putImageData(stage.pixels(), width * (frame % columns), height * Math.floor(frame / columns));
  }
  return sheet.toDataURL().split(",")[1];
}

/** The gallery's picture, as a JPEG in base 64: drawn at twice its size, and without the scene's GUI. */
export async function thumbnail() {
  for (const layer of stage.scene.layers) layer.isEnabled &&= !(layer.texture instanceof BABYLON.AdvancedDynamicTexture);
  await look({ view: demo.thumbnail });
  const picture = await createImageBitmap(stage.pixels(), { resizeWidth: stage.canvas.width / 2, resizeQuality: "high" });
  const small = Object.assign(document.createElement("canvas"), { width: picture.width, height: picture.height });
  small.getContext("2d").drawImage(picture, 0, 0);
  return small.toDataURL("image/jpeg", 0.82).split(",")[1];
}
