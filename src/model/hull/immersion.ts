/** A strip that lies flatter than this along its length is taken to have this tilt, which keeps the division below safe. */
const MIN_TILT = 1e-3;

/**
 * The exact volume and centre of the part of one strip that lies under a plane, at any attitude.
 * A point's depth under the plane is `depth + byX · x + byY · y + byZ · z`, with z from the strip's middle.
 *
 * Inputs and results are fields, because numbers passed between functions would be allocated.
 */
export class Immersion {
  public depth = 0.5;
  public byX = 0.5;
  public byY = 0.5;
  public byZ = 0.5;
  public thickness = 0.5;

  public volume = 0.5;
  /** The volume times its centre. */
  public momentX = 0.5;
  public momentY = 0.5;
  public momentZ = 0.5;

  // Integrals, over the wet part of one face of the strip, of depth, x · depth, y · depth and depth².
  private _faceDepth = 0.5;
  private _sum = 0.5;
  private _sumX = 0.5;
  private _sumY = 0.5;
  private _sumSquares = 0.5;
  private readonly _wet = new Float64Array(3 * 40);

  /** The wet length through any point of the outline is the difference of its depths on the two faces, over the tilt. */
  public measure(outline: Float64Array): void {
    const tilt = Math.max(Math.abs(this.byZ), MIN_TILT);
    const spread = tilt * this.thickness;
    this._faceDepth = this.depth + spread / 2;
    this._integrateFace(outline);
    const { _sum: sum, _sumX: sumX, _sumY: sumY, _sumSquares: sumSquares } = this;
    this._faceDepth -= spread;
    this._integrateFace(outline);
    this.volume = (sum - this._sum) / tilt;
    this.momentX = (sumX - this._sumX) / tilt;
    this.momentY = (sumY - this._sumY) / tilt;
    this.momentZ = (this.byZ * (spread * (sum + this._sum) - sumSquares + this._sumSquares)) / (2 * tilt * tilt * tilt);
  }

  private _integrateFace(outline: Float64Array): void {
    const { _wet: wet, _faceDepth: origin, byX, byY } = this;
    let end = 0;
    let x0 = outline[outline.length - 2];
    let y0 = outline[outline.length - 1];
    let d0 = origin + byX * x0 + byY * y0;
    for (let i = 0; i < outline.length; i += 2) {
      const x1 = outline[i];
      const y1 = outline[i + 1];
      const d1 = origin + byX * x1 + byY * y1;
      if (d0 > 0 !== d1 > 0) {
        const share = d0 / (d0 - d1);
        wet[end++] = x0 + share * (x1 - x0);
        wet[end++] = y0 + share * (y1 - y0);
        wet[end++] = 0;
      }
      if (d1 > 0) {
        wet[end++] = x1;
        wet[end++] = y1;
        wet[end++] = d1;
      }
      x0 = x1;
      y0 = y1;
      d0 = d1;
    }

    let sum = 0;
    let sumX = 0;
    let sumY = 0;
    let sumSquares = 0;
    x0 = wet[0];
    y0 = wet[1];
    d0 = wet[2];
    // A fan of triangles from the first wet corner.
    for (let i = 6; i < end; i += 3) {
      const x1 = wet[i - 3];
      const y1 = wet[i - 2];
      const d1 = wet[i - 1];
      const x2 = wet[i];
      const y2 = wet[i + 1];
      const d2 = wet[i + 2];
      const twiceArea = (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0);
      const total = d0 + d1 + d2;
      const w0 = twiceArea * (total + d0);
      const w1 = twiceArea * (total + d1);
      const w2 = twiceArea * (total + d2);
      sum += twiceArea * total;
      sumX += w0 * x0 + w1 * x1 + w2 * x2;
      sumY += w0 * y0 + w1 * y1 + w2 * y2;
      sumSquares += w0 * d0 + w1 * d1 + w2 * d2;
    }
    this._sum = sum * (1 / 6);
    this._sumX = sumX * (1 / 24);
    this._sumY = sumY * (1 / 24);
    this._sumSquares = sumSquares * (1 / 24);
  }
}
