import { areaVector } from "../../formats/shipObject/normals.js";
import { add, dot, scale, type Triple, unit } from "../../formats/shipObject/vectors.js";
import { TWO_PI } from "../../model/math.js";
import type { HullLines } from "./hullLines.js";
import { type Paint, type Shipyard, spaced } from "./shipyard.js";

export type Pair = readonly [number, number];

/** Strokes of each digit, as pairs of x (0 to 4) and y (0 to 8). */
const DIGITS = [
  "10 30 41 47 38 18 07 01 10",
  "17 28 20",
  "07 18 38 47 45 02 00 40",
  "07 18 38 47 45 34 14,34 43 41 30 10 01",
  "30 38 03 02 42",
  "48 08 05 35 44 41 30 10 01",
  "47 38 18 07 01 10 30 41 44 35 05",
  "08 48 47 10",
  "14 05 07 18 38 47 45 34 14 03 01 10 30 41 43 34",
  "01 10 30 41 47 38 18 07 04 13 43",
];

/** Paints on a surface, in flat coordinates that run right and up as someone outside sees it. */
export class Stencil {
  constructor(
    private readonly _yard: Shipyard,
    private readonly _place: (right: number, up: number) => Triple,
    private readonly _outward: Triple,
  ) {}

  /** Right is to starboard and up is forward, both turned by `yaw`. */
  static OnDeck(yard: Shipyard, origin: Triple, yaw = 0): Stencil {
    const [sin, cos] = [Math.sin(yaw), Math.cos(yaw)];
    return new Stencil(yard, (right, up) => add(origin, [right * cos + up * sin, 0, up * cos - right * sin]), [0, 1, 0]);
  }

  /** On a wall that faces to starboard (`side` 1) or to port (-1). */
  static OnWall(yard: Shipyard, origin: Triple, side: number): Stencil {
    return new Stencil(yard, (right, up) => add(origin, [0, up, side * right]), [side, 0, 0]);
  }

  static OnHull(yard: Shipyard, lines: HullLines, z: number, y: number, side: number): Stencil {
    // The plating is flat between stations, so it stands a little proud of a hollow bow.
    const clearance = lines.particulars.beam / 300;
    const place = (right: number, up: number): Triple => {
      const point = lines.sideAt(z + side * right, y + up);
      return [side * (point[0] + clearance), point[1], point[2]];
    };
    return new Stencil(yard, place, [side, 0, 0]);
  }

  fill(paint: Paint, outline: readonly Pair[]): void {
    const points = outline.map(([right, up]) => this._place(right, up));
    const normal = unit(areaVector(points));
    this._yard.mark(paint, points, scale(normal, Math.sign(dot(normal, this._outward))));
  }

  /** `overrun` lengthens both ends, to close the corners of a path. */
  line(paint: Paint, [x0, y0]: Pair, [x1, y1]: Pair, width: number, overrun = 0): void {
    const length = Math.hypot(x1 - x0, y1 - y0);
    const [dx, dy] = [(x1 - x0) / length, (y1 - y0) / length];
    const corner = (along: number, side: number): Pair => [x0 + dx * along - (dy * side * width) / 2, y0 + dy * along + (dx * side * width) / 2];
    this.fill(paint, [corner(-overrun, 1), corner(-overrun, -1), corner(length + overrun, -1), corner(length + overrun, 1)]);
  }

  path(paint: Paint, points: readonly Pair[], width: number): void {
    points.slice(1).forEach((point, i) => this.line(paint, points[i], point, width, width / 4));
  }

  /** A rectangle round the origin. */
  border(paint: Paint, x: number, y: number, width: number): void {
    this.path(paint, [[-x, -y], [x, -y], [x, y], [-x, y], [-x, -y]], width);
  }

  dashes(paint: Paint, [x0, y0]: Pair, [x1, y1]: Pair, width: number, count: number): void {
    const ends = spaced(0, 1, 2 * count).map((share): Pair => [x0 + (x1 - x0) * share, y0 + (y1 - y0) * share]);
    for (let i = 0; i < ends.length; i += 2) this.line(paint, ends[i], ends[i + 1], width);
  }

  circle(paint: Paint, [x, y]: Pair, radius: number, width: number): void {
    const angles = spaced(0, TWO_PI, 25);
    const at = (angle: number, edge: number): Pair => [x + (radius + edge) * Math.sin(angle), y + (radius + edge) * Math.cos(angle)];
    angles.slice(1).forEach((to, i) => this.fill(paint, [at(angles[i], -width / 2), at(angles[i], width / 2), at(to, width / 2), at(to, -width / 2)]));
  }

  /** A whole number, centred on `centre`. */
  number(paint: Paint, value: number, [x, y]: Pair, height: number): void {
    const digits = [...String(value)];
    const cell = height / 8;
    digits.forEach((digit, place) => {
      const left = x + cell * (6.4 * place - 3.2 * digits.length + 1.2);
      for (const stroke of DIGITS[+digit].split(",")) {
        this.path(paint, stroke.split(" ").map(([column, row]) => [left + cell * +column, y + cell * (+row - 4)]), 1.25 * cell);
      }
    });
  }
}

export function bowNumber(yard: Shipyard, lines: HullLines, value: number, z: number, y: number, height: number, paint: Paint = "white"): void {
  for (const side of [1, -1]) Stencil.OnHull(yard, lines, z, y, side).number(paint, value, [0, 0], height);
}

/** A small ship's flight deck: a border, the touchdown circle and the line-up lines. */
export function landingPad(yard: Shipyard, spot: Triple, halfWidth: number, halfLength: number): void {
  const deck = Stencil.OnDeck(yard, spot);
  const [x, z] = [halfWidth, halfLength];
  deck.border("white", x, z, 0.3);
  yard.fine(() => {
    deck.circle("white", [0, 0], 3.7, 0.35);
    deck.circle("white", [0, 0], 0.35, 0.7);
    deck.line("white", [0, -z], [0, z], 0.3);
    deck.line("white", [-x, -0.8 * z], [x, 0.8 * z], 0.25);
    deck.line("white", [x, -0.8 * z], [-x, 0.8 * z], 0.25);
  });
}
