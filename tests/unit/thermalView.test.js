import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Scene } from "@babylonjs/core/scene.js";
import { ApplyOceanPreset, LoadOceanPreset, OceanSystem, SaveOceanPreset, ThermalView } from "babylon-ocean";

const engine = new NullEngine();
const newCamera = () => new FreeCamera("viewer", Vector3.Zero(), new Scene(engine));

function newView(options) {
  const camera = newCamera();
  return new ThermalView("thermal", new OceanSystem("sea", camera.getScene()), camera, options);
}

test("bad input is named", () => {
  const view = newView();
  const { ocean, camera } = view;
  expect(() => new ThermalView("other", ocean, newCamera())).toThrow(/"camera" takes a camera of the ocean's scene/);
  expect(() => new ThermalView("other", ocean, camera)).toThrow(/already has a ThermalView/);
  expect(() => (view.waterTemperature = 288)).toThrow(/"waterTemperature".*°C/);
  expect(() => view.setTemperature("ship", 20)).toThrow(/"node"/);
  for (const body of [undefined, "hot", NaN]) expect(() => view.setTemperature(camera, body)).toThrow(/"temperature"/);
  expect(() => view.setTemperature(camera, { hotSpots: [{ position: Vector3.Zero(), temperature: 90 }] })).toThrow(/"hotSpots\[0\].radius"/);
  camera.dispose();
  expect([view.isDisposed, ocean.components]).toEqual([true, []]);
});

test("a preset brings it back on the camera of the same name, or retunes the one that is there", () => {
  const view = newView({ waterTemperature: 4, blackHot: true });
  const preset = JSON.stringify(SaveOceanPreset(view.ocean));
  const camera = newCamera();
  const [copy] = LoadOceanPreset(preset, camera.getScene()).components;
  expect([copy.camera === camera, copy.waterTemperature, copy.blackHot]).toEqual([true, 4, true]);
  view.waterTemperature = 20;
  ApplyOceanPreset(view.ocean, preset);
  expect([view.ocean.components.length, view.waterTemperature]).toEqual([1, 4]);
});
