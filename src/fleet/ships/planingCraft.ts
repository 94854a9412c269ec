import type { Triple } from "../../formats/shipObject/vectors.js";
import { type HullForm, HullLines } from "../modelling/hullLines.js";
import { plateHull, toPort } from "../modelling/hullPlating.js";
import { bowNumber } from "../modelling/markings.js";
import type { Paint, Shipyard } from "../modelling/shipyard.js";
import { ShipParticulars } from "../shipParticulars.js";
import type { ShipDesign } from "./shipDesign.js";

const SPEEDBOAT_FORM: HullForm = {
  parallelBody: [0.3, 0.5],
  transom: [0.9, 0.98, 0.85],
  sheer: [0.6, 0.68, 0.8],
  overhang: [0.05, 0.75],
  sharpness: [1, 0.75],
  flare: 2.6,
  deckWidth: 1.08,
};
const JET_SKI_FORM: HullForm = { ...SPEEDBOAT_FORM, sheer: [0.16, 0.24, 0.36], overhang: [0.05, 0.28], sharpness: [0.8, 0.55] };

/** A rounded body along the centreline. Each section is its z, its foot, its top and its half-width. */
function moulding(yard: Shipyard, paint: Paint, sections: readonly (readonly number[])[]): void {
  const outline = yard.isFine
    ? [
        [1, 0],
        [0.92, 0.6],
        [0.55, 0.95],
        [-0.55, 0.95],
        [-0.92, 0.6],
        [-1, 0],
      ]
    : [
        [1, 0],
        [0.6, 1],
        [-0.6, 1],
        [-1, 0],
      ];
  const rings = sections.map(([z, foot, top, half]) => outline.map(([x, y]): Triple => [x * half, foot + y * (top - foot), z]));
  yard.loft(paint, rings, { smooth: true });
}

function rubbingStrake(yard: Shipyard, lines: HullLines, radius: number): void {
  const edge = lines.stations.map((station) => lines.deckEdge(station));
  yard.fine(() => yard.bothSides(() => edge.slice(1).forEach((point, i) => yard.rod("black", edge[i], point, radius))));
}

/** A decked runabout with an outboard motor. */
export const SPEEDBOAT: ShipDesign = {
  hullNumber: 7,
  bridgeEye: [0.45, 1.55, -0.5],
  landingSpot: null,
  bow: [0, 0.8, 3.95],
  stern: [0, 0.6, -3.25],
  build(yard, hullNumber) {
    const lines = new HullLines(ShipParticulars.speedboat, SPEEDBOAT_FORM, yard.isFine ? 28 : 15);
    plateHull(yard, lines, { bottom: "navy_blue", bootTopping: ["navy_blue", 0.16], side: "white", sheerStrake: "red", deck: "white" });
    rubbingStrake(yard, lines, 0.03);
    moulding(yard, "white", [
      [0.45, 0.66, 0.95, 0.95],
      [1.6, 0.68, 0.92, 0.8],
      [3.1, 0.72, 0.8, 0.25],
    ]);
    yard.box("wood", [0, 0.62, -1.15], [1.8, 0.07, 3]);
    yard.box("sand", [0, 0.66, -2.3], [1.7, 0.3, 0.55], 0.9);
    const screen: Triple[] = [
      [0.95, 0.72, -0.3],
      [0.85, 0.92, 0.6],
      [0.7, 1.3, 0.25],
      [0.88, 1.1, -0.25],
    ];
    yard.bothSides(() => {
      yard.box("sand", [0.45, 0.66, -0.75], [0.55, 0.5, 0.2], 0.85);
      yard.plate("glass", screen);
    });
    yard.plate("glass", [screen[1], screen[2], toPort(screen[2]), toPort(screen[1])]);
    yard.box("black", [0, 0.68, -3.5], [0.48, 0.55, 0.62], 0.75);
    yard.box("dark_grey", [0, -0.3, -3.5], [0.1, 1, 0.26]);
    yard.fine(() => bowNumber(yard, lines, hullNumber, 2.2, 0.42, 0.24, "navy_blue"));
  },
};

/** A sit-down personal watercraft. Its weight includes a rider, who is the game's to draw. */
export const JET_SKI: ShipDesign = {
  hullNumber: 2,
  bridgeEye: [0, 1.4, -0.15],
  landingSpot: null,
  bow: [0, 0.36, 1.68],
  stern: [0, 0.16, -1.45],
  build(yard, hullNumber) {
    const lines = new HullLines(ShipParticulars.jetSki, JET_SKI_FORM, yard.isFine ? 24 : 15);
    plateHull(yard, lines, { bottom: "black", bootTopping: ["black", 0.05], side: "white", sheerStrake: "white", deck: "dark_grey" });
    rubbingStrake(yard, lines, 0.022);
    moulding(yard, "yellow", [
      [-1.05, 0.17, 0.4, 0.24],
      [0.1, 0.22, 0.48, 0.25],
      [0.5, 0.24, 0.76, 0.38],
      [1, 0.28, 0.58, 0.4],
      [1.55, 0.33, 0.38, 0.1],
    ]);
    moulding(yard, "black", [
      [-1, 0.38, 0.6, 0.2],
      [-0.45, 0.42, 0.58, 0.2],
      [0.25, 0.45, 0.62, 0.15],
    ]);
    yard.rod("black", [0, 0.7, 0.5], [0, 0.92, 0.36], 0.05);
    yard.bothSides(() => yard.rod("black", [0, 0.92, 0.36], [0.38, 0.95, 0.28], 0.025));
    yard.fine(() => bowNumber(yard, lines, hullNumber, 0.8, 0.15, 0.1, "black"));
  },
};
