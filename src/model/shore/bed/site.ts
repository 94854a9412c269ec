import { smoothstep } from "../../math.js";
import type { Bed } from "./bed.js";

let sites = 0;

/** A bed, with those that reach into its nodes. Its waves are solved over all of them. */
export class Site {
  public readonly id = ++sites;
  private _ground?: { elevations: Float32Array; inside: Float32Array; isJoined: boolean };

  public constructor(
    public readonly bed: Bed,
    public readonly neighbours: readonly Bed[],
  ) {}

  /** A straight beach has too few nodes to see another bed. */
  public static NeighboursOf(bed: Bed, beds: readonly Bed[]): Bed[] {
    return bed.isBeach ? [] : beds.filter((other) => other !== bed && reaches(other, bed));
  }

  /** For each node: the highest ground, and how far it is on a coast and not in the open sea. */
  public get ground(): { elevations: Float32Array; inside: Float32Array; isJoined: boolean } {
    if (this._ground) return this._ground;
    const { bed, neighbours } = this;
    const elevations = neighbours.length > 0 ? bed.nodeElevations.slice() : bed.nodeElevations;
    const inside = new Float32Array(elevations.length);
    const point = { x: 0.5, z: 0.5 };
    let isJoined = false;
    for (let row = 0, node = 0; row < bed.across.count; row++) {
      for (let column = 0; column < bed.along.count; column++, node++) {
        const u = bed.along.positions[column];
        const v = bed.across.positions[row];
        inside[node] = bed.insideAt(u, v);
        let least = bed.outsideAt(u, v);
        bed.place(u, v, point);
        for (const other of neighbours) {
          other.measure(point);
          if (other.presence === 0) continue;
          // The nearer bed runs on unchanged, and the further one falls away from it.
          const outside = other.fall;
          const nearest = Math.min(least, outside);
          elevations[node] = Math.max(elevations[node] - (least - nearest), other.elevation + nearest);
          least = nearest;
          const share = other.insideAt(other.u, other.v) * (other.isBeach ? smoothstep(0, 1, other.presence) : 1);
          isJoined ||= share > inside[node] + 0.5;
          inside[node] = Math.max(inside[node], share);
        }
      }
    }
    return (this._ground = { elevations, inside, isJoined });
  }
}

/** Whether a bed's own ground lies within a grid's margin, by the separating axes of the two rectangles. */
function reaches(other: Bed, grid: Bed): boolean {
  const extents = new Map([
    [grid, [grid.halfLength + grid.margin, grid.halfWidth + grid.margin]],
    [other, [other.halfLength, Math.min(other.halfWidth, 1e9)]],
  ]);
  const axes = [grid, other].flatMap(({ cos, sin }) => [
    [cos, -sin],
    [sin, cos],
  ]);
  return axes.every(([x, z]) => {
    const radii = [...extents].map(([{ cos, sin }, [u, v]]) => u * Math.abs(x * cos - z * sin) + v * Math.abs(x * sin + z * cos));
    return Math.abs((other.originX - grid.originX) * x + (other.originZ - grid.originZ) * z) < radii[0] + radii[1];
  });
}
