import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { Scene } from "@babylonjs/core/scene.js";
import { OceanSystem, SeaSunLight } from "babylon-ocean";
import { SeaModel } from "babylon-ocean/model";
import { measureSea } from "../support/measureSea.js";
import { TABULATED_SEAS } from "../support/seaTables.js";

Logger.LogLevels = Logger.NoneLogLevel;

test.each(TABULATED_SEAS)("the gerstner style fits $options", ({ options, height, period }) => {
  const measured = measureSea(new SeaModel({ ...options, style: "gerstner" }), period);
  expect(Math.abs(measured.significantHeight / height - 1)).toBeLessThan(0.05);
  expect(Math.abs(measured.peakPeriod / period - 1)).toBeLessThan(0.1);
});

test("a snapshot keeps the style, and the pattern style answers as the spectral one", () => {
  const gerstner = new SeaModel({ style: "gerstner" });
  expect(SeaModel.Parse(gerstner.serialize()).getHeightAt(3, 4)).toBe(gerstner.getHeightAt(3, 4));
  expect(new SeaModel({ style: "pattern" }).getHeightAt(3, 4)).toBe(new SeaModel().getHeightAt(3, 4));
});

describe("SeaSunLight", () => {
  let scene, ocean;
  beforeEach(() => (ocean = new OceanSystem("sea", (scene = new Scene(new NullEngine())), { seaState: 2 })));
  afterEach(() => scene.getEngine().dispose());
  const bearingOf = ({ direction }) => Math.atan2(-direction.x, -direction.z);

  test("circles as a function of the ocean's time", () => {
    const light = new SeaSunLight("sun", ocean, { elevation: 0.5, rotationRate: 0.25 });
    ocean.step(2);
    expect(bearingOf(light)).toBeCloseTo(0.5, 9);
    ocean.time = -4;
    expect(bearingOf(light)).toBeCloseTo(-1, 9);
    expect(light.direction.y).toBeCloseTo(-Math.sin(0.5), 9);
  });

  test("is lower and faster in a higher sea, unless told otherwise", () => {
    const light = new SeaSunLight("sun", ocean);
    const { elevation, rotationRate } = light;
    ocean.setSea({ seaState: 6 });
    expect(light.elevation).toBeLessThan(elevation);
    expect(light.rotationRate).toBeGreaterThan(rotationRate);
    light.elevation = Math.PI / 2;
    expect(light.direction.y).toBe(-1);
    expect(() => (light.elevation = 2)).toThrow(/"elevation" takes/);
  });

  test("follows the scene's sun with an offset", () => {
    new DirectionalLight("sun", new Vector3(-1, -1, 0), scene);
    const light = new SeaSunLight("glitter", ocean, { followsSun: true, azimuthOffset: 0.3, elevationOffset: -0.2 });
    expect(bearingOf(light)).toBeCloseTo(Math.PI / 2 + 0.3, 6);
    expect(Math.asin(-light.direction.y)).toBeCloseTo(Math.PI / 4 - 0.2, 6);
  });

  test("lights only what it is given, and goes with its ocean", () => {
    const field = new Mesh("field", scene);
    const light = new SeaSunLight("sun", ocean);
    const ship = new Mesh("ship", scene);
    expect([field.lightSources.length, ship.lightSources.length]).toEqual([0, 0]);
    light.meshes = [field];
    expect([field.lightSources.length, ship.lightSources.length]).toEqual([1, 0]);
    expect(() => new SeaSunLight("bad", ocean, { rate: 1 })).toThrow(/no option "rate"/);
    ocean.dispose();
    expect(scene.lights.length).toBe(0);
  });
});
