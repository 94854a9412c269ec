import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { Scene } from "@babylonjs/core/scene.js";
import * as Ocean from "babylon-ocean";
import { SeaModel } from "babylon-ocean/model";
import { oceanAsCode } from "../../src/inspector/asCode.js";
import { beachPlot, spectrumPlot } from "../../src/inspector/plots.js";
import { changesFor, WEATHERS } from "../../src/inspector/weathers.js";
import { buildHarbour } from "../support/savedScenes.js";

const engine = new NullEngine();
afterAll(() => engine.dispose());

/** Runs copied code with the names that it imports, and returns its ocean. */
function runCode(code, scene) {
  const body = code.replace(/^import (\{.*\}) from "babylon-ocean";/, "const $1 = Ocean;");
  return new Function("Ocean", "scene", `"use strict"; ${body} return ocean;`)(Ocean, scene);
}

test.each(["boat", 'O\'Neil\'s "Sea" \\ ${mist} `two`\n</script> \u2028', "Infinity"])("copied code makes the same ocean again, with a ship named %j", (name) => {
  const { sea, hull, light } = buildHarbour({ CreateBox, Color3 }, Ocean, new Scene(engine));
  hull.name = name;
  light.diffuse.set(1, 0.5, 0);
  new Ocean.SurfZone(name, sea, { origin: { x: 2000, z: 0 }, bathymetry: { columns: 2, rows: 2, cellSize: 50, elevations: [-5, -5, 1, 1] } });
  const code = oceanAsCode(sea);
  expect(code).not.toMatch(/<\/script|\u2028|crestGlow/);
  const scene = new Scene(engine);
  CreateBox(name, {}, scene);
  expect(Ocean.SaveOceanPreset(runCode(code, scene))).toEqual(Ocean.SaveOceanPreset(sea));
});

test("the spectrum peaks at the peak period, and its area is the sea's variance", () => {
  const { points } = spectrumPlot(new SeaModel({ significantHeight: 3, peakPeriod: 8, swells: [{ significantHeight: 1, peakPeriod: 14, direction: 0 }] }));
  const area = points.reduce((sum, { y }) => sum + y, 0) * (points[1].x - points[0].x);
  expect((4 * Math.sqrt(area)) / Math.hypot(3, 1)).toBeCloseTo(1, 1);
  expect(points.reduce((highest, point) => (point.y > highest.y ? point : highest)).x).toBeCloseTo(1 / 8, 2);
  expect(spectrumPlot(new SeaModel({ beaufort: 0 })).points.every(({ y }) => y === 0)).toBe(true);
});

test("the beach's break line is where its breakers are raised, and a calm has none", () => {
  const sea = new Ocean.OceanSystem("sea", new Scene(engine), { beaufort: 0, waves: [{ height: 1.5, period: 9, direction: 0 }] });
  const zone = new Ocean.SurfZone("beach", sea, { slope: 0.02, areaOfInterest: { x: 0, z: -100, radius: 100 } });
  const distances = [];
  zone.onWaveBreakObservable.add(({ position }) => distances.push(-position.z));
  for (let step = 0; step < 100; step++) sea.step(0.1);
  const { points, marks } = beachPlot(zone);
  expect(Math.abs(marks[0].x / Math.max(...distances) - 1)).toBeLessThan(0.2);
  expect(points.at(-1).y).toBeCloseTo(-0.02 * points.at(-1).x, 1);
  sea.setSea({ waves: null });
  expect(beachPlot(zone).marks).toEqual([]);
});

test("each weather replaces whatever set the waves before, and keeps the tide", () => {
  for (const weather of Object.values(WEATHERS)) {
    const sea = new SeaModel({ seaState: 3, significantHeight: 9, peakPeriod: 14, level: 2 });
    sea.setSea(changesFor(weather, sea.options));
    expect(sea.options).toEqual({ ...weather, level: 2 });
  }
});
