import { clamp } from "../../model/math.js";

/** In metres. */
export const WAVELET_CELL = 0.07;
/** In m/s: what the whole range of a byte stands for. */
export const WAVELET_PUSH = 2;
const ZERO = 128;
/** In texels from a waterline: it is solid out to the first, and pushes water out to the second. */
const SOLID_REACH = 0.8;
const PUSH_REACH = 3;

/** Where the ripples' grid is solid, and where water is pushed up, in two bytes a texel. */
export class SourceMap {
  public readonly bytes: Uint8Array;
  /** Of the grid's corner, in the world. */
  public x = 0.5;
  public z = 0.5;

  public constructor(public readonly texels: number) {
    this.bytes = new Uint8Array(2 * texels * texels);
    this.clear();
  }

  public get width(): number {
    return this.texels * WAVELET_CELL;
  }

  public clear(): void {
    new Uint16Array(this.bytes.buffer).fill(ZERO << 8);
  }

  /** A piece of waterline, which pushes the water beside it up at `rate` m/s. */
  public addLine(fromX: number, fromZ: number, toX: number, toZ: number, rate: number): void {
    const { bytes, texels } = this;
    const [u, v] = [(fromX - this.x) / WAVELET_CELL - 0.5, (fromZ - this.z) / WAVELET_CELL - 0.5];
    const [runU, runV] = [(toX - fromX) / WAVELET_CELL, (toZ - fromZ) / WAVELET_CELL];
    const push = clamp((255 * rate) / WAVELET_PUSH, -127, 127);
    const reach = Math.abs(push) < 1 ? SOLID_REACH : PUSH_REACH;
    const square = runU * runU + runV * runV + 1e-9;
    for (
      let row = Math.max(Math.ceil(Math.min(v, v + runV) - reach), 0);
      row <= Math.min(Math.max(v, v + runV) + reach, texels - 1);
      row++
    ) {
      // Only the part of the line that is near this row.
      const first = u + runU * clamp((row - reach - v) / (runV || 1e-9), 0, 1);
      const last = u + runU * clamp((row + reach - v) / (runV || 1e-9), 0, 1);
      const end = Math.min(Math.max(first, last) + reach, texels - 1);
      for (let column = Math.max(Math.ceil(Math.min(first, last) - reach), 0); column <= end; column++) {
        const share = clamp(((column - u) * runU + (row - v) * runV) / square, 0, 1);
        const range = Math.sqrt((column - u - share * runU) ** 2 + (row - v - share * runV) ** 2);
        const at = 2 * (row * texels + column);
        if (range < SOLID_REACH) bytes[at] = 255;
        const value = push * Math.max(1 - range / PUSH_REACH, 0);
        if (Math.abs(value) > Math.abs(bytes[at + 1] - ZERO)) bytes[at + 1] = Math.round(ZERO + value);
      }
    }
  }

  /** A crater with a raised rim, which moves no water in all. */
  public addCrater(x: number, z: number, radius: number, rate: number): void {
    const { bytes, texels } = this;
    const [u, v] = [(x - this.x) / WAVELET_CELL - 0.5, (z - this.z) / WAVELET_CELL - 0.5];
    const size = Math.max(radius / WAVELET_CELL, 1.3);
    for (let row = Math.max(Math.ceil(v - 3 * size), 0); row <= Math.min(v + 3 * size, texels - 1); row++) {
      for (let column = Math.max(Math.ceil(u - 3 * size), 0); column <= Math.min(u + 3 * size, texels - 1); column++) {
        const square = ((column - u) ** 2 + (row - v) ** 2) / (size * size);
        const at = 2 * (row * texels + column) + 1;
        bytes[at] = clamp(Math.round(bytes[at] + ((255 * rate) / WAVELET_PUSH) * (square - 1) * Math.exp(-square)), 0, 255);
      }
    }
  }
}
