/** Steps through a sequence of shapes at a set rate. */
export class SequencePointer {
  /** In shapes from the start of the cycle. */
  public position = 0;
  /** Whole cycles so far. */
  public cycles = 0;

  public constructor(
    public count: number,
    private readonly _listener: { step(index: number): void; cycle(cycles: number): void },
  ) {}

  public get index(): number {
    return Math.floor(this.position);
  }

  /** Goes to so many shapes from the start of the first cycle, and raises no events. */
  public jump(steps: number): void {
    // Frame times that should add up to a whole number of steps fall a hair short.
    const nearest = Math.round(steps);
    const exact = Math.abs(steps - nearest) < 1e-9 ? nearest : steps;
    this.cycles = Math.floor(exact / this.count);
    this.position = exact - this.cycles * this.count;
  }

  /** Moves on by so many shapes, and reports each that it reaches. Of a longer stride, it reports the last cycle's worth. */
  public advance(steps: number): void {
    const { count, cycles: startCycles, index: startIndex } = this;
    this.jump(this.position + steps);
    const reached = this.cycles * count + this.index;
    this.cycles += startCycles;
    for (let step = Math.max(startIndex, reached - count) + 1; step <= reached; step++) {
      this._listener.step(step % count);
      if (step % count === 0) this._listener.cycle(startCycles + step / count);
    }
  }
}
