// Runs in the page.
import { useDeferredGraph } from "./frameGraphs.js";

const EYES = { air: [9, 4, -44], water: [6, -1.5, -42], infrared: [9, 4, -44] };
/** The picture is taken three seconds later. Only a breaker has a lip and spray. */
const START_SECONDS = { lull: 0, breaker: 3.2 };

/** What a game may do that should not change the picture: in the `scene`'s options, `before` it has an ocean, and `after` the ocean has been drawn. */
const SETTINGS = {
  "logarithmic depth": { after: ({ materials }) => materials.forEach((material) => (material.useLogarithmicDepth = true)) },
  "reverse depth": { before: () => (stage.engine.useReverseDepthBuffer = true) },
  "a floating origin": { scene: { useFloatingOrigin: true } },
  "a right-handed scene": { scene: { rightHanded: true } },
  "order-independent transparency": { before: (scene) => (scene.useOrderIndependentTransparency = true) },
  "frozen meshes": { after: (scene) => new Promise((resolve) => scene.freezeActiveMeshes(false, resolve)) },
  "aggressive priority": { before: (scene) => Object.assign(scene, { performancePriority: BABYLON.ScenePerformancePriority.Aggressive, autoClear: true }) },
  "a frame graph": { before: () => stage.useFrameGraph() },
  "a frame graph with geometry textures and a glow": { before: useDeferredGraph },
  "a frame graph's own peeling": { before: () => stage.useFrameGraph({ useOITForTransparentMeshes: true }) },
  "a lost context": { after: () => stage.loseAndRestoreContext() },
};

/** The game's own things: a skybox that has to be photographed, a blended box, and a boat. */
function createSet(view, options) {
  stage.engine.useReverseDepthBuffer = false;
  const scene = stage.newScene({ eye: EYES[view], target: [0, 0, -30], ...options });
  stage.camera.maxZ = 2000;
  new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(-0.4, -0.7, 0.5), scene);
  const box = (size, position, look) =>
    Object.assign(BABYLON.MeshBuilder.CreateBox("box", size), {
      position: BABYLON.Vector3.FromArray(position),
      material: Object.assign(new BABYLON.StandardMaterial("paint"), look),
      alwaysSelectAsActiveMesh: true,
    });
  box({ size: 1500 }, [0, 0, 0], { backFaceCulling: false, disableLighting: true, emissiveColor: new BABYLON.Color3(0.6, 0.7, 1) }).infiniteDistance = true;
  box({ size: 0.5 }, [6, 2, -35], { alpha: 0.5, emissiveColor: BABYLON.Color3.Green() });
  const boat = box({ width: 2, height: 2, depth: 7 }, [-16, 0, -34], { diffuseColor: BABYLON.Color3.Red() });
  boat.rotation.y = Math.PI / 2;
  return { scene, boat };
}

function mirrored({ data, width, height }) {
  const pixels = new Uint32Array(data.buffer);
  for (let row = 0; row < height; row++) pixels.subarray(row * width, (row + 1) * width).reverse();
  return { data, width, height };
}

/** A picture of a boat that has sailed into view off a plunging beach, with sand, lips, spray, a bow wave, a skirt, a mask and the effects. */
export async function busyCoast(view, moment, settings = []) {
  const { scene, boat } = createSet(view, Object.assign({}, ...settings.map((name) => SETTINGS[name].scene)));
  for (const name of settings) await SETTINGS[name].before?.(scene);
  const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 2, waves: [{ height: 1.2, period: 8, direction: 0 }], quality: "low", autoUpdate: false });
  ocean.step(START_SECONDS[moment]);
  // The components come to a material that has been drawn, and that the scene may have frozen.
  if (settings.includes("aggressive priority")) await stage.settle(ocean);
  Ocean.CreateBeachMesh("beach", new Ocean.SurfZone("surf", ocean, { slope: 1 / 8 }), { maxCells: 16 });
  new Ocean.BreakingWaveParticles("spray", ocean);
  new Ocean.ShipMotion("boat", ocean, boat, { speed: 5, seaMask: true, skirt: true });
  new Ocean.WakeSequencer("wake", ocean, boat);
  if (view === "infrared") new Ocean.ThermalView("thermal", ocean, stage.camera);
  else new Ocean.OceanEffects("effects", ocean);
  await stage.settle(ocean);
  for (const name of settings) {
    await SETTINGS[name].after?.(scene);
    await stage.settle(ocean);
  }
  for (let step = 0; step < 15; step++) ocean.step(0.2);
  await stage.frame();
  return scene.useRightHandedSystem ? mirrored(stage.pixels()) : stage.pixels();
}
