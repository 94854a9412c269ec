// Runs in the page.

function sunFrom(direction, intensity) {
  return Object.assign(new BABYLON.DirectionalLight("sun", BABYLON.Vector3.FromArray(direction), stage.scene), { intensity });
}

/** A ship of 60 m that has sailed north at 12 m/s, and is now at the origin. */
async function sailIn(ocean, options) {
  const node = new BABYLON.TransformNode("hull");
  new Ocean.WakeSequencer("wake", ocean, node, { hull: { length: 60, beam: 10, draft: 3 }, spray: 0, ...options });
  for (let time = -15; time <= 0; time += 0.25) {
    node.position.z = 12 * time;
    ocean.step(0.25);
  }
  await stage.settle(ocean);
}

/** The share of a wake's foam that is flat white: at least 250 of 255 in every channel. Foam is what is at least half covered. */
export async function flatWhiteShare({ intensity, elevation, quality }) {
  const scene = stage.newScene({ eye: [0, 30, -110], target: [0, 0, -40] });
  sunFrom([0.2 * Math.cos(elevation), -Math.sin(elevation), Math.cos(elevation)], intensity);
  const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 3, quality, autoUpdate: false });
  await sailIn(ocean);
  const { data } = stage.pixels();
  const { material } = ocean;
  const target = material.getBlockByName("fragment output").rgb;
  target.connectedPoint.disconnectFrom(target);
  material.getBlockByName("foam").foam.connectTo(target);
  material.build();
  await stage.settle(ocean);
  const cover = stage.pixels().data;
  const foam = [...data.keys()].filter((at) => at % 4 === 0 && cover[at] > 127 && cover[at] === cover[at + 2]);
  return { pixels: foam.length, share: foam.filter((at) => Math.min(data[at], data[at + 1], data[at + 2]) >= 250).length / foam.length };
}

/** Linear green of what an overhead sun adds to solid foam, over what it adds to a white PBR plane. */
export async function foamOverPbr(intensity, lightUnits) {
  const scene = stage.newScene({ eye: [0, 20, -0.1], target: [0, 0, 0] });
  scene.imageProcessingConfiguration.exposure = 0.1;
  const sun = sunFrom([0.5, -1, 0], 0);
  // The built-in sky would follow the sun, and light the foam alone.
  scene.environmentTexture = new BABYLON.RawCubeTexture(scene, Array(6).fill(Uint8Array.of(0, 0, 0, 255)), 1);
  const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 0, quality: "low", autoUpdate: false, cloudCover: 0, lightUnits });
  ocean.addLayer({ center: { x: 0, z: 0 }, radius: 60, sample: (x, z, time, result) => (result.foam = 1) });
  const plane = BABYLON.MeshBuilder.CreateGround("plane", { width: 30, height: 30 });
  plane.position.set(15, 1, 0);
  plane.material = Object.assign(new BABYLON.PBRMaterial("white"), { metallic: 0, roughness: 1, specularIntensity: 0 });
  const sides = async () => {
    await stage.settle(ocean);
    const { data, width } = stage.pixels();
    const sums = [0, 0];
    for (let at = 0; at < data.length; at += 4) {
      const across = ((at / 4) % width) / width;
      if (Math.abs(across - 0.5) > 0.1) sums[Math.round(across)] += (data[at + 1] / 255) ** 2.2;
    }
    return sums;
  };
  const dark = await sides();
  sun.intensity = intensity;
  const lit = await sides();
  return (lit[0] - dark[0]) / (lit[1] - dark[1]);
}

/** The share of the sea under a low sun that is clearly brightened, in an HDR pipeline, by a bloom of all that is over `threshold`. */
export async function glitterBloom(threshold) {
  const scene = stage.newScene({ eye: [0, 6, 0], target: [0, 0, 20] });
  sunFrom([0, -0.3, -0.95], 3);
  const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 3, quality: "medium", autoUpdate: false, sky: false });
  const pipeline = new BABYLON.DefaultRenderingPipeline("pipeline", true, scene, [stage.camera]);
  const levels = [];
  for (const bloomEnabled of [false, true]) {
    // Babylon compares linear light with this power of its threshold.
    Object.assign(pipeline, { bloomEnabled, bloomThreshold: threshold ** 2.2, bloomWeight: 0.5, bloomKernel: 16 });
    await stage.settle(ocean);
    await stage.settle(ocean);
    levels.push(stage.pixels().data.filter((_, at) => at % 4 === 1));
  }
  return levels[1].filter((level, at) => level > levels[0][at] + 8).length / levels[0].length;
}

/** Mean levels of a bow wave's own pixels: in the sun, under a roof's shadow, and in thick haze. */
export async function bowWaveLevels() {
  const scene = stage.newScene({ eye: [16, 4, 40], target: [0, 0, 24] });
  scene.clearColor.set(0, 0, 0, 1);
  const sun = sunFrom([-0.3, -1, -0.2], 1);
  sun.position.set(15, 50, 35);
  sun.diffuse.set(1, 0.8, 0.6);
  const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 0, quality: "low", autoUpdate: false, cloudCover: 0 });
  const roof = BABYLON.MeshBuilder.CreateBox("roof", { width: 60, height: 1, depth: 60 });
  roof.position.set(6, 20, 28);
  roof.layerMask = 0;
  const shadows = new BABYLON.ShadowGenerator(128, sun);
  new Ocean.OceanEffects("effects", ocean, { reflections: false, refraction: false, contactFoam: false, underwater: false });
  await sailIn(ocean);
  ocean.mesh.material.disableColorWrite = true;
  const level = async () => {
    await stage.settle(ocean);
    return pictures.meanColor(stage.pixels());
  };
  const sunlit = await level();
  ocean.visibility = 20;
  const hazy = await level();
  ocean.visibility = 60_000;
  shadows.addShadowCaster(roof);
  return { sunlit, hazy, shaded: await level() };
}

/** The built-in sky and the sea under a light of this intensity, 20° up and straight ahead. */
export async function underLight(intensity, cloudCover) {
  const scene = stage.newScene({ eye: [0, 5, 0], target: [0, 5, 10] });
  sunFrom([0, -0.34, -0.94], intensity);
  await stage.settle(new Ocean.OceanSystem("sea", scene, { beaufort: 3, cloudCover, quality: "medium", autoUpdate: false }));
  const picture = stage.pixels();
  const { data, width, height } = picture;
  const green = (column, row) => data[4 * (row * width + column) + 1];
  let stars = 0;
  let path = 0;
  for (let row = 2; row < height - 2; row++) {
    for (let column = 2; column < width - 2; column++) {
      const around = Math.max(green(column - 2, row), green(column + 2, row), green(column, row - 2), green(column, row + 2));
      if (row < 0.45 * height && green(column, row) > around + 15) stars++;
      if (row > 0.55 * height && Math.abs(column / width - 0.5) < 0.1) path = Math.max(path, green(column, row));
    }
  }
  return { sky: pictures.meanColor(picture, 0, 0.48).reduce((sum, level) => sum + level) / 3, stars, path };
}
