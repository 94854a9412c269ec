import type { Triple } from "../../formats/shipObject/vectors.js";
import { deckhouse } from "./deckhouse.js";
import { Stencil } from "./markings.js";
import { type Shipyard, spaced } from "./shipyard.js";

/** A five-inch mount at `size` 1. */
export function gun(yard: Shipyard, foot: Triple, yaw: number, size = 1): void {
  yard.at(foot, { yaw, size }, () => {
    yard.fine(() => yard.cylinder("grey", [0, -0.5, 0], [0, 0.5, 0], 1.9, "grey", 14));
    deckhouse(yard, { width: 3.3, y: [0.4, 3], z: [-2.2, 2.3], chamfer: yard.isFine ? 0.7 : 0, lean: 0.5, roof: "haze_grey" });
    yard.rod("dark_grey", [0, 1.8, 1.5], [0, 3, 8.4], 0.2, 0.12);
    yard.fine(() => yard.cylinder("grey", [0, 1.75, 1.3], [0, 2.05, 3], 0.42));
  });
}

/** A close-in gun under its white radome. */
export function closeInGun(yard: Shipyard, foot: Triple, yaw: number): void {
  yard.at(foot, { yaw }, () => {
    if (!yard.isFine) return yard.box("white", [0, 0, 0], [1.3, 4.4, 1.3]);
    yard.box("haze_grey", [0, 0, 0], [2, 2, 1.8], 0.75);
    yard.lathe("white", [0, 2, 0], [0, 4.6, 0], [[0, 0.62], [0.75, 0.62], [0.92, 0.42], [1, 0]]);
    yard.rod("black", [0, 1.7, 0.4], [0, 2, 2.4], 0.17);
  });
}

/** Two boxes of four anti-aircraft missiles on a trainable mount. */
export function boxLauncher(yard: Shipyard, foot: Triple, yaw: number): void {
  yard.at(foot, { yaw }, () => {
    if (!yard.isFine) return yard.box("haze_grey", [0, 0, 0], [3.4, 2.8, 3.6]);
    yard.cylinder("grey", [0, 0, 0], [0, 2.2, 0], 0.7);
    yard.at([0, 1.4, 0], { pitch: 0.25 }, () => yard.bothSides(() => yard.box("haze_grey", [1.25, 0, 0], [1.4, 1.4, 3.9])));
  });
}

/** A single rail with a missile on it, over a round magazine. */
export function railLauncher(yard: Shipyard, foot: Triple): void {
  yard.at(foot, {}, () => {
    yard.cylinder("haze_grey", [0, -0.5, 0], [0, 0.7, 0], 2.6, "grey", 16);
    yard.box("haze_grey", [0, 0.7, -0.3], [1.5, 2.7, 1.6], 0.7);
    yard.at([0, 3.5, 0], { pitch: 0.45 }, () => {
      yard.fine(() => yard.box("grey", [0, -0.4, 0], [0.5, 0.5, 3.2]));
      yard.lathe("white", [0, 0.3, -2], [0, 0.3, 2.7], [[0, 0.22], [0.85, 0.22], [1, 0]]);
    });
  });
}

/** The hatches of a vertical launcher. */
export function missileCells(yard: Shipyard, foot: Triple): void {
  yard.at(foot, {}, () => {
    yard.box("grey", [0, -0.6, 0], [7, 1.2, 9], 1, "dark_grey");
    if (!yard.isFine) return;
    const lid = Stencil.OnDeck(yard, [0, 0.6, 0]);
    for (const x of spaced(-2.9, 2.9, 8)) lid.dashes("haze_grey", [x, -4.1], [x, 4.1], 0.6, 8);
  });
}

/** Four anti-ship missiles in sloping tubes. */
export function missileTubes(yard: Shipyard, foot: Triple, yaw: number): void {
  yard.at(foot, { yaw }, () => {
    yard.box("grey", [0, 0, 0.6], [1.4, 1.5, 1.2], 0.8);
    for (const x of [-0.4, 0.4]) for (const y of [0.4, 1.2]) yard.cylinder("light_grey", [x, y, -1.9], [x, y + 2.4, 1.9], 0.35, "dark_grey", 8);
  });
}
