// Runs in the page. One sea with everything on it, and ways to put each thing on and take it off.
import { Whirlpool } from "../../examples/whirlpool/whirlpool.ts";
import { link } from "./nodeGraphs.js";

/** Each adds something, and returns what takes it away. */
export const ADDITIONS = {
  surf(ocean) {
    const zone = new Ocean.SurfZone("surf", ocean, { slope: 1 / 8 });
    Ocean.CreateBeachMesh("beach", zone, { maxCells: 16 });
    return zone;
  },
  wake(ocean) {
    const boat = BABYLON.MeshBuilder.CreateBox("boat", { width: 2, height: 2, depth: 7 });
    boat.position.set(-6, 0, -34);
    new Ocean.ShipMotion("boat", ocean, boat, { speed: 5, heading: Math.PI / 2 });
    new Ocean.WakeSequencer("wake", ocean, boat);
    return boat;
  },
  splash(ocean) {
    const disturbances = new Ocean.WaterDisturbances("rings", ocean);
    disturbances.addSplash({ x: 4, z: -36, radius: 1 });
    return disturbances;
  },
  layer(ocean) {
    const whirlpool = new Whirlpool({ x: -5, z: -28 }, 1.5, 2);
    ocean.addLayer(whirlpool);
    return { dispose: () => ocean.removeLayer(whirlpool) };
  },
  effects: (ocean) => new Ocean.OceanEffects("effects", ocean),
  spray: (ocean) => new Ocean.BreakingWaveParticles("spray", ocean),
};

/** A sea under the built-in sky, over a magenta background, with a sun that casts contact-hardening shadows and a lamp. */
export function bareSea(options) {
  const scene = stage.newScene({ eye: [9, 4, -44], target: [0, 0, -30] });
  scene.clearColor.set(1, 0, 1, 1);
  const sun = new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(-0.4, -0.7, 0.5), scene);
  Object.assign(new BABYLON.ShadowGenerator(64, sun), { useContactHardeningShadow: true }).addShadowCaster(BABYLON.MeshBuilder.CreateBox("post"));
  new BABYLON.PointLight("lamp", new BABYLON.Vector3(0, 3, -30), scene);
  const waves = [{ height: 1.2, period: 8, direction: 0 }];
  return new Ocean.OceanSystem("sea", scene, { beaufort: 4, waves, sky: true, quality: "medium", autoUpdate: false, ...options });
}

function whiteTexture() {
  // llvmpipe's anisotropic filter takes minutes over a footprint of thousands of repeats.
  return Object.assign(BABYLON.RawTexture.CreateRGBATexture(new Uint8Array(4).fill(255), 1, 1, stage.scene), { anisotropicFilteringLevel: 1 });
}

/** With every component, and the settings of Babylon's that cost most: colour grading, fog and logarithmic depth. */
export async function fullSea(options) {
  const ocean = bareSea(options);
  const { scene } = stage;
  // Babylon's tables run along red, blue and green.
  const identity = Uint8Array.from({ length: 32 }, (_, at) => (at % 4 === 3 || (at >> [2, 4, 3][at % 4]) & 1 ? 255 : 0));
  const table = new BABYLON.RawTexture3D(identity, 2, 2, 2, BABYLON.Constants.TEXTUREFORMAT_RGBA, scene, false, false, 2);
  table.wrapU = table.wrapV = table.wrapR = BABYLON.Texture.CLAMP_ADDRESSMODE;
  Object.assign(scene.imageProcessingConfiguration, { colorGradingEnabled: true, colorGradingTexture: table });
  Object.assign(scene, { fogMode: BABYLON.Scene.FOGMODE_EXP, fogDensity: 1e-4 });
  new BABYLON.StandardMaterial("deep").useLogarithmicDepth = true;
  for (const add of Object.values(ADDITIONS)) add(ocean);
  await stage.settle(ocean);
  for (let step = 0; step < 10; step++) ocean.step(0.2);
  await stage.settle(ocean);
  return ocean;
}

/** Gives the sea a copy of its material whose colour is multiplied by white from so many more textures, each with a varying of its own. */
export async function addOwnBlocks(ocean, count) {
  const material = ocean.material.clone("own");
  await new Promise((resolve) => (material.buildIsInProgress ? material.onBuildObservable.addOnce(resolve) : resolve()));
  material.imageProcessingConfiguration = stage.scene.imageProcessingConfiguration;
  const { rgb: target } = material.getBlockByName("fragment output");
  let color = target.connectedPoint;
  color.disconnectFrom(target);
  for (let index = 0; index < count; index++) {
    const { clipPosition } = link(new Ocean.OceanProjectionBlock("own"), { seaPosition: material.getBlockByName("displacement").seaPosition });
    const split = Object.assign(new BABYLON.VectorSplitterBlock("split"), { target: BABYLON.NodeMaterialBlockTargets.Fragment });
    const map = Object.assign(new BABYLON.TextureBlock(`map${"abcdefgh"[index]}`, true), { texture: whiteTexture() });
    link(map, { uv: link(split, { xyzw: clipPosition }).xyOut });
    color = link(new BABYLON.MultiplyBlock("tint"), { left: color, right: map.rgb }).output;
  }
  color.connectTo(target);
  material.build();
  ocean.material = material;
  await stage.settle(ocean);
}

/** What the sea's compiled shader takes, by the device's own account or from the final WGSL. */
export function resourcesOf({ mesh }) {
  const { effect } = mesh.subMeshes[0]._getDrawWrapper(stage.camera.renderPassId);
  if (stage.engine.isWebGPU) {
    const { fragment } = effect.getPipelineContext().sources;
    const count = (pattern, text = fragment) => text.match(pattern).length;
    const inputs = fragment.match(/struct FragmentInputs \{[^}]*/)[0];
    return { textures: count(/var \w+ ?: ?texture_/g), varyings: count(/@location|front_facing/g, inputs), buffers: count(/var<uniform>/g) };
  }
  const gl = stage.engine._gl;
  const { program } = effect.getPipelineContext();
  return {
    textures: effect.fragmentSourceCode.match(/^uniform +(\w+p )?sampler/gm).length,
    varyings: effect.vertexSourceCode.match(/^out /gm).length,
    buffers: gl.getProgramParameter(program, gl.ACTIVE_UNIFORM_BLOCKS),
  };
}
