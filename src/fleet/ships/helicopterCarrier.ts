import { helicopter } from "../modelling/aircraft.js";
import { deckhouse } from "../modelling/deckhouse.js";
import { anchors, boat, lifeRafts, screwAndRudder } from "../modelling/fittings.js";
import { aircraftLift, type DeckCut, flightDeck } from "../modelling/flightDeck.js";
import { type HullForm, HullLines } from "../modelling/hullLines.js";
import { NAVY_COLOURS, plateHull } from "../modelling/hullPlating.js";
import { Stencil } from "../modelling/markings.js";
import { director, latticeMast, poleMast, radome, scanner, searchRadar, whipAerial } from "../modelling/masts.js";
import { type Shipyard, spaced } from "../modelling/shipyard.js";
import { boxLauncher, closeInGun, gun } from "../modelling/weapons.js";
import { scuppers } from "../modelling/wear.js";
import { ShipParticulars } from "../shipParticulars.js";
import type { ShipDesign } from "./shipDesign.js";

const DECK = 15.5;
const FORM: HullForm = { parallelBody: [0.45, 0.5], transom: [0.15, 0.7, 0.1], sheer: [14, 14, 14], overhang: [4, 5.5], sharpness: [1, 0.5], flare: 4 };
const CUTS: DeckCut[] = [[-89.2, -11, 11], [-62, -14.5, 14.5], [48, -14.5, 14.5], [72, -12, 12], [85, -8, 8], [90.8, -3.5, 3.5]];

function island(yard: Shipyard, hullNumber: number): void {
  const x = 10.6;
  deckhouse(yard, { x, width: 7, y: [DECK, 22], z: [-8, 24], chamfer: 1.5, doors: [DECK], rails: true });
  deckhouse(yard, { x, width: 8.4, y: [22, 24.8], z: [11, 24.6], chamfer: 1.6, bridge: 23.6 });
  deckhouse(yard, { x, width: 6, y: [24.8, 27.4], z: [12, 22], chamfer: 1.2, bridge: 26.3, rails: true });
  deckhouse(yard, { x, width: 5, y: [22, 28.5], z: [-1, 8], chamfer: 1.2, lean: 0.5, roof: "black" });
  yard.box("black", [x, 28.5, 3.2], [3.8, 1.2, 7], 0.85);
  latticeMast(yard, [x, 27.4, 14], 7, 3, 1.6);
  poleMast(yard, [x, 34.6, 14], 9, [[1.5, 11], [5, 6]]);
  searchRadar(yard, [x, 27.4, 19.5], 5.5, -0.5);
  radome(yard, [x, 22, -5], 2);
  yard.fine(() => {
    for (const side of [1, -1]) Stencil.OnWall(yard, [x + 3.5 * side, 19.8, 8], side).number("white", hullNumber, [0, 0], 3.2);
    director(yard, [x + 2, 22, 9.5], 1);
    scanner(yard, [x, 34.7, 15.2], 2.4);
  });
}

function deckMarkings(yard: Shipyard, hullNumber: number): void {
  const deck = Stencil.OnDeck(yard, [0, DECK, 0]);
  deck.line("yellow", [4.5, -84], [4.5, 66], 0.35);
  if (!yard.isFine) return deck.line("white", [-5, -84], [-5, 66], 0.5);
  deck.dashes("white", [0.5, -86], [0.5, 68], 0.35, 16);
  deck.number("white", hullNumber, [0, 77], 9);
  for (const z of spaced(-70, 56, 6)) {
    deck.circle("white", [-6.5, z], 4.6, 0.35);
    deck.line("white", [-6.5, z - 8], [-6.5, z + 8], 0.35);
    deck.line("white", [-12, z], [-1, z], 0.35);
  }
}

/** After the Iwo Jima class (LPH-2). */
export const HELICOPTER_CARRIER: ShipDesign = {
  hullNumber: 2,
  bridgeEye: [10.6, 23.7, 24.9],
  landingSpot: [-6.5, DECK, -44.8],
  bow: [0, DECK, 90.8],
  stern: [0, DECK, -89.2],
  build(yard, hullNumber) {
    const lines = new HullLines(ShipParticulars.helicopterCarrier, FORM, yard.isFine ? 44 : 13);
    plateHull(yard, lines, { ...NAVY_COLOURS, bootTopping: ["black", 1] });
    flightDeck(yard, lines, CUTS, DECK, 1.2);
    aircraftLift(yard, lines, [-14.5, DECK, 18], 8, 15);
    aircraftLift(yard, lines, [14.5, DECK, -36], 8, 15);
    island(yard, hullNumber);
    deckMarkings(yard, hullNumber);
    for (const z of [56, 30.8]) helicopter(yard, [-6.5, DECK, z], 0, "olive");
    for (const z of [-72, -63, -54, 47, 56]) helicopter(yard, [8.6, DECK, z], -0.75, "olive", true);
    if (!yard.isFine) return;
    gun(yard, [10.6, DECK, 29], 0, 0.75);
    boxLauncher(yard, [10.6, DECK, -13], Math.PI);
    anchors(yard, lines, 78, 9.5, 2.8);
    scuppers(yard, lines, -74, 60, 5.6);
    screwAndRudder(yard, [0, -5, -77], 3, -0.6);
    for (const side of [1, -1]) {
      const hull = Stencil.OnHull(yard, lines, 0, 0, side);
      hull.dashes("dark_grey", [-66, 11.6], [66, 11.6], 0.35, 60);
      for (const z of [-52, -8, 40]) hull.line("dark_grey", [side * z - 2.5, 7.6], [side * z + 2.5, 7.6], 2.2);
    }
    yard.bothSides(() => {
      boat(yard, [14, 9, -57], 10);
      yard.box("haze_grey", [11.6, 10.6, -80], [5, 1.2, 6], 1.15, "deck_grey");
      closeInGun(yard, [13, 11.8, -80], 2.2);
      for (const z of [-22, 32]) lifeRafts(yard, [15.4, DECK - 0.9, z], 7);
      for (const z of [-50, 44]) whipAerial(yard, [15.5, DECK - 1, z], 7, 5);
    });
  },
};
