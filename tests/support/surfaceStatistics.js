// Runs in the page. Measures the drawn sea through materials built from the package's public blocks.
import { buildMaterial, link } from "./nodeGraphs.js";

/** A material for the ocean's mesh. `shade(rest, surface)` gives the inputs of its fragment output. */
export function seaMaterial(scene, shade) {
  const grid = link(new Ocean.OceanGridBlock("grid"), { vertex: new BABYLON.InputBlock("position").setAsAttribute("position").output });
  const surface = link(new Ocean.OceanDisplacementBlock("surface"), { rest: grid.rest, cellSize: grid.cellSize });
  const projection = link(new Ocean.OceanProjectionBlock("projection"), { seaPosition: surface.seaPosition });
  return buildMaterial(scene, projection.clipPosition, shade(surface.vertexRest, surface));
}

function constant(value) {
  return Object.assign(new BABYLON.InputBlock("constant"), { value }).output;
}

/** Looks straight down from `altitude` at several places and times, and returns the mean of `measure(r, g, b)`. */
async function survey(options, shade, { altitude, places }, measure) {
  const scene = stage.newScene({ eye: [0, altitude, 0], target: [0, 0, altitude * 0.001] });
  const ocean = new Ocean.OceanSystem("sea", scene, { ...options, autoUpdate: false, sky: false });
  ocean.material = seaMaterial(scene, shade);
  await stage.settle(ocean);
  let sum = 0;
  let count = 0;
  for (let place = 0; place < places; place++) {
    stage.camera.position.set(place * 1913, altitude, place * -677);
    ocean.step(2.5);
    if (altitude > 400) ocean.time += 100;
    const { data } = stage.pixels();
    for (let i = 0; i < data.length; i += 4, count++) sum += measure(data[i] / 255, data[i + 1] / 255, data[i + 2] / 255);
  }
  return sum / count;
}

const shadeFoam = (rest, { waveHeight }) => ({ rgb: link(new Ocean.OceanFoamBlock("foam"), { rest, waveHeight }).foam });

/** The share of the surface under foam. */
export function whitecapCover(options, places = 3) {
  return survey(options, shadeFoam, { altitude: 600, places }, (foam) => foam);
}

/** The sum of squared changes in foam over 4 m, along the wind and across it. Breaking crests lie across it, and are left out. */
export async function oldFoamChanges(options) {
  const scene = stage.newScene({ eye: [0, 600, 0] });
  stage.camera.rotation.set(1.55, options.windDirection, 0);
  const ocean = new Ocean.OceanSystem("sea", scene, { ...options, autoUpdate: false, sky: false });
  ocean.material = seaMaterial(scene, shadeFoam);
  await stage.settle(ocean);
  const { data, width } = stage.pixels();
  const foam = data.filter((_, at) => at % 4 === 0);
  const changesOver = (step) => foam.reduce((sum, value, at) => (Math.max(value, foam[at + step]) < 100 ? sum + (value - foam[at + step]) ** 2 : sum), 0);
  return { along: changesOver(2 * width), across: changesOver(2) };
}

/** Red and green are the normal's x and z, from -1 to 1. Blue is three times the roughness. */
function shadeNormal(rest) {
  const { normal, slopeVariance: roughness } = link(new Ocean.OceanNormalBlock("normal"), { rest });
  const shifted = link(new BABYLON.AddBlock("shift"), { left: normal, right: constant(new BABYLON.Vector3(1, 1, 1)) });
  const { x, z } = link(new BABYLON.VectorSplitterBlock("split"), { "xyz ": link(new BABYLON.ScaleBlock("half"), { input: shifted.output, factor: constant(0.5) }).output });
  const scaled = link(new BABYLON.ScaleBlock("scale"), { input: roughness, factor: constant(3) });
  return { rgb: link(new BABYLON.ColorMergerBlock("merge"), { r: x, g: z, b: scaled.output }).rgb };
}

/** The normal's z at each pixel of a few metres of sea under `[x, z]`, after some frames of a second each. */
export async function closeTilts(options, [x, z], seconds) {
  const scene = stage.newScene({ eye: [x, 5, z], target: [x, 0, z + 0.005] });
  const ocean = new Ocean.OceanSystem("sea", scene, { ...options, autoUpdate: false, sky: false });
  ocean.material = seaMaterial(scene, shadeNormal);
  await stage.settle(ocean);
  for (let second = 0; second < seconds; second++) {
    ocean.step(1);
    await stage.frame();
  }
  return Array.from(stage.pixels().data.filter((_, at) => at % 4 === 1), (green) => green / 127.5 - 1);
}

/** The mean square slope of the normals, plus the roughness that stands for what they leave out. */
export function slopeVariance(options, altitude, places = 12) {
  return survey(options, shadeNormal, { altitude, places }, (x, z, roughness) => {
    const tilt = (2 * x - 1) ** 2 + (2 * z - 1) ** 2;
    return tilt / (1 - Math.min(tilt, 0.9)) + roughness / 3;
  });
}
