// Runs in the page. Rows are given as shares of the picture's height, from the top.
import { buildMaterial, link } from "./nodeGraphs.js";

function* pixelsIn({ data, width, height }, top = 0, bottom = 1) {
  for (let i = 4 * width * Math.ceil(top * height); i < 4 * width * Math.floor(bottom * height); i += 4) yield [data[i], data[i + 1], data[i + 2], i];
}

const isMagenta = ([r, g, b]) => r > 250 && g < 5 && b > 250;

export function countMagenta(picture, top, bottom) {
  return [...pixelsIn(picture, top, bottom)].filter(isMagenta).length;
}

export function meanColor(picture, top, bottom) {
  const pixels = [...pixelsIn(picture, top, bottom)];
  return [0, 1, 2].map((channel) => pixels.reduce((sum, pixel) => sum + pixel[channel], 0) / pixels.length);
}

/** In levels of 255, per channel. */
export function meanDifference(a, b, top, bottom) {
  const pixels = [...pixelsIn(a, top, bottom)];
  return pixels.reduce((sum, pixel) => sum + [0, 1, 2].reduce((own, c) => own + Math.abs(pixel[c] - b.data[pixel[3] + c]), 0), 0) / pixels.length / 3;
}

export function meanRowOfObjects(picture) {
  const rows = [...pixelsIn(picture)].filter((pixel) => !isMagenta(pixel)).map((pixel) => Math.floor(pixel[3] / 4 / picture.width) + 0.5);
  return rows.reduce((sum, row) => sum + row, 0) / rows.length / picture.height;
}

/** A stopped sea against a background that no water has, ready to be drawn. */
export async function seaOnMagenta(options, view) {
  const scene = stage.newScene(view);
  scene.clearColor.set(1, 0, 1, 1);
  const ocean = new Ocean.OceanSystem("sea", scene, { quality: "medium", autoUpdate: false, ...options });
  await stage.settle(ocean);
  return ocean;
}

/** The manual's material that rides the waves. */
export function floatingMaterial(scene) {
  const system = (value) => new BABYLON.InputBlock("matrix").setAsSystemValue(BABYLON.NodeMaterialSystemValues[value]).output;
  const world = link(new BABYLON.TransformBlock("world"), { vector: new BABYLON.InputBlock("position").setAsAttribute("position").output, transform: system("World") });
  const place = link(new Ocean.OceanPositionBlock("place"), { worldPosition: world.output });
  const waves = link(new Ocean.OceanDisplacementBlock("waves"), { rest: place.rest });
  const afloat = link(new BABYLON.AddBlock("afloat"), { left: world.xyz, right: waves.displacement });
  const clip = link(new BABYLON.TransformBlock("clip"), { vector: afloat.output, transform: system("ViewProjection") });
  return buildMaterial(scene, clip.output, { rgb: Object.assign(new BABYLON.InputBlock("green"), { value: BABYLON.Color3.Green() }).output });
}

/** The standard deviation of blue, in levels of 255. */
export function contrast(picture) {
  const mean = meanColor(picture)[2];
  const pixels = [...pixelsIn(picture)];
  return Math.sqrt(pixels.reduce((sum, pixel) => sum + (pixel[2] - mean) ** 2, 0) / pixels.length);
}
