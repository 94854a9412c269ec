import type { Axis } from "./axis.js";

/**
 * The ground of one coast, and the nodes on which its waves are solved. Its own axes are u, along the shore,
 * and v, towards the land.
 */
export abstract class Bed {
  /** Where `measure` reads, and what it finds. They are fields because numbers passed between functions would be allocated. */
  public u = 0.5;
  public v = 0.5;
  public elevation = 0.5;
  /** How far past the edge the position is. `elevation` has fallen away by as much. */
  public fall = 0.5;
  /** 1 on the coast, falling to 0 over its margin. */
  public presence = 0.5;

  /** A beach is the same beyond both ends of its nodes' rows. A grid is ringed by open sea. */
  public abstract readonly isBeach: boolean;
  /** The bed stops falling at the open sea's depth. */
  public abstract readonly endsAtOpenDepth: boolean;
  public abstract readonly halfLength: number;
  public abstract readonly halfWidth: number;
  public abstract readonly margin: number;
  public abstract readonly lowest: number;
  public abstract readonly highest: number;
  public abstract readonly along: Axis;
  public abstract readonly across: Axis;
  private readonly _cos: number;
  private readonly _sin: number;
  private _nodeElevations?: Float32Array;

  protected constructor(
    public readonly originX: number,
    public readonly originZ: number,
    public readonly direction: number,
  ) {
    this._cos = Math.cos(direction);
    this._sin = Math.sin(direction);
  }

  /** The v axis is (sin, cos) in (x, z), and the u axis (cos, -sin). */
  public get cos(): number {
    return this._cos;
  }

  public get sin(): number {
    return this._sin;
  }

  /** The ground at every node, row by row from the sea, as if it did not fall away at the edges. */
  public get nodeElevations(): Float32Array {
    if (this._nodeElevations) return this._nodeElevations;
    const elevations = new Float32Array(this.along.count * this.across.count);
    for (let row = 0, node = 0; row < this.across.count; row++) {
      for (let column = 0; column < this.along.count; column++, node++) {
        this.u = this.along.positions[column];
        this.v = this.across.positions[row];
        this._read();
        elevations[node] = this.elevation;
      }
    }
    return (this._nodeElevations = elevations);
  }

  /** Sets `u`, `v`, `presence` and `elevation` for a world position. */
  public measure(point: { x: number; z: number }): void {
    const x = point.x - this.originX;
    const z = point.z - this.originZ;
    this.u = x * this._cos - z * this._sin;
    this.v = x * this._sin + z * this._cos;
    const outside = Math.max(Math.abs(this.u) - this.halfLength, Math.abs(this.v) - this.halfWidth, 0);
    const inside = Math.max(1 - outside / this.margin, 0);
    this.presence = inside * inside * (3 - 2 * inside);
    if (inside > 0) this._read();
    this.fall = outside;
    this.elevation = inside > 0 ? this.elevation - this.fall : -Infinity;
  }

  /** Puts the world position of (u, v) in `point`. */
  public place(u: number, v: number, point: { x: number; z: number }): void {
    point.x = this.originX + u * this._cos + v * this._sin;
    point.z = this.originZ - u * this._sin + v * this._cos;
  }

  public outsideAt(u: number, v: number): number {
    return Math.max(Math.abs(u) - this.halfLength, Math.abs(v) - this.halfWidth, 0);
  }

  /** A finer bed's surf takes the place of a coarser one's. */
  public get coarseness(): number {
    return this.isBeach ? Infinity : Math.round(2 * Math.log2(this.along.step * this.across.step));
  }

  /** 1 where the waves feel this bed, falling to 0 where they feel the open sea's depth. */
  public abstract insideAt(u: number, v: number): number;

  /** Sets `elevation` for `u` and `v`. */
  protected abstract _read(): void;
}
