/** Nodes along one direction: evenly spaced over a core, and ever further apart beyond both its ends. */
export class Axis {
  public readonly count: number;
  public readonly end: number;
  /** Nodes before the core's first. */
  public readonly before: number;
  public readonly positions: Float64Array;

  /** Set by `locate`: the node before the position, the share of the way to the next, and how that share changes per metre. */
  public node = 0;
  public share = 0.5;
  public sharePerMetre = 0.5;
  public position = 0.5;

  /** Each cell outside the core is e^growth times as wide as the last, until the reach on that side is covered. */
  public constructor(
    public readonly start: number,
    public readonly step: number,
    cells: number,
    public readonly growth = 0.2,
    reachBefore = 0,
    reachAfter = 0,
  ) {
    const cellsFor = (reach: number): number => Math.ceil(Math.log1p((growth * Math.max(reach, 0)) / step) / growth);
    const widen = (excess: number): number => (step * Math.expm1(growth * Math.max(excess, 0))) / growth;
    this.end = start + step * cells;
    this.before = cellsFor(reachBefore);
    this.count = this.before + cells + cellsFor(reachAfter) + 1;
    this.positions = Float64Array.from({ length: this.count }, (_, node) => {
      const inCore = node - this.before;
      return start + step * Math.min(Math.max(inCore, 0), cells) - widen(-inCore) + widen(inCore - cells);
    });
  }

  /** Finds `position`, which is held to the ends. */
  public locate(): void {
    const { position, start, end, step, growth, positions } = this;
    let index = this.before;
    if (position < start) index -= Math.log(1 + (growth * (start - position)) / step) / growth;
    else if (position > end) index += (end - start) / step + Math.log(1 + (growth * (position - end)) / step) / growth;
    else index += (position - start) / step;
    const node = (this.node = index < 0 ? 0 : index < this.count - 1 ? index | 0 : this.count - 2);
    this.sharePerMetre = 1 / (positions[node + 1] - positions[node]);
    const share = (position - positions[node]) * this.sharePerMetre;
    this.share = share < 0 ? 0 : share > 1 ? 1 : share;
  }
}
