import { hash } from "../../model/math.js";
import type { HullLines } from "./hullLines.js";
import { Stencil } from "./markings.js";
import { type Shipyard, spaced } from "./shipyard.js";

/** Scuppers along both sides at height `y`, between two values of z, with the stains that run down from them. */
export function scuppers(yard: Shipyard, lines: HullLines, from: number, to: number, y: number): void {
  const size = lines.particulars.length / 160;
  for (const side of [1, -1]) {
    spaced(from, to, 22).forEach((z, i) => {
      const [shift, drop, length, rust] = [0, 1, 2, 3].map((stream) => hash(side + 2, stream, i));
      const top = y * (1 - 0.45 * Math.round(drop - 0.2));
      const plating = Stencil.OnHull(yard, lines, z + 4 * size * shift, top, side);
      plating.line("dark_grey", [-0.2 * size, 0.1 * size], [0.2 * size, 0.1 * size], 0.2 * size);
      plating.fill(rust > 0.75 ? "rust" : "grey", [[-0.09 * size, 0], [0.09 * size, 0], [0, -(0.2 + 0.4 * length) * top]]);
    });
  }
}
