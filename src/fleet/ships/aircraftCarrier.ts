import { jet } from "../modelling/aircraft.js";
import { deckhouse } from "../modelling/deckhouse.js";
import { anchors, lifeRafts, screwAndRudder } from "../modelling/fittings.js";
import { aircraftLift, type DeckCut, flightDeck } from "../modelling/flightDeck.js";
import { type HullForm, HullLines } from "../modelling/hullLines.js";
import { NAVY_COLOURS, plateHull } from "../modelling/hullPlating.js";
import { Stencil } from "../modelling/markings.js";
import { latticeMast, poleMast, radome, scanner, searchRadar, whipAerial } from "../modelling/masts.js";
import { type Shipyard, spaced } from "../modelling/shipyard.js";
import { boxLauncher, closeInGun } from "../modelling/weapons.js";
import { scuppers } from "../modelling/wear.js";
import { ShipParticulars } from "../shipParticulars.js";
import type { ShipDesign } from "./shipDesign.js";

const DECK = 19.5;
/** The landing area points nine degrees to port. */
const ANGLE = -0.157;
const FORM: HullForm = { parallelBody: [0.35, 0.55], transom: [0.6, 0.8, 0.12], sheer: [17, 17, 17], overhang: [4, 9], sharpness: [1, 0.45], flare: 5 };
const CUTS: DeckCut[] = [[-164, -13, 20], [-124, -21, 25], [-108, -34, 34], [20, -38, 34], [62, -42, 34], [76, -22, 31], [94, -19, 20], [169, -12, 12]];

function island(yard: Shipyard, hullNumber: number): void {
  const x = 27.5;
  deckhouse(yard, { x, width: 8, y: [DECK, 31], z: [-56, -30], chamfer: 1.2, doors: [DECK] });
  deckhouse(yard, { x, width: 11, y: [31, 33.8], z: [-52, -28.5], chamfer: 2, bridge: 32.6, rails: true });
  deckhouse(yard, { x, width: 12.4, y: [33.8, 36.6], z: [-44, -28], chamfer: 2, bridge: 35.4, rails: true });
  deckhouse(yard, { x: x - 1.5, width: 10, y: [36.6, 39.4], z: [-49, -33], chamfer: 1.6, bridge: 38.2, rails: true });
  poleMast(yard, [x, 39.4, -43], 24, [[11, 19], [17, 11]]);
  latticeMast(yard, [x, DECK, -67], 17, 5, 3);
  searchRadar(yard, [x, DECK + 17.3, -67], 7.3, 2.4);
  if (!yard.isFine) return;
  latticeMast(yard, [x, 39.4, -43], 8, 4, 2.6);
  yard.at([x, 40.4, -36], { yaw: -0.5, pitch: 0.25 }, () => yard.box("dark_grey", [0, 0, 0], [5, 5, 0.7]));
  yard.cylinder("grey", [x, 39.4, -36], [x, 41, -36], 0.8);
  radome(yard, [x + 2.5, 33.8, -49], 1.7);
  radome(yard, [x - 4.5, 39.4, -46.5], 1.3);
  radome(yard, [x, 31, -54], 1.5);
  scanner(yard, [x, 47.7, -41.5], 3);
  for (const side of [1, -1]) Stencil.OnWall(yard, [x + 4 * side, 26.5, -43], side).number("white", hullNumber, [0, 0], 6);
}

function deckMarkings(yard: Shipyard, hullNumber: number): void {
  const deck = Stencil.OnDeck(yard, [0, DECK, 0]);
  const runway = Stencil.OnDeck(yard, [4, DECK, -160], ANGLE);
  for (const x of [-12, 12]) runway.line("white", [x, 0], [x, 222], 0.9);
  if (!yard.isFine) return runway.line("yellow", [0, 0], [0, 222], 0.7);
  runway.dashes("yellow", [0, 2], [0, 222], 0.8, 14);
  for (const x of [-14.5, 14.5]) runway.dashes("red", [x, 44], [x, 200], 0.45, 26);
  for (const z of spaced(52, 88, 4)) for (const side of [-1, 1]) runway.line("black", [0.5 * side, z], [11.4 * side, z], 0.3);
  for (const x of [-7, 8]) {
    deck.line("black", [x, 70], [0.75 * x, 165], 0.7);
    deck.line("yellow", [x + 2, 70], [0.75 * x + 2, 140], 0.25);
    deck.line("grey", [x - 5, 58], [x + 5, 58], 4);
  }
  deck.number("white", hullNumber, [0.4, 153], 7);
}

/** After the Nimitz class (CVN-68). */
export const AIRCRAFT_CARRIER: ShipDesign = {
  hullNumber: 68,
  bridgeEye: [27.5, 35.5, -27.7],
  landingSpot: [-7, DECK, -91],
  bow: [0, DECK, 169],
  stern: [0, DECK, -164],
  build(yard, hullNumber) {
    const lines = new HullLines(ShipParticulars.aircraftCarrier, FORM, yard.isFine ? 48 : 13);
    plateHull(yard, lines, { ...NAVY_COLOURS, bootTopping: ["black", 1.3] });
    flightDeck(yard, lines, CUTS, DECK, 2);
    for (const z of [-88, -6, 42]) aircraftLift(yard, lines, [22, DECK, z], 15.5, 24);
    aircraftLift(yard, lines, [-22.5, DECK, -94], 15, 24);
    island(yard, hullNumber);
    deckMarkings(yard, hullNumber);
    for (const z of [-12, 0, 14, 26, 38, 50]) jet(yard, [26.5, DECK + 0.05, z], -1.15);
    for (const z of [-94, -82]) jet(yard, [28, DECK + 0.05, z], -1.57);
    for (const z of [-100, -88]) jet(yard, [-29, DECK + 0.05, z], 1.57);
    jet(yard, [-7, DECK, 72], 0);
    jet(yard, [8, DECK, 46], 0);
    if (!yard.isFine) return;
    anchors(yard, lines, 148, 11.5, 4);
    scuppers(yard, lines, -140, 120, 4.8);
    yard.ovoid("hull_red", [0, -8, 142], [0, -8, 163], 3.2);
    yard.mark("black", [[-11, 8, -160.4], [11, 8, -160.4], [11, 14, -161.82], [-11, 14, -161.82]], [0, 0, -1]);
    yard.bothSides(() => {
      for (const [x, z, yaw] of [[20.5, 108, 0.8], [22, -146, 2.4]]) {
        yard.box("haze_grey", [x - 1.5, 10, z], [6, 3.5, 10], 1.7, "deck_grey");
        boxLauncher(yard, [x + 1, 13.5, z + 3.5], yaw);
        closeInGun(yard, [x + 1.8, 13.5, z - 4], yaw);
      }
      lifeRafts(yard, [34.9, DECK - 0.9, -106], 3);
      for (const z of [122, 134, 146]) whipAerial(yard, [30.4 - 0.107 * z, DECK - 1, z], 6, 7);
      screwAndRudder(yard, [6, -7.4, -143], 3.6, -1.2);
      screwAndRudder(yard, [13, -7.4, -128], 3.6, -3);
    });
  },
};
