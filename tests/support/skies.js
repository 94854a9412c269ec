// Runs in the page. Skies of each kind that a game may bring.
import { Atmosphere } from "@babylonjs/addons/atmosphere/atmosphere.js";

const SIZE = 16;

/** A Radiance file of one linear colour, with its scan lines run-length coded. */
function radianceFile([r, g, b]) {
  const header = `#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y ${SIZE} +X ${2 * SIZE}\n`;
  const line = [2, 2, 0, 2 * SIZE, ...[128 * r, 128 * g, 128 * b, 129].flatMap((byte) => [128 + 2 * SIZE, byte])];
  return new Blob([header, Uint8Array.from({ length: SIZE * line.length }, (_, i) => line[i % line.length])]);
}

const loaded = (texture) => new Promise((resolve) => texture.onLoadObservable.addOnce(() => resolve(texture)));

export async function hdr(scene, color) {
  scene.environmentTexture = await loaded(new BABYLON.HDRCubeTexture(URL.createObjectURL(radianceFile(color)), scene, SIZE));
}

/** The bytes of an .env file. Only WebGL2 may make one: on WebGPU, Babylon would download a compiler for it. */
export async function makeEnvFile(color) {
  await hdr(stage.newScene(), color);
  return [...new Uint8Array(await BABYLON.CreateEnvTextureAsync(stage.scene.environmentTexture))];
}

export async function env(scene, _color, bytes) {
  scene.environmentTexture = await loaded(new BABYLON.CubeTexture(URL.createObjectURL(new Blob([Uint8Array.from(bytes)])), scene, { forcedExtension: ".env" }));
}

export function atmosphere(scene, sun) {
  return new Atmosphere("atmosphere", scene, [sun]);
}
