// Runs in the page.

/** The benchmark's set: a SkyMaterial sky, a sun, one ship-sized box, and an eye 8 m up. */
export function createSet() {
  const scene = new BABYLON.Scene(stage.engine);
  const camera = new BABYLON.FreeCamera("camera", new BABYLON.Vector3(0, 8, 0), scene);
  camera.setTarget(new BABYLON.Vector3(0, 0, 100));
  new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(-0.2, -0.6, -0.75), scene);
  const sky = BABYLON.MeshBuilder.CreateBox("sky", { size: 5000 }, scene);
  sky.material = Object.assign(new BABYLON.SkyMaterial("sky", scene), { backFaceCulling: false, inclination: 0.25 });
  const ship = BABYLON.MeshBuilder.CreateBox("ship", { width: 16, height: 14, depth: 120 }, scene);
  ship.position.set(-45, 2, 160);
  return { scene, camera, sky, ship };
}

export function createPeer() {
  const { scene, sky, ship } = createSet();
  const water = new BABYLON.WaterMaterial("water", scene, new BABYLON.Vector2(512, 512));
  const bumps = Uint8Array.from({ length: 4 * 256 * 256 }, (_, i) => (i % 4 < 2 ? 128 + 40 * Math.sin(i * 0.013 + (i % 4)) : 255));
  water.bumpTexture = BABYLON.RawTexture.CreateRGBATexture(bumps, 256, 256, scene);
  water.bumpTexture.wrapU = water.bumpTexture.wrapV = BABYLON.Texture.WRAP_ADDRESSMODE;
  water.addToRenderList(sky);
  water.addToRenderList(ship);
  BABYLON.MeshBuilder.CreateGround("water", { width: 2000, height: 2000, subdivisions: 64 }, scene).material = water;
  return { scene };
}

export function createSea(options) {
  const set = createSet();
  return { ...set, ocean: new Ocean.OceanSystem("sea", set.scene, { beaufort: 5, autoUpdate: false, ...options }) };
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/**
 * Draws each entry ({ scene, ocean? }) in turn, round after round. Returns for each the median frame time,
 * and the median of its ratio to the first entry's in the same round.
 */
export async function compareFrames(entries, rounds = 15) {
  for (const { scene, ocean } of entries) {
    stage.scene = scene;
    await stage.settle(ocean);
  }
  const times = entries.map(() => []);
  for (let round = -2; round < rounds; round++) {
    for (const [index, { scene, ocean }] of entries.entries()) {
      stage.scene = scene;
      const start = performance.now();
      // Long enough that every pass runs in every frame.
      ocean?.step(1 / 30);
      await stage.frame();
      if (round >= 0) times[index].push(performance.now() - start);
    }
  }
  return times.map((own) => ({ ratio: median(own.map((time, round) => time / times[0][round])), milliseconds: median([...own]) }));
}
