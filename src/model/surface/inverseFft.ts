import { TWO_PI } from "../math.js";
import { FFT_COSINES, FFT_DATA } from "./simd/kernelBytes.js";
import { loadKernels } from "./simd/kernels.js";

const ANGLES = 128;
/** cos, cos, -sin, sin of each angle, which is how the SIMD kernel multiplies by it. */
const TWIDDLES = /* @__PURE__ */ Float64Array.from(
  { length: 4 * ANGLES },
  (_, i) => (i % 4 === 2 ? -1 : 1) * (i & 2 ? Math.sin : Math.cos)((TWO_PI * (i >> 2)) / ANGLES),
);

/**
 * A square inverse FFT for band-limited spectra. It turns two real fields at once, as the real and imaginary
 * parts of one complex field, and skips the columns that hold no wave.
 */
export class InverseFft {
  /** Interleaved real and imaginary parts: the spectrum before `run`, rows of samples after it. Other FFTs may share it. */
  public readonly data: Float64Array;
  /** From one row of `data` to the next. The spare place keeps a column's points from fighting over one line of the cache. */
  private readonly _pitch: number;
  private readonly _kernels = loadKernels();
  private readonly _occupiedColumns: Int32Array;
  private readonly _reversed = [0];
  private readonly _rows: Int32Array;

  /** `size` is a power of two, from 4 to 128. No wave makes more than `maxCycles` cycles across the tile. */
  public constructor(
    private readonly _size: number,
    maxCycles: number,
  ) {
    this._pitch = 2 * (_size + 1);
    this.data = this._kernels
      ? new Float64Array(this._kernels.numbers.buffer, FFT_DATA, this._pitch * _size)
      : new Float64Array(this._pitch * _size);
    this._kernels?.numbers.set(TWIDDLES, FFT_COSINES / 8);
    for (let index = 1; index < _size; index++) this._reversed[index] = (this._reversed[index >> 1] + (index & 1) * _size) >> 1;
    this._occupiedColumns = Int32Array.from({ length: 2 * maxCycles + 1 }, (_, i) => this.slotOf(i - maxCycles, 0));
    this._rows = Int32Array.from({ length: _size }, (_, row) => this._pitch * row);
  }

  /** Where in `data` the wave with these cycles per tile goes. Slots are bit-reversed, so `run` need not reorder. */
  public slotOf(cyclesU: number, cyclesV: number): number {
    return this._reversed[cyclesV & (this._size - 1)] * this._pitch + 2 * this._reversed[cyclesU & (this._size - 1)];
  }

  public run(): void {
    this._transform(this._occupiedColumns, this._pitch);
    this._transform(this._rows, 2);
  }

  /** Writes the samples to `target` from `offset`, `stride` apart. */
  public copyTo(target: Float32Array, offset: number, stride: number): void {
    const { data, _pitch: pitch } = this;
    for (let row = 0, to = offset; row < data.length; row += pitch) {
      for (let from = row, end = row + pitch - 2; from < end; from = (from + 2) | 0, to = (to + stride) | 0) {
        target[to] = data[from];
        target[(to + 1) | 0] = data[(from + 1) | 0];
      }
    }
  }

  private _transform(lines: Int32Array, stride: number): void {
    const { _kernels: kernels, _size: size } = this;
    const firstSpan = Math.clz32(size) % 2 === 0 ? 2 : 1;
    if (kernels) {
      for (let line = 0; line < lines.length; line++) {
        if (firstSpan === 2) kernels.radix2(FFT_DATA + 8 * lines[line], 8 * stride, size);
        kernels.radix4(FFT_DATA + 8 * lines[line], 8 * stride, firstSpan, size);
      }
      return;
    }
    if (firstSpan === 2) this._radix2(lines, stride);
    for (let span = firstSpan; span < size; span *= 4) this._radix4(lines, stride, span);
  }

  private _radix2(lines: Int32Array, stride: number): void {
    const data = this.data;
    for (let line = 0; line < lines.length; line++) {
      for (let a = lines[line], end = a + this._size * stride; a < end; a += 2 * stride) {
        const re = data[a + stride];
        const im = data[a + stride + 1];
        data[a + stride] = data[a] - re;
        data[a + stride + 1] = data[a + 1] - im;
        data[a] += re;
        data[a + 1] += im;
      }
    }
  }

  /** Joins each four transforms of length `span` into one. Has a twin in simd/kernels.wat. */
  private _radix4(lines: Int32Array, stride: number, span: number): void {
    const { data, _size: size } = this;
    const gap = span * stride;
    for (let j = 0; j < span; j++) {
      const turn = ((j * ANGLES) / span) | 0;
      const cos1 = TWIDDLES[turn];
      const sin1 = TWIDDLES[turn + 3];
      const cos2 = TWIDDLES[2 * turn];
      const sin2 = TWIDDLES[2 * turn + 3];
      const cos3 = TWIDDLES[3 * turn];
      const sin3 = TWIDDLES[3 * turn + 3];
      for (let start = j * stride; start < size * stride; start += 4 * gap) {
        for (let line = 0; line < lines.length; line++) {
          const a = (lines[line] + start) | 0;
          const b = (a + gap) | 0;
          const c = (b + gap) | 0;
          const d = (c + gap) | 0;
          const bRe = data[b] * cos2 - data[b + 1] * sin2;
          const bIm = data[b] * sin2 + data[b + 1] * cos2;
          const cRe = data[c] * cos1 - data[c + 1] * sin1;
          const cIm = data[c] * sin1 + data[c + 1] * cos1;
          const dRe = data[d] * cos3 - data[d + 1] * sin3;
          const dIm = data[d] * sin3 + data[d + 1] * cos3;
          const sumRe = data[a] + bRe;
          const sumIm = data[a + 1] + bIm;
          const differenceRe = data[a] - bRe;
          const differenceIm = data[a + 1] - bIm;
          data[a] = sumRe + (cRe + dRe);
          data[a + 1] = sumIm + (cIm + dIm);
          data[b] = differenceRe - (cIm - dIm);
          data[b + 1] = differenceIm + (cRe - dRe);
          data[c] = sumRe - (cRe + dRe);
          data[c + 1] = sumIm - (cIm + dIm);
          data[d] = differenceRe + (cIm - dIm);
          data[d + 1] = differenceIm - (cRe - dRe);
        }
      }
    }
  }
}
