// Runs in the page.

function sea(view, options, toSun = [0.3, 0.7, 0.6]) {
  const scene = stage.newScene(view);
  stage.camera.minZ = 0.2;
  new BABYLON.DirectionalLight("sun", BABYLON.Vector3.FromArray(toSun).negate(), scene);
  return new Ocean.OceanSystem("sea", scene, { quality: "high", autoUpdate: false, ...options });
}

async function pictureOf(ocean) {
  await stage.settle(ocean);
  await stage.frame();
  return stage.pixels();
}

const meshNames = () => stage.scene.meshes.map(({ name }) => name);
const changedShare = (a, b, levels) => a.data.filter((level, at) => at % 4 === 1 && Math.abs(level - b.data[at]) > levels).length / (a.data.length / 4);

/** The share of the picture that a mesh of the ocean's changes. */
function shareOf(name) {
  const shown = stage.pixels();
  const { material } = stage.scene.getMeshByName(name);
  material.disableColorWrite = true;
  const hidden = stage.pixels();
  material.disableColorWrite = false;
  return changedShare(shown, hidden, 4);
}

export async function rain() {
  const ocean = sea({ eye: [0, 1, 0], target: [0, 0, 2.2] }, { beaufort: 0, cloudCover: 0 });
  await pictureOf(ocean);
  const dryMeshes = meshNames();
  const stir = async () => {
    const before = await pictureOf(ocean);
    ocean.step(0.1);
    return changedShare(before, await pictureOf(ocean), 2);
  };
  const dry = await stir();
  ocean.rain = 30;
  await pictureOf(ocean);
  const streaks = shareOf("sea rain");
  stage.scene.getMeshByName("sea rain").material.disableColorWrite = true;
  const rings = await stir();
  ocean.rain = 0;
  await pictureOf(ocean);
  return { dry, streaks, rings, isCleared: String(meshNames()) === String(dryMeshes) };
}

/** How much darker than the low sky the sea is, 600 m off. */
export async function farContrast(rain) {
  const ocean = sea({ eye: [0, 60, 0], target: [0, 60, 100] }, { beaufort: 4, cloudCover: 1, rain, quality: "low" });
  const picture = await pictureOf(ocean);
  return 1 - pictures.meanColor(picture, 0.6, 0.64)[1] / pictures.meanColor(picture, 0.46, 0.49)[1];
}

export async function spray(windSpeed) {
  const ocean = sea({ eye: [0, 14, 0], target: [0, 0, 40] }, { windSpeed, cloudCover: 1 });
  await pictureOf(ocean);
  if (!meshNames().includes("sea spray")) return { own: null };
  const own = shareOf("sea spray");
  new Ocean.BreakingWaveParticles("particles", ocean, { spindrift: false });
  ocean.step(0.1);
  await pictureOf(ocean);
  return { own, refused: shareOf("sea spray") };
}

/** From 2 km up, under a sun overhead: how the clouds' shadows on the glitter differ from those of five minutes later. */
export async function cloudShadows(cloudCover) {
  const ocean = sea({ eye: [0, 2000, 0], target: [0, 0, 1] }, { beaufort: 3, cloudCover }, [0, 1, 0.01]);
  const before = await pictureOf(ocean);
  ocean.time += 300;
  const after = await pictureOf(ocean);
  const blurred = (picture) => Array.from({ length: 12 }, (_, band) => pictures.meanColor(picture, band / 12, (band + 1) / 12)[1]);
  return Math.max(...blurred(before).map((level, band) => Math.abs(level - blurred(after)[band])));
}

export async function fromAirliner() {
  return pictures.meanColor(await pictureOf(sea({ eye: [0, 5000, 0], target: [0, 0, -6000] }, { beaufort: 5, cloudCover: 0 })));
}

function dive(eye = [0, -4, 0], target = [0, -4, 10]) {
  const ocean = sea({ eye, target }, { beaufort: 2, waterType: "III", quality: "medium" });
  new Ocean.OceanEffects("effects", ocean, { reflections: false, caustics: 0 });
  return ocean;
}

/** How much of a thing shows through 2 m of water, and through 14 m, at the same size in the picture. */
export async function throughWater(kind) {
  const ocean = dive();
  const { scene } = stage;
  const middle = ({ data, width, height }) => data[4 * ((height / 2) * width + width / 2) + 1];
  const empty = middle(await pictureOf(ocean));
  const seen = [];
  for (const range of [2, 14]) {
    let thing;
    if (kind === "particles") {
      thing = Object.assign(new BABYLON.ParticleSystem("glow", 1, scene), { minSize: range, maxSize: range, minLifeTime: 1e6, maxLifeTime: 1e6, manualEmitCount: 1 });
      Object.assign(thing, { emitter: new BABYLON.Vector3(0, -4, range), minEmitPower: 0, maxEmitPower: 0, blendMode: BABYLON.ParticleSystem.BLENDMODE_STANDARD });
      thing.particleTexture = BABYLON.RawTexture.CreateRGBATexture(Uint8Array.of(255, 255, 255, 200), 1, 1, scene);
      thing.start();
      scene.useConstantAnimationDeltaTime = true;
    } else {
      thing = BABYLON.MeshBuilder.CreatePlane("pane", { size: 0.3 * range });
      thing.position.set(0, -4, range);
      thing.material = Object.assign(new BABYLON[kind]("glass", scene), { emissiveColor: BABYLON.Color3.White(), alpha: 0.8 });
    }
    await pictureOf(ocean);
    seen.push(middle(await pictureOf(ocean)) - empty);
    if (kind !== "particles") seen.plugins = Object.keys(thing.material.serialize().plugins ?? {}).filter((name) => name.startsWith("Ocean"));
    thing.dispose();
  }
  return { near: seen[0], far: seen[1], savedPlugins: seen.plugins ?? [] };
}

/** A box from below: how many pixels its edge covers in part, and the share of the picture that specks cover. */
export async function hullFromBelow() {
  const ocean = dive([0, -4, 0], [0, -2, 3]);
  const box = BABYLON.MeshBuilder.CreateBox("hull", { width: 1.5, height: 1, depth: 1.5 });
  box.position.set(0, -1.9, 3);
  box.rotation.y = 0.5;
  box.material = Object.assign(new BABYLON.StandardMaterial("black"), { disableLighting: true });
  await pictureOf(ocean);
  const specks = shareOf("sea specks");
  box.material.emissiveColor.set(1, 1, 1);
  stage.scene.getMeshByName("sea specks").material.disableColorWrite = true;
  const bright = await pictureOf(ocean);
  box.isVisible = false;
  const without = await pictureOf(ocean);
  const gains = Array.from(bright.data, (value, at) => value - without.data[at]).filter((_, at) => at % 4 === 0 && at > 2 * bright.width * bright.height);
  const full = Math.max(...gains);
  return { specks, partlyCovered: gains.filter((gain) => gain > 0.2 * full && gain < 0.75 * full).length };
}
