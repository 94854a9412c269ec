import { outwardNormal } from "../../formats/shipObject/normals.js";
import { add, centreOf, lengthOf, mix, subtract, type Triple } from "../../formats/shipObject/vectors.js";
import { hash } from "../../model/math.js";
import { type Pair, Stencil } from "./markings.js";
import { type Paint, type Shipyard, spaced } from "./shipyard.js";

export interface Deckhouse {
  /** Of its centre line. */
  x?: number;
  width: number;
  /** Floor and roof. */
  y: Pair;
  /** Aft and forward ends. */
  z: Pair;
  /** How much is cut off the forward corners. */
  chamfer?: number;
  /** How far the walls lean in from floor to roof. */
  lean?: number;
  paint?: Paint;
  roof?: Paint;
  /** Height of a wheelhouse's band of windows. */
  bridge?: number;
  /** Heights of rows of cabin windows. */
  cabins?: readonly number[];
  /** Heights of decks that have doors, vents and lockers along the walls. */
  doors?: readonly number[];
  rails?: boolean;
}

function outline({ x = 0, width, z: [aft, fore], chamfer = 0 }: Deckhouse, y: number, inset: number): Triple[] {
  const half = width / 2 - inset;
  const front: Pair[] = chamfer > 0 ? [[half, fore - inset - chamfer], [half - chamfer, fore - inset]] : [[half, fore - inset]];
  const starboard: Pair[] = [[half, aft + inset], ...front];
  return [...starboard, ...starboard.map(([across, z]): Pair => [-across, z]).reverse()].map(([across, z]) => [x + across, y, z]);
}

/** Guard rails along a path. */
export function railing(yard: Shipyard, path: readonly Triple[], paint: Paint = "haze_grey"): void {
  path.slice(1).forEach((to, i) => {
    const from = path[i];
    for (const height of [0.55, 1.05]) yard.rod(paint, add(from, [0, height, 0]), add(to, [0, height, 0]), 0.03);
    const posts = spaced(0, 1, Math.ceil(lengthOf(subtract(to, from)) / 3.2) + 1).map((share) => mix(from, to, share));
    for (const post of posts.slice(i > 0 ? 1 : 0)) yard.rod(paint, post, add(post, [0, 1.05, 0]), 0.04);
  });
}

function decorateWall(yard: Shipyard, house: Deckhouse, corners: Triple[], outward: Triple): void {
  const [floor, roof] = house.y;
  const length = lengthOf(subtract(corners[1], corners[0]));
  const place = (along: number, y: number): Triple => {
    const rise = (y - floor) / (roof - floor);
    return mix(mix(corners[0], corners[3], rise), mix(corners[1], corners[2], rise), along / length);
  };
  const wall = new Stencil(yard, place, outward);
  const patch = (paint: Paint, along: number, y: number, width: number, height: number): void =>
    wall.line(paint, [along - width / 2, y], [along + width / 2, y], height);
  const bays = (pitch: number): number[] => {
    const count = Math.floor(length / pitch);
    return spaced(length / count / 2, length - length / count / 2, count);
  };

  if (house.bridge !== undefined && outward[2] > -0.5) {
    if (yard.isFine) for (const along of bays(1.25)) patch("glass", along, house.bridge, 1, 0.95);
    else patch("glass", length / 2, house.bridge, 0.9 * length, 0.95);
  }
  if (!yard.isFine) return;
  for (const y of house.cabins ?? []) for (const along of bays(2.6)) patch("glass", along, y, 0.7, 0.75);
  for (const y of house.doors ?? []) {
    for (const along of bays(3.4)) {
      const choice = hash(Math.round(10 * y), Math.round(10 * along), Math.round(10 * length));
      if (choice < 0.22) patch("grey", along, y + 1.15, 0.8, 1.8);
      else if (choice < 0.36) for (const slat of [1.3, 1.6, 1.9]) patch("dark_grey", along, y + slat, 1.5, 0.18);
      else if (choice < 0.42) patch("red", along, y + 1.2, 0.45, 0.55);
      else if (choice < 0.6) yard.box(house.paint ?? "haze_grey", place(along, y + 0.4), [0.8, 1.3, 0.8]);
    }
  }
}

export function deckhouse(yard: Shipyard, house: Deckhouse): void {
  const { y, lean = 0, paint = "haze_grey", roof = "deck_grey" } = house;
  const [foot, top] = [outline(house, y[0], 0), outline(house, y[1], lean)];
  yard.loft(paint, [foot, top], { caps: [yard.isFine ? paint : null, roof], footShade: 0.82 });
  const inside = centreOf([...foot, ...top]);
  foot.forEach((_, i) => {
    const next = (i + 1) % foot.length;
    const corners = [foot[i], foot[next], top[next], top[i]];
    decorateWall(yard, house, corners, outwardNormal(corners, inside));
  });
  if (house.rails && yard.isFine) railing(yard, [...top, top[0]]);
}
