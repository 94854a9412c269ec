/** Seconds of sea time between the points of a track. A power of two, so that the grid is exact. */
export const TRACK_STEP = 0.25;
/** Time, x, z, heading and contact. */
export const POINT_FLOATS = 5;
/** A track that is still being laid runs on by dead reckoning for this long, because ships query ahead of it. */
const RECKONING_SECONDS = 5;
const RECKONING_BASE = 0.5;

/** Where a hull was at one time. Fields, because numbers passed between functions would be allocated. */
export class TrackPoint {
  public time = 0.5;
  public x = 0.5;
  public z = 0.5;
  /** Not wrapped along a leg, so that it can be interpolated. */
  public heading = 0.5;
  /** 0 to 1: how far the hull is in the surface, and neither above nor below it. */
  public contact = 0.5;
}

/** An unbroken stretch of track. Its first and last points are at any time, and all between are on the grid of TRACK_STEP. */
export class TrackLeg {
  public points = new Float64Array(64 * POINT_FLOATS);
  public count = 0;
  /** True while the hull is still laying it. */
  public isOpen = true;
  public start = 0.5;
  public head = 0.5;
  /** At the head. */
  public velocityX = 0.5;
  public velocityZ = 0.5;
  private readonly _scratch = new TrackPoint();

  /** The last time for which it has a place. */
  public get end(): number {
    return this.isOpen ? this.head + RECKONING_SECONDS : this.head;
  }

  public restart(point: TrackPoint): void {
    this.count = 0;
    this.isOpen = true;
    this._push(point);
    this._settle();
  }

  public load(points: readonly number[], isOpen: boolean): void {
    this.points = Float64Array.from(points);
    this.count = points.length / POINT_FLOATS;
    this.isOpen = isOpen;
    this._settle();
  }

  /** Runs straight from the head to a point that is no earlier, and forgets what is more than `memory` seconds older. */
  public extend(to: TrackPoint, memory: number): void {
    const { _scratch: between, points, head } = this;
    const at = POINT_FLOATS * (this.count - 1);
    const x = points[at + 1];
    const z = points[at + 2];
    const heading = points[at + 3];
    const contact = points[at + 4];
    let tick = Math.floor(head / TRACK_STEP) + 1;
    const oldestTick = Math.floor((to.time - memory) / TRACK_STEP);
    if (oldestTick > tick) {
      tick = oldestTick;
      this.count = 0;
    } else if (to.time === head || (this.count > 1 && head !== (tick - 1) * TRACK_STEP)) this.count--;
    for (; tick * TRACK_STEP < to.time; tick++) {
      const share = ((between.time = tick * TRACK_STEP) - head) / (to.time - head);
      between.x = x + (to.x - x) * share;
      between.z = z + (to.z - z) * share;
      between.heading = heading + (to.heading - heading) * share;
      between.contact = contact + (to.contact - contact) * share;
      this._push(between);
    }
    this._push(to);
    const stale = oldestTick - Math.floor(this.points[0] / TRACK_STEP);
    if (stale > 0) {
      this.points.copyWithin(0, POINT_FLOATS * stale, POINT_FLOATS * this.count);
      this.count -= stale;
    }
    this._settle();
  }

  /** Forgets what came after a time between its start and its head. */
  public rewind(time: number): void {
    const { _scratch: point } = this;
    point.time = time;
    this.read(point);
    while (this.count > 0 && this.points[POINT_FLOATS * (this.count - 1)] >= time) this.count--;
    this._push(point);
    this._settle();
  }

  /** Fills in a point for its `time`, which is no earlier than the start. */
  public read(point: TrackPoint): void {
    const { points } = this;
    const { time } = point;
    if (time >= this.head) {
      const at = POINT_FLOATS * (this.count - 1);
      point.x = points[at + 1] + this.velocityX * (time - this.head);
      point.z = points[at + 2] + this.velocityZ * (time - this.head);
      point.heading = points[at + 3];
      point.contact = points[at + 4];
      return;
    }
    const at = POINT_FLOATS * (Math.floor(time / TRACK_STEP) - Math.floor(this.start / TRACK_STEP));
    const next = at + POINT_FLOATS;
    const share = (time - points[at]) / (points[next] - points[at]);
    point.x = points[at + 1] + (points[next + 1] - points[at + 1]) * share;
    point.z = points[at + 2] + (points[next + 2] - points[at + 2]) * share;
    point.heading = points[at + 3] + (points[next + 3] - points[at + 3]) * share;
    point.contact = points[at + 4] + (points[next + 4] - points[at + 4]) * share;
  }

  private _push(point: TrackPoint): void {
    const at = POINT_FLOATS * this.count++;
    if (at === this.points.length) {
      const grown = new Float64Array(2 * at);
      grown.set(this.points);
      this.points = grown;
    }
    this.points[at] = point.time;
    this.points[at + 1] = point.x;
    this.points[at + 2] = point.z;
    this.points[at + 3] = point.heading;
    this.points[at + 4] = point.contact;
  }

  private _settle(): void {
    const { _scratch: before, points } = this;
    const at = POINT_FLOATS * (this.count - 1);
    this.start = points[0];
    this.head = points[at];
    this.velocityX = this.velocityZ = 0;
    before.time = Math.max(this.head - RECKONING_BASE, this.start);
    if (this.head - before.time < 1e-4) return;
    this.read(before);
    this.velocityX = (points[at + 1] - before.x) / (this.head - before.time);
    this.velocityZ = (points[at + 2] - before.z) / (this.head - before.time);
  }
}
