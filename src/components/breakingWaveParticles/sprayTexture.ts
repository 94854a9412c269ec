import { Constants } from "@babylonjs/core/Engines/constants.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { clamp, hash, lerp, smoothstep } from "../../model/math.js";

export const SPRITE_TEXELS = 128;
/** The sheet has a row of sprays, and a row of the billows of white water. */
export const SPRITES_PER_ROW = 4;
const DROPS = 900;

function valueNoise(seed: number, x: number, y: number): number {
  const [column, row] = [Math.floor(x), Math.floor(y)];
  const [across, up] = [smoothstep(0, 1, x - column), smoothstep(0, 1, y - row)];
  const along = (line: number): number => lerp(hash(seed, line, column), hash(seed, line, column + 1), across);
  return lerp(along(row), along(row + 1), up) - 0.5;
}

/** How much water there is at each texel of one sprite: a ragged cloud, and drops flung round it. */
function waterField(seed: number, isSpray: boolean): Float32Array {
  const field = new Float32Array(SPRITE_TEXELS * SPRITE_TEXELS);
  for (let texel = 0; texel < field.length; texel++) {
    const x = (2 * (texel % SPRITE_TEXELS)) / SPRITE_TEXELS - 1;
    const y = (2 * Math.floor(texel / SPRITE_TEXELS)) / SPRITE_TEXELS - 1;
    let noise = 0;
    for (let octave = 0; octave < 5; octave++) {
      noise += 0.72 ** octave * valueNoise(8 * seed + octave, 2.6 * 2 ** octave * x, (isSpray ? 1.5 : 2.6) * 2 ** octave * y);
    }
    const radius = Math.hypot(x, y);
    field[texel] = Math.max(0.95 - 1.35 * radius + 0.62 * noise, 0) * (isSpray ? 0.55 : 1.9) * (1 - smoothstep(0.75, 0.97, radius));
  }
  for (let drop = 0; drop < (isSpray ? DROPS : DROPS / 3); drop++) {
    const [radius, angle] = [0.46 * SPRITE_TEXELS * hash(seed, 100, drop) ** 0.8, 2 * Math.PI * hash(seed, 101, drop)];
    const texel =
      Math.round(SPRITE_TEXELS / 2 + radius * Math.sin(angle)) * SPRITE_TEXELS + Math.round(SPRITE_TEXELS / 2 + radius * Math.cos(angle));
    const weight = 0.25 + hash(seed, 102, drop) ** 3;
    field[texel] += weight;
    field[texel + SPRITE_TEXELS] += 0.5 * weight;
  }
  return field;
}

function drawSheet(): Uint8Array {
  const width = SPRITES_PER_ROW * SPRITE_TEXELS;
  const bytes = new Uint8Array(4 * width * 2 * SPRITE_TEXELS);
  for (let sprite = 0; sprite < 2 * SPRITES_PER_ROW; sprite++) {
    const isSpray = sprite < SPRITES_PER_ROW;
    const field = waterField(sprite, isSpray);
    const corner = Math.floor(sprite / SPRITES_PER_ROW) * SPRITE_TEXELS * width + (sprite % SPRITES_PER_ROW) * SPRITE_TEXELS;
    field.forEach((water, texel) => {
      // Light comes from above: a texel is shaded by the water just over it, and lit by the blue of the sky alone there.
      const over = [3, 7, 13].reduce((sum, rows) => sum + (field[texel - rows * SPRITE_TEXELS] ?? 0), 0) / 3;
      const shade = clamp(0.13 * over + 0.5 * (over - water), 0, 0.55) * (isSpray ? 0.3 : 1);
      const at = 4 * (corner + Math.floor(texel / SPRITE_TEXELS) * width + (texel % SPRITE_TEXELS));
      bytes.set([255 * (1 - 0.62 * shade), 255 * (1 - 0.44 * shade), 255 * (1 - 0.26 * shade), 255 * (1 - Math.exp(-2 * water))], at);
    });
  }
  return bytes;
}

let sheet: Uint8Array | undefined;

export function createSprayTexture(scene: Scene): RawTexture {
  const [width, height] = [SPRITES_PER_ROW * SPRITE_TEXELS, 2 * SPRITE_TEXELS];
  const texture = RawTexture.CreateRGBATexture(
    (sheet ??= drawSheet()),
    width,
    height,
    scene,
    true,
    false,
    Constants.TEXTURE_TRILINEAR_SAMPLINGMODE,
  );
  texture.name = "ocean spray";
  texture.hasAlpha = true;
  return texture;
}
