import type { Triple } from "../../formats/shipObject/vectors.js";
import { type HullForm, HullLines } from "../modelling/hullLines.js";
import { deckEdgePath, plateHull } from "../modelling/hullPlating.js";
import { bowNumber } from "../modelling/markings.js";
import { ShipParticulars } from "../shipParticulars.js";
import type { ShipDesign } from "./shipDesign.js";

const FORM: HullForm = {
  parallelBody: [0.42, 0.46],
  transom: [0.25, 0.75, 0.1],
  sheer: [0.95, 0.95, 1.25],
  overhang: [0.6, 0.8],
  sharpness: [1, 0.85],
  flare: 2.2,
  deckWidth: 1.13,
};
const MAST: Triple = [0, 0.95, 1.2];
const MASTHEAD: Triple = [0, 14.2, 1.2];
const BOOM_HEIGHT = 2.9;

/** A sloop with a fin keel. Its particulars are those of the hull without the keel. */
export const YACHT: ShipDesign = {
  hullNumber: 31,
  bridgeEye: [0.9, 2.5, -3.8],
  landingSpot: null,
  bow: [0, 1.25, 5.55],
  stern: [0, 0.95, -5.35],
  mainsail: {
    pivot: [0, BOOM_HEIGHT, MAST[2]],
    build(yard) {
      yard.rod("silver", [0, 0, 0], [0, 0, -4.6], 0.07);
      yard.plate("white", [[0, 0.1, -0.1], [0, 0.1, -4.5], [0, 4.2, -3.5], [0, 8, -2.1], [0, 11.1, -0.4], [0, 11.1, -0.1]]);
      for (const [y, z] of [[4.2, -3.5], [8, -2.1]]) yard.rod("light_grey", [0, y, -0.1], [0, y, z], 0.015);
    },
  },
  build(yard, hullNumber) {
    const lines = new HullLines(ShipParticulars.yacht, FORM, yard.isFine ? 28 : 17);
    plateHull(yard, lines, { bottom: "hull_red", bootTopping: ["white", 0.1], side: "navy_blue", sheerStrake: "white", deck: "sand" });
    yard.plate("hull_red", [[0, -0.5, 0.9], [0, -1.9, 0.3], [0, -1.9, -0.7], [0, -0.5, -0.7]]);
    yard.plate("hull_red", [[0, -0.1, -3.8], [0, -1.5, -4], [0, -1.5, -4.35], [0, -0.05, -4.4]]);
    yard.box("white", [0, 0.9, 0.2], [1.8, 0.5, 4], 0.85);
    yard.rod("silver", MAST, MASTHEAD, 0.09, 0.06);
    yard.plate("white", [[0, 1.6, 5.2], [0, 11.6, 1.6], [0, 1.9, 1.7]]);
    if (!yard.isFine) return;
    for (const z of [5.4, -5.2]) yard.rod("steel", [0, lines.deckAt(z)[1], z], MASTHEAD, 0.008);
    yard.cylinder("steel", [0, 0.95, -3.3], [0, 1.8, -3.3], 0.06);
    yard.bothSides(() => {
      yard.rod("steel", lines.deckAt(1), MASTHEAD, 0.008);
      yard.box("glass", [0.78, 1.12, 0.2], [0.12, 0.16, 2.6]);
      const posts = deckEdgePath(lines, -5, 5, 1.7);
      const topOf = ([x, y, z]: Triple): Triple => [x, y + 0.6, z];
      for (const post of posts) yard.rod("silver", post, topOf(post), 0.014);
      posts.slice(1).forEach((post, i) => yard.rod("silver", topOf(posts[i]), topOf(post), 0.007));
    });
    bowNumber(yard, lines, hullNumber, 3.6, 0.65, 0.3, "white");
  },
};
