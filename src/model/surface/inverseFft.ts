import { TWO_PI } from "../math.js";

/**
 * A square inverse FFT for band-limited spectra. It turns two real fields at once, as the real and imaginary
 * parts of one complex field, and skips the columns that hold no wave.
 */
export class InverseFft {
  /** Interleaved real and imaginary parts: the spectrum before `run`, rows of samples after it. */
  public readonly data: Float64Array;
  private readonly _twiddles: Float64Array;
  private readonly _occupiedColumns: Int32Array;
  private readonly _rows: Int32Array;

  /** `size` is a power of two. No wave makes more than `maxCycles` cycles across the tile. */
  public constructor(
    private readonly _size: number,
    maxCycles: number,
  ) {
    this.data = new Float64Array(2 * _size * _size);
    this._twiddles = Float64Array.from({ length: 2 * _size }, (_, i) => (i & 1 ? Math.sin : Math.cos)((TWO_PI * (i >> 1)) / _size));
    this._occupiedColumns = Int32Array.from({ length: 2 * maxCycles + 1 }, (_, i) => this.slotOf(i - maxCycles, 0));
    this._rows = Int32Array.from({ length: _size }, (_, row) => 2 * _size * row);
  }

  /** Where in `data` the wave with these cycles per tile goes. Slots are bit-reversed, so `run` need not reorder. */
  public slotOf(cyclesU: number, cyclesV: number): number {
    return 2 * (this._reverse(cyclesV) * this._size + this._reverse(cyclesU));
  }

  public run(): void {
    this._transform(this._occupiedColumns, 2 * this._size);
    this._transform(this._rows, 2);
  }

  private _reverse(index: number): number {
    let reversed = 0;
    for (let bit = 1; bit < this._size; bit <<= 1) reversed = (reversed << 1) | (index & bit ? 1 : 0);
    return reversed;
  }

  private _transform(lines: Int32Array, stride: number): void {
    const hasOddStage = Math.log2(this._size) % 2 === 1;
    if (hasOddStage) this._radix2(lines, stride);
    for (let span = hasOddStage ? 2 : 1; span < this._size; span *= 4) this._radix4(lines, stride, span);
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

  /** Joins each four transforms of length `span` into one. */
  private _radix4(lines: Int32Array, stride: number, span: number): void {
    const { data, _twiddles: twiddles, _size: size } = this;
    const gap = span * stride;
    for (let j = 0; j < span; j++) {
      const turn = ((j * size) / (2 * span)) | 0;
      const cos1 = twiddles[turn];
      const sin1 = twiddles[turn + 1];
      const cos2 = twiddles[2 * turn];
      const sin2 = twiddles[2 * turn + 1];
      const cos3 = twiddles[3 * turn];
      const sin3 = twiddles[3 * turn + 1];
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
