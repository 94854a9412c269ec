import { CASCADE_TEXELS } from "./lattice.js";

const MASK = CASCADE_TEXELS - 1;
const ROW = 4 * CASCADE_TEXELS;

/** Reads two neighbouring channels of a tile, and their derivatives, through a quadratic B-spline. */
export class TileSample {
  /** Where to read, in texels. */
  public u = 0.5;
  public v = 0.5;
  public first = 0.5;
  public second = 0.5;
  public firstByU = 0.5;
  public firstByV = 0.5;
  public secondByU = 0.5;
  public secondByV = 0.5;

  public read(texels: Float32Array, channel: number): void {
    const nearestU = Math.floor(this.u + 0.5);
    const nearestV = Math.floor(this.v + 0.5);
    const fu = this.u - nearestU;
    const fv = this.v - nearestV;
    const left = (((nearestU - 1) & MASK) << 2) + channel;
    const centre = ((nearestU & MASK) << 2) + channel;
    const right = (((nearestU + 1) & MASK) << 2) + channel;
    const below = ((nearestV - 1) & MASK) * ROW;
    const middle = (nearestV & MASK) * ROW;
    const above = ((nearestV + 1) & MASK) * ROW;
    // Each outer weight is half the square of its own derivative.
    const dLeft = fu - 0.5;
    const dRight = fu + 0.5;
    const dBelow = fv - 0.5;
    const dAbove = fv + 0.5;
    const wLeft = 0.5 * dLeft * dLeft;
    const wRight = 0.5 * dRight * dRight;
    const wBelow = 0.5 * dBelow * dBelow;
    const wAbove = 0.5 * dAbove * dAbove;
    const wMiddle = 1 - wBelow - wAbove;

    for (let c = 0; c < 2; c++) {
      const b = texels[below + centre + c];
      const bLeft = texels[below + left + c] - b;
      const bRight = texels[below + right + c] - b;
      const m = texels[middle + centre + c];
      const mLeft = texels[middle + left + c] - m;
      const mRight = texels[middle + right + c] - m;
      const a = texels[above + centre + c];
      const aLeft = texels[above + left + c] - a;
      const aRight = texels[above + right + c] - a;
      const middleRow = m + wLeft * mLeft + wRight * mRight;
      const belowRow = b + wLeft * bLeft + wRight * bRight - middleRow;
      const aboveRow = a + wLeft * aLeft + wRight * aRight - middleRow;
      const value = middleRow + wBelow * belowRow + wAbove * aboveRow;
      const byU =
        dLeft * (wBelow * bLeft + wMiddle * mLeft + wAbove * aLeft) + dRight * (wBelow * bRight + wMiddle * mRight + wAbove * aRight);
      const byV = dBelow * belowRow + dAbove * aboveRow;
      if (c === 0) {
        this.first = value;
        this.firstByU = byU;
        this.firstByV = byV;
      } else {
        this.second = value;
        this.secondByU = byU;
        this.secondByV = byV;
      }
    }
  }
}
