import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Scene } from "@babylonjs/core/scene.js";
import { LoadOceanPreset, OceanEffects, OceanSystem, SaveOceanPreset } from "babylon-ocean";

let ocean;
beforeEach(() => (ocean = new OceanSystem("sea", new Scene(new NullEngine()), { beaufort: 0, waves: [{ height: 2, period: 8, direction: 0 }] })));
afterEach(() => ocean.getScene().getEngine().dispose());

test("a camera at the mean level goes under once for each wave, even one that is made later", () => {
  const effects = new OceanEffects("effects", ocean);
  const camera = new FreeCamera("camera", Vector3.Zero(), ocean.getScene());
  const events = [];
  effects.onCameraEnterWaterObservable.add((which) => events.push([which, ocean.getHeightAt(0, 0) > 0]));
  effects.onCameraExitWaterObservable.add((which) => events.push([which, ocean.getHeightAt(0, 0) < 0]));
  ocean.step(0);
  for (let step = 0; step < 240; step++) ocean.step(0.1);
  expect(events.map(([which, isRight]) => which === camera && isRight)).toEqual(Array(6).fill(true));
});

test("an ocean takes one set of effects at a time", () => {
  const first = new OceanEffects("first", ocean);
  expect(() => new OceanEffects("second", ocean)).toThrow(/already has the effects "first"/);
  first.dispose();
  expect(() => (first.lamps = false)).toThrow(/disposed/);
  expect(ocean.components).toEqual([]);
  expect(new OceanEffects("second", ocean).isDisposed).toBe(false);
});

test("its options and its list of meshes are saved in a preset", () => {
  const ship = new TransformNode("ship", ocean.getScene());
  new OceanEffects("effects", ocean, { refraction: false, resolution: 0.25, meshes: [ship] });
  const [loaded] = LoadOceanPreset(SaveOceanPreset(ocean), ocean.getScene()).components;
  expect([loaded.refraction, loaded.reflections, loaded.resolution, loaded.meshes[0] === ship]).toEqual([false, true, 0.25, true]);
});
