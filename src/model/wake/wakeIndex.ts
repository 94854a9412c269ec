import { BoxGrid, emptyBox, isInBox, type Box, type XZ } from "../boxGrid.js";
import { REACH, type Disturbance } from "./disturbance.js";
import type { Wake } from "./wake.js";

/** In seconds. The boxes hold for this long on either side of the time that they were drawn at. */
const LIFE = 0.2;
/** In metres, and as a share of a wake's size: more than it moves or grows in that time. */
const MARGIN = 20;
const MARGIN_SHARE = 0.08;

/** Files wakes and disturbances by where they are, so that a query visits only those near it. Wakes come first, in their order. */
export class WakeIndex {
  public readonly grid = new BoxGrid();
  private readonly _boxes: Box[] = [];
  private _time = NaN;

  /** Call it when one has been added, removed or moved at a stroke. */
  public invalidate(): void {
    this._time = NaN;
  }

  public holds(index: number, point: XZ): boolean {
    return isInBox(this._boxes[index], point);
  }

  public update(wakes: readonly Wake[], disturbances: readonly Disturbance[], sea: { time: number }): void {
    const { _boxes: boxes } = this;
    if (Math.abs(sea.time - this._time) <= LIFE) return;
    this._time = sea.time;
    while (boxes.length < wakes.length + disturbances.length) boxes.push(emptyBox());
    boxes.length = wakes.length + disturbances.length;
    for (let index = 0; index < wakes.length; index++) {
      const box = boxes[index];
      const { waves, legs } = wakes[index];
      box.minX = box.minZ = Infinity;
      box.maxX = box.maxZ = -Infinity;
      for (let leg = 0; leg < legs.length; leg++) waves[leg].widenToReach(box);
      const margin = MARGIN + MARGIN_SHARE * Math.max(box.maxX - box.minX, box.maxZ - box.minZ, 0);
      box.minX -= margin;
      box.minZ -= margin;
      box.maxX += margin;
      box.maxZ += margin;
    }
    for (let index = 0; index < disturbances.length; index++) {
      const box = boxes[wakes.length + index];
      const { kind, x, z, radius } = disturbances[index];
      box.minX = x - REACH[kind] * radius;
      box.minZ = z - REACH[kind] * radius;
      box.maxX = x + REACH[kind] * radius;
      box.maxZ = z + REACH[kind] * radius;
    }
    this.grid.build(boxes, Math.ceil(3 * Math.sqrt(boxes.length)));
  }
}
