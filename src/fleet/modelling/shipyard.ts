import { areaVector, averageNormals, outwardNormal } from "../../formats/shipObject/normals.js";
import type { BuiltInMaterial } from "../../formats/shipObject/shipMaterials.js";
import { add, centreOf, cross, dot, lengthOf, scale, subtract, type Triple, unit } from "../../formats/shipObject/vectors.js";
import { TWO_PI } from "../../model/math.js";

export type Paint = BuiltInMaterial;

export interface PaintedPolygon {
  paint: Paint;
  positions: number[];
  normals: number[];
  /** Brightness at each vertex: the shade in corners, which scene lights do not give. */
  shades: number[];
  /** It lies on another polygon, and must win the depth test at any distance. */
  isMarking: boolean;
}

export interface Panel {
  paint: Paint;
  points: readonly Triple[];
  normal: Triple;
  shades?: number[];
}

interface LoftOptions {
  smooth?: boolean;
  /** Paint of the first and the last ring; null leaves that end open. */
  caps?: readonly [Paint | null, Paint | null];
  /** Brightness at the first ring. */
  footShade?: number;
}

/** Turned by `roll` about Z, then `pitch` (nose up), then `yaw` (nose to starboard), and scaled by `size`. */
export interface Pose {
  yaw?: number;
  pitch?: number;
  roll?: number;
  size?: number;
}

function turn([x, y, z]: Triple, { yaw = 0, pitch = 0, roll = 0 }: Pose): Triple {
  [x, y] = [x * Math.cos(roll) - y * Math.sin(roll), x * Math.sin(roll) + y * Math.cos(roll)];
  [z, y] = [z * Math.cos(pitch) - y * Math.sin(pitch), z * Math.sin(pitch) + y * Math.cos(pitch)];
  return [x * Math.cos(yaw) + z * Math.sin(yaw), y, z * Math.cos(yaw) - x * Math.sin(yaw)];
}

/** `count` numbers from `from` to `to`, both included. */
export function spaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => (count > 1 ? from + ((to - from) * i) / (count - 1) : (from + to) / 2));
}

/** Collects the polygons of one ship at one level of detail. X is to starboard, Y up and Z forward. */
export class Shipyard {
  readonly polygons: PaintedPolygon[] = [];
  private readonly _frames: { point(point: Triple): Triple; normal(normal: Triple): Triple }[] = [];

  constructor(readonly isFine: boolean) {}

  /** Builds what the distant level of detail leaves out. */
  fine(build: () => void): void {
    if (this.isFine) build();
  }

  at(origin: Triple, pose: Pose, build: () => void): void {
    this._frames.push({ point: (point) => add(origin, scale(turn(point, pose), pose.size ?? 1)), normal: (normal) => turn(normal, pose) });
    build();
    this._frames.pop();
  }

  /** Builds to starboard, and mirrors it to port. */
  bothSides(build: () => void): void {
    const mirror = ([x, y, z]: Triple): Triple => [-x, y, z];
    build();
    this._frames.push({ point: mirror, normal: mirror });
    build();
    this._frames.pop();
  }

  /** A flat polygon that faces roughly `towards`. */
  face(paint: Paint, points: readonly Triple[], towards: Triple, isMarking = false): void {
    const normal = outwardNormal(points, subtract(centreOf(points), towards));
    this._add({ paint, points, normal }, points.map(() => normal), isMarking);
  }

  mark(paint: Paint, points: readonly Triple[], towards: Triple): void {
    this.face(paint, points.map((point) => add(point, scale(unit(towards), 0.015))), towards, true);
  }

  /** A flat polygon seen from both sides. */
  plate(paint: Paint, points: readonly Triple[]): void {
    for (const side of [1, -1]) this.face(paint, points, scale(areaVector(points), side));
  }

  /** Panels shaded as one curved surface. */
  surface(panels: readonly Panel[]): void {
    averageNormals(panels).forEach((normals, i) => this._add(panels[i], normals, false));
  }

  /** Skins convex rings of equally many points. */
  loft(paint: Paint, rings: readonly (readonly Triple[])[], { smooth = false, caps = [paint, paint], footShade = 1 }: LoftOptions = {}): void {
    const centres = rings.map(centreOf);
    const panels = rings.slice(1).flatMap((ring, level) =>
      ring.map((_, i): Panel => {
        const next = (i + 1) % ring.length;
        const points = [rings[level][i], rings[level][next], ring[next], ring[i]];
        const foot = level === 0 ? footShade : 1;
        return { paint, points, normal: outwardNormal(points, centreOf(centres.slice(level, level + 2))), shades: [foot, foot, 1, 1] };
      }),
    );
    if (smooth) this.surface(panels);
    else for (const panel of panels) this._add(panel, panel.points.map(() => panel.normal), false);
    const last = rings.length - 1;
    if (caps[0]) this.face(caps[0], rings[0], subtract(centres[0], centres[1]));
    if (caps[1]) this.face(caps[1], rings[last], subtract(centres[last], centres[last - 1]));
  }

  /** A box that stands on `foot`. `taper` is the size of its top as a share of its base. */
  box(paint: Paint, [x, y, z]: Triple, [width, height, length]: Triple, taper = 1, top: Paint = paint): void {
    const ring = (level: number, share: number): Triple[] =>
      [[-1, -1], [1, -1], [1, 1], [-1, 1]].map(([across, along]) => [x + (across * width * share) / 2, level, z + (along * length * share) / 2]);
    this.loft(paint, [ring(y, 1), ring(y + height, taper)], { caps: [this.isFine ? paint : null, top], footShade: 0.85 });
  }

  /** A body of revolution about the line from `from` to `to`. `outline` holds shares of that line, each with its radius. */
  lathe(paint: Paint, from: Triple, to: Triple, outline: readonly (readonly [number, number])[], sides = 10, caps?: LoftOptions["caps"]): void {
    const axis = subtract(to, from);
    const across = unit(cross(axis, Math.abs(unit(axis)[1]) > 0.9 ? [0, 0, 1] : [0, 1, 0]));
    const up = unit(cross(axis, across));
    const count = this.isFine ? sides : Math.min(sides, sides > 10 ? 6 : 4);
    const rings = outline.map(([share, radius]) =>
      Array.from({ length: count }, (_, i) => {
        const angle = (TWO_PI * (i + 0.5)) / count;
        return add(add(from, scale(axis, share)), add(scale(across, radius * Math.cos(angle)), scale(up, radius * Math.sin(angle))));
      }),
    );
    this.loft(paint, rings, { smooth: true, caps });
  }

  cylinder(paint: Paint, from: Triple, to: Triple, radius: number, end: Paint = paint, sides = 10): void {
    this.lathe(paint, from, to, [[0, radius], [1, radius]], sides, [paint, end]);
  }

  /** A thin open tube: a spar, a strut or a wire. */
  rod(paint: Paint, from: Triple, to: Triple, radius: number, tipRadius = radius): void {
    this.lathe(paint, from, to, [[0, radius], [1, tipRadius]], radius > 0.15 && this.isFine ? 6 : 3, [null, null]);
  }

  /** An ellipsoid with poles at `from` and `to`. */
  ovoid(paint: Paint, from: Triple, to: Triple, radius: number): void {
    const outline = spaced(0, Math.PI, this.isFine ? 7 : 3).map((angle) => [(1 - Math.cos(angle)) / 2, radius * Math.sin(angle)] as const);
    this.lathe(paint, from, to, outline, 10, [null, null]);
  }

  private _add({ paint, points, shades }: Panel, normals: readonly Triple[], isMarking: boolean): void {
    // Where a surface closes to a point or an edge, its corners coincide.
    const kept = points.map((_, i) => i).filter((i) => lengthOf(subtract(points[i], points[(i + 1) % points.length])) > 1e-6);
    const area = areaVector(points);
    if (kept.length < 3 || dot(area, area) < 1e-14) return;
    const polygon: PaintedPolygon = { paint, positions: [], normals: [], shades: [], isMarking };
    for (const i of kept) {
      polygon.positions.push(...this._frames.reduceRight((point, frame) => frame.point(point), points[i]));
      polygon.normals.push(...this._frames.reduceRight((normal, frame) => frame.normal(normal), normals[i]));
      polygon.shades.push(shades?.[i] ?? 1);
    }
    this.polygons.push(polygon);
  }
}
