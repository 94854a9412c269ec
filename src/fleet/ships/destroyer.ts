import { deckhouse, railing } from "../modelling/deckhouse.js";
import { anchors, boat, bollards, foredeck, groundTackle, lifeRafts, screwAndRudder, signalFlags } from "../modelling/fittings.js";
import { type HullForm, HullLines } from "../modelling/hullLines.js";
import { bulwark, deckEdgePath, NAVY_COLOURS, plateHull } from "../modelling/hullPlating.js";
import { bowNumber, landingPad } from "../modelling/markings.js";
import { director, latticeMast, poleMast, radome, scanner, searchRadar, whipAerial } from "../modelling/masts.js";
import type { Shipyard } from "../modelling/shipyard.js";
import { boxLauncher, closeInGun, gun, missileCells, missileTubes } from "../modelling/weapons.js";
import { scuppers } from "../modelling/wear.js";
import { ShipParticulars } from "../shipParticulars.js";
import type { ShipDesign } from "./shipDesign.js";

const FORM: HullForm = {
  parallelBody: [0.42, 0.48],
  transom: [0.62, 0.76, 0.08],
  sheer: [6.6, 6.6, 10],
  overhang: [1.2, 9.4],
  sharpness: [1, 0.8],
  flare: 3.2,
  quarterdeck: { station: 0.135, drop: 2.4 },
};

function funnel(yard: Shipyard, x: number, z: number): void {
  deckhouse(yard, { x, width: 8, y: [12, 17.5], z: [z - 6, z + 6], lean: 0.35, doors: [12, 14.8] });
  yard.box("haze_grey", [x, 17.5, z - 0.5], [5.4, 2.6, 8], 0.88, "black");
  yard.fine(() => {
    for (const along of [-2.8, -0.5, 1.8]) yard.cylinder("dark_grey", [x, 20, z + along], [x, 22.2, z + along - 0.4], 1, "black");
  });
}

function superstructure(yard: Shipyard): void {
  deckhouse(yard, { width: 14, y: [6.4, 12], z: [-22, 35], chamfer: 2, lean: 0.15, doors: [6.7, 9.3], rails: true });
  deckhouse(yard, { width: 15, y: [6.4, 9.6], z: [-45, -22], doors: [6.7] });
  deckhouse(yard, { x: -1, width: 10.5, y: [9.6, 15], z: [-25, -14], lean: 0.1, rails: true });
  deckhouse(yard, { width: 12.4, y: [12, 14.8], z: [16, 34.4], chamfer: 1.8, doors: [12] });
  deckhouse(yard, { width: 12.4, y: [14.8, 17.6], z: [25, 34.4], chamfer: 1.8, bridge: 16.4, rails: true });
  yard.box("haze_grey", [0, 14.6, 29], [17, 1.3, 3.4], 1, "deck_grey");
  funnel(yard, -2.6, 10);
  funnel(yard, 2.6, -13);
  yard.mark("grey", [[-5, 9.7, -25], [3, 9.7, -25], [3, 14.3, -24.92], [-5, 14.3, -24.92]], [0, 0, -1]);
}

function mastsAndSensors(yard: Shipyard): void {
  latticeMast(yard, [0, 14.8, 21], 15, 5.4, 1.8);
  poleMast(yard, [0, 30, 20.4], 9, [[1.5, 11], [5, 5]]);
  latticeMast(yard, [0, 12, -1.5], 17, 6, 2);
  poleMast(yard, [0, 29.2, -2.4], 13, [[4.6, 13], [8.5, 6]]);
  searchRadar(yard, [0, 23.3, 2.4], 5.5, 0.5);
  radome(yard, [0, 23.3, 24.6], 1.5);
  yard.fine(() => {
    yard.box("haze_grey", [0, 23, 23.6], [3.2, 0.3, 5]);
    yard.box("haze_grey", [0, 23, 1.4], [3, 0.3, 4.6]);
    director(yard, [0, 17.6, 28.5], 0);
    director(yard, [-1, 15, -21], Math.PI);
    scanner(yard, [0, 30.1, 22], 2.6);
    closeInGun(yard, [4.2, 14.8, 18.5], 1.2);
    closeInGun(yard, [-4.4, 15, -22.6], -2.2);
    yard.bothSides(() => {
      radome(yard, [4.4, 17.6, 27], 0.8);
      whipAerial(yard, [5.6, 17.6, 32], 8, 0.8);
      whipAerial(yard, [6.4, 12, -7], 10, 1.2);
    });
  });
}

/** After the Spruance class (DD-963). */
export const DESTROYER: ShipDesign = {
  hullNumber: 963,
  bridgeEye: [0, 16.5, 34.7],
  landingSpot: [0, 9.6, -35],
  bow: [0, 10, 89.9],
  stern: [0, 4.2, -81.2],
  build(yard, hullNumber) {
    const lines = new HullLines(ShipParticulars.destroyer, FORM, yard.isFine ? 44 : 12);
    const onDeck = (z: number): [number, number, number] => [0, lines.deckAt(z)[1], z];
    plateHull(yard, lines, NAVY_COLOURS);
    superstructure(yard);
    mastsAndSensors(yard);
    gun(yard, onDeck(57), 0);
    gun(yard, onDeck(-68), Math.PI);
    missileCells(yard, onDeck(44));
    boxLauncher(yard, onDeck(-52), Math.PI);
    landingPad(yard, this.landingSpot!, 6.6, 9);
    if (!yard.isFine) return;
    bulwark(yard, lines, "haze_grey", 0.92, 1);
    bowNumber(yard, lines, hullNumber, 66, 5.2, 3);
    anchors(yard, lines, 79, 7.4, 2);
    scuppers(yard, lines, -56, 54, 5.7);
    foredeck(yard, lines, 36, 68, 88);
    groundTackle(yard, lines, 72, 9);
    signalFlags(yard, [5, 31.5, 20.4], [5.8, 14.9, 21]);
    bollards(yard, lines, [-77, -63, -49, 39, 52, 66]);
    missileTubes(yard, [3.8, 12, 2.6], 1.57);
    missileTubes(yard, [-3.8, 12, -6], -1.57);
    boat(yard, [5.9, 12.7, 10], 8);
    yard.ovoid("black", [0, -5.1, 70], [0, -5.1, 81.5], 1.6);
    yard.bothSides(() => {
      railing(yard, deckEdgePath(lines, -81, 76));
      lifeRafts(yard, [6.6, 12, 17], 4);
      screwAndRudder(yard, [3.4, -4.3, -71], 2.3, -0.5);
    });
  },
};
