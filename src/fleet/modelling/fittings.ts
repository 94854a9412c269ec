import { add, mix, type Triple } from "../../formats/shipObject/vectors.js";
import { TWO_PI } from "../../model/math.js";
import type { HullLines } from "./hullLines.js";
import { Stencil } from "./markings.js";
import { type Paint, type Shipyard, spaced } from "./shipyard.js";

/** A propeller on its shaft, with a rudder behind it that reaches up to `rudderTop`. */
export function screwAndRudder(yard: Shipyard, hub: Triple, radius: number, rudderTop: number): void {
  yard.at(hub, {}, () => {
    yard.rod("hull_red", [0, 0, 0], [0, 0.4 * radius, 11 * radius], 0.13 * radius);
    yard.ovoid("bronze", [0, 0, -0.5 * radius], [0, 0, 0.4 * radius], 0.22 * radius);
    for (const roll of spaced(0, TWO_PI, 6).slice(1)) {
      const blade: Triple[] = [[-0.1, 0.1, -0.06], [-0.3, 0.65, -0.18], [-0.1, 0.98, -0.06], [0.22, 0.85, 0.132], [0.1, 0.1, 0.06]];
      yard.at([0, 0, 0], { roll, size: radius }, () => yard.plate("bronze", blade));
    }
    const foil = (y: number, chord: number): Triple[] =>
      [[0, 0], [0.08, -0.3], [0, -1], [-0.08, -0.3]].map(([x, z]) => [x * chord, y, z * chord - 0.7 * radius]);
    yard.loft("hull_red", [foil(-0.8 * radius, radius), foil(rudderTop - hub[1], 1.4 * radius)]);
  });
}

/** A ship's boat under its davits. */
export function boat(yard: Shipyard, keel: Triple, length: number, paint: Paint = "grey", inside: Paint = "dark_grey"): void {
  yard.at(keel, { size: length / 8 }, () => {
    const plan = [[1, -4], [1.25, 0], [0.9, 2.6], [0, 4], [-0.9, 2.6], [-1.25, 0], [-1, -4]];
    const ring = (y: number, width: number): Triple[] => plan.map(([x, z]) => [x * width, y, z * (0.8 + 0.2 * width)]);
    yard.loft(paint, [ring(0, 0.25), ring(0.6, 0.9), ring(1.2, 1)], { smooth: true, caps: [paint, inside] });
    yard.box("light_grey", [0, 1.2, -0.8], [1, 0.7, 1.4], 0.8);
    for (const z of [-2.6, 2.2]) {
      yard.rod("haze_grey", [-1.5, -0.8, z], [-1.3, 3, z], 0.16);
      yard.rod("haze_grey", [-1.3, 3, z], [0.2, 3.3, z], 0.16);
    }
  });
}

/** A row of canisters that runs forward from `first`. */
export function lifeRafts(yard: Shipyard, first: Triple, count: number): void {
  for (let i = 0; i < count; i++) yard.cylinder("white", add(first, [0, 0.4, 1.7 * i]), add(first, [0, 0.4, 1.7 * i + 1.3]), 0.36, "white", 6);
}

/** Pairs of bollards on both sides at each z. */
export function bollards(yard: Shipyard, lines: HullLines, places: readonly number[], size = 1): void {
  for (const z of places) {
    const foot = add(lines.deckAt(z), [-1.1 * size, 0, 0]);
    const post = (along: number): void => yard.cylinder("black", [0, -0.1, along], [0, 0.6, along], 0.2, "black", 6);
    yard.bothSides(() => yard.at(foot, { size }, () => [-0.45, 0.45].forEach(post)));
  }
}

/** An anchor on each bow at `z`, below the deck edge. */
export function anchors(yard: Shipyard, lines: HullLines, z: number, y: number, size: number, paint: Paint = "dark_grey"): void {
  for (const side of [1, -1]) {
    const bow = Stencil.OnHull(yard, lines, z, y, side);
    bow.line(paint, [0, 0.5 * size], [0, -0.5 * size], 0.16 * size);
    bow.path(paint, [[-0.38 * size, -0.1 * size], [-0.26 * size, -0.5 * size], [0.26 * size, -0.5 * size], [0.38 * size, -0.1 * size]], 0.18 * size);
  }
}

/** Capstans at `z`, with their cables led forward. */
export function groundTackle(yard: Shipyard, lines: HullLines, z: number, reach: number, size = 1): void {
  const onDeck = (along: number, height: number): Triple => [1.3 * size, lines.deckAt(along)[1] + height * size, along];
  yard.bothSides(() => {
    yard.cylinder("grey", onDeck(z, -0.1), onDeck(z, 1), 0.6 * size, "dark_grey");
    yard.rod("black", onDeck(z, 0.15), onDeck(z + reach, 0.15), 0.15 * size);
  });
}

/** What a warship's bridge looks down on, between two values of z: walkways, hatches, vents, a breakwater and the jackstaff. */
export function foredeck(yard: Shipyard, lines: HullLines, from: number, breakwater: number, to: number): void {
  const onDeck = (x: number, z: number, height = 0): Triple => [x, lines.deckAt(z)[1] + height, z];
  const inboard = (z: number, by: number): number => Math.max(0, lines.deckAt(z)[0] - by);
  const deck = new Stencil(yard, (x, z) => onDeck(x, z, 0.02), [0, 1, 0]);
  yard.bothSides(() => {
    deck.path("dark_grey", spaced(from, breakwater, 10).map((z) => [inboard(z, 2.3), z]), 0.9);
    const wing = inboard(breakwater - 2.5, 1);
    yard.plate("haze_grey", [onDeck(0, breakwater), onDeck(wing, breakwater - 2.5), onDeck(wing, breakwater - 2.3, 0.6), onDeck(0, breakwater + 0.3, 1)]);
    spaced(from + 2, breakwater - 6, 4).forEach((z, i) => {
      const foot = onDeck(inboard(z, 0.9), z + 1.5, -0.1);
      if (i % 2 === 0) yard.box("haze_grey", foot, [0.7, 0.9, 1.6]);
      else yard.lathe("haze_grey", foot, add(foot, [0, 1, 0]), [[0, 0.2], [0.65, 0.2], [0.7, 0.42], [1, 0.25]], 8);
    });
    yard.box("grey", onDeck(inboard(breakwater - 6, 3.9), breakwater - 6, -0.1), [1.1, 0.45, 1.5], 1, "haze_grey");
  });
  yard.rod("light_grey", onDeck(0, to), onDeck(0, to + 0.4, 3), 0.06, 0.04);
}

/** A hoist of signal flags on a halyard. */
export function signalFlags(yard: Shipyard, top: Triple, foot: Triple): void {
  yard.rod("grey", top, foot, 0.025);
  const halves = [["red", "white"], ["yellow", "blue"], ["white", "blue"], ["red", "yellow"]] as const;
  halves.forEach((paints, i) =>
    paints.forEach((paint, half) => {
      const [upper, lower] = [0, 0.075].map((drop) => mix(top, foot, 0.06 + 0.11 * i + drop));
      const fly = (point: Triple, length: number): Triple => add(point, [0.25 * length, -0.12 * length, -0.65 * length]);
      yard.plate(paint, [fly(upper, half), fly(upper, half + 1), fly(lower, half + 1), fly(lower, half)]);
    }),
  );
}
