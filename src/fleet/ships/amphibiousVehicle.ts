import type { Triple } from "../../formats/shipObject/vectors.js";
import { deckhouse } from "../modelling/deckhouse.js";
import { type Pair, Stencil } from "../modelling/markings.js";
import { type Shipyard, spaced } from "../modelling/shipyard.js";
import type { ShipDesign } from "./shipDesign.js";

const ROOF = 1.15;
const HALF_BEAM = 1.83;
const GROUND = -1.3;
const TRACK_TOP = -0.42;

/** Extrudes an outline of z and y across the vehicle. */
const slice = (outline: readonly Pair[], x: number): Triple[] => outline.map(([z, y]) => [x, y, z]);

function body(yard: Shipyard): void {
  // Each section is z, its floor, its roof and the half width of its roof.
  const sections = [
    [-5.335, -0.35, 0.95, 1.5],
    [-4.9, TRACK_TOP, ROOF, 1.5],
    [2.5, TRACK_TOP, ROOF, 1.5],
    [4.5, TRACK_TOP, 0.8, 1.45],
    [5.335, 0, 0.55, 1.4],
  ];
  const rings = sections.map(([z, floor, roof, top]): Triple[] => {
    const starboard: Triple[] = [[HALF_BEAM, floor, z], [HALF_BEAM, roof - 0.4, z], [top, roof, z]];
    return [...starboard, ...starboard.map(([x, y]): Triple => [-x, y, z]).reverse()];
  });
  yard.loft("olive", rings);
  const belly: Pair[] = [[-5, TRACK_TOP], [-4.5, -0.93], [3.6, -0.93], [4.5, TRACK_TOP]];
  yard.loft("dark_olive", [slice(belly, -1.25), slice(belly, 1.25)]);
  // The bow plane, which keeps the nose up at speed.
  yard.at([0, 0.5, 5.45], { pitch: 0.55 }, () => yard.box("dark_olive", [0, 0, 0], [3.3, 0.08, 1.1]));
}

function runningGear(yard: Shipyard): void {
  const track: Pair[] = [[-4.85, TRACK_TOP], [-4.75, -0.8], [-3.8, GROUND], [3.3, GROUND], [4.35, -0.8], [4.45, TRACK_TOP]];
  yard.loft("rubber", [slice(track, 1.25), slice(track, 1.78)]);
  for (const z of spaced(-3.6, 3.1, 7)) {
    yard.cylinder("dark_olive", [1.77, -0.88, z], [1.82, -0.88, z], 0.36, "olive", 12);
    yard.fine(() => yard.cylinder("black", [1.82, -0.88, z], [1.83, -0.88, z], 0.1));
  }
  yard.cylinder("dark_olive", [1.2, 0, -5.2], [1.2, 0, -5.45], 0.33, "black", 12);
}

function turret(yard: Shipyard): void {
  deckhouse(yard, { width: 2, y: [ROOF, ROOF + 0.68], z: [-0.9, 1.6], chamfer: 0.5, lean: 0.18, paint: "olive", roof: "olive" });
  yard.rod("black", [0, ROOF + 0.38, 1.3], [0, ROOF + 0.55, 4], 0.07, 0.045);
  yard.box("dark_olive", [0, ROOF + 0.18, 1.55], [0.45, 0.38, 0.6], 0.85);
  yard.box("dark_olive", [0.5, ROOF + 0.68, 0.75], [0.34, 0.26, 0.36]);
  if (!yard.isFine) return;
  yard.mark("glass", [[0.37, ROOF + 0.74, 0.93], [0.63, ROOF + 0.74, 0.93], [0.63, ROOF + 0.9, 0.93], [0.37, ROOF + 0.9, 0.93]], [0, 0, 1]);
  yard.bothSides(() => {
    yard.cylinder("dark_olive", [0.42, ROOF + 0.68, -0.1], [0.42, ROOF + 0.76, -0.1], 0.3, "olive", 12);
    for (const z of spaced(-0.1, 0.5, 4)) yard.cylinder("dark_olive", [0.9, ROOF + 0.3, z], [1.12, ROOF + 0.55, z + 0.12], 0.055, "black", 6);
    yard.rod("black", [0.7, ROOF + 0.6, -0.65], [0.75, ROOF + 3, -0.9], 0.018, 0.008);
  });
}

function roofFittings(yard: Shipyard): void {
  yard.cylinder("dark_olive", [1, ROOF - 0.1, 2.45], [1, ROOF + 0.18, 2.45], 0.38, "olive", 12);
  yard.box("olive", [0.72, ROOF, -3.5], [1.2, 0.09, 2.2], 0.96, "dark_olive");
  yard.box("dark_olive", [1.25, 0.7, 4.6], [0.3, 0.22, 0.2]);
  if (!yard.isFine) return;
  for (const yaw of [-0.9, 0, 0.9]) yard.at([1, ROOF + 0.04, 2.45], { yaw }, () => yard.box("glass", [0, 0, 0.36], [0.22, 0.1, 0.08]));
  Stencil.OnDeck(yard, [0, ROOF, 0]).dashes("black", [0.75, -2.2], [0.75, -1.15], 1.1, 7);
  yard.cylinder("black", [1.25, 0.82, 4.6], [1.25, 0.82, 4.73], 0.08, "white");
  for (const z of spaced(-4.3, 1.7, 6)) yard.rod("dark_olive", [HALF_BEAM, TRACK_TOP, z], [HALF_BEAM, ROOF - 0.4, z], 0.02);
  yard.rod("dark_olive", [HALF_BEAM, ROOF - 0.4, -4.9], [HALF_BEAM, ROOF - 0.4, 2.5], 0.025);
  yard.rod("dark_olive", [1.62, ROOF, -4.5], [1.62, ROOF, -1.5], 0.025);
  for (const z of spaced(-4.5, -1.5, 4)) yard.rod("dark_olive", [1.62, ROOF - 0.16, z], [1.62, ROOF, z], 0.02);
}

function camouflage(yard: Shipyard, hullNumber: number): void {
  const roof = Stencil.OnDeck(yard, [0, ROOF, 0]);
  roof.fill("brown", [[-1.5, 0.2], [-1, 0.6], [-0.8, 2], [-1.5, 2.3]]);
  roof.fill("brown", [[1, -1], [1.5, -0.8], [1.5, 1], [1, 0.4]]);
  for (const side of [1, -1]) {
    const wall = Stencil.OnWall(yard, [side * HALF_BEAM, 0, 0], side);
    for (const [z, paint] of [[-3.6, "brown"], [-1.4, "dark_olive"], [0.9, "brown"]] as const) {
      wall.fill(paint, [[z - 0.7, -0.4], [z + 0.3, -0.4], [z + 0.9, 0.2], [z + 0.7, 0.74], [z - 0.1, 0.74]].map(([along, y]) => [side * along, y]));
    }
    wall.number("sand", hullNumber, [side * 2.9, 0.38], 0.36);
  }
}

/** After the Expeditionary Fighting Vehicle. Its tracks reach down to its draft. */
export const AMPHIBIOUS_VEHICLE: ShipDesign = {
  hullNumber: 21,
  bridgeEye: [-1, ROOF + 0.6, 2.45],
  landingSpot: null,
  bow: [0, 0.55, 5.335],
  stern: [0, 0.95, -5.335],
  build(yard, hullNumber) {
    body(yard);
    turret(yard);
    yard.bothSides(() => {
      runningGear(yard);
      roofFittings(yard);
    });
    yard.fine(() => camouflage(yard, hullNumber));
  },
};
