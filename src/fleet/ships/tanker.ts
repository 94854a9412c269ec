import { deckhouse, railing } from "../modelling/deckhouse.js";
import { anchors, boat, bollards, groundTackle, screwAndRudder } from "../modelling/fittings.js";
import { type HullForm, HullLines } from "../modelling/hullLines.js";
import { bulwark, deckEdgePath, plateHull } from "../modelling/hullPlating.js";
import { Stencil } from "../modelling/markings.js";
import { poleMast, radome, scanner } from "../modelling/masts.js";
import { type Shipyard, spaced } from "../modelling/shipyard.js";
import { scuppers } from "../modelling/wear.js";
import { ShipParticulars } from "../shipParticulars.js";
import type { ShipDesign } from "./shipDesign.js";

const DECK = 9.2;
const FORM: HullForm = {
  parallelBody: [0.26, 0.78],
  transom: [0.3, 0.55, 0.08],
  sheer: [DECK, DECK, DECK],
  overhang: [4, 6],
  sharpness: [0.5, 0.5],
  flare: 2.8,
};

function accommodation(yard: Shipyard): void {
  const white = { paint: "white", roof: "green" } as const;
  deckhouse(yard, { ...white, width: 40, y: [DECK, 15], z: [-131, -110], cabins: [13.6], doors: [DECK], rails: true });
  deckhouse(yard, { ...white, width: 28, y: [15, 29.5], z: [-128, -111], cabins: spaced(16.7, 27.9, 5) });
  deckhouse(yard, { ...white, width: 22, y: [29.5, 32.8], z: [-122, -110.6], chamfer: 1.5, bridge: 31.5, rails: true });
  yard.box("white", [0, 29.2, -115], [58, 1.5, 4.4], 1, "green");
  yard.bothSides(() => yard.rod("white", [14, 20, -115], [26, 29.3, -115], 0.6));
  poleMast(yard, [0, 32.8, -117], 12, [[6, 9], [9, 4]], "white");
  deckhouse(yard, { ...white, width: 20, y: [DECK, 21], z: [-150, -135], doors: [DECK, 15], rails: true });
  const funnel = { width: 9, z: [-148, -137], chamfer: 2 } as const;
  deckhouse(yard, { ...funnel, paint: "blue", y: [21, 30] });
  deckhouse(yard, { ...funnel, paint: "white", y: [30, 32.5] });
  deckhouse(yard, { ...funnel, paint: "black", roof: "black", y: [32.5, 35.5], lean: 0.3 });
  yard.fine(() => {
    scanner(yard, [0, 37, -115.6], 4);
    yard.bothSides(() => {
      yard.cylinder("black", [1.5, 35, -143], [1.5, 38, -144], 0.8);
      radome(yard, [7, 32.8, -119], 1);
      boat(yard, [22, 12.5, -122], 9, "orange", "orange");
    });
  });
}

function cargoDeck(yard: Shipyard, lines: HullLines): void {
  yard.box("light_grey", [0, DECK + 1.8, 14], [1.6, 0.4, 248]);
  yard.bothSides(() => {
    yard.rod("grey", [2.6, DECK + 1, -108], [2.6, DECK + 1, 118], 0.55);
    yard.cylinder("white", [15, DECK, -12], [15, DECK + 11, -12], 0.9);
    yard.rod("yellow", [15, DECK + 10, -12], [15, DECK + 13, 9], 0.6, 0.35);
  });
  for (const z of [-4, 0, 4]) yard.cylinder("grey", [-25, DECK + 1.7, z], [25, DECK + 1.7, z], 0.5, "yellow", 8);
  poleMast(yard, [0, DECK, 150], 17, [[12, 4]], "white");
  if (!yard.isFine) return;
  for (const z of spaced(-104, 134, 25)) yard.box("deck_red", [0, DECK, z], [10, 1.8, 0.4]);
  yard.bothSides(() => {
    yard.rod("deck_red", [4.2, DECK + 1, -108], [4.2, DECK + 1, 80], 0.45);
    yard.box("dark_grey", [24, DECK, 0], [3.5, 0.7, 14]);
    for (const z of [-90, -66, -42, -22, 22, 74, 98, 120]) {
      yard.cylinder("deck_red", [19, DECK, z], [19, DECK + 1.1, z], 1.1, "light_grey");
      yard.rod("grey", [3, DECK + 0.6, z + 3], [17, DECK + 0.6, z + 3], 0.25);
      yard.rod("white", [10, DECK, z + 5], [10, DECK + 3.2, z + 5], 0.22);
    }
    for (const z of [-156, -98, -54, 86, 136]) {
      yard.box("dark_grey", [11, DECK, z], [5, 0.5, 3]);
      yard.cylinder("green", [9, DECK + 1.3, z], [13, DECK + 1.3, z], 1);
    }
    Stencil.OnDeck(yard, [0, DECK, 0]).line("yellow", [6.5, -106], [6.5, 130], 0.35);
    railing(yard, deckEdgePath(lines, -163.5, 134, 6));
  });
}

/** A very large crude carrier with the particulars of the KVLCC2 research hull. */
export const TANKER: ShipDesign = {
  hullNumber: 0,
  bridgeEye: [0, 31.6, -110.3],
  landingSpot: [-17.5, DECK, 48],
  bow: [0, DECK, 166],
  stern: [0, DECK, -164],
  build(yard) {
    const lines = new HullLines(ShipParticulars.tanker, FORM, yard.isFine ? 56 : 15);
    plateHull(yard, lines, { bottom: "hull_red", bootTopping: ["hull_red", 2], side: "navy_blue", deck: "deck_red" });
    accommodation(yard);
    cargoDeck(yard, lines);
    if (!yard.isFine) return;
    bulwark(yard, lines, "navy_blue", 0.91, 1.8);
    anchors(yard, lines, 150, 6, 4, "grey");
    scuppers(yard, lines, -130, 125, 8.4);
    groundTackle(yard, lines, 143, 13, 3);
    bollards(yard, lines, [-158, -100, -50, -14, 14, 70, 110, 140], 1.8);
    yard.ovoid("hull_red", [0, -12, 140], [0, -12, 166], 7);
    screwAndRudder(yard, [0, -14.5, -150], 4.9, -1.5);
    const pad = Stencil.OnDeck(yard, this.landingSpot!);
    pad.circle("yellow", [0, 0], 8.5, 0.6);
    for (const x of [-2, 2]) pad.line("white", [x, -3], [x, 3], 0.8);
    pad.line("white", [-2, 0], [2, 0], 0.8);
  },
};
