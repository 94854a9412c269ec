/** A rectangle in plan. */
export interface Box {
  minX: number;
  minZ: number;
  maxX: number;
  maxZ: number;
}

export interface XZ {
  x: number;
  z: number;
}

/** In metres. */
const FURTHEST = 1e15;

export function emptyBox(): Box {
  return { minX: Infinity, minZ: Infinity, maxX: -Infinity, maxZ: -Infinity };
}

/** The least box that holds the points, with a margin. */
export function boxRound(points: readonly XZ[], margin = 0): Box {
  const box = emptyBox();
  for (const { x, z } of points) {
    box.minX = Math.min(box.minX, x - margin);
    box.minZ = Math.min(box.minZ, z - margin);
    box.maxX = Math.max(box.maxX, x + margin);
    box.maxZ = Math.max(box.maxZ, z + margin);
  }
  return box;
}

export function isInBox(box: Box, point: XZ): boolean {
  return point.x >= box.minX && point.x <= box.maxX && point.z >= box.minZ && point.z <= box.maxZ;
}

/** A uniform grid that lists, for each cell, the boxes that touch it, in their order. Building it again allocates only to grow. */
export class BoxGrid implements Box {
  public minX = 0.5;
  public minZ = 0.5;
  public maxX = 0.5;
  public maxZ = 0.5;
  public cellSize = 0.5;
  public columns = 0;
  public rows = 0;
  /** Indices of boxes. Those of a cell run from its entry in `starts` to the next. */
  public entries = new Int32Array(0);
  public starts = new Int32Array(2);

  /** `side` is the cells along the longer side. `touches` may rule a box out of a cell, given by its centre. */
  public build(boxes: readonly Box[], side: number, touches?: (box: number, x: number, z: number) => boolean): this {
    this.minX = this.minZ = Infinity;
    this.maxX = this.maxZ = -Infinity;
    for (let index = 0; index < boxes.length; index++) {
      const box = boxes[index];
      if (box.minX < this.minX) this.minX = box.minX;
      if (box.minZ < this.minZ) this.minZ = box.minZ;
      if (box.maxX > this.maxX) this.maxX = box.maxX;
      if (box.maxZ > this.maxZ) this.maxZ = box.maxZ;
    }
    // A box that is impossibly far off must not make the sums overflow.
    this.minX = Math.max(this.minX, -FURTHEST);
    this.minZ = Math.max(this.minZ, -FURTHEST);
    this.maxX = Math.min(this.maxX, FURTHEST);
    this.maxZ = Math.min(this.maxZ, FURTHEST);
    this.cellSize = Math.max(this.maxX - this.minX, this.maxZ - this.minZ, 1e-6) / side;
    this.columns = Math.max(Math.floor((this.maxX - this.minX) / this.cellSize) + 1, 0);
    this.rows = Math.max(Math.floor((this.maxZ - this.minZ) / this.cellSize) + 1, 0);
    const cells = this.columns * this.rows;
    if (this.starts.length < cells + 2) this.starts = new Int32Array(cells + 2);
    const starts = this.starts.fill(0);
    // A counting sort: the first pass counts two places on, so that the second leaves each start where it belongs.
    this._visit(boxes, touches, false);
    for (let cell = 2; cell < cells + 2; cell++) starts[cell] += starts[cell - 1];
    if (this.entries.length < starts[cells + 1]) this.entries = new Int32Array(Math.ceil(1.25 * starts[cells + 1]));
    this._visit(boxes, touches, true);
    return this;
  }

  /** -1 outside the grid. */
  public cellAt(point: XZ): number {
    if (!isInBox(this, point)) return -1;
    return Math.floor((point.z - this.minZ) / this.cellSize) * this.columns + Math.floor((point.x - this.minX) / this.cellSize);
  }

  private _visit(boxes: readonly Box[], touches: Parameters<BoxGrid["build"]>[2], isFilling: boolean): void {
    const { minX, minZ, cellSize, columns, starts, entries } = this;
    for (let index = 0; index < boxes.length; index++) {
      const box = boxes[index];
      const lastColumn = Math.min(Math.floor((box.maxX - minX) / cellSize), columns - 1);
      const lastRow = Math.min(Math.floor((box.maxZ - minZ) / cellSize), this.rows - 1);
      for (let row = Math.max(Math.floor((box.minZ - minZ) / cellSize), 0); row <= lastRow; row++) {
        for (let column = Math.max(Math.floor((box.minX - minX) / cellSize), 0); column <= lastColumn; column++) {
          if (touches && !touches(index, minX + (column + 0.5) * cellSize, minZ + (row + 0.5) * cellSize)) continue;
          if (isFilling) entries[starts[row * columns + column + 1]++] = index;
          else starts[row * columns + column + 2]++;
        }
      }
    }
  }
}
