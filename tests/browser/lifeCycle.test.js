import { openBrowser } from "../support/browser.js";
import { sweep } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ components: "tests/support/components.js" })));
afterAll(() => browser.close());

const TINY = { width: 32, height: 18 };

async function createAndDispose(rounds) {
  const alive = { workers: new Set(), addresses: new Set() };
  let workersStarted = 0;
  globalThis.Worker = class extends Worker {
    constructor(address) {
      super(address);
      alive.workers.add(this);
      workersStarted++;
    }
    terminate() {
      alive.workers.delete(this);
      super.terminate();
    }
  };
  const { createObjectURL, revokeObjectURL } = URL;
  URL.createObjectURL = (blob) => [...alive.addresses.add(createObjectURL(blob))].at(-1);
  URL.revokeObjectURL = (address) => (alive.addresses.delete(address), revokeObjectURL(address));

  const { engine } = stage;
  const scene = stage.newScene({ eye: [0, 4, -60], target: [0, 0, 0] });
  const props = globalThis.components.createProps(scene);
  const sun = new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(0, -1, 1), scene);
  // Babylon adds some observers to a scene for good when its first particle system is made.
  new BABYLON.ParticleSystem("smoke", 1, scene).dispose();
  // The engine keeps these for good too.
  void [engine.emptyTexture, engine.emptyTexture2DArray];
  await stage.settle();

  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const count = async () => {
    // Babylon removes observers in a later task, and WebGPU releases textures in a later frame.
    for (let frame = 0; frame < 3; frame++) await stage.frame().then(() => pause(20));
    const owners = { scene, engine, sun, camera: props.camera, hull: props.hull };
    const observers = Object.entries(owners).flatMap(([owner, object]) =>
      Object.entries(object).filter(([, value]) => value instanceof BABYLON.Observable && value.observers.length > 0).map(([name, { observers }]) => [`${owner}.${name}`, observers.length]),
    );
    const lists = ["meshes", "transformNodes", "geometries", "materials", "multiMaterials", "textures", "particleSystems", "lights", "cameras", "customRenderTargets", "postProcesses"];
    return {
      ...Object.fromEntries([...observers, ...lists.map((list) => [list, scene[list].length])]),
      gpuTextures: engine.getLoadedTexturesCache().length,
      renderPasses: engine.getRenderPassNames().filter(Boolean).length,
      workers: alive.workers.size,
      addresses: alive.addresses.size,
    };
  };

  let seed = 1;
  const random = () => (seed = (seed * 16_807) % 2_147_483_647) / 2_147_483_647;
  const before = await count();
  // While this one lives, the engine keeps the passes' compiled shaders, which would take most of the time.
  const standing = new Ocean.OceanSystem("standing", new BABYLON.Scene(engine), { beaufort: 0, quality: "low" });
  for (let round = 0; round < rounds; round++) {
    const style = round % 10 === 4 ? "gerstner" : round % 10 === 9 ? "pattern" : "spectral";
    const { ocean, all } = globalThis.components.createEverything(scene, props, random, { beaufort: 3, quality: "low", style });
    // Drawing compiles every shader, which is slow, so most rounds end at some point of the loading.
    if (round === 10) await stage.settle(ocean);
    else if (round % 4 === 1) await null;
    else if (round % 4 === 2) await pause(0);
    else if (round % 20 === 3) await pause(40);
    for (const part of all) {
      part.dispose();
      if (round % 8 === 7) await pause(0);
    }
  }
  standing.getScene().dispose();
  return { before, after: await count(), workersStarted };
}

sweep.each([["webgl2", 100], ["webgpu", 16]])("on %s, making and disposing of everything %d times, in any order and in mid-load, leaves nothing behind", async (backend, rounds) => {
  const page = await browser.openPage(backend, TINY);
  const { before, after, workersStarted } = await page.run(createAndDispose, rounds);
  // Each shader in the engine's cache has one of these. Babylon may keep one that the game's own meshes were drawn with, and reuses it.
  const shaders = "engine.onReleaseEffectsObservable";
  expect(after[shaders] ?? 0).toBeLessThanOrEqual((before[shaders] ?? 0) + 2);
  expect({ ...after, [shaders]: 0 }).toEqual({ ...before, [shaders]: 0 });
  expect(workersStarted).toBeGreaterThan(rounds / 8);
  await page.close();
});

describe("under a content security policy", () => {
  async function drawSurf() {
    const violations = new Set();
    document.addEventListener("securitypolicyviolation", ({ blockedURI }) => violations.add(blockedURI));
    const scene = stage.newScene({ eye: [0, 4, -60], target: [0, 0, 0] });
    const { COMPONENTS, createProps } = globalThis.components;
    const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 4, quality: "low", autoUpdate: false });
    const props = createProps(scene);
    for (const name of ["SurfZone", "ShipMotion", "WakeSequencer", "BreakingWaveParticles"]) COMPONENTS[name](ocean, props);
    await ocean.whenReadyAsync();
    ocean.step(0.5);
    await stage.settle(ocean);
    const { data } = stage.pixels();
    const heights = [-500, -50, -20, 0].map((z) => ocean.getHeightAt(3, z));
    return { heights, colours: new Set(new Uint32Array(data.buffer)).size, violations: [...violations].sort() };
  }

  let free;
  const runUnder = async (policy) => {
    const page = await browser.openPage("webgl2", { ...TINY, policy });
    const outcome = await page.page.evaluate(drawSurf);
    await page.close();
    // The browser itself reports what it blocks.
    expect(page.problems.filter((problem) => !/Content Security Policy/.test(problem))).toEqual([]);
    return outcome;
  };
  beforeAll(async () => (free = await runUnder("default-src 'self' data:; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:")));

  test("that allows WebAssembly and workers from blobs, but no eval, nothing is blocked", () => {
    expect(free.violations).toEqual([]);
    expect(free.colours).toBeGreaterThan(50);
  });

  test("that allows neither, the sea is the same to the last bit", async () => {
    const { heights, colours, violations } = await runUnder("default-src 'self'; img-src data:");
    expect(violations).toEqual(["blob", "wasm-eval"]);
    expect(heights).toEqual(free.heights);
    expect(colours).toBeGreaterThan(50);
  });
});
