import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { InspectableType } from "@babylonjs/core/Misc/iInspectable.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { Scene } from "@babylonjs/core/scene.js";
import { jest } from "@jest/globals";
import * as Ocean from "babylon-ocean";
import { buildHarbour } from "../support/savedScenes.js";

const NODES = ["sea (OceanSystem)", "bay (SurfZone)", "spray (BreakingWaveParticles)", "glint", "boat (ShipMotion)", "boat (WakeSequencer)"];
const [SEA, ZONE, SPRAY, LIGHT, SHIP, WAKE] = NODES;

Logger.LogLevels = Logger.ErrorLogLevel;
let scene, parts;
beforeEach(() => {
  jest.useFakeTimers();
  scene = new Scene(new NullEngine());
  parts = buildHarbour({ CreateBox, Color3 }, Ocean, scene);
});
afterEach(() => {
  scene.getEngine().dispose();
  jest.useRealTimers();
});

/** Reads and writes as the Inspector does. */
function line(name, label) {
  const node = scene.getNodeByName(name);
  const field = node.inspectableCustomProperties.find((candidate) => candidate.label === label);
  return { ...field, get: () => node[field.propertyName], set: (value) => (node[field.propertyName] = value) };
}

test("each component has a node under its ocean's, which goes with it", () => {
  expect(scene.getNodeByName(SEA).getChildren().map(({ name }) => name)).toEqual([ZONE, SPRAY, SHIP, WAKE]);
  parts.ship.dispose();
  expect(scene.getNodeByName(SHIP)).toBeNull();
  parts.sea.dispose();
  expect(scene.transformNodes).toEqual([]);
});

test("every option has a line, but for those that take only things of the scene's", () => {
  const unlisted = [[SEA, parts.sea], [ZONE, parts.zone], [SPRAY, parts.particles], [SHIP, parts.ship], [WAKE, parts.wake]].flatMap(([name, component]) => {
    const labels = scene.getNodeByName(name).inspectableCustomProperties.map(({ label }) => label.replaceAll(" ", "").toLowerCase());
    const options = Object.keys(component).filter((key) => Object.getOwnPropertyDescriptor(component, key).set);
    return options.filter((option) => !labels.some((label) => label.startsWith(option.toLowerCase())));
  });
  expect(unlisted).toEqual(["sun", "template", "body"]);
});

test.each(NODES)("each line of %s has a value that its control can show, and a label of its own", (name) => {
  const labels = scene.getNodeByName(name).inspectableCustomProperties.map(({ label }) => label);
  expect(new Set(labels).size).toBe(labels.length);
  const misfits = labels.filter((label) => {
    const { type, min = -Infinity, max = Infinity, step, options, get } = line(name, label);
    if (type === InspectableType.Slider) return !(get() >= min && get() <= max && step > 0);
    if (type === InspectableType.Options) return !options.some(({ value }) => value === get());
    if (type === InspectableType.Color3) return !(get() instanceof Color3 && get() === get());
    return typeof get() !== (type === InspectableType.Checkbox ? "boolean" : "string");
  });
  expect(misfits).toEqual([]);
});

test("lines have units and ranges, with angles in degrees", () => {
  expect(line(SEA, "Wind speed (m/s)")).toMatchObject({ min: 0, max: 70, step: 0.1 });
  expect(line(SEA, "Wind speed (m/s)").get()).toBe(parts.sea.model.conditions.windSpeed);
  expect(line(LIGHT, "Elevation (°)")).toMatchObject({ min: 0, max: 90 });
  line(LIGHT, "Elevation (°)").set(90);
  line(SHIP, "Heading (°)").set(270);
  expect(parts.light.elevation).toBeCloseTo(Math.PI / 2, 12);
  expect(parts.ship.heading).toBeCloseTo(1.5 * Math.PI, 12);
});

test("sea options go through setSea, and can be given back to the weather", () => {
  const changed = jest.fn();
  parts.sea.onSeaChangedObservable.add(changed);
  const usual = parts.sea.model.conditions.significantHeight;
  line(SEA, "Significant height (m)").set(2);
  expect([parts.sea.model.conditions.significantHeight, line(SEA, "Significant height: auto").get()]).toEqual([2, false]);
  line(SEA, "Significant height: auto").set(true);
  expect(line(SEA, "Significant height (m)").get()).toBe(usual);
  line(SEA, "Current speed (m/s)").set(1);
  expect(parts.sea.model.options.current).toEqual({ speed: 1, direction: 0 });
  expect(changed).toHaveBeenCalledTimes(3);
});

test("choices, colours, groups and lists are edited", () => {
  line(SEA, "Sky").set("false");
  line(WAKE, "Color").set(new Color3(0.5, 0.25, 1));
  line(ZONE, "Origin x (m)").set(12);
  line(ZONE, "Sandbars (JSON)").set("[ ]");
  line(SPRAY, "Peak threshold").set(0.5);
  const { sea, wake, zone, particles } = parts;
  expect([sea.sky, wake.color, zone.origin, zone.sandbars, particles.peakThreshold]).toEqual([false, { r: 0.5, g: 0.25, b: 1 }, { x: 12, z: 200 }, [], 0.5]);
  expect(line(ZONE, "Sandbars (JSON)").get()).toBe("[ ]");
});

test("a refused value changes nothing, is explained, and gives way to the one that holds", () => {
  const before = parts.sea.model.options;
  const height = line(SEA, "Significant height (m)");
  const shown = height.get();
  line(SEA, "Swells (JSON)").set('[{"signif');
  expect(line(SEA, "Refused").get()).toMatch(/"Swells" takes JSON/);
  line(SEA, "Depth (m)").set(0.2);
  expect(line(SEA, "Refused").get()).toMatch(/contradicts "depth" of 0.2 m/);
  height.set(31);
  jest.runOnlyPendingTimers();
  expect([parts.sea.model.options, height.get()]).toEqual([before, shown]);
  height.set(1);
  expect(line(SEA, "Refused").get()).toBe("");
});
