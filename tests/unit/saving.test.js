import { readFileSync } from "node:fs";
import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { AppendSceneAsync, LoadAssetContainerAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import "@babylonjs/core/Materials/colorCurves.js";
import { Color3, Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { SceneSerializer } from "@babylonjs/core/Misc/sceneSerializer.js";
import { Scene } from "@babylonjs/core/scene.js";
import { jest } from "@jest/globals";
import * as Ocean from "babylon-ocean";
import { CreateShip } from "babylon-ocean/fleet";
import { SeaModel } from "babylon-ocean/model";
import { BOAT, buildHarbour, heightsOf, run } from "../support/savedScenes.js";
import { sweep, testFirst } from "../support/sweeps.js";

const { ApplyOceanPreset, LoadOceanPreset, OceanSystem, RegisterOceanLoader, SaveOceanPreset, ShipMotion, SurfZone } = Ocean;

Logger.LogLevels = Logger.ErrorLogLevel;
const engine = new NullEngine();
const newScene = () => new Scene(engine);
const harbour = (options) => buildHarbour({ CreateBox, Color3 }, Ocean, newScene(), options);
const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
const fileOf = (scene) => SceneSerializer.Serialize(scene);
const source = (file) => `data:${JSON.stringify(file)}`;
const largestGap = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));

async function reload(scene) {
  const loaded = newScene();
  await AppendSceneAsync(source(fileOf(scene)), loaded, { pluginExtension: ".babylon" });
  return OceanSystem.AllIn(loaded);
}

function sceneWithBoat() {
  const scene = newScene();
  CreateBox("boat", { width: 6, height: 4, depth: 24 }, scene).position.set(-30, 0, 60);
  return scene;
}

/** All that a refused file must leave alone. */
function census(scene) {
  const lists = ["meshes", "transformNodes", "lights", "cameras", "materials", "textures", "particleSystems", "geometries"];
  return {
    ...Object.fromEntries(lists.map((list) => [list, scene[list].map(({ uniqueId }) => uniqueId).sort()])),
    places: scene.meshes.map((mesh) => [...mesh.position.asArray(), ...mesh.rotation.asArray()].map((value) => Math.round(value * 1e6) + 0)),
    settings: [scene.clearColor.asArray(), scene.fogMode, scene.activeCamera?.uniqueId],
    oceans: OceanSystem.AllIn(scene).map((ocean) => [SaveOceanPreset(ocean), ocean.time, heightsOf(ocean)]),
  };
}

afterEach(() => {
  for (const scene of [...engine.scenes]) scene.dispose();
  jest.restoreAllMocks();
});

test("without RegisterOceanLoader, a file's ocean is left out with a warning that says so", async () => {
  const warn = jest.spyOn(Logger, "Warn").mockImplementation(() => {});
  expect(await reload(new OceanSystem("sea", newScene()).getScene())).toEqual([]);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("RegisterOceanLoader"));
});

describe("a preset", () => {
  test("is small, and makes the same ocean and components in another scene", () => {
    const { sea } = harbour();
    const text = JSON.stringify(SaveOceanPreset(sea));
    expect(text.length).toBeLessThan(3000);
    const copy = LoadOceanPreset(text, sceneWithBoat());
    const [zone, beach, particles, light, ship, wake] = copy.components;
    expect(copy).toMatchObject({ waterType: "II", visibility: Infinity });
    expect([zone.slope, beach.name, particles.radius, light.elevation, light.intensity, ship.limits, wake.color]).toEqual([0.04, "beach", 90, 0.4, 0.6, { roll: 0.2 }, { r: 1, g: 0.9, b: 0.9 }]);
    expect(ship.node).toBe(copy.getScene().getMeshByName("boat"));
    expect(heightsOf(copy)).toEqual(heightsOf(sea));
    expect(SaveOceanPreset(copy)).toEqual(JSON.parse(text));
  });

  test("reads the same with a byte-order mark, CRLF or UTF-16", () => {
    const preset = SaveOceanPreset(new OceanSystem("Baie – é", newScene(), { seed: 3 }));
    const text = JSON.stringify(preset, null, "\t").replaceAll("\n", "\r\n");
    const files = [`\ufeff${text}`, Buffer.from(`\ufeff${text}`), Buffer.from(`\ufeff${text}`, "utf16le"), Buffer.from(text, "utf16le").swap16()];
    for (const file of files) expect(SaveOceanPreset(LoadOceanPreset(file, newScene()))).toEqual(preset);
  });

  test("carries a grid, a measured spectrum, an option that is out of use, and things of the scene's", () => {
    const furnish = (scene) => {
      const nodes = [new TransformNode("twin", scene), new TransformNode("twin", scene)];
      return { scene, nodes, sun: new DirectionalLight("sun", Vector3.Down(), scene), rock: CreateBox("rock", {}, scene) };
    };
    const [a, b] = [furnish(newScene()), furnish(newScene())];
    const sea = new OceanSystem("sea", a.scene, { fetch: 5e4, sun: a.sun });
    sea.setSea({ spectrum: { frequencies: [0.08, 0.1, 0.15], densities: [1, 3, 0.5] } });
    new SurfZone("reef", sea, { origin: { x: 0, z: 100 }, bathymetry: { elevationAt: (x, z) => z / 20 - 2, size: 200, cellSize: 10 } });
    new ShipMotion("second", sea, a.nodes[1], { hull: BOAT });
    new Ocean.BreakingWaveParticles("spray", sea, { observer: a.nodes[1].position });
    new Ocean.SeaSunLight("glint", sea, { meshes: [a.rock] });
    const copy = LoadOceanPreset(JSON.stringify(SaveOceanPreset(sea)), b.scene);
    const [, ship, particles, light] = copy.components;
    expect([copy.sun === b.sun, ship.node === b.nodes[1], particles.observer === b.nodes[1].position, light.meshes[0] === b.rock]).toEqual([true, true, true, true]);
    expect(heightsOf(copy)).toEqual(heightsOf(sea));
  });

  test("brings back a coast that the tide has since left dry", () => {
    const sea = new OceanSystem("sea", newScene());
    new SurfZone("flats", sea, { profile: [{ distance: 0, elevation: 0 }, { distance: 100, elevation: -2 }] });
    sea.setSea({ level: -3 });
    expect(heightsOf(LoadOceanPreset(SaveOceanPreset(sea), newScene()))).toEqual(heightsOf(sea));
  });

  test("written by hand, as in the manual, needs only the options that matter", () => {
    const [, text] = /```json\r?\n([^`]*)```/.exec(readFileSync(new URL("../../docs/saving.md", import.meta.url), "utf8"));
    const scene = newScene();
    CreateBox("ferry", { width: 6, height: 4, depth: 24 }, scene);
    expect(LoadOceanPreset(text, scene).components).toMatchObject([{ slope: 0.04 }, { speed: 7, drifts: "surf" }]);
  });

  sweep("applied to a running ocean, changes the components that are there and makes the rest", () => {
    const preset = SaveOceanPreset(harbour().sea);
    const { sea, ship, zone, wake, light } = harbour({ beaufort: undefined, seaState: 2, choppiness: 2 });
    Object.assign(ship, { speed: 1, limits: null });
    zone.profile = [{ distance: 0, elevation: 0 }, { distance: 300, elevation: -9 }];
    light.elevation = null;
    wake.dispose();
    sea.time = 30;
    ApplyOceanPreset(sea, preset);
    expect(SaveOceanPreset(sea)).toEqual(preset);
    expect([sea.components.includes(ship), sea.components.includes(zone), sea.time]).toEqual([true, true, 30]);
  });

  sweep("with state, brings another ocean to the same water", () => {
    const [ahead, behind] = [harbour(), harbour()];
    ahead.sea.setSea({ beaufort: 5 }, { duration: 60 });
    run(ahead.sea, 8);
    ApplyOceanPreset(behind.sea, SaveOceanPreset(ahead.sea, { withState: true }));
    expect(largestGap(heightsOf(behind.sea), heightsOf(ahead.sea))).toBeLessThan(1e-9);
  });

  const damages = [
    ["a newer version", (preset) => void (preset.version = 2), /version is 2, but this release reads version 1\. Update/],
    ["other JSON", () => ({ beaufort: 5 }), /not an ocean preset/],
    ["cut-off text", (preset) => JSON.stringify(preset).slice(0, 200), /damaged, or is not JSON/],
    ["a bad sea", (preset) => void (preset.sea.beaufort = 40), /"preset.sea.beaufort" takes/],
    ["an impossible sea", (preset) => void Object.assign(preset.sea, { significantHeight: 20, peakPeriod: 2 }), /sea cannot be loaded.*contradicts/],
    ["a misspelt option", (preset) => void (preset.options.watertype = "I"), /no option "watertype"/],
    ["an unknown component", (preset) => void (preset.components[0].type = "constructor"), /components\[0\].type/],
    ["a bad last component", (preset) => void (preset.components[5].options.foam = "lots"), /WakeSequencer "boat".*"foam" takes/],
    ["a missing node", (preset) => void (preset.components[5].node.name = "yacht"), /no node named "yacht"/],
    ["a bad state", (preset) => void (preset.components[5].state.legs = 3), /state of WakeSequencer "boat"/],
  ];
  testFirst(2, damages)("with %s is refused, and the scene is as it was", (_, damage, message) => {
    const other = harbour({ beaufort: 2, waterType: "I" });
    Object.assign(other.ship, { speed: 3, heading: 2 });
    other.zone.slope = 0.1;
    run(other.sea, 1);
    const preset = SaveOceanPreset(other.sea, { withState: true });
    const damaged = damage(preset) ?? preset;

    const bare = sceneWithBoat();
    const { sea } = harbour();
    run(sea, 2);
    const before = [census(bare), census(sea.getScene())];
    expect(() => LoadOceanPreset(damaged, bare)).toThrow(message);
    expect(() => ApplyOceanPreset(sea, damaged)).toThrow(message);
    expect([census(bare), census(sea.getScene())]).toEqual(before);
  });
});

describe("a scene's file", () => {
  beforeAll(RegisterOceanLoader);

  test("gives identical heights, in mid-transition with surf, a wake and a splash, and runs on alike", async () => {
    const { sea, hull } = harbour();
    new Ocean.WaterDisturbances("splashes", sea).addSplash({ x: 20, z: 50, radius: 4 });
    sea.setSea({ beaufort: 5 }, { duration: 60 });
    run(sea, 8);
    const [copy] = await reload(sea.getScene());
    expect(heightsOf(copy)).toEqual(heightsOf(sea));
    for (const list of ["meshes", "transformNodes", "lights", "particleSystems"]) {
      const names = (ocean) => ocean.getScene()[list].map(({ name }) => name).sort();
      expect(names(copy)).toEqual(names(sea));
    }
    for (const ocean of [sea, copy]) run(ocean, 3);
    expect(largestGap(heightsOf(copy), heightsOf(sea))).toBeLessThan(1e-9);
    expect(Vector3.Distance(copy.getScene().getMeshByName("boat").position, hull.position)).toBeLessThan(1e-9);
    // The wake is part of what was compared.
    copy.components.find((component) => component instanceof Ocean.WakeSequencer).clear();
    expect(largestGap(heightsOf(copy), heightsOf(sea))).toBeGreaterThan(0.05);
  });

  sweep("brings back a ship whose hull is measured from its meshes", async () => {
    const sea = new OceanSystem("sea", newScene(), { beaufort: 6 });
    const node = CreateShip("frigate", sea.getScene());
    const ship = new ShipMotion("frigate", sea, node, { speed: 9, heading: 1 });
    new Ocean.WakeSequencer("frigate", sea, node);
    run(sea, 8);
    const [copy] = await reload(sea.getScene());
    for (const ocean of [sea, copy]) run(ocean, 3);
    expect(largestGap(heightsOf(copy), heightsOf(sea))).toBeLessThan(1e-4);
    expect(copy.components[0].heave).toBeCloseTo(ship.heave, 4);
  });

  test("leaves out, with a warning, a ship whose node is not saved", async () => {
    const warn = jest.spyOn(Logger, "Warn").mockImplementation(() => {});
    const { sea, hull } = harbour();
    hull.doNotSerialize = true;
    expect((await reload(sea.getScene()))[0].components.map(({ name }) => name)).toEqual(["bay", "beach", "spray", "glint"]);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('"boat" has doNotSerialize'));
  });

  sweep("in an asset container, has its ocean only while the container is in the scene", async () => {
    const { sea } = harbour();
    const scene = newScene();
    const container = await LoadAssetContainerAsync(source(fileOf(sea.getScene())), scene, { pluginExtension: ".babylon" });
    expect(OceanSystem.AllIn(scene)).toEqual([]);
    for (let round = 0; round < 2; round++) {
      container.addAllToScene();
      expect(OceanSystem.AllIn(scene).map(heightsOf)).toEqual([heightsOf(sea)]);
      expect(scene.meshes.map(({ name }) => name).sort()).toEqual(["beach", "boat"]);
      container.removeAllFromScene();
      expect([OceanSystem.AllIn(scene), scene.transformNodes, scene.lights]).toEqual([[], [], []]);
    }
  });

  test("that Babylon cannot read as far as the ocean fails to load", async () => {
    const file = { ...fileOf(harbour().sea.getScene()), lights: [null] };
    await expect(AppendSceneAsync(source(file), newScene(), { pluginExtension: ".babylon" })).rejects.toThrow(/ocean was not reached/);
  });

  testFirst(2, [
    ["newer", (file) => (file.oceans[0].version = 9), /version is 9/],
    ["damaged", (file) => (file.oceans[0].components[4].options.speed = null), /ShipMotion "boat".*"speed" takes/],
  ])("that is %s is refused, and the scene is as it was", async (_, damage, message) => {
    jest.spyOn(Logger, "Error").mockImplementation(() => {});
    const saved = harbour().sea.getScene();
    Object.assign(saved, { clearColor: new Color4(1, 0, 0, 1), fogMode: Scene.FOGMODE_EXP, activeCamera: new FreeCamera("theirs", Vector3.Zero(), saved) });
    const file = fileOf(saved);
    damage(file);
    const scene = sceneWithBoat();
    new FreeCamera("mine", Vector3.Zero(), scene);
    const before = census(scene);
    await expect(AppendSceneAsync(source(file), scene, { pluginExtension: ".babylon" })).rejects.toThrow(message);
    expect(census(scene)).toEqual(before);
  });
});

// Each file was written by the release that introduced its version, from the scene that its test builds. None is written again.
describe("stored files", () => {
  beforeAll(RegisterOceanLoader);

  test("preset, version 1", () => {
    const [ocean, { sea }] = [LoadOceanPreset(fixture("preset-1.json"), sceneWithBoat()), harbour()];
    expect(SaveOceanPreset(ocean)).toEqual(SaveOceanPreset(sea));
    expect(heightsOf(ocean)).toEqual(heightsOf(sea));
  });

  test("scene, with the states of a ship and a wake, version 1", async () => {
    const scene = newScene();
    await AppendSceneAsync(`data:${fixture("scene-1.babylon")}`, scene, { pluginExtension: ".babylon" });
    const [ocean] = OceanSystem.AllIn(scene);
    const stored = JSON.parse(fixture("scene-1.babylon"));
    const boat = Vector3.FromArray(stored.meshes.find(({ name }) => name === "boat").position);
    expect(Vector3.Distance(scene.getMeshByName("boat").position, boat)).toBeLessThan(0.1);
    expect(SaveOceanPreset(ocean, { withState: true }).components[4].state).toMatchObject(stored.oceans[0].components[4].state);
    // Both files are of the same moment.
    expect(largestGap(heightsOf(ocean), heightsOf(SeaModel.Parse(JSON.parse(fixture("sea-1.json")))))).toBeLessThan(0.01);
  });

  test("sea snapshot, with a coast and a wake, version 1", () => {
    const { sea } = harbour();
    sea.setSea({ beaufort: 5 }, { duration: 60 });
    run(sea, 8);
    const stored = JSON.parse(fixture("sea-1.json"));
    const opened = SeaModel.Parse(stored);
    expect(opened.serialize()).toEqual(stored);
    // Today's surf takes the boat another way, so the two are compared inshore of its wake.
    expect(largestGap(heightsOf(opened).slice(450), heightsOf(sea).slice(450))).toBeLessThan(0.01);
  });
});
