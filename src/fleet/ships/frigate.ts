import { deckhouse, railing } from "../modelling/deckhouse.js";
import { anchors, boat, bollards, foredeck, groundTackle, lifeRafts, screwAndRudder, signalFlags } from "../modelling/fittings.js";
import { type HullForm, HullLines } from "../modelling/hullLines.js";
import { bulwark, deckEdgePath, NAVY_COLOURS, plateHull } from "../modelling/hullPlating.js";
import { bowNumber, landingPad } from "../modelling/markings.js";
import { director, latticeMast, poleMast, radome, scanner, searchRadar, whipAerial } from "../modelling/masts.js";
import type { Shipyard } from "../modelling/shipyard.js";
import { closeInGun, gun, railLauncher } from "../modelling/weapons.js";
import { scuppers } from "../modelling/wear.js";
import { ShipParticulars } from "../shipParticulars.js";
import type { ShipDesign } from "./shipDesign.js";

const FORM: HullForm = {
  parallelBody: [0.4, 0.46],
  transom: [0.55, 0.8, 0.06],
  sheer: [4.5, 4.5, 8.2],
  overhang: [3.5, 9.5],
  sharpness: [1, 0.85],
  flare: 3,
  deckWidth: 1.03,
};

function superstructure(yard: Shipyard): void {
  deckhouse(yard, { width: 13.4, y: [4.4, 9.8], z: [-40, -10], lean: 0.1, doors: [4.6], rails: true });
  deckhouse(yard, { width: 11.2, y: [4.4, 9.8], z: [-10, 29], chamfer: 1.4, lean: 0.1, doors: [4.7, 7.2], rails: true });
  deckhouse(yard, { width: 10, y: [9.8, 12.5], z: [19, 28.6], chamfer: 1.3, bridge: 11.4, rails: true });
  yard.box("haze_grey", [0, 9.7, 24], [14, 1.2, 3], 1, "deck_grey");
  deckhouse(yard, { width: 5, y: [9.8, 12.4], z: [-7, -1], doors: [9.8] });
  yard.lathe("haze_grey", [0, 9.8, -24], [0, 12.6, -24], [[0, 2.9], [1, 2.5]], 14, [null, "dark_grey"]);
  yard.cylinder("black", [0, 12.6, -24], [0, 13.4, -24], 1.9, "black", 14);
  yard.bothSides(() => yard.mark("grey", [[0.9, 4.6, -40], [6, 4.6, -40], [6, 9.1, -39.91], [0.9, 9.1, -39.91]], [0, 0, -1]));
}

function mastsAndSensors(yard: Shipyard): void {
  latticeMast(yard, [0, 9.8, 14.5], 8.5, 4, 2.2);
  searchRadar(yard, [0, 18.6, 14.5], 7.3, -0.6);
  latticeMast(yard, [0, 9.8, 4], 16, 4.6, 1.5);
  poleMast(yard, [0, 26, 3.6], 8, [[0.6, 12], [4, 5]]);
  yard.ovoid("white", [0, 13.6, 23], [0, 17.2, 23], 1.3);
  yard.cylinder("haze_grey", [0, 12.5, 23], [0, 14.2, 23], 0.8);
  director(yard, [0, 12.4, -4], Math.PI);
  yard.fine(() => {
    scanner(yard, [0, 26.1, 5], 2.2);
    yard.bothSides(() => {
      radome(yard, [4, 9.8, 9], 0.8);
      whipAerial(yard, [4.4, 12.5, 20], 8, 0.8);
      whipAerial(yard, [6, 9.8, -29], 9, 1);
    });
  });
}

/** After the Oliver Hazard Perry class (FFG-7). */
export const FRIGATE: ShipDesign = {
  hullNumber: 7,
  bridgeEye: [0, 11.5, 28.9],
  landingSpot: [0, 4.5, -52],
  bow: [0, 8.2, 71.5],
  stern: [0, 4.5, -65.5],
  build(yard, hullNumber) {
    const lines = new HullLines(ShipParticulars.frigate, FORM, yard.isFine ? 40 : 14);
    plateHull(yard, lines, { ...NAVY_COLOURS, bootTopping: ["black", 0.6] });
    superstructure(yard);
    mastsAndSensors(yard);
    railLauncher(yard, [0, lines.deckAt(39)[1], 39]);
    gun(yard, [0, 9.8, -14], Math.PI / 2, 0.7);
    closeInGun(yard, [0, 9.8, -36], Math.PI);
    landingPad(yard, this.landingSpot!, 5.3, 10);
    if (!yard.isFine) return;
    bulwark(yard, lines, "haze_grey", 0.87, 1.1);
    bowNumber(yard, lines, hullNumber, 53, 4.1, 2.7);
    anchors(yard, lines, 62, 5.9, 1.6);
    scuppers(yard, lines, -58, 44, 3.9);
    foredeck(yard, lines, 30, 51, 70);
    groundTackle(yard, lines, 55, 8, 0.8);
    signalFlags(yard, [5.5, 26.6, 3.6], [5, 9.9, 12]);
    bollards(yard, lines, [-63, 32, 47], 0.8);
    yard.at([-6.6, 7.4, 0], { yaw: Math.PI }, () => boat(yard, [0, 0, 0], 7));
    screwAndRudder(yard, [0, -3.1, -55], 1.8, -0.3);
    yard.bothSides(() => {
      railing(yard, deckEdgePath(lines, -10, 54));
      lifeRafts(yard, [6.2, 9.8, -21], 4);
      // The flight deck's safety nets, lowered.
      const edge = deckEdgePath(lines, -64, -41);
      edge.slice(1).forEach(([x, y, z], i) => {
        const [aftX, , aftZ] = edge[i];
        yard.plate("grey", [edge[i], [x, y, z - 0.2], [x + 1.3, y + 0.15, z - 0.2], [aftX + 1.3, y + 0.15, aftZ]]);
      });
    });
  },
};
