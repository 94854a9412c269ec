import type { Axis } from "./axis.js";

/** Past the edge of a coast, its ground falls away at this slope. */
const EDGE_SLOPE = 1;

/**
 * The ground of one coast, and the nodes on which its waves are solved. Its own axes are u, along the shore,
 * and v, towards the land.
 */
export abstract class Bed {
  /** Where `measure` reads, and what it finds. They are fields because numbers passed between functions would be allocated. */
  public u = 0.5;
  public v = 0.5;
  public elevation = 0.5;
  /** How far `elevation` has fallen away, past the edge. */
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
    this.fall = EDGE_SLOPE * outside;
    this.elevation = inside > 0 ? this.elevation - this.fall : -Infinity;
  }

  /** How far each node has gone over to the open sea, from 0 to 1. */
  public abstract openShares(axis: Axis): Float64Array;

  /** Sets `elevation` for `u` and `v`. */
  protected abstract _read(): void;
}
