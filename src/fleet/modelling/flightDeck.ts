import type { Triple } from "../../formats/shipObject/vectors.js";
import type { HullLines } from "./hullLines.js";
import { Stencil } from "./markings.js";
import type { Shipyard } from "./shipyard.js";

/** A cut across a flight deck: z, then the x of its port and starboard edges. */
export type DeckCut = readonly [z: number, port: number, starboard: number];

/** A flight deck at height `y`, on sponsons that slope down to the hull wherever it overhangs. */
export function flightDeck(yard: Shipyard, lines: HullLines, cuts: readonly DeckCut[], y: number, thickness: number): void {
  const rings = cuts.map(([z, port, starboard]): Triple[] => {
    const [halfWidth, hullTop] = lines.deckAt(z);
    const root = (edge: number): Triple => {
      const height = hullTop - Math.min(0.3 * hullTop, 0.5 * Math.max(0, Math.abs(edge) - halfWidth - 2)) - 0.1;
      return [Math.sign(edge) * Math.max(0, lines.sideAt(z, height)[0] - 0.3), height, z];
    };
    return [root(port), [port, y - thickness, z], [port, y, z], [starboard, y, z], [starboard, y - thickness, z], root(starboard)];
  });
  const outwards: Triple[] = [[-1, -1, 0], [-1, 0, 0], [0, 1, 0], [1, 0, 0], [1, -1, 0]];
  rings.slice(1).forEach((fore, i) => {
    const aft = rings[i];
    outwards.forEach((towards, side) => {
      const corners = [aft[side], aft[side + 1], fore[side + 1], fore[side]];
      yard.face(side === 2 ? "deck_grey" : "haze_grey", corners, towards);
    });
  });
  yard.face("haze_grey", rings[0], [0, 0, -1]);
  yard.face("haze_grey", rings[rings.length - 1], [0, 0, 1]);
  if (!yard.isFine) return;

  const deck = Stencil.OnDeck(yard, [0, y, 0]);
  for (const side of [-1, 1]) {
    const edge = cuts.map(([z, port, starboard]) => [side < 0 ? port : starboard, z] as const);
    deck.path("white", edge.map(([x, z], i) => [x - 0.8 * side, z + (i === 0 ? 0.5 : i === edge.length - 1 ? -0.5 : 0)]), 0.3);
    edge.slice(1).forEach(([x, z], i) => {
      const catwalk = (across: number, along: number): Triple[] =>
        [[0, -1.4], [1.2, -1.2], [1.2, -0.9], [0, -0.9]].map(([out, down]) => [across + side * out, y + down, along]);
      yard.loft("grey", [catwalk(...edge[i]), catwalk(x, z)]);
    });
  }
}

/** A deck-edge lift that stands out from `x`, with the hangar door beneath it. */
export function aircraftLift(yard: Shipyard, lines: HullLines, [x, y, z]: Triple, width: number, length: number): void {
  const side = Math.sign(x);
  const centre = x + (side * width) / 2;
  yard.box("haze_grey", [centre, y - 1, z], [width, 1.05, length], 1, "deck_grey");
  const doorHeight = 0.3 * y;
  Stencil.OnHull(yard, lines, z, 0.42 * y, side).line("dark_grey", [-0.42 * length, 0], [0.42 * length, 0], doorHeight);
  if (!yard.isFine) return;
  Stencil.OnDeck(yard, [centre, y + 0.05, z]).border("yellow", width / 2 - 0.4, length / 2 - 0.4, 0.35);
}
