import { areaVector } from "../../formats/shipObject/normals.js";
import { add, type Triple, unit } from "../../formats/shipObject/vectors.js";
import { type HullForm, HullLines } from "../modelling/hullLines.js";
import { plateHull, toPort } from "../modelling/hullPlating.js";
import { bowNumber, Stencil } from "../modelling/markings.js";
import { type Panel, type Shipyard, spaced } from "../modelling/shipyard.js";
import { ShipParticulars } from "../shipParticulars.js";
import type { ShipDesign } from "./shipDesign.js";

const FORM: HullForm = {
  parallelBody: [0.42, 0.46],
  transom: [0.5, 0.72, 0.25],
  sheer: [0.72, 0.62, 1],
  overhang: [0.2, 0.5],
  sharpness: [1, 0.7],
  flare: 2.8,
  deckWidth: 1.1,
};
/** The floorboards lie below the waterline, as in a real boat. */
const FLOOR = -0.08;
const PLANKING = 0.07;
const SEAT = 0.34;
/** The stations between which it is open. */
const WELL = [0.1, 0.8];

const inboard = ([x, y, z]: Triple, by: number): Triple => [Math.max(0, x - by), y, z];

function interior(yard: Shipyard, lines: HullLines): void {
  const stations = lines.stations.filter((station) => station >= WELL[0] && station <= WELL[1]);
  const ribs = stations.map((station): Triple[] => {
    const [x, , z] = lines.topside(station, 0);
    const heights = spaced(0.1, lines.deckHeight(station), yard.isFine ? 4 : 2);
    return [[0.62 * x, FLOOR, z], ...heights.map((y) => inboard(lines.topside(station, y), PLANKING))];
  });
  const lining = ribs.slice(1).flatMap((fore, aft) =>
    fore.slice(1).map((_, low): Panel => {
      const points = [ribs[aft][low], fore[low], fore[low + 1], ribs[aft][low + 1]];
      const [foot, head] = [low, low + 1].map((level) => 0.7 + (0.3 * level) / (fore.length - 1));
      return { paint: "sand", points, normal: unit(areaVector(points)), shades: [foot, foot, head, head] };
    }),
  );
  yard.bothSides(() => {
    yard.surface(lining);
    yard.fine(() => ribs.forEach((rib) => rib.slice(1).forEach((point, i) => yard.rod("wood", rib[i], point, 0.028))));
  });
  ribs.slice(1).forEach(([fore], aft) => yard.face("wood", [ribs[aft][0], fore, toPort(fore), toPort(ribs[aft][0])], [0, 1, 0]));
  for (const [rib, facing] of [[ribs[0], 1], [ribs[ribs.length - 1], -1]] as const) {
    rib.slice(1).forEach((point, i) => yard.face("sand", [rib[i], point, toPort(point), toPort(rib[i])], [0, 0, facing]));
  }
  lines.stations.slice(1).forEach((fore, i) => {
    const [from, to] = [lines.deckEdge(lines.stations[i]), lines.deckEdge(fore)];
    const isOpen = lines.stations[i] >= stations[0] && fore <= stations[stations.length - 1];
    if (isOpen) yard.bothSides(() => yard.face("wood", [from, to, inboard(to, PLANKING), inboard(from, PLANKING)], [0, 1, 0]));
    else yard.face("wood", [from, to, toPort(to), toPort(from)], [0, 1, 0]);
    yard.fine(() => yard.bothSides(() => yard.rod("brown", from, to, 0.045)));
  });
}

function gear(yard: Shipyard, lines: HullLines): void {
  for (const z of [-2.3, -1, 0.3, 1.5]) yard.box("wood", [0, SEAT, z], [2 * lines.sideAt(z, SEAT)[0] - PLANKING, 0.05, 0.3]);
  const transom = lines.deckEdge(0)[2];
  yard.box("dark_grey", [0, 0.75, transom - 0.12], [0.36, 0.42, 0.56], 0.8, "light_grey");
  yard.box("black", [0, -0.4, transom - 0.14], [0.08, 1.2, 0.2]);
  yard.rod("black", [0, 0.86, transom], [-0.18, 0.92, transom + 0.85], 0.03);
  yard.box("red", [0.25, FLOOR, -1.7], [0.34, 0.26, 0.5], 0.9);
  yard.bothSides(() => {
    const [grip, neck]: Triple[] = [[0.72, SEAT + 0.09, -1.9], [0.55, SEAT + 0.09, 1.1]];
    yard.rod("sand", grip, neck, 0.03);
    yard.box("sand", add(neck, [0, -0.02, 0.35]), [0.15, 0.03, 0.75]);
  });
  if (!yard.isFine) return;
  for (const x of spaced(-0.33, 0.33, 5)) Stencil.OnDeck(yard, [0, FLOOR, 0]).line("brown", [x, -2.7], [x, 1.7], 0.015);
  yard.cylinder("brown", [0, 0.8, 3.4], [0, 1.12, 3.4], 0.05);
  for (const z of [-1.6, 0.8]) {
    const top = add(lines.deckAt(z), [0.07, -0.05, 0]);
    yard.bothSides(() => yard.ovoid("orange", top, add(top, [-0.03, -0.44, 0]), 0.085));
  }
}

/** A planked launch with an outboard motor. */
export const OPEN_BOAT: ShipDesign = {
  hullNumber: 4,
  bridgeEye: [0, SEAT + 0.85, -2.3],
  landingSpot: null,
  bow: [0, 1, 4.2],
  stern: [0, 0.72, -3.9],
  build(yard, hullNumber) {
    const lines = new HullLines(ShipParticulars.openBoat, FORM, yard.isFine ? 28 : 17);
    plateHull(yard, lines, { bottom: "hull_red", bootTopping: ["navy_blue", 0.09], side: "white", sheerStrake: "blue", deck: null });
    interior(yard, lines);
    gear(yard, lines);
    yard.fine(() => bowNumber(yard, lines, hullNumber, 2.7, 0.45, 0.26, "navy_blue"));
  },
};
