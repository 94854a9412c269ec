// Runs in the page.
import { pathOf, rectangle } from "./inland.js";

function unlit(mesh, [r, g, b]) {
  mesh.material = Object.assign(new BABYLON.StandardMaterial("unlit", stage.scene), { disableLighting: true, backFaceCulling: false });
  mesh.material.emissiveColor.set(r, g, b);
  return mesh;
}

function seaOf(view, options) {
  const scene = stage.newScene(view);
  new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(-0.2, -0.6, -0.75), scene);
  return new Ocean.OceanSystem("sea", scene, { quality: "medium", autoUpdate: false, ...options });
}

/** Drawn less queried, on a lake in a gale and on rapids with rocks, both far from the origin and over a sea. */
export async function heightErrors() {
  const ocean = seaOf({ eye: [5000, 83, 900], target: [5006, 80, 908] }, { windSpeed: 16, sky: false });
  new Ocean.WaterBody("lake", ocean, { outline: rectangle(5000, 0, 800, 2000), level: 80 });
  const path = pathOf([[6000, 60, -60], [6004, 58, -10], [5996, 54, 30], [6000, 53, 90]], 12);
  new Ocean.River("river", ocean, { path, discharge: 30, rocks: [{ x: 6002, z: 0, radius: 1 }] });
  ocean.time = 40;
  const lake = await stage.heightError(ocean, 30);
  stage.camera.position.set(6002, 61, -8);
  stage.camera.setTarget(new BABYLON.Vector3(6001, 56, 2));
  return { lake, river: await stage.heightError(ocean, 30) };
}

/** From inside a red room that rolls at a depth: the pixels that are not red, with the room dry and without. */
export async function wetPixelsInRoom(depth) {
  const ocean = seaOf({ eye: [0.4, 0.25 - depth, -2], target: [0, -0.6 - depth, 2] }, { beaufort: 4 });
  new Ocean.OceanEffects("effects", ocean);
  const room = unlit(BABYLON.CreateCylinder("room", { diameter: 6, height: 4, tessellation: 7 }), [1, 0, 0]);
  room.position.y = -depth;
  const volume = new Ocean.DryVolume("room", ocean, room);
  const countWet = () => stage.pixels().data.filter((value, at) => at % 4 < 3 && Math.abs(value - (at % 4 === 0 ? 255 : 0)) > 2).length;
  await stage.settle(ocean);
  const dry = [-0.35, 0.1, 0.4].map((roll) => {
    room.rotation.set(0.3 * roll, 1, roll);
    ocean.step(0.9);
    return countWet();
  });
  volume.dispose();
  await stage.settle(ocean);
  return { dry, wet: countWet() };
}

/** The rows that a red post covers on a calm lake over a sea, and those that its reflection does. */
export async function postOnLake() {
  const ocean = seaOf({ eye: [0, 41, 0], target: [0, 41, 20] }, { beaufort: 0 });
  new Ocean.OceanEffects("effects", ocean, { resolution: 1 });
  new Ocean.WaterBody("lake", ocean, { outline: rectangle(0, 0, 200, 200), level: 40, depth: 50 });
  unlit(BABYLON.CreateBox("post", { width: 2, height: 4, depth: 0.01 }), [1, 0, 0]).position.set(0, 42, 20);
  await stage.settle(ocean);
  const { data, width, height } = stage.pixels();
  const isRed = (row) => data[4 * (row * width + width / 2)] > data[4 * (row * width + width / 2) + 2] + 20;
  const foot = Math.round((height / 2) * (1 + 1 / 20 / Math.tan(stage.camera.fov / 2)));
  const rows = Array.from({ length: height }, (_, row) => row).filter(isRed);
  return { post: rows.filter((row) => row < foot).length, image: rows.filter((row) => row >= foot).length };
}

/** The pixels that spray changes over a river that falls by a gradient: at each of four times. */
export async function sprayOverRiver(gradient) {
  const ocean = seaOf({ eye: [0, 51.5, 8], target: [0, 50, 0] }, { beaufort: 0, openSea: false, sky: false });
  new Ocean.River("river", ocean, { path: pathOf([-60, 0, 60].map((z) => [0, 50 - gradient * z, z])), discharge: 16 });
  await stage.settle(ocean);
  const spray = stage.scene.meshes.find(({ name }) => name.includes("spray"));
  return [40, 900, 40, 40.2].map((time) => {
    ocean.time = time;
    const [shown, hidden] = [false, true].map((isHidden) => {
      const observer = stage.scene.onBeforeActiveMeshesEvaluationObservable.add(() => (spray.layerMask = isHidden ? 0 : ocean.mesh.layerMask));
      const { data } = stage.pixels();
      observer.remove();
      return data;
    });
    return [...shown.keys()].filter((at) => at % 4 === 0 && Math.abs(shown[at] - hidden[at]) > 8);
  });
}

/** A pool 3 m wide, and a function that runs it on and gives the ripples' heights. */
export async function ripplePool() {
  const ocean = seaOf({ eye: [0, 3, -0.01], target: [0, 0, 0] }, { beaufort: 0, openSea: false, quality: "low" });
  new Ocean.WaterBody("pool", ocean, { outline: rectangle(0, 0, 3, 3), level: 0 });
  const ripples = new Ocean.WaterRipples("ripples", ocean);
  await stage.settle(ocean);
  async function run(seconds, framesPerSecond, eachFrame) {
    for (let frame = 0; frame < seconds * framesPerSecond; frame++) {
      ocean.step(1 / framesPerSecond);
      eachFrame?.();
      stage.draw();
    }
    const { pixels } = await stage.readTexture(ocean, "oceanWavelets");
    return Array.from(pixels).filter((_, at) => at % 4 === 0).map((value) => (pixels instanceof Uint16Array ? BABYLON.FromHalfFloat(value) : value));
  }
  /** A jump in time starts them again from rest. */
  const restart = () => ((ocean.time += 100), stage.draw());
  return { ripples, run, restart };
}
