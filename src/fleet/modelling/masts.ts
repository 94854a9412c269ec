import { add, mix, type Triple } from "../../formats/shipObject/vectors.js";
import { type Paint, type Shipyard, spaced } from "./shipyard.js";

/** Four braced legs. From afar, one spar. */
export function latticeMast(yard: Shipyard, foot: Triple, height: number, footWidth: number, topWidth: number): void {
  if (!yard.isFine) return yard.rod("grey", foot, add(foot, [0, height, 0]), 0.35 * footWidth, 0.35 * topWidth);
  const corners = [[-1, -1], [1, -1], [1, 1], [-1, 1]];
  const leg = (index: number, share: number): Triple => {
    const [x, z] = corners[index % 4];
    return add(foot, mix([(x * footWidth) / 2, 0, (z * footWidth) / 2], [(x * topWidth) / 2, height, (z * topWidth) / 2], share));
  };
  const levels = spaced(0, 1, Math.round(height / 2.8) + 1);
  for (let i = 0; i < 4; i++) {
    yard.rod("haze_grey", leg(i, 0), leg(i, 1), 0.2, 0.16);
    levels.slice(1).forEach((share, bay) => {
      yard.rod("haze_grey", leg(i, share), leg(i + 1, share), 0.1);
      yard.rod("haze_grey", leg(i + (bay % 2), levels[bay]), leg(i + 1 - (bay % 2), share), 0.1);
    });
  }
  yard.box("haze_grey", add(foot, [0, height, 0]), [topWidth + 1.6, 0.3, topWidth + 1.6], 1, "deck_grey");
}

/** A pole with yards, each given as its height above the foot and its span. */
export function poleMast(yard: Shipyard, foot: Triple, height: number, yards: readonly (readonly [number, number])[], paint: Paint = "grey"): void {
  yard.at(foot, {}, () => {
    yard.rod(paint, [0, 0, 0], [0, height, 0], 0.035 * height + 0.05, 0.1);
    for (const [y, span] of yards) {
      yard.rod(paint, [-span / 2, y, 0], [span / 2, y, 0], 0.15);
      if (!yard.isFine) continue;
      yard.bothSides(() => {
        yard.rod(paint, [0, y - span / 7, 0], [span / 3, y, 0], 0.07);
        for (const share of [0.28, 0.48]) yard.rod(paint, [share * span, y - 0.3, 0], [share * span, y + 1.3, 0], 0.09);
      });
    }
    yard.fine(() => yard.cylinder("light_grey", [0, height - 0.5, 0], [0, height, 0], 0.04 * height));
  });
}

/** The curved, open reflector of an air-search radar. */
export function searchRadar(yard: Shipyard, foot: Triple, width: number, yaw: number): void {
  const height = 0.5 * width;
  const at = (across: number, up: number): Triple =>
    [(across * width) / 2, 1 + up * height * (1 - 0.25 * across ** 2), 0.16 * width * across ** 2 - 0.2 * up * height];
  yard.at(foot, { yaw }, () => {
    if (!yard.isFine) return yard.plate("dark_grey", [at(-1, 0), at(1, 0), at(1, 1), at(-1, 1)]);
    yard.cylinder("grey", [0, 0, 0], [0, 1.2, 0], 0.45);
    const ribs = spaced(-1, 1, 7);
    for (const across of ribs) yard.rod("dark_grey", at(across, 0), at(across, 1), 0.08);
    for (const up of spaced(0, 1, 6)) ribs.slice(1).forEach((across, i) => yard.rod("dark_grey", at(ribs[i], up), at(across, up), 0.1));
    yard.rod("dark_grey", [0, 1, 0], [0, 1.3, 0.45 * width], 0.14);
  });
}

export function radome(yard: Shipyard, foot: Triple, radius: number): void {
  yard.fine(() => yard.cylinder("haze_grey", foot, add(foot, [0, radius, 0]), 0.55 * radius));
  yard.ovoid("white", add(foot, [0, 0.5 * radius, 0]), add(foot, [0, 2.5 * radius, 0]), radius);
}

/** A dish on a pedestal that points a missile or a gun. */
export function director(yard: Shipyard, foot: Triple, yaw: number): void {
  yard.at(foot, { yaw }, () => {
    yard.box("haze_grey", [0, 0, 0], [1.3, 2.2, 1.3], 0.7);
    yard.fine(() => yard.lathe("light_grey", [0, 2, 0.2], [0, 2.3, 1.3], [[0, 0.3], [0.5, 1.1], [1, 0.1]]));
  });
}

export function whipAerial(yard: Shipyard, foot: Triple, height: number, lean = 0): void {
  yard.rod("light_grey", foot, add(foot, [lean, height, 0]), 0.08, 0.03);
}

/** The turning bar of a navigation radar. */
export function scanner(yard: Shipyard, foot: Triple, width: number): void {
  yard.at(foot, { yaw: 0.5 }, () => {
    yard.box("light_grey", [0, 0, 0], [0.5, 0.6, 0.5]);
    yard.box("white", [0, 0.6, 0], [width, 0.3, 0.3]);
  });
}
